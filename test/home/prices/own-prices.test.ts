import { expect, test } from 'vitest'
import { linesOf, type Priced } from '../../../src/home/cost/cost.ts'
import type { Answers } from '../../../src/home/home.ts'
import { totalOf } from '../../pricing/helpers.ts'
import {
  ALL,
  costWith,
  eachMonth,
  type Entered,
  faultsIn,
  priced,
  TODAY,
  type TypedPrices,
} from '../helpers.ts'

const hsy = (own: TypedPrices, more?: Entered): Entered => ({
  from: '2025-01',
  water: { year: '180' },
  tariffs: { 'hsy-water': { own } },
  ...more,
})

const firstBill = ({ estimate }: Priced): string =>
  estimate.months[0]!.lines.map(({ gross, status }) => `${gross} ${status}`).join(', ')

test.each<[TypedPrices, string]>([
  [{ prices: { water: '2.20' } }, '33.00 own, 36.00 confirmed, 16.33 confirmed'],
  [{ prices: { water: '2' }, withVat: false }, '37.65 own, 36.00 confirmed, 16.33 confirmed'],
  [{ prices: { water: '0' } }, '0.00 own, 36.00 confirmed, 16.33 confirmed'],
  [{ fees: { basic: '19.90' } }, '30.75 confirmed, 36.00 confirmed, 19.90 own'],
  [
    { fees: { basic: '240' }, feesPer: { basic: 'year' } },
    '30.75 confirmed, 36.00 confirmed, 20.00 own',
  ],
  [
    { prices: { water: '', gone: '1' }, fees: { water: '5' } },
    '30.75 confirmed, 36.00 confirmed, 16.33 confirmed',
  ],
])('own prices %j', (own, bill) => {
  expect(firstBill(priced('hsy-water', hsy(own)))).toBe(bill)
})

test('a faulty own price keeps its field on offer, so that it can be mended', () => {
  const cost = costWith('hsy-water', hsy({ prices: { water: '-2' } }))
  expect(faultsIn(cost)).toEqual(['water.prices.2025.water:tooSmall'])
  expect(cost.result.kind).toBe('invalid')
  expect(
    cost.form.findPrices!('2025-01', []).quotes.find(({ key }) => key === 'water')?.price,
  ).toBe('2.05')
})

test.each([...ALL].filter(([, { lists, charges }]) => lists && charges).map(([key]) => key))(
  'every price of %s can be replaced',
  (key) => {
    const keys = costWith(key, {}).form.findPrices!(TODAY, []).quotes.map((quote) => quote.key)
    const prices = Object.fromEntries(keys.map((each) => [each, '2']))
    const { estimate } = priced(key, { tariffs: { [key]: { own: { prices } } } })
    expect(new Set(linesOf(estimate).map(({ status }) => status))).toEqual(new Set(['own']))
  },
)

test('the yearly rise compounds on carried prices, and on no others', () => {
  const at = (from: string, own: TypedPrices = {}): string =>
    firstBill(priced('hsy-water', hsy(own, { from, yearlyRise: '10' })))
  expect(at('2025-12')).toBe('30.75 confirmed, 36.00 confirmed, 16.33 confirmed')
  expect(at('2026-01')).toBe('33.83 carried, 39.60 carried, 17.96 carried')
  expect(at('2027-01', { prices: { water: '2' } })).toBe('30.00 own, 43.56 carried, 19.76 carried')
  const steep = costWith('hsy-water', hsy({}, { yearlyRise: '101' }))
  expect(faultsIn(steep)).toEqual(['home.yearlyRise:tooLarge'])
})

test('a pasted publication prices its twelve months, and no earlier ones', () => {
  const prices = Array.from({ length: 12 }, (_, index) => String(100 + index))
  const cost = (from: string, withVat = true): Priced => {
    const pasted = { from: '2026-07', withVat, prices }
    const tariffs = { 'helen-home': { pasted } }
    return priced('helen-home', { from, heat: eachMonth('2'), tariffs })
  }
  expect(totalOf(cost('2026-07').estimate, 'energy')[1]).toBe('2532.00')
  expect(totalOf(cost('2026-07', false).estimate, 'energy')[0]).toBe('2532.00')
  expect(['2026-06', '2026-12', '2027-01', '2027-07'].map((from) => firstBill(cost(from)))).toEqual(
    [
      '87.64 carried, 73.00 carried',
      '210.00 own, 73.00 carried',
      '212.00 forecast, 73.00 carried',
      '200.00 carried, 73.00 carried',
    ],
  )
})

test('a publication from before the tariff does not move its start', () => {
  const pasted = { from: '2020-01', withVat: true, prices: Array<string>(12).fill('50') }
  const cost = costWith('helen-home', {
    from: '2020-01',
    tariffs: { 'helen-home': { pasted } },
  })
  expect(faultsIn(cost)).toEqual(['home.from:beforeFirstList'])
})

test.each<[Answers, string]>([
  [{ energyPrice: '80' }, '2280.00'],
  [{ energyPrice: '80', withVat: false }, '2861.40'],
  [{ energyPrice: '80', basicPer: 'year' }, '1950.00'],
  // April to October is summer: 2 × (5 × 100 + 7 × 50) + 360.
  [{ pricing: 'seasons', winterPrice: '100', summerPrice: '50' }, '2060.00'],
])('heat with no list is priced from the bill: %j', (answers, gross) => {
  const tariffs = { 'own-heat': { inputs: { basicFee: '30', ...answers } } }
  expect(priced('own-heat', { heat: eachMonth('2'), tariffs }).estimate.gross).toBe(gross)
})
