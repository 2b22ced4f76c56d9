import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readLink, readSaved } from '../../src/scenario/read-formats.ts'
import { writeLink, writeSaved } from '../../src/scenario/write-formats.ts'
import { type Correction, HOME_KINDS, nothingSaved } from '../../src/scenario/scenario.ts'
import type { Edit } from '../../src/state/edits.ts'
import { reduce } from './helpers.ts'
import { lostBy } from './losses.ts'
import { newState, PAGES, shownIn } from '../../src/state/state.ts'
import { ALL, scenarioWith, TODAY } from '../scenario/helpers.ts'

const pick = fc.constantFrom
const of = (type: string, fields = {}) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true })
const service = pick('water', 'heat')
const town = pick('espoo', 'turku', 'rovaniemi', 'atlantis')
/** Seldom the same twice, so that a lost one is not mistaken for another that is still there. */
const figure = fc.noBias(fc.integer({ min: 1, max: 99_999 })).map(String)
const entry = fc.oneof(
  figure,
  pick('', '18', '18000', '0.0005', '?18o', '-1', '9'.repeat(199), 'x'.repeat(300)),
)
const path = pick(
  'name',
  'yearlyRise',
  'home.floorArea',
  'heat.year',
  'heat.months.1',
  'bills.water.total',
  'connection.tariff',
  'water.tariff',
  'tariffs.hsy-water.inputs.propertyType',
  'tariffs.hsy-water.changed.floorArea',
  'tariffs.typical-heat.own.prices.energy',
  'tariffs.own-water.inputs.basicFee',
)
const part = fc.oneof(figure, pick('1000000000', '-1', '1e9')).map((usage) => ({
  ...scenarioWith().water,
  meter: { from: '2026-01', usage: [usage], incomplete: [] },
}))
const correctionOf = (used: string): Correction => ({
  town: 'helsinki',
  building: 'detached',
  from: '2026-01',
  to: '2026-01',
  used,
  year: { value: used, low: used, high: used },
  prices: {},
  basic: used,
  includesVat: '0',
})
const edit = fc.oneof(
  { arbitrary: of('typed', { path, value: entry }), weight: 6 },
  of('typed', { path: pick('from'), value: pick('', '2027-01', 'soon') }),
  of('typed', { path: pick('withVat'), value: fc.boolean() }),
  of('townChosen', { town }),
  of('kindChosen', { kind: pick(...HOME_KINDS), tariffs: pick(ALL) }),
  of('heatUnitChosen', { inKwh: fc.boolean() }),
  of('usageWasMonthly', { service, month: pick(TODAY) }),
  of('pricesBorrowed', { town }),
  of('pricesDropped', { paths: pick(['tariffs.typical-heat.own']) }),
  of('monthsPasted', { service, months: figure.map((each) => Array(12).fill(each)) }),
  of('meterImported', {
    service,
    part,
    tariff: pick('helen-home'),
    measured: figure.map((power) => ({ power })),
  }),
  of('billApplied', { service, correction: figure.map(correctionOf) }),
  of('billCleared', { service }),
  of('trialDropped', { of: pick('outlook', 'connection') }),
)
const index = fc.nat(2)
const event = fc.oneof(
  {
    arbitrary: of('edited', { edit, view: pick(undefined, undefined, 'outlook', 'connection') }),
    weight: 18,
  },
  of('kept', { name: pick('A', 'B') }),
  of('removed', { index }),
  of('madeCurrent', { index, name: pick('Earlier') }),
  of('navigated', { page: pick(...PAGES) }),
  of('languageChosen', { language: pick('fi', 'en') }),
  of('arrived', {
    page: pick('home'),
    visit: pick('a', 'b', undefined),
    opened: figure.map((name) => scenarioWith({ name })),
  }),
  of('storageWritten', { succeeded: fc.boolean() }),
  ...['cleared', 'undone', 'undone', 'undoDismissed', 'linkLeft', 'linkAdopted'].map((type) =>
    of(type),
  ),
)

const monthsFrom = (first: number): string[] =>
  Array.from({ length: 12 }, (_, month) => String(first + month))
/** Has something for each event to destroy, which a short run from nothing would seldom have. */
const filled = scenarioWith({
  water: { year: '101', months: monthsFrom(201) },
  heat: { year: '103', months: monthsFrom(301) },
  tariffs: { 'typical-heat': { own: { prices: { energy: '105' } } } },
  otherTowns: {
    espoo: { water: '', heat: '', tariffs: { 'own-water': { inputs: { fee: '106' } } } },
  },
  bills: { water: { total: '107' }, heat: { total: '108' } },
  corrections: { water: correctionOf('109') },
  trials: { outlook: { inputs: { 'own-water': { basicFee: '111' } } } },
})
const opening = pick(nothingSaved(), { scenario: filled, kept: [scenarioWith({ name: 'Kept' })] })

/** Calls `check` with the state on either side of each event of many random runs. */
function atEachStep(check: (before, happened, after) => void): void {
  fc.assert(
    fc.property(opening, fc.array(event, { minLength: 10, maxLength: 40 }), (saved, events) => {
      events.reduce(
        (before, happened) => {
          const after = reduce(before, happened as never)
          check(before, happened, after)
          return after
        },
        newState(saved, 'fi'),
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

function expectUndoRestores(before, after, why: string): void {
  const back = reduce(after, { type: 'undone' })
  expect([back.saved, shownIn(back)], why).toEqual([before.saved, shownIn(before)])
}

test('whatever destroys can be undone', () => {
  atEachStep((before, happened, after) => {
    const lost = lostBy(before, happened, after)
    if (lost.length > 0) expectUndoRestores(before, after, `Lost: ${lost.join(', ')}`)
  })
})

test('an undo that is offered takes back exactly its event', () => {
  atEachStep((before, { type }, after) => {
    const isOffered = type !== 'undone' && after.undoable.length > before.undoable.length
    if (isOffered) expectUndoRestores(before, after, type)
  })
})

test('an undo that displaces a month typed since can itself be undone', () => {
  const edits: Edit[] = [
    { type: 'monthsPasted', service: 'heat', months: monthsFrom(201) },
    { type: 'typed', path: 'heat.months.1', value: '7' },
  ]
  const typed = edits.reduce(
    (state, edit) => reduce(state, { type: 'edited', edit }),
    newState(nothingSaved(), 'fi'),
  )
  const undone = reduce(typed, { type: 'undone' })
  expect(shownIn(undone).heat.months[1]).toBe('')
  expect(shownIn(reduce(undone, { type: 'undone' })).heat.months[1]).toBe('7')
})
