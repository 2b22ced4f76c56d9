import { describe, expect, test } from 'vitest'
import {
  bill,
  fee,
  idsOf,
  type Inputs,
  linesOf,
  netAndGross,
  noticesOf,
  product,
  totalOf,
  twelve,
} from '../pricing/helpers.ts'

const ID = 'hsy-water'
const house = { propertyType: 'detached', floorArea: '150' }
const basic = (inputs: Inputs) => totalOf(bill(ID, '2017-01', [0], inputs), 'basic')

const TYPES = [
  ['detached', '3.0', '6.0'],
  ['terraced', '2.7', '5.0'],
  ['flats', '2.5', '4.0'],
  ['industrial', '2.2', '3.5'],
  ['commercial', '2.0', '3.0'],
  ['office', '1.8', '2.5'],
  ['public', '1.6', '2.0'],
  ['sports', '1.3', '1.5'],
  ['warehouse', '1.0', '1.0'],
  ['special', '0.5', '0.5'],
] as const

describe('running costs in 2017', () => {
  test('a cubic metre', () => {
    const result = bill(ID, '2017-01', [1], house)
    expect(totalOf(result, 'water')).toEqual(['1.13', '1.40'])
    expect(totalOf(result, 'wastewater')).toEqual(['1.39', '1.72'])
  })

  test.each([
    ['1', '100', '1.58', '1.96'],
    ['100.01', '250', '2.77', '3.43'],
    ['250.01', '350', '4.74', '5.88'],
    ['350.01', '500', '6.72', '8.33'],
    ['500.01', '1000', '11.85', '14.69'],
    ['1000.01', '2000', '23.70', '29.39'],
    ['2000.01', '4000', '47.40', '58.78'],
    ['4000.01', '7000', '86.90', '107.76'],
    ['7000.01', '10000', '134.30', '166.53'],
    ['10000.01', '900000', '237.00', '293.88'],
  ])('the class from %s to %s m² pays %s a month', (least, most, net, gross) => {
    for (const floorArea of [least, most]) {
      expect(basic({ propertyType: 'warehouse', floorArea })).toEqual([net, gross])
    }
  })

  test.each(TYPES)('%s has the basic factor %s', (propertyType, factor) => {
    expect(basic({ propertyType, floorArea: 20000 })[0]).toBe(product(237, factor))
  })

  test.each([
    [['water'], '94.80', ['water', 'basic']],
    [['wastewater'], '94.80', ['wastewater', 'basic']],
    [['stormwater'], '47.40', ['basic']],
    [['water', 'wastewater'], '189.60', ['water', 'wastewater', 'basic']],
    [['water', 'water'], '94.80', ['water', 'basic']],
  ])('the services %j pay %s of 237 €', (services, net, ids) => {
    const inputs = { propertyType: 'warehouse', floorArea: 20000, services }
    expect(basic(inputs)[0]).toBe(net)
    expect(idsOf(bill(ID, '2017-01', [1], inputs))).toEqual(ids)
  })

  test('the class’s fee is not rounded before the type factor', () => {
    // 3 × 2.765 = 8.295, where 3 × 2.77 would be 8.31.
    expect(basic(house)[0]).toBe('8.30')
  })
})

describe('later prices', () => {
  // 100 m³, and a warehouse whose class stands for 15 000 m².
  test.each([
    ['2021-01', '152.52', '178.56', '0.0213'],
    ['2022-01', '157.00', '185.00', '0.0221'],
    ['2023-12', '174.00', '203.00', '0.0242'],
    ['2024-09', '189.51', '222.14', '0.0276'], // 151 × 1.255 = 189.505, 177 × 1.255 = 222.135
    ['2024-12', '189.51', '222.14', '0.0276'],
    ['2025-01', '205.00', '240.00', '0.0311'],
  ])('%s, with VAT', (month, water, wastewater, unit) => {
    const inputs = { propertyType: 'warehouse', floorArea: 20000 }
    const { lines } = bill(ID, month, [100], inputs).months[0]!
    expect(lines.map(({ gross }) => gross)).toEqual([water, wastewater, product(15000, unit)])
    expect(lines.map(({ status }) => status)).toEqual(['confirmed', 'confirmed', 'confirmed'])
  })

  test.each([
    ['2024-01', '1.87', '2.19'], // 1.51 × 1.24 = 1.8724, 1.77 × 1.24 = 2.1948
    ['2024-08', '1.87', '2.19'],
    ['2024-09', '1.90', '2.22'], // 1.51 × 1.255 = 1.89505, 1.77 × 1.255 = 2.22135
  ])('a cubic metre in %s is 1.51 and 1.77 €, or %s and %s with VAT', (month, water, sewage) => {
    const result = bill(ID, month, [1], house)
    expect(totalOf(result, 'water')).toEqual(['1.51', water])
    expect(totalOf(result, 'wastewater')).toEqual(['1.77', sewage])
  })

  test('a house’s 2024, with 15 m³ a month', () => {
    // Water is 15 × 1.51 = 22.65, wastewater 15 × 1.77 = 26.55, the basic fee 3 × 175 × 0.0276.
    // To August: 22.65 × 1.24 + 26.55 × 1.24 + 14.49 / 1.255 × 1.24 = 28.09 + 32.92 + 14.32.
    // From September: 22.65 × 1.255 + 26.55 × 1.255 + 14.49 = 28.43 + 33.32 + 14.49.
    const { months } = bill(ID, '2024-01', twelve(15), house)
    expect(months.map(({ gross }) => gross)).toEqual([
      ...Array(8).fill('75.33'),
      ...Array(4).fill('76.24'),
    ])
  })

  test.each([
    [2022, 2],
    [2023, 6],
    [2024, 6],
  ])('a house’s monthly bill rose in %i by about %i €, as HSY said', (year, rise) => {
    const january = (of: number) => Number(bill(ID, `${of}-01`, [15], house).gross)
    expect(Math.abs(january(year) - january(year - 1) - rise)).toBeLessThan(1)
  })

  test('2018 to 2020 are carried from 2017', () => {
    const water = linesOf(bill(ID, '2020-12', [1, 1], house), 'water')
    expect(water.map(({ net, status }) => [net, status])).toEqual([
      ['1.13', 'carried'],
      ['1.23', 'confirmed'],
    ])
  })

  test('a house’s basic fee has a notice from 2024', () => {
    expect(noticesOf(bill(ID, '2023-01', twelve(1), house))).toEqual([])
    expect(noticesOf(bill(ID, '2023-02', twelve(1), house))).toEqual(['basic:classesFrom2017'])
  })

  test.each(TYPES.slice(1))('the notice on small houses is not shown for %s', (propertyType) => {
    expect(noticesOf(bill(ID, '2024-01', [1], { ...house, propertyType }))).toEqual([])
  })
})

describe('connection fees', () => {
  test.each([
    ['1', '100', ['890.40', '1104.10'], ['445.20', '552.05'], ['2226.00', '2760.24']],
    ['100.5', '250', ['1558.20', '1932.17'], ['779.10', '966.08'], ['3895.50', '4830.42']],
    ['250.5', '350', ['2671.20', '3312.29'], ['1335.60', '1656.14'], ['6678.00', '8280.72']],
    ['350.5', '500', ['3784.20', '4692.41'], ['1892.10', '2346.20'], ['9460.50', '11731.02']],
  ])('a house of %s to %s m²', (least, most, one, stormwater, all) => {
    for (const floorArea of [least, most]) {
      const of = (services?: string[]) =>
        netAndGross(fee(ID, '2017-01', { propertyType: 'detached', floorArea, services }))
      expect([of(['water']), of(['wastewater']), of(['stormwater']), of()]).toEqual([
        one,
        one,
        stormwater,
        all,
      ])
    }
  })

  test.each(TYPES)('%s over 500 m² pays by its real area', (propertyType, _, factor) => {
    const { net } = fee(ID, '2017-01', { propertyType, floorArea: '500.5' })
    expect(net).toBe(product(factor, '500.5', '3.71'))
  })

  test('one square metre is 3.71 €, or 4.60 € with VAT', () => {
    const result = fee(ID, '2017-01', { propertyType: 'warehouse', floorArea: 1 })
    expect(netAndGross(result)).toEqual(['3.71', '4.60'])
  })

  test('a small terrace pays on its real area, with a notice', () => {
    const terrace = (floorArea: number) =>
      fee(ID, '2017-01', { propertyType: 'terraced', floorArea })
    expect(terrace(500).net).toBe('9275.00')
    expect(noticesOf(terrace(500))).toEqual(['connection:smallBuilding'])
    expect(noticesOf(terrace(501))).toEqual([])
  })

  test('in 2022 class A pays 2 478 €, and no property pays less', () => {
    const net = (propertyType: string, floorArea: number) =>
      fee(ID, '2022-01', { propertyType, floorArea }).net
    expect(net('detached', 100)).toBe('2478.00')
    expect(net('warehouse', 599)).toBe('2478.00')
    expect(net('warehouse', 601)).toBe('2482.13')
  })

  test('one service pays its share of the least fee, with a notice', () => {
    const inputs = { propertyType: 'warehouse', floorArea: 10, services: ['water'] }
    expect(fee(ID, '2022-01', inputs).net).toBe('991.20')
    expect(noticesOf(fee(ID, '2022-01', inputs))).toEqual(['connection:minimumByService'])
  })
})

describe('additional connection fees', () => {
  const flats = (floorArea: number) => ({ propertyType: 'flats', floorArea })

  test.each([
    ['growth of exactly 10 %', flats(1100), { floorArea: 1000 }, '0.00', 'notDue'],
    ['growth just over 10 %', flats(1101), { floorArea: 1000 }, '1498.84', 'difference'],
    ['a smaller building', flats(800), { floorArea: 1000 }, '0.00', 'notDue'],
    ['a house that stays in its class', house, { floorArea: 110 }, '0.00', 'difference'],
    ['a house that moves up a class', house, { floorArea: 100 }, '1669.50', 'difference'],
    ['a dearer type', flats(1000), { propertyType: 'office' }, '5565.00', 'difference'],
    ['a cheaper type', flats(1000), { propertyType: 'terraced' }, '0.00', 'difference'],
    ['a service added', house, { services: ['water', 'wastewater'] }, '779.10', 'difference'],
    [
      'the same services in another order',
      house,
      { services: ['stormwater', 'water', 'wastewater'] },
      '0.00',
      'notDue',
    ],
  ])('%s', (_, inputs, previous, net, notice) => {
    const result = fee(ID, '2017-01', inputs, previous)
    expect([result.net, result.gross]).toEqual([net, product(net, '1.24')])
    expect(noticesOf(result)).toEqual([`connection:${notice}`])
  })

  test('the reading on small blocks is noted when it set the earlier fee', () => {
    const result = fee(ID, '2017-01', flats(600), { floorArea: 400 })
    expect(result.net).toBe('2968.00')
    expect(noticesOf(result)).toContain('connection:smallBuilding')
  })
})
