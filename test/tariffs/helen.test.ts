import { describe, expect, test } from 'vitest'
import { type Tariff, estimate, tariffs } from '../../src/index.ts'
import {
  bill,
  faultsOf,
  type Inputs,
  linesOf,
  noticesOf,
  product,
  totalOf,
  twelve,
} from '../pricing/helpers.ts'

const figures = (text: string) => text.split(' ')
const six = (status: string) => Array<string>(6).fill(status)
const home = { annualUsage: 18 }

const PUBLICATIONS = {
  '2024-01': '127.06 124.79 116.40 99.96 61.67 45.55 39.48 41.80 57.09 85.63 109.63 118.80',
  '2024-07': '39.96 43.31 57.78 86.67 110.95 120.24 121.75 121.47 98.91 63.03 52.95 43.82',
  '2025-01': '121.75 121.47 98.91 85.34 52.95 43.82 40.60 42.93 58.60 84.65 99.31 109.95',
}

/** The tariff as it stood before any later publication. */
function asOf(month: string): Tariff {
  const tariff = tariffs['helen-home']!
  return { ...tariff, lists: tariff.lists!.filter(({ from }) => from <= month) }
}

describe('energy', () => {
  test.each(Object.entries(PUBLICATIONS))('the publication of %s', (from, prices) => {
    const energy = linesOf(estimate(asOf(from), { from, usage: twelve(1), inputs: home }), 'energy')
    expect(energy.map(({ unitPrice }) => unitPrice)).toEqual(figures(prices))
    expect(energy.map(({ status }) => status)).toEqual([...six('confirmed'), ...six('forecast')])
  })

  test('without VAT, 2024-01 equals the prices for properties', () => {
    const result = estimate(asOf('2024-01'), { from: '2024-01', usage: twelve(1), inputs: home })
    expect(linesOf(result, 'energy').map(({ net }) => net)).toEqual(
      figures('102.47 100.64 93.87 80.61 49.73 36.73 31.84 33.71 46.04 69.06 88.41 95.81'),
    )
  })

  test('a month takes the newest publication that covers it', () => {
    const energy = linesOf(bill('helen-home', '2024-09', twelve(1), home), 'energy')
    expect(energy.map(({ gross }) => gross)).toEqual(
      figures('57.78 86.67 110.95 120.24 121.75 121.47 98.91 85.34 52.95 43.82 40.60 42.93'),
    )
  })

  test.each([
    ['helen-home', home],
    ['helen-property', { power: 100 }],
  ])('%s carries each calendar month’s latest price', (id, inputs) => {
    const energy = linesOf(bill(id, '2027-01', twelve(1), inputs), 'energy')
    expect(energy.map(({ gross }) => gross)).toEqual(figures(PUBLICATIONS['2025-01']))
    expect(energy.map(({ status }) => status)).toEqual(twelve('carried'))
  })

  test('properties are told that the prices are those for homes', () => {
    const result = bill('helen-property', '2025-07', twelve(1), { power: 100 })
    expect(noticesOf(result)).toEqual(['energy:homePrices'])
    expect(linesOf(result, 'energy').map(({ status }) => status)).toEqual([
      ...six('forecast'),
      ...six('carried'),
    ])
  })
})

describe('the basic fee for homes', () => {
  test.each([
    ['0', '73.00'],
    ['24.999', '73.00'],
    ['25', '88.00'],
    ['34.999', '88.00'],
    ['35', '106.00'],
    ['49.999', '106.00'],
    ['50', '153.00'],
  ])('%s MWh a year and 20 kW pay %s a month', (annualUsage, gross) => {
    expect(bill('helen-home', '2024-09', [0], { annualUsage, power: 20 }).gross).toBe(gross)
  })

  test('power is needed from 50 MWh', () => {
    const call = () => bill('helen-home', '2024-09', [0], { annualUsage: 50 })
    expect(faultsOf(call)).toEqual(['power:missing'])
  })
})

describe('the basic fee for properties', () => {
  const year = (inputs: Inputs) => bill('helen-property', '2025-07', twelve(0), inputs)

  test.each([
    ['0', '706.00'],
    ['9.5', '706.00'],
    ['9.6', '710.40'],
    ['86', '6364.00'],
    ['87', '6438.00'],
    ['88', '6493.00'],
    ['209', '13148.00'],
    ['210', '13203.00'],
    ['211', '13235.00'],
    ['649', '27251.00'],
    ['650', '27283.00'],
    ['651', '27307.00'],
  ])('%s kW pays %s a year', (power, net) => {
    expect(totalOf(year({ power }), 'basic')).toEqual([net, product(net, '1.255')])
  })

  test.each([
    ['10', '0.7'],
    ['20', '0.7'],
    ['20.5', '0.71'],
    ['34.9', '0.998'],
    ['35', '1'],
    ['45', '1'],
    ['45.1', '1.003'],
    ['64.5', '1.585'],
    ['65', '1.6'],
    ['80', '1.6'],
  ])('%s °C gives the factor %s', (returnTemperature, factor) => {
    expect(year({ power: 87, returnTemperature }).net).toBe(product(6438, factor))
  })

  test('the minimum comes before the factor, with a notice where that matters', () => {
    const result = year({ power: 5, returnTemperature: 20 })
    expect(result.net).toBe('494.20')
    expect(noticesOf(result)).toContain('basic:minimumBeforeFactor')
    expect(noticesOf(year({ power: 5 }))).not.toContain('basic:minimumBeforeFactor')
  })
})
