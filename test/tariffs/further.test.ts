import { describe, expect, test } from 'vitest'
import {
  bill,
  faultsOf,
  type Inputs,
  linesOf,
  product,
  totalOf,
  twelve,
} from '../pricing/helpers.ts'

describe('oulu-water', () => {
  test.each([
    [undefined, '65.17'],
    ['20', '65.17'],
    ['32', '313.59'],
    ['40', '453.66'],
    ['65', '727.37'],
    ['80', '1050.36'],
    ['100', '1372.42'],
  ])('meter %s pays %s a year for each service', (meterSize, basic) => {
    const result = bill('oulu-water', '2026-01', twelve(100), { meterSize })
    const ids = ['water', 'wastewater', 'basicWater', 'basicWastewater']
    expect(ids.map((id) => totalOf(result, id)[1])).toEqual(['2148.00', '2760.00', basic, basic])
  })
})

describe('tampere-water', () => {
  test.each([
    [undefined, '8.81', '9.15'],
    ['20', '8.81', '9.15'],
    ['30', '36.82', '38.95'],
    ['40', '79.77', '84.40'],
    ['50', '109.24', '115.58'],
    ['80', '138.71', '146.76'],
    ['150', '165.88', '175.52'],
  ])('meter %s pays %s and %s a month without VAT', (meterSize, water, wastewater) => {
    const { lines } = bill('tampere-water', '2023-01', [100], { meterSize }).months[0]!
    expect(lines.map(({ net }) => net)).toEqual(['123.00', '206.00', water, wastewater])
  })

  test('the list is known to hold until 2024-09', () => {
    const water = linesOf(bill('tampere-water', '2024-09', [1, 1]), 'water')
    expect(water.map(({ status }) => status)).toEqual(['confirmed', 'carried'])
  })
})

describe('turku-water', () => {
  test.each([
    [undefined, '11.16'],
    ['19', '11.16'],
    ['38', '31.25'],
    ['50', '67.46'],
    ['150', '122.26'],
  ])('meter %s pays %s a month for each service', (meterSize, basic) => {
    const { lines } = bill('turku-water', '2024-01', [100], { meterSize }).months[0]!
    const usage = [product(150, '1.24'), product(141, '1.24')]
    expect(lines.map(({ gross }) => gross)).toEqual([...usage, basic, basic])
  })
})

describe('oulu-heat', () => {
  test('18 MWh a year comes to the utility’s own 105.34 €/MWh', () => {
    const result = bill('oulu-heat', '2025-01', twelve('1.5'))
    expect(totalOf(result, 'energy')[1]).toBe(product(18, '73.96'))
    expect(totalOf(result, 'basic')[1]).toBe('564.75')
    expect(Math.round((Number(result.gross) / 18) * 100)).toBe(10534)
  })
})

describe('own-water', () => {
  const prices = { waterPrice: '2.05', wastewaterPrice: '2.40', basicFee: '16.33' }
  const year = (inputs: Inputs) => bill('own-water', '2026-01', twelve(10), inputs)

  test('prices with VAT come back as on the bill, marked as the user’s own', () => {
    const { months } = year(prices)
    expect(months.map(({ gross }) => gross)).toEqual(twelve('60.83'))
    expect(months[0]!.lines.map(({ status }) => status)).toEqual(['own', 'own', 'own'])
  })

  test('prices without VAT, and a fee a year', () => {
    const result = year({ ...prices, withVat: false, basicFee: 100, basicPer: 'year' })
    expect(result.net).toBe('634.00')
    expect(totalOf(result, 'basic')).toEqual(['100.00', '125.50'])
  })

  test('no price is made up', () => {
    expect(faultsOf(() => year({}))).toEqual(Object.keys(prices).map((id) => `${id}:missing`))
  })
})

describe('own-heat', () => {
  const energy = (inputs: Inputs) =>
    linesOf(bill('own-heat', '2026-01', twelve(1), { basicFee: 40, ...inputs }), 'energy').map(
      ({ gross }) => Number(gross),
    )

  test('one price and a monthly fee', () => {
    const inputs = { energyPrice: '99.90', basicFee: 40 }
    expect(bill('own-heat', '2026-01', twelve(1), inputs).gross).toBe('1678.80')
  })

  test('two seasons', () => {
    const seasons = { pricing: 'seasons', winterPrice: 9, summerPrice: 5 }
    expect(energy(seasons)).toEqual([9, 9, 9, 5, 5, 5, 5, 5, 5, 5, 9, 9])
    expect(energy({ ...seasons, summerFrom: '6', summerTo: '8' })).toEqual([
      9, 9, 9, 9, 9, 5, 5, 5, 9, 9, 9, 9,
    ])
  })

  test('twelve months', () => {
    const names = 'january february march april may june july august september october november'
    const prices = `${names} december`.split(' ').map((name, index) => [name, index + 1])
    expect(energy({ pricing: 'monthly', ...Object.fromEntries(prices) })).toEqual([
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
    ])
  })
})
