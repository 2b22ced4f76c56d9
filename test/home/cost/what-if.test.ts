import { expect, test } from 'vitest'
import { whatIfs } from '../../../src/home/cost/what-if.ts'
import type { Answers } from '../../../src/home/home.ts'
import { eachMonth, type Entered, priced } from '../helpers.ts'

function changes(key: string, entered: Entered, withVat = true): string[] {
  return whatIfs(priced(key, entered), withVat).map((change) =>
    'input' in change
      ? `${change.kind} ${change.by} ${change.input.unit} to ${change.to}: ${change.difference}`
      : `${change.kind}: ${change.difference}`,
  )
}

const ofInputs = (all: string[]): string[] => all.filter((change) => change.includes(' to '))

test('a tenth less water saves on the unit prices only, and weather is no matter', () => {
  // 12 × 2 m³ × (2.05 + 2.40).
  expect(changes('hsy-water', { from: '2025-01', water: { year: '240' } })).toEqual([
    'less: -106.80',
  ])
  expect(changes('hsy-water', { water: { year: '0' } })).toEqual([])
})

test('a saving that rests on a guess is in whole euros', () => {
  // 16.5 m³ × 4.45 = 73.43.
  expect(changes('hsy-water', { from: '2025-01' })).toEqual(['less: -73'])
})

test('a cold and a mild year move the four fifths that is space heating', () => {
  const tariffs = { 'own-heat': { inputs: { energyPrice: '100', basicFee: '30' } } }
  const found = whatIfs(priced('own-heat', { heat: { year: '100' }, tariffs }), true)
  expect(found.map(({ kind, difference }) => [kind, Math.round(Number(difference))])).toEqual([
    ['less', -1000],
    ['cold', 8000 * 0.18],
    ['mild', 8000 * -0.19],
  ])
})

test.each([
  ['24.9', []],
  ['25', ['limit 0.1 MWh to 24.9: -180.00']],
  ['25.3', ['limit 0.4 MWh to 24.9: -180.00']],
  ['27.5', ['limit 2.6 MWh to 24.9: -180.00']],
  ['27.6', []],
  ['35.2', ['limit 0.3 MWh to 34.9: -216.00']],
])('a house using %s MWh, against the limit of Helen’s group', (year, expected) => {
  expect(ofInputs(changes('helen-home', { from: '2025-01', heat: { year } }))).toEqual(expected)
})

test('a class that includes its limit needs only the limit', () => {
  const at = (floorArea: string): string[] =>
    ofInputs(
      changes('hsy-water', { from: '2025-01', facts: { floorArea }, water: { year: '180' } }),
    )
  // 12 × (27.99 − 16.33).
  expect(at('255')).toEqual(['limit 5 m² to 250: -139.92'])
  expect(at('250')).toEqual([])
})

test.each<[Answers, string[]]>([
  // 7 153 € for 100 kW and 6 603 € for 90, times 1.15 at 50 °C.
  [{ returnTemperature: '50' }, ['lower 10 kW to 90: -632.50', 'lower 5 °C to 45: -1072.95']],
  [{ returnTemperature: '40' }, ['lower 10 kW to 90: -550.00', 'lower 10 °C to 30: -715.30']],
  // The factor is at its floor, and the fee at its minimum.
  [{ returnTemperature: '20', power: '5' }, []],
  // A step in price is no jump in the fee: 6 493 € against 5 860.80 €.
  [{ returnTemperature: '15', power: '88' }, ['lower 8.8 kW to 79.2: -442.54']],
])('a block with Helen, without VAT: %j', (answers, expected) => {
  const tariffs = { 'helen-property': { inputs: { power: '100', ...answers } } }
  const entered = { from: '2025-07', heat: eachMonth('20'), tariffs }
  expect(ofInputs(changes('helen-property', entered, false))).toEqual(expected)
})

test('a group’s limit is no matter under a whole fee from the bill', () => {
  const tariffs = { 'helen-home': { own: { fees: { basic: '95' } } } }
  expect(ofInputs(changes('helen-home', { heat: { year: '25.3' }, tariffs }))).toEqual([])
})
