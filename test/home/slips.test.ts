import { expect, test } from 'vitest'
import { isOddPrice, pasteSlip } from '../../src/home/prices/price-slips.ts'
import { publicationsOf } from '../../src/home/prices/publication.ts'
import { areaSlip, likelySlip, peopleSlip } from '../../src/home/slips.ts'
import { blankYear } from '../../src/home/usage/usual-year.ts'
import type { Service } from '../../src/pricing/tariff/types.ts'
import { ALL, homeWith, TODAY } from './helpers.ts'

const slipOf = (service: Service, total: string, year = {}, facts = {}) => {
  const home = homeWith({ facts })
  return likelySlip(home.facts, service, { ...blankYear(home.facts, TODAY), ...year }, total)
}

test('a figure in the wrong unit gets a hint, and a merely large one does not', () => {
  expect(slipOf('heat', '18000')).toBe('meantKwh')
  expect(slipOf('heat', '0.018', { inKwh: true })).toBe('meantMwh')
  expect(slipOf('water', '180000')).toBe('meantLitres')
  expect(slipOf('heat', '90')).toBeUndefined()
  expect(slipOf('heat', '0', { inKwh: true })).toBeUndefined()
  expect(slipOf('water', '900')).toBeUndefined()
})

test('a figure far too large for any unit to explain gets a hint too', () => {
  expect(slipOf('heat', '1800', {}, { floorArea: '120', town: 'joensuu' })).toBe('farAbove')
  expect(slipOf('water', '18000')).toBe('farAbove')
})

test('a month’s use typed for a year gets a hint, and a frugal year does not', () => {
  // The example house is estimated to use 165 m³ and 21 MWh.
  expect(slipOf('water', '14')).toBe('meantMonth')
  expect(slipOf('heat', '2.8')).toBe('meantMonth')
  expect(slipOf('water', '50')).toBeUndefined()
  expect(slipOf('water', '12', { byMonth: true })).toBeUndefined()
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

test.each([
  ['flats', '54', '2', 'meantFlat', undefined],
  ['terraced', '85', '3', 'meantFlat', undefined],
  ['flats', '140', '60', 'meantFlat', 'crowded'],
  ['detached', '140', '60', undefined, 'crowded'],
  ['flats', '2500', '2', undefined, 'empty'],
  ['flat', '2500', '60', 'meantBuilding', undefined],
  ['detached', '1200', '1', 'meantPlot', undefined],
  ['flat', '18', '2', undefined, undefined],
  ['flats', '', '?x', undefined, undefined],
] as const)('%s of %s m² for %s is questioned: %s, %s', (building, floorArea, people, ...slips) => {
  const { facts } = homeWith({ facts: { building, floorArea, people } })
  expect([areaSlip(facts), peopleSlip(facts)]).toEqual(slips)
})

test('pasted prices are questioned in c/kWh, or with winter in July', () => {
  const [last] = publicationsOf(ALL.get('helen-home')!)
  const prices = '130 128 105 90 56 47 43 45 62 90 105 115'.split(' ')
  expect(pasteSlip({ from: '2027-01', prices }, last!)).toBeUndefined()
  expect(pasteSlip({ from: '2026-07', prices }, last!)).toBe('start')
  expect(pasteSlip({ from: '2027-01', prices: prices.map((p) => `${+p / 10}`) }, last!)).toBe(
    'unit',
  )
})
