import { describe, expect, test } from 'vitest'
import { linesOf } from '../../src/answers/cost.ts'
import { doubtOf } from '../../src/answers/doubt.ts'
import { homeCost } from '../../src/answers/home-cost.ts'
import { priceAge } from '../../src/answers/quotes.ts'
import { sharesOf } from '../../src/answers/shares.ts'
import { totalOf } from '../../src/answers/total.ts'
import type { Amounts } from '../../src/pricing/results.ts'
import {
  AS_PRINTED,
  costWith,
  eachMonth,
  faultsIn,
  priced,
  scenarioWith,
  TODAY,
} from '../scenario/helpers.ts'

const amounts = (gross: string): Amounts => ({ net: gross, vat: '0.00', gross })

test('a house of 150 m² using 180 m³ pays HSY 685.92 € in 2017, to the cent', () => {
  const cost = priced('hsy-water', { from: '2017-01', water: { year: '180' } })
  expect(totalOf([cost], true, 12)).toEqual({ amount: '685.92', monthly: '57.16', rough: false })
  expect(totalOf([cost], false, 12)).toEqual({ amount: '553.20', monthly: '46.10', rough: false })
})

test('the period starts this month, and one before the first list is a fault of its field', () => {
  expect(priced('hsy-water', {}).estimate.months[0]?.month).toBe(TODAY)
  expect(faultsIn(costWith('hsy-water', { from: '2016-12' }))).toEqual(['from:beforeFirstList'])
})

describe('a total that rests on a guess', () => {
  test('is rounded, with a range from the ends of the guess', () => {
    // 165, 73 and 219 m³ at 4.45 €, and 195.96 € of basic fee: 930.21, 520.81 and 1 170.51.
    expect(totalOf([priced('hsy-water', { from: '2025-01' })], true, 12)).toEqual({
      amount: '930',
      monthly: '78',
      rough: true,
      range: { low: '520', high: '1180' },
      monthlyRange: { low: '43', high: '98' },
    })
  })

  test.each([
    ['150.50', '99.90', '199.10', ['151', '99', '200']],
    ['1234.99', '1019.99', '1500.01', ['1230', '1010', '1510']],
    ['20050.00', '19999.00', '25001.00', ['20100', '19990', '25100']],
  ])('of %s has its range rounded outwards', (middle, low, high, expected) => {
    const estimate = amounts(middle)
    const part = {
      estimate,
      doubt: doubtOf(estimate, [], [amounts(low), amounts(high)]),
      rough: true,
    }
    const { amount, range } = totalOf([part], true, 12)
    expect([amount, range?.low, range?.high]).toEqual(expected)
  })

  test('stays a range until the last guess that it hangs on is replaced', () => {
    const heat = { year: '275' }
    const guessed = priced('helen-property', { heat })
    expect(guessed.request.inputs).toMatchObject({ power: '100' })
    expect(guessed.rough).toBe(true)
    for (const entries of [{ inputs: { power: '100' } }, { own: { fees: { basic: '700' } } }]) {
      const tariffs = { 'helen-property': entries }
      expect(priced('helen-property', { heat, tariffs }).rough).toBe(false)
    }
  })

  test('is not exact while one month is left to the guess', () => {
    const months = [...Array<string>(11).fill('15'), '']
    expect(priced('hsy-water', { water: { mode: 'months', months } }).rough).toBe(true)
  })
})

test('Helen’s group follows the usage, and asks for power from 50 MWh', () => {
  const at = (year: string) => priced('helen-home', { from: '2025-01', heat: { year } })
  const fees = ['24.99', '25', '34.99', '35', '49.99', '55'].map(
    (year) => linesOf(at(year).estimate).find(({ id }) => id === 'basic')?.gross,
  )
  // 55 MWh suggests 20 kW, at 7.65 €.
  expect(fees).toEqual(['73.00', '88.00', '88.00', '106.00', '106.00', '153.00'])
  expect(at('49.99').fields.map(({ id }) => id)).toEqual(['annualUsage'])
  expect(at('50').fields.map(({ id }) => id)).toEqual(['annualUsage', 'power'])
})

test('a fault is reported once, at its field, and holds back the home’s total', () => {
  const home = homeCost(scenarioWith({ heat: { year: '-3' } }), AS_PRINTED)
  expect(home.costs.map(faultsIn)).toEqual([[], ['heat.year:tooSmall']])
  expect(home.priced).toEqual([])
  const noArea = costWith('hsy-water', { home: { floorArea: '' } })
  expect(faultsIn(noArea)).toEqual(['home.floorArea:missing'])
})

test('a part that the home lacks is left out, faults and all', () => {
  const scenario = scenarioWith({ heat: { included: false, year: '-3' } })
  expect(homeCost(scenario, AS_PRINTED).priced.map(({ key }) => key)).toEqual(['hsy-water'])
})

test('the age of the prices is that of the lists used', () => {
  const { estimate } = priced('helen-home', { from: '2025-01', heat: eachMonth('2') })
  expect(priceAge(linesOf(estimate))).toEqual({
    status: 'carried',
    oldest: '2024-01',
    newest: '2025-01',
    hasOwn: false,
    aged: 'flat',
  })
})

test('a block’s month is shared by dwelling and by m²', () => {
  // 500 m³ × 4.45 and 2.5 × 3 000 × 0.0311 make 2 458.25 € a month.
  const home = { building: 'flats', floorArea: '2500' } as const
  const costs = [priced('hsy-water', { from: '2025-01', home, water: { year: '6000' } })]
  const shares = (dwellings: string) =>
    sharesOf(costs, scenarioWith({ home: { ...home, dwellings } }).home, true)
  expect(shares('40')).toEqual({ perDwelling: '61.46', perArea: '0.98', rough: false })
  // 2 500 m² suggests 33 dwellings.
  expect(shares('').perDwelling).toBe('74')
  expect(shares('0').perDwelling).toBeUndefined()
})
