import { expect, test } from 'vitest'
import { priceIndexSchema } from '../../scripts/refresh/price-index.ts'
import data from '../../src/pricing/price-index.json'

test('is in the form that a refresh reads', () => {
  expect(priceIndexSchema.safeParse(data).error).toBeUndefined()
})

test('has the same unbroken years for water and heat, from 2015 to 2026 or later', () => {
  const years = Object.keys(data.water).map(Number)
  expect(years).toEqual(years.map((_, at) => 2015 + at))
  expect(years).toContain(2026)
  expect(Object.keys(data.heat)).toEqual(Object.keys(data.water))
})

// Statistics Finland's months of 2023 add up to 1082.50 for water and 1075.20 for heat, with 24 % VAT.
test.each([
  ['water', '2023', ((1082.5 / 12) * 1.255) / 1.24],
  ['heat', '2023', ((1075.2 / 12) * 1.255) / 1.24],
  ['water', '2025', 100],
  ['heat', '2025', 100],
] as const)('%s in %s is as published, within what a refresh may revise', (service, year, mean) => {
  expect(Math.abs(Number(data[service][year]) / mean - 1)).toBeLessThan(0.006)
})
