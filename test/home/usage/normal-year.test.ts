import { expect, test } from 'vitest'
import { daysIn, monthsFrom } from '../../../src/common/month.ts'
import { DEGREE_DAYS } from '../../../src/home/usage/climate.ts'
import { overlapWith } from '../../../src/home/usage/measured-months.ts'
import { homeSupply, readUsage } from '../../../src/home/usage/read-usage.ts'
import { actualDegreeDays } from '../../../src/home/usage/weather.ts'
import type { Service } from '../../../src/pricing/tariff/types.ts'
import { fileFrom, homeWith, total, usedIn } from '../helpers.ts'

const yearOfUse = (service: Service, records: object[], entered = {}) =>
  readUsage(
    homeSupply(
      homeWith({ facts: { town: 'vantaa' }, [service]: { records, ...entered } }),
      service,
      '2027-01',
    ),
    [],
  )!.value

const twelveOf = (figure: number) => Array(12).fill(figure)

test('each month is the mean of its last three years', () => {
  const usage = yearOfUse('water', [fileFrom('2022-01', [90, 9, 12, 15].flatMap(twelveOf))])
  expect(usage).toMatchObject({ months: twelveOf(12).map(String), total: '144', guess: undefined })
})

test('the estimate fills what the records do not cover, and the range narrows as they cover more', () => {
  const rangeWith = (months: number) => {
    const { low, high } = yearOfUse('water', [
      fileFrom('2025-01', twelveOf(20).slice(0, months)),
    ]).guess!
    return [low, high]
  }
  // 60 × 365 / 90 = 243 ± 15 % × √(275 / 365), and 180 × 365 / 273 = 241 ± 15 % × √(92 / 365).
  expect([rangeWith(3), rangeWith(9)]).toEqual([
    ['212', '275'],
    ['223', '259'],
  ])
  expect(yearOfUse('water', [fileFrom('2025-01', [20, 20, 20])]).months.slice(2, 4)).toEqual([
    '20',
    '20.333',
  ])
})

test('a typed year rules', () => {
  expect(yearOfUse('water', [fileFrom('2025-01', twelveOf(20))], { year: '100' }).total).toBe('100')
})

test('a period of no use is an absence', () => {
  const away = usedIn('2025-07-01', '2025-09-30', '0')
  expect(yearOfUse('water', [away]).guess).toMatchObject({ value: '165', low: '73', high: '219' })
  expect(
    yearOfUse('water', [fileFrom('2024-01', [...twelveOf(10), ...twelveOf(10)]), away]).total,
  ).toBe('120')
})

test('where records overlap, the one entered later takes those days', () => {
  const file = fileFrom('2025-01', twelveOf(30))
  const bill = usedIn('2025-04-16', '2025-04-30', '45')
  expect([
    yearOfUse('water', [file, bill]).months[3],
    yearOfUse('water', [bill, file]).months[3],
  ]).toEqual(['60', '30'])
  expect(overlapWith([file as never], bill as never)).toEqual({
    from: '2025-04-16',
    to: '2025-04-30',
  })
  expect(
    overlapWith([file as never], usedIn('2026-01-01', '2026-01-31', '1') as never),
  ).toBeUndefined()
})

test('heat is corrected to normal weather: a house that follows the cold gives the same year after any', () => {
  // 5 kWh a degree day, and the estimate's own share of a normal year as hot water.
  const months = (year: number) => monthsFrom(`${year}-01`, 12)
  const space = 0.005 * DEGREE_DAYS.Vantaa.reduce((a, b) => a + b) * 0.955
  const share = Number(yearOfUse('heat', []).hotWaterShare)
  const hotWater = (space * share) / (1 - share)
  for (const year of [2021, 2025]) {
    const used = months(year).map((month) =>
      (0.005 * actualDegreeDays('Vantaa', month)! + (hotWater * daysIn(month)) / 365).toFixed(3),
    )
    const usage = yearOfUse('heat', [fileFrom(`${year}-01`, used)])
    expect(Number(usage.total)).toBeCloseTo(space + hotWater, 1)
    expect(usage.normal?.isCorrected).toBe(true)
    // 2025 was mild.
    if (year === 2025) expect(Number(total(used))).toBeLessThan(0.92 * (space + hotWater))
  }
})

test('one warm month is not corrected', () => {
  expect(yearOfUse('heat', [fileFrom('2025-05', [1])]).normal).toMatchObject({
    isCorrected: false,
    isMeasured: true,
  })
})

test('a bill for a whole year is that year’s use, to the litre', () => {
  const usage = yearOfUse('water', [usedIn('2022-01-01', '2022-12-31', '120')])
  expect([usage.total, total(usage.months)]).toEqual(['120', '120'])
})
