import { describe, expect, test } from 'vitest'
import { budgetOf, budgetYearOf } from '../../../src/home/cost/budget.ts'
import {
  eachMonth,
  type Entered,
  faultsIn,
  homeWith,
  INDEXED,
  riseFor,
  typedFor,
} from '../../home/helpers.ts'

const BLOCK = { building: 'flats', floorArea: '2500', dwellings: '40' } as const
const budget = (entered: Entered, year: number) =>
  budgetOf(homeWith({ facts: BLOCK, ...entered }), INDEXED, year).budget!

test('a calendar year stands beside the one before, line by line', () => {
  const { supplies, total, shares, reserve, weather } = budget(
    { water: eachMonth('500'), heat: { included: false } },
    2026,
  )
  // In 2025, 6 000 m³ × 2.05 and × 2.40, and 12 × 233.25. Then × 1.0388.
  expect(supplies[0]?.lines.map(({ before, amount, change }) => [before, amount, change])).toEqual([
    ['12300', '12777', '477'],
    ['14400', '14959', '559'],
    ['2799', '2908', '109'],
  ])
  expect(total).toMatchObject({ before: '29499', amount: '30644', months: Array(12).fill('2554') })
  // 2 553.63 a month over 2 500 m², and over 40 dwellings.
  expect([shares.perArea, shares.perDwelling]).toEqual(['1.02', '64'])
  // 9 % for a year past the list, and no weather.
  expect([reserve, weather]).toMatchObject([
    { amount: '33500', cold: '0', uncertainty: '2758', rounding: '98' },
    undefined,
  ])
  // 33 500 / 12 over 2 500 m², and over 40 dwellings.
  expect(reserve.shares).toMatchObject({ perArea: '1.12', perDwelling: '70' })
})

test('the reserve takes in a cold year', () => {
  const tariffs = { 'own-heat': { inputs: { energyPrice: '100', basicFee: '500' } } }
  const heat = { year: '400', tariff: 'own-heat' }
  const { total, weather, reserve } = budget({ water: { included: false }, heat, tariffs }, 2027)
  // 40 000 + 6 000 €. Four fifths of the heat go by the weather: +18 % and −19 % of 32 000.
  expect([total.amount, weather]).toEqual(['46000', { cold: '51760', mild: '39920' }])
  expect(reserve).toMatchObject({ amount: '51800', cold: '5760', uncertainty: '0' })
})

test('the reserve of a Helsinki block holds both a cold year and the top of its prices', () => {
  const entered = {
    water: { year: '5000' },
    heat: { year: '400' },
    tariffs: { 'helen-property': { inputs: { power: '150' } } },
  }
  const { total, weather, reserve } = budget(entered, 2027)
  // Every price is one to two years past its list.
  expect(Number(reserve.amount) - Number(weather?.cold)).toBeGreaterThan(
    0.09 * Number(total.amount),
  )
})

test('a line that only one of the years has is kept, so that both add up', () => {
  // Oulu's first water list is of 2026, so 2025 has the typical tariff's one basic fee.
  const [water] = budget({ facts: { ...BLOCK, town: 'oulu' } }, 2026).supplies
  const added = (key: 'before' | 'amount') =>
    String(water!.lines.reduce((all, line) => all + Number(line[key]), 0))
  expect([added('before'), added('amount')]).toEqual([water?.before, water?.amount])
  expect(water?.lines).toHaveLength(5)
})

test('a Helsinki block’s heat gets no change from our estimate of 2025 to Helen’s list', () => {
  const { supplies, total } = budget({}, 2026)
  expect(supplies.map(({ isComparable, change }) => [isComparable, change !== undefined])).toEqual([
    [true, true],
    [false, false],
  ])
  expect([total.change, ...supplies[1]!.lines.map(({ change }) => change)]).toEqual([
    undefined,
    undefined,
    undefined,
  ])
})

describe('what is known of next year', () => {
  const typedIn = (year: number) => typedFor(year, 'hsy-water', { water: '2.50' }, { basic: '250' })
  const pairs = (...records: object[]) =>
    budget(
      { water: { ...eachMonth('500'), records }, heat: { included: false } },
      2026,
    ).supplies[0]?.lines.map(({ before, amount }) => `${before} ${amount}`)

  test('a typed price is its own year’s, and the year before keeps the list’s', () => {
    // 6 000 m³ × 2.50 and 12 × 250, beside the list of 2025.
    expect(pairs(typedIn(2026))).toEqual(['12300 15000', '14400 14959', '2799 3000'])
  })

  test('an announced rise is added to every line of the year before', () => {
    expect(pairs(riseFor(2026, '6'))).toEqual(['12300 13038', '14400 15264', '2799 2967'])
    expect(pairs(riseFor(2026, '6'), typedIn(2025))).toEqual([
      '15000 15900',
      '14400 15264',
      '3000 3180',
    ])
  })

  test('a faulty rise leaves no budget', () => {
    const { costs, priced } = budgetOf(
      homeWith({ facts: BLOCK, heat: { records: [riseFor(2027, '600')] } }),
      INDEXED,
      2027,
    )
    expect([priced, costs.flatMap(faultsIn)]).toEqual([[], ['heat.rise.2027.percent:tooLarge']])
  })

  test('keeps the budget on that year until July', () => {
    const home = homeWith({ water: { records: [typedIn(2027)] } })
    expect(['2026-12', '2027-01', '2027-07'].map((today) => budgetYearOf(home, today))).toEqual([
      2027, 2027, 2028,
    ])
    expect(budgetYearOf(homeWith(), '2027-01')).toBe(2028)
  })
})
