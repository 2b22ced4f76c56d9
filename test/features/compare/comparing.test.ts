import { describe, expect, test } from 'vitest'
import { compare } from '../../../src/features/compare/comparison.ts'
import { yearByYear } from '../../../src/features/compare/year-by-year.ts'
import { atEachUtility } from '../../../src/features/cost/other-utilities.ts'
import type { PricingContext } from '../../../src/home/cost/choose-tariff.ts'
import type { Home } from '../../../src/home/home.ts'
import {
  ALL,
  AS_PRINTED,
  eachMonth,
  type Entered,
  homeWith,
  INDEXED,
  priced,
  TODAY,
} from '../../home/helpers.ts'

const compareHomes = (homes: Home[], context: PricingContext, withVat: boolean) =>
  compare(
    homes.map((home) => ({ home, name: '' })),
    context,
    withVat,
  )

describe('utilities side by side', () => {
  // A fixed few, so that a new list changes nothing here.
  const few = /^(hsy|kajaani|oulu|tampere|turku|own|typical)-(water|heat)$|^helen|^hamina/
  const context = { ...AS_PRINTED, tariffs: new Map([...ALL].filter(([key]) => few.test(key))) }
  const beside = (key: string, more: Entered = {}) => {
    const entered = { from: '2026-01', water: { year: '120' }, heat: { year: '18' }, ...more }
    return atEachUtility(priced(key, entered), homeWith(entered), context)
  }
  const keys = (key: string, more?: Entered): string[] =>
    beside(key, more)
      .map((cost) => cost.key)
      .sort()

  test('price the same house, the cheapest first', () => {
    expect(beside('hsy-water').map(({ key, estimate }) => `${key} ${estimate.gross}`)).toEqual([
      // 12 × (17.90 + 23.00) + 2 × 65.17.
      'oulu-water 621.14',
      // Printed with 24 % VAT: 12 × (16.19 + 27.12) + 53.56 + 92.67.
      'kajaani-water 665.95',
      // 12 × (18.83 + 17.70 + 2 × 11.30).
      'turku-water 709.56',
      // 12 × (20.50 + 24.00 + 16.33).
      'hsy-water 729.96',
      // 12 × (15.44 + 25.85 + 11.06 + 11.48).
      'tampere-water 765.96',
    ])
  })

  test('leave out a list for other buildings, or for later months', () => {
    expect(keys('helen-home')).toEqual(['hamina-heat', 'helen-home', 'oulu-heat'])
    const facts = { building: 'flats' } as const
    expect(keys('helen-property', { facts })).toEqual(['hamina-heat', 'helen-property'])
    expect(keys('hsy-water', { from: '2020-01' })).toEqual(['hsy-water', 'kajaani-water'])
  })

  test('take over the property type, or leave out a list that lacks it', () => {
    const as = (propertyType: string): Entered => ({
      tariffs: { 'hsy-water': { inputs: { propertyType } } },
    })
    const kajaani = beside('hsy-water', as('office')).find(({ key }) => key === 'kajaani-water')
    expect(kajaani?.request.inputs).toMatchObject({ propertyType: 'office' })
    expect(keys('hsy-water', as('sports'))).not.toContain('kajaani-water')
  })

  test('leave out a list that would bill for a service which the home lacks', () => {
    const buying = (...services: string[]): string[] =>
      keys('hsy-water', { tariffs: { 'hsy-water': { inputs: { services } } } })
    expect(buying('wastewater')).toEqual(['hsy-water', 'kajaani-water'])
    expect(buying('stormwater')).toEqual(['hsy-water'])
    expect(buying('water', 'wastewater')).toHaveLength(5)
  })

  test('price a home that buys every service with every service of the other', () => {
    const hsy = beside('kajaani-water').find(({ key }) => key === 'hsy-water')
    expect(hsy?.request.inputs?.services).toEqual(['water', 'wastewater', 'stormwater'])
  })

  test('take the nearest size of meter', () => {
    const sizes = (meterSize: string): unknown[] => {
      const all = beside('oulu-water', { tariffs: { 'oulu-water': { inputs: { meterSize } } } })
      return ['tampere-water', 'turku-water'].map(
        (key) => all.find((cost) => cost.key === key)?.request.inputs?.meterSize,
      )
    }
    expect(sizes('20')).toEqual(['20', '19'])
    expect(sizes('32')).toEqual(['30', '38'])
    expect(sizes('100')).toEqual(['80', '150'])
  })
})

describe('year by year', () => {
  const years = (key: string, entered: Entered): string[] =>
    yearByYear(priced(key, entered), true, TODAY).map(
      ({ year, cell }) => `${year} ${cell?.amount ?? '-'}`,
    )

  test('gives the years whose prices are known, untouched by own prices or a rise', () => {
    const tariffs = { 'hsy-water': { own: { prices: { water: '9' } } } }
    expect(years('hsy-water', { water: { year: '180' }, yearlyRise: '5', tariffs })).toEqual([
      '2017 685.92',
      '2018 -',
      '2019 -',
      '2020 -',
      // Twelve times 22.88 + 26.78 + 11.18; 23.55 + 27.75 + 11.60; 26.10 + 30.45 + 12.71.
      '2021 730.08',
      '2022 754.80',
      '2023 831.12',
      // 8 × (28.09 + 32.92 + 14.32) + 4 × (28.43 + 33.32 + 14.49), since VAT rose in September.
      '2024 907.60',
      '2025 996.96',
      '2026 -',
    ])
  })

  test('keeps each month’s usage in its own month, wherever the period starts', () => {
    const heat = { byMonth: true, months: ['10', ...Array<string>(11).fill('0')] }
    // 10 × 121.75 + 12 × 73.
    expect(years('helen-home', { from: '2026-05', heat })).toContain('2025 2093.50')
  })
})

describe('homes side by side', () => {
  const water = (entered: Entered) =>
    homeWith({ from: '2025-01', heat: { included: false }, water: eachMonth('15'), ...entered })

  test('line up by calendar month, with differences from the first', () => {
    const months = ['25', ...Array<string>(11).fill('15')]
    const other = water({ from: '2025-09', water: { byMonth: true, months } })
    const [first, second] = compareHomes([water({}), other], AS_PRINTED, true).columns
    expect(first?.total).toEqual({ amount: '996.96', status: 'confirmed', rough: false })
    expect(second?.total).toEqual({
      amount: '1041.46',
      status: 'carried',
      rough: false,
      difference: '44.50',
    })
    expect(second?.months.map(({ difference }) => difference)).toEqual([
      '44.50',
      ...Array(11).fill('0.00'),
    ])
  })

  test('share one choice of VAT, and a faulty one has no total', () => {
    const broken = water({ water: { year: '-1' } })
    const { columns } = compareHomes([broken, water({ from: '2017-01' })], AS_PRINTED, false)
    expect(columns.map(({ total }) => total)).toEqual([
      undefined,
      { amount: '553.20', status: 'confirmed', rough: false },
    ])
  })

  test('differ by whole euros when both are guesses', () => {
    // 82 m³ in place of 165, at 2.05 and 2.40: 168 − 338 and 197 − 396.
    const homes = ['4', '2'].map((people) => water({ water: {}, facts: { people } }))
    const [, second] = compareHomes(homes, AS_PRINTED, true).columns
    expect([second?.total?.difference, second?.apart]).toEqual(['-369', '-370'])
  })

  test('are compared on the services that both have, and say which is left out', () => {
    const both = water({ heat: eachMonth('2') })
    const { columns, shared, leftOut } = compareHomes(
      [both, water({ facts: { town: 'vantaa' } })],
      AS_PRINTED,
      true,
    )
    expect([shared, leftOut]).toEqual([['water'], ['heat']])
    // The same use of the same utility's water.
    expect(columns.map(({ total }) => total?.amount)).toEqual(['996.96', '996.96'])
    expect(columns[1]?.total?.difference).toBe('0.00')
  })

  test('are too close to tell where the difference is within the uncertainty about different prices', () => {
    const at = (town: string, year = '180') => water({ facts: { town }, water: { year } })
    const close = (...homes) => compareHomes(homes, INDEXED, true).columns[1]?.isTooClose
    // Typical prices are a quarter in uncertainty, and HSY's of 2025 not at all.
    expect(close(at('espoo'), at('kuusamo'))).toBe(true)
    expect(close(at('kuusamo'), at('kuusamo', '181'))).toBe(false)
    expect(close(at('espoo'), at('vantaa', '181'))).toBe(false)
  })

  test('have no difference when they share no service', () => {
    const heatOnly = homeWith({ water: { included: false } })
    const { columns, shared } = compareHomes([heatOnly, water({})], AS_PRINTED, true)
    expect([shared, columns[1]?.total]).toEqual([[], undefined])
  })

  test('a block pays 15 % more basic fee at 50 °C than at 40', () => {
    const at = (returnTemperature: string) =>
      homeWith({
        facts: { building: 'flats' },
        water: { included: false },
        heat: { year: '275' },
        tariffs: { 'helen-property': { inputs: { power: '100', returnTemperature } } },
      })
    expect(
      compareHomes([at('50'), at('40')], AS_PRINTED, false).columns[1]?.total?.difference,
    ).toBe('-1072.95')
  })
})
