import { describe, expect, test } from 'vitest'
import { connectionFee, type EstimateRequest, tariffs } from '../../src/index.ts'
import { bill, faultsOf, linesOf, netAndGross, totalOf, twelve } from './helpers.ts'

type Options = Partial<EstimateRequest>

const house = { propertyType: 'detached', floorArea: 150 }
const hsy = (from: string, options: Options) => bill('hsy-water', from, [10], house, options)
const net = (price: string) => ({ price, includesVat: '0' })

describe('statuses', () => {
  test('a list with no end is confirmed for twelve months, then carried', () => {
    const energy = linesOf(bill('oulu-heat', '2025-01', [...twelve(1), 1]), 'energy')
    expect(energy.map(({ status }) => status)).toEqual([...twelve('confirmed'), 'carried'])
    expect(energy[12]!.gross).toBe('73.96')
  })

  test('a line is as sure as its least sure price', () => {
    const ownPrices = { minimum: net('800') }
    const status = (from: string) =>
      linesOf(bill('helen-property', from, [0], { power: 1 }, { ownPrices }), 'basic')[0]!.status
    expect([status('2026-06'), status('2026-07')]).toEqual(['own', 'carried'])
  })
})

describe('ownPrices', () => {
  test('replace one price, with VAT or without, and nothing else', () => {
    const ownPrices = { water: { price: 2.51, includesVat: 25.5 }, wastewater: net('2') }
    const { lines } = hsy('2026-03', { ownPrices }).months[0]!
    expect(lines.map((line) => [...netAndGross(line), line.status])).toEqual([
      ['20.00', '25.10', 'own'],
      ['20.00', '25.10', 'own'],
      ['13.01', '16.33', 'carried'],
    ])
    expect(lines[0]).not.toHaveProperty('source')
  })

  test('leave no trace in the next call', () => {
    hsy('2025-01', { ownPrices: { water: net('9') } })
    expect(totalOf(hsy('2025-01', {}), 'water')[1]).toBe('20.50')
  })

  const hamina = (ownPrices: Options['ownPrices']) =>
    linesOf(bill('hamina-heat', '2025-03', [1, 1], { flow: 1 }, { ownPrices }), 'energy')

  test('the key on a line names just that season', () => {
    const summer = hamina({})[1]!.prices[0]!.key
    expect(hamina({ [summer]: net('70') }).map((line) => line.net)).toEqual(['81.13', '70.00'])
  })

  test('a bare name covers every season that has no price of its own', () => {
    const ownPrices = { energy: net('90'), 'energy:4-5-6-7-8-9-10': net('70') }
    expect(hamina(ownPrices).map((line) => line.net)).toEqual(['90.00', '70.00'])
  })

  test('a row’s key names just that row', () => {
    const ownPrices = { 'meter.fee:19': net('10') }
    const basic = (meterSize: string) =>
      totalOf(bill('turku-water', '2024-01', [0], { meterSize }, { ownPrices }), 'basicWater')[1]
    expect([basic('19'), basic('38')]).toEqual(['12.40', '31.25'])
  })

  test('a factor has no VAT to take out', () => {
    const ownPrices = { K: { price: 2, includesVat: '25.5' } }
    const result = bill('hamina-heat', '2025-01', twelve(0), { flow: 1 }, { ownPrices })
    expect(result.gross).toBe('1832.12')
  })

  test('apply to a connection fee', () => {
    const request = { month: '2026-01', inputs: house, ownPrices: { connectionUnit: net('5') } }
    expect(connectionFee(tariffs['hsy-water']!, request).net).toBe('5250.00')
  })

  test('are checked', () => {
    const ownPrices = {
      gas: net('1'),
      water: net('-1'),
      wastewater: { price: 1, includesVat: 'x' },
    }
    expect(faultsOf(() => hsy('2026-01', { ownPrices }))).toEqual([
      'ownPrices.gas:undeclared',
      'ownPrices.water:tooSmall',
      'ownPrices.wastewater:notANumber',
    ])
  })
})

describe('ownFees', () => {
  test.each([
    ['month', '15.50', '186.00'],
    ['year', '200', '200.00'],
  ] as const)('a fee a %s replaces the line and its notice', (per, price, gross) => {
    const ownFees = { basic: { price, per, includesVat: '25.5' } }
    const result = bill('hsy-water', '2026-01', twelve(0), house, { ownFees, yearlyRise: 10 })
    expect(result.gross).toBe(gross)
    expect(linesOf(result, 'basic').map(({ status }) => status)).toEqual(twelve('own'))
    expect(result.notices).toEqual([])
  })

  test('only a fixed line of the tariff can be replaced', () => {
    const fee = { ...net('1'), per: 'month' } as const
    const ownFees = { water: fee, rent: fee, basic: { ...fee, per: 'week' as never } }
    expect(faultsOf(() => hsy('2026-01', { ownFees }))).toEqual([
      'ownFees.water:undeclared',
      'ownFees.rent:undeclared',
      'ownFees.basic:notAnOption',
    ])
  })
})

describe('yearlyRise', () => {
  test.each([
    ['2025-12', '20.50'],
    ['2026-01', '22.55'],
    ['2026-12', '22.55'],
    ['2027-01', '24.81'],
  ])('10 per cent makes 10 m³ in %s cost %s', (from, gross) => {
    expect(totalOf(hsy(from, { yearlyRise: 10 }), 'water')[1]).toBe(gross)
  })

  test('reaches a fixed fee in the month that it is first carried', () => {
    const result = bill('helen-home', '2024-12', [0, 0], { annualUsage: 9 }, { yearlyRise: 10 })
    expect(result.months.map(({ gross }) => gross)).toEqual(['73.00', '80.30'])
  })

  test('leaves forecasts and own prices alone', () => {
    const forecast = bill('helen-home', '2025-12', [1], { annualUsage: 9 }, { yearlyRise: 10 })
    expect(totalOf(forecast, 'energy')[1]).toBe('109.95')
    const own = hsy('2027-01', { yearlyRise: 10, ownPrices: { water: net('2') } })
    expect(totalOf(own, 'water')[0]).toBe('20.00')
  })

  test('raises a fee once, not its factor too', () => {
    // 2.45 × (59.10 + 856.96) × 1.1
    const result = bill('hamina-heat', '2025-09', twelve(0), { flow: 1 }, { yearlyRise: 10 })
    expect(result.gross).toBe('2468.78')
  })

  test('may be a fall, within bounds', () => {
    expect(totalOf(hsy('2026-01', { yearlyRise: -10 }), 'water')[1]).toBe('18.45')
    expect(faultsOf(() => hsy('2026-01', { yearlyRise: 101 }))).toEqual(['yearlyRise:tooLarge'])
  })
})
