import { expect, test } from 'vitest'
import { homeCost } from '../../../src/home/cost/home-cost.ts'
import { estimateHome } from '../../../src/index.ts'
import { bill, faultsOf, linesOf, noticesOf, totalOf, twelve } from '../../pricing/helpers.ts'
import { INDEXED, homeWith } from '../helpers.ts'

const block = (town: string, heatUsage: number) =>
  estimateHome({ town, from: '2025-01', building: 'flats', floorArea: 7400, people: 60, heatUsage })
    .heat

test('past a list’s last band its energy price holds, and only the fee is estimated', () => {
  // 1 200 MWh suggests 5.6 m³/h, and Oulu's list ends at 5.
  const heat = block('oulu', 1200)
  expect(heat.tariff).toBe('oulu-heat-property')
  expect(linesOf(heat, 'energy')[0]).toMatchObject({ status: 'confirmed', unitPrice: '73.96' })
  // 2 459.80 + 4 944.70 × (5.6 − 0.8) / 2.
  expect(totalOf(heat, 'basic')[1]).toBe('14327.08')
  expect(linesOf(heat, 'basic')[0]!.status).toBe('typical')
  expect(noticesOf(heat)).toEqual(['basic:pastList'])
})

test.each(['oulu', 'lieto'])('in %s a larger block’s bill grows with no jump', (town) => {
  // From 500 to 4 000 MWh, which passes Oulu's 5 m³/h and Lieto's 1 000 kW.
  const bills = Array.from({ length: 43 }, (_, step) => block(town, Math.round(500 * 1.05 ** step)))
  const growth = bills.slice(1).map(({ gross }, index) => +gross / +bills[index]!.gross)
  expect(Math.min(...growth)).toBeGreaterThan(1.03)
  expect(Math.max(...growth)).toBeLessThan(1.06)
})

const typed = (own = {}) =>
  homeWith({
    from: '2024-01',
    facts: { town: 'lieto', building: 'flats' },
    water: { included: false },
    heat: { year: '3000' },
    tariffs: { 'lieto-heat': { inputs: { power: '1200' }, own } },
  })

test('a typed size is priced likewise, with the typical uncertainty on the fee alone', () => {
  const [heat] = homeCost(typed(), INDEXED).priced
  // 4 500 + 13 × 1 200.
  expect(totalOf(heat!.estimate, 'basic')[0]).toBe('20100.00')
  expect(heat!.uncertainty.net.price.over).toBeCloseTo(20_100 * 0.3)
})

test('the fee from one’s own bill makes it exact', () => {
  const [heat] = homeCost(typed({ fees: { basic: '2000' } }), INDEXED).priced
  expect([heat!.rough, noticesOf(heat!.estimate)]).toEqual([false, ['energy:assumedStart']])
})

test('the library and a utility’s own calculator refuse such a size', () => {
  expect(faultsOf(() => bill('lieto-heat', '2024-01', twelve(1), { power: 1200 }))).toEqual([
    'power:refused',
  ])
  const embedded = homeCost(typed(), { ...INDEXED, offered: ['lieto-heat'] })
  expect(embedded.costs[0]!.result.kind).toBe('refused')
})
