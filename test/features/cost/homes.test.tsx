import { within } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import {
  all,
  card,
  chosen,
  enter,
  field,
  fill,
  note,
  one,
  pause,
  press,
  textOf,
  tick,
  total,
} from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

// The estimates in the sums are set out in docs/estimates.md. Heat falls more in December than a
// level fee does, so its index factor is a little lower: 14 % of it is priced in 2026 and the rest
// in 2027.

async function answer(name: string, home: string, area: string, people: string) {
  await fill({ Town: name })
  await tick(home)
  const label = home === 'A flat' ? 'Area of the flat' : 'Floor area'
  await fill({
    [label]: area,
    'How is it heated?': 'district',
    'Decade built': '2000',
    People: people,
  })
}

function shownRange() {
  const range = within(card()).getByText(/^range €[\d,]+–€[\d,]+$/)
  const [low, high] = textOf(range).replaceAll(',', '').match(/\d+/g)!.map(Number)
  return { low, high }
}

/*
 * Three people use 124 m³ (55–164), and 2.87 MWh for hot water. A house of 120 m² from the 2000s
 * takes 120 × 120 × degree days × 0.955 / 4233 / 0.95 kWh more. Typical heat costs
 * (MWh × 75.25 × 1.0238 + fee × 1.0253) × 1.255, where fee = 370.46 + 11.967 for each MWh over 18.
 * Each end of a range lies √(usage² + prices²) from the total.
 */
const HOUSES = [
  // Water (124 × 3.59 + 193.29) × 1.255 × 108.0875 / 103.88 = 833.71.
  // Heat 24.0 MWh (16.8–33.6) at Sodankylä's 6 180 degree days = 2 889.63.
  // 3 723.34 − √(1 112² + 931²), and + √(1 264² + 1 117²)
  {
    name: 'Rovaniemi',
    amount: '€3,720',
    low: 2273,
    high: 5410,
    basis: /Water is at typical.*know of no seller of district heat/,
  },
  // Water (124 × 4.45 + 195.93) × 108.0875 / 100 = 808.20.
  // Heat 16.9 MWh (11.8–23.6) at Vantaa's 4 097 degree days = 2 110.57.
  // 2 918.77 − √(825² + 628²), and + √(926² + 734²)
  {
    name: 'Espoo',
    amount: '€2,920',
    low: 1882,
    high: 4100,
    basis: /sold here by Fortum.*heat is at typical.*HSY Jan\s2025/,
  },
  // Water (124 × 4.28 + 12 × 12.04) / 1.24 × 1.255 × 108.0875 / 91.30 = 809.02.
  // Heat 21.0 MWh (14.7–29.4) at Kajaani's 5 304 degree days = 2 553.24.
  // 3 362.26 − √(1 009² + 782²), and + √(1 147² + 910²)
  {
    name: 'Kajaani',
    amount: '€3,360',
    low: 2086,
    high: 4826,
    basis: /heat is at typical.*Kajaanin Vesi Jan\s2023/,
  },
]

describe('five answers give a whole total with a range', () => {
  for (const { name, amount, low, high, basis } of HOUSES) {
    test(`for a house in ${name}`, async () => {
      await open()
      await answer(name, 'House', '120', '3')
      expect(textOf(one('.total h2'))).toBe('Water and heat, Dec 2026 – Nov 2027')
      expect(textOf(one('.total .figure'))).toBe(`about ${amount} a year`)
      expect(note()).toHaveTextContent(basis)
      // Rounded outwards to ten euros, from ends that are worked above to within one.
      const shown = shownRange()
      expect([low - 1, low + 1].map((end) => Math.floor(end / 10) * 10)).toContain(shown.low)
      expect([high - 1, high + 1].map((end) => Math.ceil(end / 10) * 10)).toContain(shown.high)
    })
  }

  test('for a terrace in Oulu, whose meter is marked as a guess', async () => {
    await open()
    await answer('Oulu', 'Terrace', '900', '28')
    // Water (1 150 m³ × 4.09 + 2 × 313.59) × 108.0875 / 103.88 = 5 547. Heat 156 MWh at 0.83 m³/h:
    // 156 × 73.96 × 1.0345 + (2 459.80 + 4 944.70 × 0.03 / 2) × 103.5875 / 99.99 = 14 561.
    expect(textOf(one('.total .figure'))).toBe('about €20,110 a year')
    expect(one('.total h2')).toHaveTextContent('Water and heat')
    expect(note()).not.toHaveTextContent('typical')
    const guessed = shownRange()
    expect(guessed.low).toBeLessThan(20_100)
    expect(guessed.high).toBeGreaterThan(20_100)

    const meter = field('Water meter size')
    expect(chosen('Water meter size')).toBe('25–32 mm (our guess)')
    expect(meter).toHaveAccessibleDescription(/Usual for a building of this kind/)
    await enter(meter, '32')
    expect(meter).not.toHaveAccessibleDescription(/Usual for a building of this kind/)
    expect(total()).toBe('€20,110')
    expect(shownRange().low).toBeGreaterThan(guessed.low)
  })

  test('for a flat in Helsinki, by the month', async () => {
    await open()
    await answer('Helsinki', 'A flat', '55', '2')
    // Water (82 m³ × 4.45 + 82 / 5 000 × 12 × 2.5 × 3 000 × 0.0311) × 1.080875 = 444.03.
    // Heat 55 / 0.85 × 100 × 3 878 × 0.955 / 4 233 / 0.95 = 5 959 kWh, and 1 914 for hot water.
    // Energy 7.9 MWh × 96.62, Helen's prices weighted by use, × 1.034 = 789.3. The block's fee at
    // 218 kW is (87 × 74 + 123 × 55 + 8 × 32) × 1.255 × 1.0253, and 7.9 / 600 of it is 228.0.
    // 1 461.3 a year is 121.8 a month.
    expect(textOf(one('.total .figure'))).toBe('about €122 a month')
    expect(one('.total h2')).toHaveTextContent('Water and heat')
    expect(one('.total .facts')).toHaveTextContent('€1,460 a year')
    const { low, high } = shownRange()
    expect(low).toBeLessThan(122)
    expect(high).toBeGreaterThan(122)
    expect(high, 'the range is by the month too').toBeLessThan(2 * 122)
    expect(note()).toHaveTextContent('paid through the housing company’s charges')
    // A flat has no utility's bill to copy.
    expect(one('main')).not.toHaveTextContent('Add a bill')
    await press('Give your own water use')
    expect(field('Water use a year')).toHaveFocus()
    await fill({ 'Water use a year': '60' })
    expect(field('Water use a year')).toHaveValue('60')
    expect(one('main')).not.toHaveTextContent('Give your own water use')
    // It stays when the people change, so the answer names it.
    await fill({ People: '3' })
    expect(note()).toHaveTextContent('The yearly use is the one that you gave: 60 m³.')
  })
})

test('a block of 54 m² is questioned, and can become a flat', async () => {
  await open()
  await tick('Block of flats')
  await fill({ 'Floor area': '54' })
  await pause()
  expect(field('Floor area')).toHaveAccessibleDescription(/the size of one dwelling/)
  expect(total()).toMatch(/^€\d/)
  await press('Price one flat instead')
  expect(field('A flat')).toBeChecked()
  expect(field('Area of the flat')).toHaveValue('54')
  await pause()
  expect(all('.form .warning')).toHaveLength(0)
})

test('60 people in 140 m² are questioned', async () => {
  await open()
  await fill({ 'Floor area': '140', People: '60' })
  await pause()
  expect(field('People')).toHaveAccessibleDescription(/60 people in 140\sm² is very many/)
  expect(total()).toMatch(/^€\d/)
  await fill({ People: '6' })
  await pause()
  expect(all('.form .warning')).toHaveLength(0)
})
