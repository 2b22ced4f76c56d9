import { describe, expect, test } from 'vitest'
import { tariffs } from '../../src/index.ts'
import {
  bill,
  faultsOf,
  type Inputs,
  linesOf,
  noticesOf,
  totalOf,
  twelve,
} from '../pricing/helpers.ts'

describe('oulu-heat-property', () => {
  const year = (flow: string, monthly = 0) =>
    bill('oulu-heat-property', '2025-01', twelve(monthly), { flow })

  test.each([
    ['0.8', 150, '13553.80', '90.36'], // 150 × 73.96 + 2 459.80
    ['2.8', 600, '51780.50', '86.30'], // 600 × 73.96 + 7 404.50
  ])('the utility’s own example of %s m³/h and %d MWh', (flow, energy, gross, perMwh) => {
    const result = year(flow, energy / 12)
    expect(result.gross).toBe(gross)
    expect((Number(result.gross) / energy).toFixed(2)).toBe(perMwh)
    expect(noticesOf(result)).toEqual([])
  })

  // The line rises by (7 404.50 − 2 459.80) / 2 = 2 472.35 for each m³/h.
  test.each([
    ['0.03', '564.75'], // 2 459.80 − 0.77 × 2 472.35 = 556.09, under a house's fee
    ['0.04', '580.81'], // 2 459.80 − 0.76 × 2 472.35
    ['1.8', '4932.15'], // 2 459.80 + 2 472.35
    ['5', '12843.67'], // 2 459.80 + 4.2 × 2 472.35
  ])('a flow of %s pays %s with VAT, and has a notice', (flow, gross) => {
    expect(totalOf(year(flow), 'basic')[1]).toBe(gross)
    expect(noticesOf(year(flow))).toEqual(['basic:lineThroughExamples'])
  })

  test('over 5 m³/h is refused', () => {
    expect(faultsOf(() => year('5.01'))).toEqual(['flow:refused'])
  })
})

describe('kerava-heat', () => {
  test.each([
    ['0.8', '234.83'], // 18.473 + 270.449 × 0.8
    ['2', '559.37'], // 18.473 + 270.449 × 2
    ['2.01', '560.78'], // 278.576 + 140.398 × 2.01
    ['8', '1401.76'], // 278.576 + 140.398 × 8
    ['8.01', '1402.47'], // 816.511 + 73.153 × 8.01
    ['20', '2279.57'], // 816.511 + 73.153 × 20
  ])('a flow of %s pays %s a month with VAT', (flow, basic) => {
    const { lines } = bill('kerava-heat', '2025-01', [10], { flow }).months[0]!
    // 10 × 98.42.
    expect(lines.map(({ gross }) => gross)).toEqual(['984.20', basic])
  })
})

describe('lieto-heat', () => {
  const year = (power: string) => bill('lieto-heat', '2024-01', twelve(0), { power })

  test('a megawatt hour, before and after the change of VAT', () => {
    // 81 × 1.24, and 81 × 1.255 = 101.655.
    const energy = linesOf(bill('lieto-heat', '2024-08', [1, 1], { power: 10 }), 'energy')
    expect(energy.map(({ gross }) => gross)).toEqual(['100.44', '101.66'])
  })

  test.each([
    ['1', '282.00'],
    ['14.9', '282.00'],
    ['15', '375.00'], // 25 × 15
    ['30', '750.00'], // 25 × 30
    ['30.5', '915.00'], // 30 × 30.5
    ['75', '2250.00'], // 30 × 75
    ['75.5', '2437.50'], // 25 × 75.5 + 550
    ['160', '4550.00'], // 25 × 160 + 550
    ['160.5', '4639.00'], // 18 × 160.5 + 1 750
    ['700', '14350.00'], // 18 × 700 + 1 750
    ['700.5', '13606.50'], // 13 × 700.5 + 4 500: the list's fee does fall here
    ['1000', '17500.00'], // 13 × 1 000 + 4 500
  ])('%s kW pays %s a year', (power, net) => {
    expect(totalOf(year(power), 'basic')[0]).toBe(net)
  })

  test('over 1 000 kW is refused', () => {
    expect(faultsOf(() => year('1000.1'))).toEqual(['power:refused'])
  })

  test('the list’s date has a notice', () => {
    expect(noticesOf(year('10'))).toEqual(['energy:assumedStart'])
  })
})

describe('alajarvi-heat', () => {
  test('energy is printed with VAT, and the basic fee without', () => {
    const result = bill('alajarvi-heat', '2023-01', twelve(1), { flow: 2 })
    // 71.55 / 1.24 = 57.7016…, and 2 444.0921 × 1.24 = 3 030.6742…
    expect(linesOf(result, 'energy')[0]).toMatchObject({ net: '57.70', gross: '71.55' })
    expect(totalOf(result, 'basic')[1]).toBe('3030.67')
  })

  test.each([
    ['0.14', '258.66', ['basic:leastFlow']], // As 0.15.
    ['0.15', '258.66', []], // 1.73 × (47.09 + 682.84 × 0.15)
    ['2', '2444.09', []], // 1.73 × (47.09 + 682.84 × 2)
    ['2.01', '2450.20', []], // 1.73 × (706.39 + 353.19 × 2.01)
    ['8', '6110.20', []], // 1.73 × (706.39 + 353.19 × 8)
    ['8.01', '6113.36', []], // 1.73 × (2 119.17 + 176.60 × 8.01)
  ])('a flow of %s pays %s a year', (flow, net, notices) => {
    const result = bill('alajarvi-heat', '2023-01', twelve(0), { flow })
    expect(totalOf(result, 'basic')[0]).toBe(net)
    expect(noticesOf(result)).toEqual(notices)
  })
})

describe('kangasala-heat', () => {
  const year = (flow: string) => bill('kangasala-heat', '2021-01', twelve(1), { flow })

  test('a megawatt hour a month', () => {
    // 12 × 57, and 12 × 57 × 1.24.
    expect(totalOf(year('1'), 'energy')).toEqual(['684.00', '848.16'])
  })

  test.each([
    ['0.15', '426.24'], // 3.2 × (27 + 708 × 0.15)
    ['0.79', '1876.22'], // 3.2 × (27 + 708 × 0.79)
    ['0.8', '1898.88'], // 3.2 × (47 + 683 × 0.8)
    ['0.81', '1920.74'], // 3.2 × (47 + 683 × 0.81)
    ['2', '4521.60'], // 3.2 × (47 + 683 × 2)
    ['2.01', '4532.90'], // 3.2 × (707 + 353 × 2.01)
    ['8', '11299.20'], // 3.2 × (707 + 353 × 8)
    ['8.01', '11307.26'], // 3.2 × (1 515 + 252 × 8.01)
  ])('a flow of %s pays %s a year', (flow, net) => {
    expect(totalOf(year(flow), 'basic')[0]).toBe(net)
  })
})

describe('lahti-heat', () => {
  const year = (inputs: Inputs) => bill('lahti-heat', '2020-12', twelve(1), inputs)

  test('three energy prices, from December to November', () => {
    const [winter, between, summer] = ['55.50', '43.39', '22.20']
    expect(linesOf(year({ power: 10 }), 'energy').map(({ net }) => net)).toEqual([
      ...[winter, winter, winter, winter],
      ...[between, between],
      ...[summer, summer, summer],
      ...[between, between],
      winter,
    ])
  })

  test.each([
    ['10', undefined, '383.90', []], // 2.75 × 13.96 × 10
    ['50', undefined, '1919.50', []], // 2.75 × 13.96 × 50
    ['50', '10', '1919.50', []],
    ['50.1', '0.6', '1882.70', []], // 3.10 × (91.66 + 859.44 × 0.6)
    ['300', '4', '10941.20', []], // 3.10 × (91.66 + 859.44 × 4)
    ['300', '4.01', '10951.47', []], // 3.10 × (2 204.10 + 331.33 × 4.01)
    ['800', '9.99', '17093.67', []], // 3.10 × (2 204.10 + 331.33 × 9.99)
    ['800', '10', '17103.94', ['energy:returnWaterLeftOut']], // 3.10 × (2 204.10 + 331.33 × 10)
  ])('%s kW and a flow of %s pay %s a year', (power, flow, net, notices) => {
    const result = year({ power, flow })
    expect(totalOf(result, 'basic')[0]).toBe(net)
    expect(noticesOf(result)).toEqual(notices)
  })

  test('over 50 kW needs the flow', () => {
    expect(faultsOf(() => year({ power: '50.1' }))).toEqual(['flow:missing'])
  })
})

// A coefficient declared as a price would take each rise a second time.
test.each([
  ['oulu-heat-property', ['terraced', 'flats'], []],
  ['kerava-heat', ['terraced', 'flats'], []],
  ['lieto-heat', undefined, []],
  ['alajarvi-heat', undefined, ['k']],
  ['kangasala-heat', undefined, ['k']],
  ['lahti-heat', undefined, ['powerFactor', 'flowFactor']],
])('%s keeps to the buildings %j, and its factors are %j', (id, buildings, factors) => {
  const tariff = tariffs[id]!
  const declared = Object.entries(tariff.prices!).filter(([, { unit }]) => unit === 'factor')
  expect([tariff.buildings, declared.map(([name]) => name)]).toEqual([buildings, factors])
})
