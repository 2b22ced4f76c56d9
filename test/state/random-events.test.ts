import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readLink, readSaved } from '../../src/scenario/read-formats.ts'
import { writeLink, writeSaved } from '../../src/scenario/write-formats.ts'
import { HOME_KINDS, nothingSaved } from '../../src/scenario/scenario.ts'
import { reduce } from './helpers.ts'
import { newState, PAGES, shownIn } from '../../src/state/state.ts'
import { ALL, scenarioWith, TODAY } from '../scenario/helpers.ts'

const pick = fc.constantFrom
const of = (type: string, fields = {}) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true })
const service = pick('water', 'heat')
const town = pick('espoo', 'turku', 'rovaniemi', 'atlantis')
const entry = pick('', '18', '18000', '0.0005', '?18o', '-1', '9'.repeat(199), 'x'.repeat(300))
const path = pick(
  'name',
  'yearlyRise',
  'home.floorArea',
  'heat.year',
  'heat.months.3',
  'water.tariff',
  'tariffs.hsy-water.inputs.propertyType',
  'tariffs.hsy-water.changed.floorArea',
  'tariffs.typical-heat.own.prices.energy',
  'tariffs.own-water.inputs.basicFee',
)
const part = pick('1', '1000000000', '-1', '1e9').map((figure) => ({
  ...scenarioWith().water,
  meter: { from: '2026-01', usage: [figure], incomplete: [] },
}))
const edit = fc.oneof(
  { arbitrary: of('typed', { path, value: entry }), weight: 4 },
  of('typed', { path: pick('from'), value: pick('', '2027-01', 'soon') }),
  of('typed', { path: pick('withVat'), value: fc.boolean() }),
  of('townChosen', { town }),
  of('kindChosen', { kind: pick(...HOME_KINDS), tariffs: pick(ALL) }),
  of('heatUnitChosen', { inKwh: fc.boolean() }),
  of('usageWasMonthly', { service, month: pick(TODAY) }),
  of('pricesBorrowed', { town }),
  of('pricesDropped', { paths: pick(['tariffs.typical-heat.own']) }),
  of('monthsPasted', { service, months: pick(Array(12).fill('7')) }),
  of('meterImported', {
    service,
    part,
    tariff: pick('helen-home'),
    measured: pick({ power: '9' }),
  }),
  of('trialDropped', { of: pick('outlook', 'connection') }),
)
const index = fc.nat(2)
const event = fc.oneof(
  {
    arbitrary: of('edited', { edit, view: pick(undefined, undefined, 'outlook', 'connection') }),
    weight: 9,
  },
  of('kept', { name: pick('A', 'B') }),
  of('removed', { index }),
  of('madeCurrent', { index, name: pick('Earlier') }),
  of('navigated', { page: pick(...PAGES) }),
  of('languageChosen', { language: pick('fi', 'en') }),
  of('arrived', {
    page: pick('home'),
    visit: pick('a', 'b', undefined),
    opened: pick(scenarioWith({ name: 'Shared' })),
  }),
  of('storageWritten', { succeeded: fc.boolean() }),
  ...['cleared', 'undone', 'undone', 'undoDismissed', 'linkLeft', 'linkAdopted'].map((type) =>
    of(type),
  ),
)

/** Calls `check` with the state on either side of each event of many random runs. */
function atEachStep(check: (before, happened, after) => void): void {
  fc.assert(
    fc.property(fc.array(event, { minLength: 10, maxLength: 40 }), (events) => {
      events.reduce(
        (before, happened) => {
          const after = reduce(before, happened as never)
          check(before, happened, after)
          return after
        },
        newState(nothingSaved(), 'fi'),
      )
    }),
    { seed: 10, numRuns: 120 },
  )
}

test('whatever is written reads back the same', () => {
  atEachStep((_, __, state) => {
    expect(readSaved(writeSaved(state.saved)!)).toEqual({ content: state.saved })
    const shown = shownIn(state)
    const content = { ...shown, from: shown.from || TODAY }
    expect(readLink(writeLink(shown, TODAY)!)).toEqual({ content })
  })
})

test('the visitor’s own scenario changes only by their own edit', () => {
  const always = ['cleared', 'undone', 'linkAdopted']
  const outsideLinks = ['edited', 'kept', 'madeCurrent']
  atEachStep((before, { type }, after) => {
    const may = always.includes(type) || (before.visit === undefined && outsideLinks.includes(type))
    if (!may) expect(after.saved.scenario).toBe(before.saved.scenario)
  })
})

test('a side view never changes the home, and no event changes the state before it', () => {
  const homeIn = (state) => {
    const { home, water, heat, from, yearlyRise } = shownIn(state)
    return { home, water, heat, from, yearlyRise }
  }
  atEachStep((before, happened, after) => {
    if (happened.view) expect(homeIn(after)).toEqual(homeIn(before))
    const copy = JSON.stringify([before.saved, before.visits])
    reduce(before, happened)
    expect(JSON.stringify([before.saved, before.visits])).toBe(copy)
  })
})

test('whatever destroys can be undone', () => {
  atEachStep((before, { type }, after) => {
    if (type === 'undone' || after.undoable.length <= before.undoable.length) return
    const back = reduce(after, { type: 'undone' })
    expect([back.saved, shownIn(back)]).toEqual([before.saved, shownIn(before)])
  })
})
