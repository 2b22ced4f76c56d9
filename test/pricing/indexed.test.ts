import { expect, test } from 'vitest'
import { connectionFee, estimate, tariffs } from '../../src/index.ts'
import { indexOf } from '../../src/pricing/price-index.ts'
import { bill, faultsOf, linesOf, twelve } from './helpers.ts'

const HOUSE = { propertyType: 'detached', floorArea: '150' }
const water = (from: string, options = {}) =>
  linesOf(bill('hsy-water', from, [15], HOUSE, { indexed: true, ...options }), 'water')[0]!

test('past its last year the index runs on at the mean change of its last two', () => {
  // Water: (100 / 95.28 + 103.88 / 100) / 2 = 1.044169. Heat: (99.99 / 95.7 + 101.03 / 99.99) / 2 = 1.027614.
  expect([2026, 2027, 2028].map((year) => indexOf('water', year))).toEqual([
    '103.88',
    '108.47',
    '113.26',
  ])
  expect(indexOf('heat', 2027)).toBe('103.82')
})

test('a carried price is brought forward, and shows its printed price, factor and source', () => {
  // HSY's 2.05 € is known to 2025-12: 15 × 2.05 × 103.88 / 100.
  const line = water('2026-03')
  expect(line).toMatchObject({ gross: '31.94', status: 'carried', formula: '15 × 2.05 × 1.038800' })
  expect(line.prices[0]).toMatchObject({
    price: '2.05',
    age: 1,
    indexing: { from: { year: 2025, index: '100.00' }, to: { year: 2026 }, projected: false },
  })
  expect(line.prices[0]?.indexing?.source.url).toContain('stat.fi')
  // 30.75 × 108.47 / 100.
  expect(water('2027-01').gross).toBe('33.35')
  expect(water('2027-01').prices[0]?.indexing?.projected).toBe(true)
})

test('a price in force, and an own price, stay as they are', () => {
  expect(water('2025-12')).toMatchObject({ gross: '30.75', formula: '15 × 2.05' })
  const ownPrices = { water: { price: '2', includesVat: '25.5' } }
  expect(water('2027-01', { ownPrices }).gross).toBe('30.00')
})

test('a yearly rise outranks the index, zero too', () => {
  expect(water('2027-01', { yearlyRise: '0' }).gross).toBe('30.75')
  // 30.75 × 1.1².
  expect(water('2027-01', { yearlyRise: 10 }).gross).toBe('37.21')
})

test('without the option an old price is carried flat, with no new field', () => {
  for (const indexed of [undefined, false]) {
    const { gross, prices } = water('2027-01', { indexed })
    expect(gross).toBe('30.75')
    expect(Object.keys(prices[0]!).join()).toBe(
      'key,price,label,unit,includesVat,status,from,source',
    )
  }
  expect(faultsOf(() => water('2027-01', { indexed: 'yes' }))).toEqual(['indexed:notAnOption'])
})

test('a fixed fee follows the index into a new calendar year', () => {
  // Hamina's list ends in 2025-08, so its carried years do not begin in January.
  const months = linesOf(
    bill('hamina-heat', '2025-10', twelve(1), { flow: '1' }, { indexed: true }),
    'basic',
  )
  const years = months.map(
    ({ prices }) => prices.find(({ indexing }) => indexing)?.indexing?.to.year,
  )
  expect(years).toEqual([...Array(3).fill(undefined), ...Array(9).fill(2026)])
})

test('a month’s price counts from the last year in which that month was covered', () => {
  // Helen's publication of 2024-07 runs to 2025-06.
  const helen = tariffs['helen-home']!
  const older = { ...helen, lists: helen.lists!.filter(({ from }) => from < '2025-01') }
  const known = (from: string) =>
    linesOf(
      estimate(older, { from, usage: [1], inputs: { annualUsage: 18 }, indexed: true }),
      'energy',
    )[0]?.prices[0]?.indexing?.from.year
  expect([known('2026-06'), known('2026-07')]).toEqual([2025, 2024])
})

test('a connection fee is indexed too, and a factor is not', () => {
  // Kangasala's 3.2 × (27 + 708 × 0.5) = 1 219.20 a year, once × 101.03 / 78.91.
  const basic = linesOf(
    bill('kangasala-heat', '2026-01', [1], { flow: '0.5' }, { indexed: true }),
    'basic',
  )
  expect(basic[0]?.sumResult).toBe('1560.97')
  // 7 500 × 101.03 / 99.99.
  const request = { month: '2026-02', inputs: { flow: '1' }, indexed: true }
  expect(connectionFee(tariffs['hamina-heat']!, request).net).toBe('7578.01')
})
