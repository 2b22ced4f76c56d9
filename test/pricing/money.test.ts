import { Decimal } from 'decimal.js'
import { describe, expect, test } from 'vitest'
import { bill, fee, linesOf, netAndGross, totalOf, twelve } from './helpers.ts'

const house = { propertyType: 'detached', floorArea: 150 }

describe('VAT', () => {
  test('a price without VAT takes 24 % to August 2024 and 25.5 % from September', () => {
    const water = linesOf(bill('tampere-water', '2024-08', [100, 100]), 'water')
    expect(water.map(({ vatRate, net, vat, gross }) => [vatRate, net, vat, gross])).toEqual([
      ['24', '123.00', '29.52', '152.52'],
      ['25.5', '123.00', '31.37', '154.37'],
    ])
  })

  test('a price printed with 24 % keeps its net over the change', () => {
    const basic = linesOf(bill('turku-water', '2024-08', [0, 0]), 'basicWater')
    expect(basic.map(netAndGross)).toEqual([
      ['9.00', '11.16'],
      ['9.00', '11.30'],
    ])
  })

  test('a price printed with 25.5 % is lower before the change', () => {
    // 3 × 175 × 0.0276 = 14.49, and 14.49 / 1.255 × 1.24 = 14.3168…
    const basic = linesOf(bill('hsy-water', '2024-08', [0, 0], house), 'basic')
    expect(basic.map(({ gross }) => gross)).toEqual(['14.32', '14.49'])
  })

  test('a yearly fee takes each month’s rate', () => {
    // 4.41 × 12 / 1.24 × 1.255 = 53.5603…: nine twelfths are 40.17 and eight are 35.71.
    const result = bill('kajaani-water', '2024-08', [0, 0], { propertyType: 'detached' })
    expect(linesOf(result, 'basicWater').map(({ gross }) => gross)).toEqual(['4.41', '4.46'])
  })

  test('a connection takes its month’s rate', () => {
    const gross = (month: string) => fee('hsy-water', month, { ...house, floorArea: 90 }).gross
    expect([gross('2024-08'), gross('2024-09')]).toEqual(['3072.72', '3109.89'])
  })
})

describe('rounding', () => {
  test('a half cent in a price with VAT rounds up, though the VAT is taken out and put back', () => {
    const usage = Array.from({ length: 120 }, (_, index) => `${index}.5`)
    const water = linesOf(bill('oulu-water', '2026-01', usage), 'water')
    // (n + 0.5) × 179 cents, rounded up, in whole numbers.
    const cents = usage.map((_, n) => ((2 * n + 1) * 179 + 1) / 2)
    expect(water.map(({ gross }) => Number(gross.replace('.', '')))).toEqual(cents)
  })

  test('gross is rounded from the exact amount, not from the rounded net', () => {
    // 0.5 × 1.13 = 0.565, and × 1.24 = 0.7006. From 0.57 it would be 0.71.
    expect(totalOf(bill('hsy-water', '2017-01', [0.5], house), 'water')).toEqual(['0.57', '0.70'])
  })

  test('a yearly fee is shared by calendar month, wherever the period starts', () => {
    const shares = (from: string) =>
      linesOf(bill('oulu-heat', from, twelve(0)), 'basic').map(({ gross }) => gross)
    // A twelfth of 564.75 is 47.0625.
    const four = ['47.06', '47.07', '47.06', '47.06']
    const year = [...four, ...four, ...four]
    expect(shares('2025-01')).toEqual(year)
    expect(shares('2025-02')).toEqual([...year.slice(1), year[0]])
  })

  test('a program’s own decimal.js settings change nothing', () => {
    Decimal.set({ precision: 2, rounding: Decimal.ROUND_DOWN })
    try {
      expect(bill('hsy-water', '2017-01', twelve(15), house).gross).toBe('685.92')
    } finally {
      Decimal.set({ defaults: true })
    }
  })
})

describe('a line explains itself', () => {
  test('with its quantity, unit price, sum and source', () => {
    const [water, , basic] = bill('hsy-water', '2017-01', [15], house).months[0]!.lines
    expect(water).toMatchObject({
      quantity: '15',
      unitPrice: '1.13',
      formula: '15 × 1.13',
      sumResult: '16.95',
      sumIncludesVat: '0',
      source: { title: { en: expect.stringContaining('2017') } },
    })
    expect(basic).toMatchObject({ formula: '1 × 3.0 × 175 × 0.0158', sumResult: '8.30' })
  })

  test('a yearly fee shows the year’s sum, with the VAT that the list prints', () => {
    const [basic] = linesOf(bill('hamina-heat', '2025-01', [0], { flow: '0.2' }), 'basic')
    expect(basic).toMatchObject({
      per: 'year',
      formula: '2.45 × (33.77 + 0.2 × 888.63)',
      sumResult: '518.17',
      sumIncludesVat: '25.5',
    })
  })

  test('a sum that mixes VAT rates shows the VAT being taken out', () => {
    const ownPrices = { 'band.a:0.8': { price: '10', includesVat: '0' } }
    const result = bill('hamina-heat', '2025-01', [0], { flow: '0.2' }, { ownPrices })
    expect(linesOf(result, 'basic')[0]).toMatchObject({
      formula: '2.45 × (10 + 0.2 × (888.63 ÷ 1.255))',
      sumResult: '371.46',
      sumIncludesVat: '0',
    })
  })
})
