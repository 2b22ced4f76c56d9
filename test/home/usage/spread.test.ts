import fc from 'fast-check'
import { expect, test } from 'vitest'
import { monthsFrom } from '../../../src/common/month.ts'
import { DEGREE_DAYS, STATIONS } from '../../../src/home/usage/climate.ts'
import { inWeather, byClimate, spreadEvenly } from '../../../src/home/usage/spread.ts'
import { total } from '../helpers.ts'

const YEAR = monthsFrom('2025-01', 12)

test('each station’s degree days add up to the year that the institute prints', () => {
  const years = STATIONS.map((name) => `${name} ${total(DEGREE_DAYS[name].map(String))}`)
  expect(years.join(', ')).toBe(
    'Helsinki 3878, Ivalo 6231, Joensuu 4984, Jyväskylä 4832, Kajaani 5304, Kuopio 4825, ' +
      'Lahti 4392, Lappeenranta 4510, Maarianhamina 3803, Oulu 5057, Pori 4161, ' +
      'Sodankylä 6180, Tampere 4424, Turku 4021, Vaasa 4469, Vantaa 4097',
  )
})

test('water is spread evenly, the first months taking what does not divide', () => {
  expect(spreadEvenly('180', YEAR)).toEqual(Array(12).fill('15'))
  expect(spreadEvenly('100', YEAR)).toEqual([...Array(4).fill('8.34'), ...Array(8).fill('8.33')])
  expect(spreadEvenly('0', YEAR)).toEqual(Array(12).fill('0'))
})

test('space heating follows the degree days, and hot water the days', () => {
  expect(byClimate(YEAR, 'Helsinki', '0')('3.878').join(' ')).toBe(
    '0.647 0.612 0.566 0.383 0.153 0.011 0.001 0.012 0.125 0.316 0.464 0.588',
  )
  expect(byClimate(monthsFrom('2024-01', 12), 'Oulu', '1')('366').join(' ')).toBe(
    '31 29 31 30 31 30 31 31 30 31 30 31',
  )
})

test('a fifth is hot water, whichever month the period starts in', () => {
  const months = byClimate(monthsFrom('2025-07', 12), 'Helsinki', '0.2')('1000').map(Number)
  expect(months[0]).toBeCloseTo((800 * 1) / 3878 + (200 * 31) / 365, 2)
  expect(months[6]).toBeCloseTo((800 * 647) / 3878 + (200 * 31) / 365, 2)
  expect(months[7]).toBeCloseTo((800 * 612) / 3878 + (200 * 28) / 365, 2)
})

test('spring in Turku is within a point of the 27.6 % in Turku Energia’s examples', () => {
  const spring = total(byClimate(YEAR, 'Turku', '0.2')('100').slice(2, 5))
  expect(Math.abs(Number(spring) - 27.6)).toBeLessThan(1)
})

test('the months add up to the year exactly, and none is negative', () => {
  const years = fc
    .tuple(fc.nat(1_000_000), fc.stringMatching(/^\d{1,30}$/))
    .map(([whole, fraction]) => `${whole}.${fraction}`)
  const starts = fc.constantFrom(...monthsFrom('2023-01', 24))
  const shares = fc.nat(1_000_000).map((share) => (share / 1e6).toFixed(6))
  fc.assert(
    fc.property(years, starts, fc.constantFrom(...STATIONS), shares, (year, from, at, share) => {
      const period = monthsFrom(from, 12)
      for (const months of [spreadEvenly(year, period), byClimate(period, at, share)(year)]) {
        expect(total(months)).toBe(total([year]))
        expect(months.join(' ')).toMatch(/^[\d. ]+$/)
      }
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('other weather moves space heating and leaves hot water alone', () => {
  // Of 118 over 59 days, half is hot water: 1 a day.
  const months = ['2025-01', '2025-02']
  expect(inWeather(['71', '47'], months, '0.5', '1.125')).toEqual(['76', '49.375'])
  expect(inWeather(['108', '10'], months, '0.5', '0.5')).toEqual(['69.5', '10'])
})
