import { describe, expect, test } from 'vitest'
import { type HomeRecord, newHome, startOf, type TariffRecord } from '../../src/home/home.ts'
import { setAsideIn } from '../../src/home/set-aside.ts'
import { MAX_HOMES } from '../../src/storage/home-list.ts'
import { reduce, type StateEvent } from '../../src/storage/reduce.ts'
import { sharedHomes } from '../../src/storage/sharing.ts'
import { onlyHome, type Page, shownHome, shownHomes, type State } from '../../src/storage/state.ts'
import { ALL, fileFrom, homeWith, TODAY, typedFor } from '../home/helpers.ts'
import { described, edit, grossOf, play } from './helpers.ts'

const UNDO: StateEvent = { type: 'undone' }
const SPARE = newHome('spare', TODAY)
const CLEAR: StateEvent = { type: 'cleared', spare: SPARE }
const SHARED = { ...homeWith({ name: 'Shared', facts: { town: 'turku' } }), sharedIn: TODAY }
const OPEN: StateEvent = { type: 'arrived', page: 'home', visit: 'a', opened: onlyHome(SHARED) }

const JOENSUU = { town: 'joensuu', building: 'detached' } as const
const PRICES = { ...JOENSUU, ...typedFor(2026, 'typical-water', { water: '2' }) } as TariffRecord
const typed = (record: HomeRecord) => edit({ type: 'recordTyped', service: 'water', record })
const DROP = edit({ type: 'recordsRemoved', records: { water: [PRICES] } })
const MINE = play([
  edit({ type: 'settingsChanged', settings: { name: 'Small' } }),
  { type: 'homeAdded', home: newHome('large', TODAY) },
  described({ town: 'joensuu', floorArea: '200' }),
  typed(PRICES),
])
const names = ({ saved }: State) => saved.homes.map(({ name }) => name)

test('a shared link holds what its view rests on, and no bill or other town’s prices', () => {
  const questions = { waterBill: { total: '248.78' }, joining: { oil: { amount: '2700' } } }
  const entered = play(
    [edit({ type: 'questionsAnswered', questions }), described({ town: 'salo' })],
    MINE,
  )
  const text = (page: Page) => JSON.stringify(sharedHomes({ ...entered, page }, '2026-12'))
  expect(JSON.stringify(shownHome(entered))).toMatch(/joensuu/)
  expect(text('home')).toContain('"floorArea":"200"')
  expect(text('home')).not.toMatch(/248\.78|2700|joensuu|Small/)
  expect(text('budget')).toContain('"budgetYear":2027')
  expect(text('heating')).toContain('2700')
  expect(text('compare')).toContain('Small')
})

describe('undo', () => {
  const file = { ...JOENSUU, ...fileFrom('2026-01', [1]) } as HomeRecord
  const emptied = { tariff: 'x', answers: { power: '9' } }
  const moved = play([described({ town: 'kuopio' })], MINE)

  test.each<[string, State, StateEvent]>([
    ['clearing', MINE, CLEAR],
    ['clearing during a link', play([OPEN], MINE), CLEAR],
    ['removing a home', MINE, { type: 'homeRemoved', id: 'large', spare: SPARE }],
    ['adopting a link', play([OPEN], MINE), { type: 'linkAdopted' }],
    ['restoring from a file', MINE, { type: 'homesRestored', list: onlyHome(SHARED) }],
    ['removing prices', MINE, DROP],
    [
      'importing',
      MINE,
      edit({
        type: 'recordsAdded',
        reason: 'meterImported',
        service: 'water',
        records: [file],
        emptied,
      }),
    ],
    ['moving records', moved, edit({ type: 'recordsMoved', from: JOENSUU, tariffs: ALL })],
    ['removing what is set aside', moved, edit({ type: 'setAsideRemoved', place: JOENSUU })],
    ['splitting a home', moved, { type: 'homeSplit', earlier: JOENSUU, newId: 'new' }],
  ])('takes back %s', (_, before, event) => {
    const after = reduce(before, event)
    expect(after.saved).not.toEqual(before.saved)
    const back = reduce(after, UNDO)
    expect([back.saved, shownHomes(back), back.undoable]).toEqual([
      before.saved,
      shownHomes(before),
      [],
    ])
  })

  test('survives clearing twice', () => {
    expect(play([CLEAR, CLEAR, UNDO], MINE).saved).toEqual(MINE.saved)
  })

  test('gives prices back to the town that they were removed from', () => {
    const home = shownHome(play([DROP, described({ town: 'kuopio' }), UNDO], MINE))
    expect([home.facts.town, home.water.prices]).toEqual(['kuopio', [PRICES]])
    expect(grossOf(home)).toEqual(grossOf(homeWith({ facts: home.facts })))
  })

  test('keeps a home that was filled in or added since', () => {
    const anew = play(
      [CLEAR, edit({ type: 'settingsChanged', settings: { name: 'New' } }), UNDO],
      MINE,
    )
    expect(names(anew)).toEqual(['Small', '', 'New'])
    const removal: StateEvent = { type: 'homeRemoved', id: 'first', spare: SPARE }
    expect(names(play([removal, { type: 'homeAdded', home: SHARED }, UNDO], MINE))).toEqual([
      'Small',
      '',
      'Shared',
    ])
  })

  test('can itself be undone where it displaces what was typed since', () => {
    const retyped = { ...PRICES, prices: { water: '7' } }
    const undone = play([DROP, typed(retyped), UNDO], MINE)
    expect(shownHome(undone).water.prices).toEqual([PRICES])
    expect(shownHome(reduce(undone, UNDO)).water.prices).toEqual([retyped])
  })
})

describe('a shared link', () => {
  test('goes with the rest when all is cleared', () => {
    expect(play([OPEN, CLEAR], MINE)).toMatchObject({
      saved: onlyHome(SPARE),
      visits: {},
      visit: undefined,
    })
  })

  test('keeps its edits when it is left and come back to, and leaves storage as it was', () => {
    const away: StateEvent = { type: 'arrived', page: 'home' }
    const state = play(
      [OPEN, described({ people: '9' }), away, { ...OPEN, opened: undefined }],
      MINE,
    )
    expect(shownHome(state).facts.people).toBe('9')
    expect(state.saved).toBe(MINE.saved)
  })

  test('is added once, beside one’s own homes, and then follows the present again', () => {
    const state = play([OPEN, { type: 'linkAdopted' }, OPEN, { type: 'linkAdopted' }], MINE)
    expect(names(state)).toEqual(['Small', '', 'Shared'])
    expect([startOf(SHARED, '2027-10'), startOf(shownHome(state), '2027-10')]).toEqual([
      TODAY,
      '2027-10',
    ])
    expect(names(play([OPEN, { type: 'linkAdopted' }]))).toEqual(['Shared'])
  })
})

describe('another town or kind of home', () => {
  const kuopio = play([described({ town: 'kuopio' })], MINE)

  test('sets records aside, and they come back with the old choice', () => {
    expect(grossOf(shownHome(kuopio))).toEqual(
      grossOf(homeWith({ facts: shownHome(kuopio).facts })),
    )
    expect(setAsideIn(shownHome(kuopio))).toMatchObject([
      { place: JOENSUU, records: [{ record: PRICES }] },
    ])
    expect(shownHome(play([described({ town: 'joensuu' })], kuopio))).toEqual(shownHome(MINE))
  })

  test('takes them along when asked', () => {
    const home = shownHome(
      play([edit({ type: 'recordsMoved', from: JOENSUU, tariffs: ALL })], kuopio),
    )
    expect([home.water.prices, setAsideIn(home)]).toEqual([[{ ...PRICES, town: 'kuopio' }], []])
  })

  test('can become a new home, which gives the old one back as it was', () => {
    const state = play([{ type: 'homeSplit', earlier: JOENSUU, newId: 'new' }], kuopio)
    expect(state.saved.homes.slice(0, 2)).toEqual(MINE.saved.homes)
    expect(shownHome(state)).toMatchObject({
      id: 'new',
      facts: { town: 'kuopio' },
      water: { prices: [] },
    })
  })
})

test('an edit that could not be read back is refused', () => {
  expect(play([edit({ type: 'settingsChanged', settings: { from: 'soon' } })], MINE)).toBe(MINE)
})

test('a home past the limit is refused, and the page is told', () => {
  const adding = (id: number): StateEvent => ({
    type: 'homeAdded',
    home: newHome(String(id), TODAY),
  })
  const full = play(Array.from({ length: MAX_HOMES - 1 }, (_, id) => adding(id)))
  expect([full.saved.homes.length, full.isOverLimit]).toEqual([100, false])
  for (const event of [adding(999), { type: 'homesRestored', list: onlyHome(SHARED) } as const]) {
    expect(reduce(full, event)).toMatchObject({ saved: full.saved, isOverLimit: true })
  }
})

test('an offer to undo a home’s step is not carried into another home', () => {
  expect(play([DROP, { type: 'homeOpened', id: 'first' }], MINE).undoable).toEqual([])
})
