import { describe, expect, test } from 'vitest'
import { linesOf } from '../../../src/home/cost/cost.ts'
import { homeCost } from '../../../src/home/cost/home-cost.ts'
import { sharesOf } from '../../../src/home/cost/shares.ts'
import { totalOf } from '../../../src/home/cost/total.ts'
import { uncertaintyOf } from '../../../src/home/cost/uncertainty.ts'
import { priceAge } from '../../../src/home/prices/quotes.ts'
import type { Amounts } from '../../../src/pricing/results.ts'
import {
  AS_PRINTED,
  costWith,
  eachMonth,
  faultsIn,
  homeWith,
  INDEXED,
  priced,
  TODAY,
} from '../helpers.ts'

const amounts = (gross: string): Amounts => ({ net: gross, vat: '0.00', gross })

test('a house of 150 m² using 180 m³ pays HSY 685.92 € in 2017, to the cent', () => {
  const cost = priced('hsy-water', { from: '2017-01', water: { year: '180' } })
  expect(totalOf([cost], true, 12)).toEqual({ amount: '685.92', monthly: '57.16', rough: false })
  expect(totalOf([cost], false, 12)).toEqual({ amount: '553.20', monthly: '46.10', rough: false })
})

test('the period starts this month, and one before the first list is a fault of its field', () => {
  expect(priced('hsy-water', {}).estimate.months[0]?.month).toBe(TODAY)
  expect(faultsIn(costWith('hsy-water', { from: '2016-12' }))).toEqual([
    'home.from:beforeFirstList',
  ])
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
      uncertainty: uncertaintyOf(estimate, [], [amounts(low), amounts(high)]),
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
    expect(priced('hsy-water', { water: { byMonth: true, months } }).rough).toBe(true)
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
  const home = homeCost(homeWith({ heat: { year: '-3' } }), AS_PRINTED)
  expect(home.costs.map(faultsIn)).toEqual([[], ['heat.total:tooSmall']])
  expect(home.priced).toEqual([])
  const noArea = costWith('hsy-water', { facts: { floorArea: '' } })
  expect(faultsIn(noArea)).toEqual(['facts.floorArea:missing'])
})

test('a service that the home lacks is left out, faults and all', () => {
  const scenario = homeWith({ heat: { included: false, year: '-3' } })
  expect(homeCost(scenario, AS_PRINTED).priced.map(({ key }) => key)).toEqual(['hsy-water'])
})

test('the age of the prices is that of the lists used', () => {
  const { estimate } = priced('helen-home', { from: '2025-01', heat: eachMonth('2') })
  expect(priceAge(linesOf(estimate))).toEqual({
    status: 'carried',
    oldest: '2024-01',
    newest: '2025-01',
    hasOwn: false,
    bills: [],
    hasRise: false,
    aged: 'flat',
  })
})

test('a block’s month is shared by dwelling and by m²', () => {
  // 500 m³ × 4.45 and 2.5 × 3 000 × 0.0311 make 2 458.25 € a month.
  const facts = { building: 'flats', floorArea: '2500' } as const
  const costs = [priced('hsy-water', { from: '2025-01', facts, water: { year: '6000' } })]
  const shares = (dwellings: string) =>
    sharesOf(costs, homeWith({ facts: { ...facts, dwellings } }).facts, true)
  expect(shares('40')).toEqual({ perDwelling: '61.46', perArea: '0.98', rough: false })
  // 2 500 m² suggests 33 dwellings.
  expect(shares('').perDwelling).toBe('74')
  expect(shares('0').perDwelling).toBeUndefined()
})

test('each supply is the same figure beside the other as alone, and they add up', () => {
  const entered = { facts: { building: 'flats' }, water: { year: '1234' } } as const
  const costs = homeCost(homeWith(entered), INDEXED).priced
  const [water, heat] = costs.map((cost) => Number(totalOf([cost], true, 12).amount))
  // (1 234 × 4.45 + 2 799) × 1.042625 = 8 643.67: to ten euros, though the total is past 20 000.
  expect(water).toBe(8640)
  expect(Number(totalOf(costs, true, 12).amount)).toBe(water! + heat!)
})
