import { expect, test } from 'vitest'
import { isOddPrice, likelySlip } from '../../src/scenario/slips.ts'
import { eachMonth, scenarioWith } from './helpers.ts'

test('a figure in the wrong unit gets a hint, and a merely large one does not', () => {
  const [house, inKwh] = [scenarioWith(), scenarioWith({ heat: { inKwh: true } })]
  expect(likelySlip(house, 'heat', '18000')).toBe('meantKwh')
  expect(likelySlip(inKwh, 'heat', '0.018')).toBe('meantMwh')
  expect(likelySlip(house, 'water', '180000')).toBe('meantLitres')
  expect(likelySlip(house, 'heat', '90')).toBeUndefined()
  expect(likelySlip(inKwh, 'heat', '0')).toBeUndefined()
  expect(likelySlip(house, 'water', '900')).toBeUndefined()
})

test('a month’s use typed for a year gets a hint, and a frugal year does not', () => {
  // The example house is estimated to use 165 m³ and 19 MWh.
  expect(likelySlip(scenarioWith(), 'water', '14')).toBe('meantMonth')
  expect(likelySlip(scenarioWith(), 'heat', '2.8')).toBe('meantMonth')
  expect(likelySlip(scenarioWith(), 'water', '50')).toBeUndefined()
  expect(likelySlip(scenarioWith({ water: eachMonth('1') }), 'water', '12')).toBeUndefined()
})

test.each([
  ['258', '€/m³', '2.40', true],
  ['16.50', '€/m²/month', '0.0311', true],
  ['3.10', '€/m³', '2.40', false],
  ['0', '€/m³', '2.40', false],
  ['9.5', '€/MWh', undefined, true],
  ['95', '€/MWh', undefined, false],
  ['5000', '€', undefined, false],
  ['?abc', '€/MWh', undefined, false],
])('%s %s against a listed %s is odd: %s', (price, unit, listed, odd) => {
  expect(isOddPrice(price, unit, listed)).toBe(odd)
})
