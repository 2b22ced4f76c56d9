import { describe, expect, test } from 'vitest'
import { homeCost } from '../../../src/home/cost/home-cost.ts'
import { estimateHome, type HomeRequest } from '../../../src/index.ts'
import { faultsOf } from '../../pricing/helpers.ts'
import { INDEXED, homeWith } from '../helpers.ts'

const HOUSE: HomeRequest = {
  town: 'helsinki',
  from: '2027-01',
  building: 'detached',
  floorArea: '150',
  decade: '1980',
  people: '4',
}

test('each part says what it rests on', () => {
  const bases = (town: string, from: string) => {
    const { water, heat } = estimateHome({ ...HOUSE, town, from })
    return [water.tariff, water.basis, heat.tariff, heat.basis].join(' ')
  }
  expect(bases('helsinki', '2024-01')).toBe('hsy-water list helen-home list')
  expect(bases('espoo', '2027-01')).toBe('hsy-water indexed typical-heat typical')
  expect(bases('oulu', '2026-01')).toBe('oulu-water list oulu-heat indexed')
})

test('typed usage on lists in force has no range', () => {
  const { water } = estimateHome({ ...HOUSE, from: '2025-01', waterUsage: 180 })
  // 12 × (15 × 2.05 + 15 × 2.40 + 16.33).
  expect(water).toMatchObject({ usage: '180', gross: '996.96', basis: 'list' })
  expect(water.range).toBeUndefined()
})

test('it gives the page’s amounts, and a caller cannot change the next result', () => {
  const { priced } = homeCost(homeWith({ from: '2027-01' }), INDEXED)
  const first = estimateHome(HOUSE)
  expect([first.water.gross, first.heat.gross]).toEqual(
    priced.map(({ estimate }) => estimate.gross),
  )
  first.water.months[0]!.lines.length = 0
  expect(estimateHome(HOUSE).water.months[0]!.lines).toHaveLength(3)
})

describe('a flat', () => {
  const FLAT = {
    ...HOUSE,
    building: 'flat',
    floorArea: '54',
    people: '2',
    from: '2025-01',
  } as const

  test('uses what its people and its share of the block use', () => {
    // 2 × 113 × 0.365 m³. 54 / 0.85 m² × 107.5 × 3 878 × 0.955 / 4 233 / 0.95 kWh, and 1.91 MWh of hot water.
    const { water, heat } = estimateHome(FLAT)
    expect([water.usage, heat.usage]).toEqual(['82', '8.2'])
  })

  test('pays the type block’s mean price, and no basic fee of its own', () => {
    // The block pays 5 000 × 4.45 + 12 × 2.5 × 3 000 × 0.0311 = 25 049 €, or 5.0098 € a cubic metre.
    expect(Number(estimateHome({ ...FLAT, waterUsage: 120 }).water.gross)).toBeCloseTo(601.18, 1)
    expect(estimateHome({ ...FLAT, waterUsage: 0 }).water.gross).toBe('0.00')
  })
})

test('the oldest and the newest decade are open-ended, and it may be left out', () => {
  const heat = (decade?: string | number) => estimateHome({ ...HOUSE, decade }).heat.usage
  expect([heat('2020'), heat(1890), heat()]).toEqual([heat('2010'), heat('1910'), heat('unknown')])
  expect(heat('2010')).not.toBe(heat('1910'))
})

test.each<[object, string[]]>([
  [{ town: 'atlantis' }, ['town:notAnOption']],
  [{ town: 'constructor' }, ['town:notAnOption']],
  [{ building: 'castle' }, ['building:notAnOption']],
  [{ decade: '1985' }, ['decade:notAnOption']],
  [{ from: '2027' }, ['from:notAMonth']],
  [{ from: '2014-12' }, ['from:beforeFirstList']],
  [{ people: 0, floorArea: 'big' }, ['floorArea:notANumber', 'people:tooSmall']],
  [{ waterUsage: -1, heatUsage: NaN }, ['waterUsage:tooSmall', 'heatUsage:notANumber']],
])('%j is an InputError', (change, faults) => {
  expect(faultsOf(() => estimateHome({ ...HOUSE, ...change }))).toEqual(faults)
})

test('so is no request at all', () => {
  expect(faultsOf(() => estimateHome(undefined as never))).toContain('town:missing')
})
