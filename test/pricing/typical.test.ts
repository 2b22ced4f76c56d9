import { expect, test } from 'vitest'
import { hindcasts, meanMiss } from '../../scripts/accuracy.ts'
import { typicalTariff } from '../../scripts/typical.ts'
import { estimate, tariffs } from '../../src/index.ts'
import { TYPE_BUILDINGS } from '../../src/tariffs/type-buildings.ts'
import { linesOf, totalOf, twelve } from './helpers.ts'

/** A water list of 2026, without VAT, whose basic fee is a house's or a block's. */
function list(water: string, wastewater: string, house: string, block: string) {
  const like = tariffs['typical-water']!
  const prices = { water, wastewater, houseFee: house, blockFee: block }
  return { ...like, lists: [{ ...like.lists!.at(-1)!, from: '2026-01', prices }] }
}

// A house uses 180 m³ and a block 5 000.
const middle = typicalTariff('water', [
  list('1', '2', '100', '4000'), // 640 and 19 000 €.
  list('2', '2', '120', '1000'), // 840 and 21 000.
  list('3', '3', '60', '500'), // 1 140 and 30 500.
])

test('the typical total is the median total, split by the median unit price', () => {
  expect(middle.lists!.find(({ from }) => from === '2026-01')!.prices).toEqual({
    water: '2.00',
    wastewater: '2.00',
    houseFee: '120.00',
    blockFee: '1000.00',
  })
  // × 100 / 103.88.
  expect(middle.lists!.find(({ from }) => from === '2025-01')!.prices!.blockFee).toBe('962.65')
})

test.each([
  ['50', '120.00'],
  ['180', '120.00'],
  // Halfway.
  ['2590', '560.00'],
  ['5000', '1000.00'],
  ['10000', '2000.00'],
])('at %s m³ a year the basic fee is %s', (annualUsage, net) => {
  const bill = estimate(middle, { from: '2026-01', usage: twelve(1), inputs: { annualUsage } })
  expect(totalOf(bill, 'basic')[0]).toBe(net)
})

test.each(['2015-01', '2026-01', '2040-01'])('its lines are typical in %s', (from) => {
  const request = { from, usage: [1], inputs: { annualUsage: 18 }, indexed: true }
  expect(linesOf(estimate(tariffs['typical-heat']!, request), 'energy')[0]?.status).toBe('typical')
})

test('up to two years ahead, the index misses HSY’s and Kajaani’s hidden lists by under 4.5 %', () => {
  const tried = ['hsy-water', 'kajaani-water']
    .flatMap((id) => TYPE_BUILDINGS.water.flatMap((type) => hindcasts(tariffs[id]!, type)))
    .filter(({ known, year }) => year - known <= 2)
  expect(meanMiss(tried.map(({ indexed }) => indexed))).toBeLessThan(0.045)
  expect(meanMiss(tried.map(({ flat }) => flat))).toBeGreaterThan(0.09)
})
