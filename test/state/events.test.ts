import { describe, expect, test } from 'vitest'
import { homeCost } from '../../src/answers/home-cost.ts'
import { townWithPrices } from '../../src/scenario/other-towns.ts'
import { freeName, nothingSaved, type Scenario } from '../../src/scenario/scenario.ts'
import { asTried } from '../../src/scenario/trial.ts'
import type { Edit } from '../../src/state/edits.ts'
import type { StateEvent } from '../../src/state/reduce.ts'
import { sharedPart } from '../../src/state/sharing.ts'
import { reduce } from './helpers.ts'
import { newState, shownIn, type State } from '../../src/state/state.ts'
import { INDEXED, scenarioWith } from '../scenario/helpers.ts'

const FRESH = newState(nothingSaved(), 'en')
const play = (events: StateEvent[], from = FRESH): State => events.reduce(reduce, from)
const edit = (change: Edit, view?: 'outlook' | 'connection'): StateEvent => ({
  type: 'edited',
  edit: change,
  view,
})
const typed = (path, value: unknown, view?) => edit({ type: 'typed', path, value }, view)
const town = (id: string, view?) => edit({ type: 'townChosen', town: id }, view)
const totals = (scenario: Scenario) =>
  homeCost(scenario, INDEXED).priced.map(({ key, estimate }) => `${key} ${estimate.gross}`)

const UNDO: StateEvent = { type: 'undone' }
const CLEAR: StateEvent = { type: 'cleared' }
const SHARED = scenarioWith({ name: 'Shared', home: { town: 'turku' } })
const OPEN: StateEvent = { type: 'arrived', page: 'home', visit: 'a', opened: SHARED }
const MINE = play([
  typed('home.floorArea', '90'),
  { type: 'kept', name: 'Small' },
  typed('home.floorArea', '200'),
])

test('a shared link holds what its view rests on, and no bill or other town’s prices', () => {
  const entered = play([
    typed('bills.water.total', '248.78'),
    typed('joining.oil.amount', '2700'),
    typed('budget.name', 'As Oy Koivu'),
    town('kemi'),
    typed('tariffs.typical-water.own.prices.water', '2'),
    town('salo'),
    typed('water.year', '120'),
    typed('heat.year', '777', 'outlook'),
  ])
  const text = (page: State['page']) => JSON.stringify(sharedPart({ ...entered, page }, '2026-12'))
  expect(JSON.stringify(shownIn(entered))).toMatch(/kemi/)
  expect(text('home')).toContain('"year":"120"')
  expect(text('home')).not.toMatch(/248\.78|2700|kemi|Koivu|777/)
  expect(text('budget')).toContain('{"madeIn":"2026","name":"As Oy Koivu"}')
  expect(text('outlook')).toContain('777')
  expect(text('connection')).not.toContain('777')
  expect(text('joining')).toContain('2700')
})

test('making a kept scenario current does not keep a copy twice', () => {
  const state = play(
    [
      { type: 'kept', name: 'Large' },
      { type: 'madeCurrent', index: 0, name: 'Helsinki' },
    ],
    MINE,
  )
  expect(state.saved.scenario.name).toBe('Small')
  expect(state.saved.kept.map(({ name }) => name)).toEqual(['Large'])
})

describe('undo', () => {
  const meter = { from: '2026-01', usage: ['1'], incomplete: [] }
  const part = { ...MINE.saved.scenario.water, meter }
  const priced = play([typed('tariffs.hsy-water.own.prices.water', '2')], MINE)

  test.each<[string, State, StateEvent]>([
    ['clearing', MINE, CLEAR],
    ['removing', MINE, { type: 'removed', index: 0 }],
    ['adopting a link', play([OPEN], MINE), { type: 'linkAdopted' }],
    ['dropping prices', priced, edit({ type: 'pricesDropped', paths: ['tariffs.hsy-water.own'] })],
    [
      'importing',
      MINE,
      edit({
        type: 'meterImported',
        service: 'water',
        part,
        tariff: 'x',
        measured: { power: '9' },
      }),
    ],
    [
      'opening a kept scenario over a link',
      play([OPEN], MINE),
      { type: 'madeCurrent', index: 0, name: '' },
    ],
  ])('takes back %s', (_, before, event) => {
    const after = reduce(before, event)
    expect(after).not.toEqual(before)
    expect(reduce(after, UNDO)).toEqual(before)
  })

  test('survives clearing twice, and the VAT switch', () => {
    expect(play([CLEAR, CLEAR, UNDO], MINE).saved).toEqual(MINE.saved)
    expect(play([CLEAR, typed('withVat', false), UNDO], MINE)).toEqual(MINE)
  })

  test('keeps what was entered since, or can itself be taken back', () => {
    const drop = edit({ type: 'pricesDropped', paths: ['tariffs.hsy-water.own'] })
    const { scenario } = play([drop, typed('home.people', '7'), UNDO], priced).saved
    expect([scenario.home.people, scenario.tariffs['hsy-water']?.own?.prices?.water]).toEqual([
      '7',
      '2',
    ])

    const anew = play([CLEAR, town('oulu')], MINE)
    expect(play([UNDO], anew).saved).toEqual(MINE.saved)
    expect(play([UNDO, UNDO], anew).saved).toEqual(anew.saved)
  })

  test('of a removal loses no scenario kept since', () => {
    const { kept } = play(
      [{ type: 'removed', index: 0 }, { type: 'kept', name: 'Large' }, UNDO],
      MINE,
    ).saved
    expect(kept.map(({ name }) => name)).toEqual(['Small', 'Large'])
  })
})

describe('a shared link', () => {
  test('stays through clearing', () => {
    const state = play([OPEN, typed('home.people', '9'), CLEAR], MINE)
    expect([state.saved, shownIn(state).home.people]).toEqual([nothingSaved(), '9'])
  })

  test('takes a copy of a kept scenario, and leaves storage as it was', () => {
    const state = play([OPEN, { type: 'madeCurrent', index: 0, name: 'Earlier' }], MINE)
    expect(state.saved).toBe(MINE.saved)
    expect(shownIn(state).name).toBe('Small')
  })

  test('keeps its edits when it is left and come back to', () => {
    const away: StateEvent = { type: 'arrived', page: 'home' }
    const state = play(
      [OPEN, typed('home.people', '9'), away, { ...OPEN, opened: undefined }],
      MINE,
    )
    expect(shownIn(state).home.people).toBe('9')
  })
})

describe('a side view', () => {
  const oulu = play([town('oulu'), typed('tariffs.typical-heat.own.prices.energy', '80')])

  test.each<[StateEvent[]]>([
    [[typed('heat.tariff', 'helen-home', 'outlook'), typed('heat.year', '40', 'outlook')]],
    [[typed('from', '2017-05', 'connection'), typed('home.floorArea', '260', 'connection')]],
    [[typed('tariffs.oulu-water.inputs.meterSize', '80', 'connection')]],
    [
      [
        town('ivalo-less', 'outlook'),
        town('inari', 'outlook'),
        typed('yearlyRise', '50', 'outlook'),
      ],
    ],
  ])('leaves the home as it was: %#', (events) => {
    const { trials, ...rest } = play(events, oulu).saved.scenario
    expect(trials).toBeDefined()
    expect(rest).toEqual(oulu.saved.scenario)
    expect(totals({ ...rest, trials })).toEqual(totals(oulu.saved.scenario))
  })

  test('keeps what was tried in it, and follows the home in all else', () => {
    const { scenario } = play([
      typed('home.floorArea', '260', 'connection'),
      typed('home.people', '6'),
    ]).saved
    expect(asTried(scenario, 'connection').home).toMatchObject({ floorArea: '260', people: '6' })
    expect(asTried(scenario, 'outlook').home).toMatchObject({ floorArea: null, people: '6' })
  })

  test('gives way to a host’s new starting value', () => {
    const tried = play([
      typed('home.floorArea', '260', 'connection'),
      typed('from', '2020-01', 'connection'),
    ])
    const scenario = { ...tried.saved.scenario, from: '2025-01' }
    const started = asTried(shownIn(reduce(tried, { type: 'started', scenario })), 'connection')
    expect([started.from, started.home.floorArea]).toEqual(['2025-01', '260'])
  })
})

test('prices typed for one town are not used for another unasked, and are not lost', () => {
  const espoo = play([town('espoo'), typed('tariffs.typical-heat.own.prices.energy', '80')])
  const turku = play([town('turku')], espoo)
  expect(totals(shownIn(turku))).toEqual(totals(scenarioWith({ home: { town: 'turku' } })))
  expect(shownIn(play([town('espoo')], turku))).toEqual(shownIn(espoo))

  expect(townWithPrices(shownIn(turku), ['turku-water', 'typical-heat'])).toBe('espoo')
  const asked = play([edit({ type: 'pricesBorrowed', town: 'espoo' })], turku)
  expect(shownIn(asked).tariffs['typical-heat']?.own?.prices?.energy).toBe('80')
})

describe('a change of unit', () => {
  const kwh = (inKwh: boolean) => edit({ type: 'heatUnitChosen', inKwh })

  test('converts the year and the months, and leaves a mistake as typed', () => {
    const before = play([
      typed('heat.year', '18'),
      typed('heat.mode', 'months'),
      typed('heat.months.0', '2.5'),
      typed('heat.months.1', '?x'),
    ])
    const { year, months } = shownIn(play([kwh(true)], before)).heat
    expect([year, ...months.slice(0, 3)]).toEqual(['18000', '2500', '?x', ''])
    expect(shownIn(play([kwh(true), kwh(false)], before))).toEqual(shownIn(before))
  })

  test('keeps a figure that was plainly meant in the new unit', () => {
    expect(shownIn(play([typed('heat.year', '18000'), kwh(true)])).heat.year).toBe('18000')
  })
})

test('an edit that could not be read back is refused', () => {
  expect(play([typed('from', 'soon')], MINE)).toBe(MINE)
})

test('a name that is given to a kept scenario is never one that is taken', () => {
  const kept = ['Oulu', 'Oulu 3'].map((name) => scenarioWith({ name }))
  expect([freeName('Oulu', kept), freeName('Salo', kept)]).toEqual(['Oulu 4', 'Salo'])
})
