import { expect, test } from 'vitest'
import { rangeOf, totalOf } from '../../../src/home/cost/total.ts'
import { eachMonth, type Entered, INDEXED, priced } from '../helpers.ts'

const hsy = (from: string, more: Entered = {}) =>
  priced('hsy-water', { from, water: eachMonth('15'), ...more }, INDEXED)

test('a typed usage on a list in force keeps its cents', () => {
  expect(totalOf([hsy('2025-01')], true, 12)).toEqual({
    amount: '996.96',
    monthly: '83.08',
    rough: false,
  })
})

test('an indexed price is 9 % uncertain, times the root of its years', () => {
  // 12 × (31.94 + 37.40 + 16.96) = 1 035.60, ± 93.20.
  expect(rangeOf([hsy('2026-01')], 'gross')).toEqual({ low: '942.40', high: '1128.80' })
  expect(totalOf([hsy('2026-01')], true, 12)).toMatchObject({ amount: '1040', rough: true })
  // A typed rise replaces the index, but not the uncertainty: 996.96 ± 18 % after four years.
  expect(rangeOf([hsy('2029-01', { yearlyRise: '0' })], 'gross')).toEqual({
    low: '817.51',
    high: '1176.41',
  })
})

test('the uncertainty is only in the lines that rest on such prices', () => {
  const own = (fees = {}) => ({
    'hsy-water': { own: { prices: { water: '2', wastewater: '3' }, fees } },
  })
  // 900 + 203.52, and 9 % of the latter.
  expect(rangeOf([hsy('2026-01', { tariffs: own() })], 'gross')).toEqual({
    low: '1085.20',
    high: '1121.84',
  })
  expect(totalOf([hsy('2026-01', { tariffs: own({ basic: '17' }) })], true, 12).amount).toBe(
    '1104.00',
  )
})

test('uncertainties about usage and prices join as the root of the sum of their squares', () => {
  // 165 m³ (73–219) at 4.45 € and 195.96 €: 930.21, less 409.40 or plus 240.30. 9 % is 83.72.
  const { low, high } = rangeOf([hsy('2026-01', { water: {}, yearlyRise: '0' })], 'gross')!
  expect(Number(low)).toBeCloseTo(930.21 - Math.hypot(409.4, 83.72), 0)
  expect(Number(high)).toBeCloseTo(930.21 + Math.hypot(240.3, 83.72), 0)
})

test('a typical price may be a quarter less or 30 % more', () => {
  const cost = priced('typical-heat', { from: '2027-01', heat: { year: '18' } }, INDEXED)
  const { low, high } = rangeOf([cost], 'gross')!
  expect(Number(low) / Number(cost.estimate.gross)).toBeCloseTo(0.75, 4)
  expect(Number(high) / Number(cost.estimate.gross)).toBeCloseTo(1.3, 4)
})

test('a block starts on a guessed meter, between the sizes next to it', () => {
  const block = (inputs = {}) =>
    priced(
      'oulu-water',
      {
        from: '2026-01',
        facts: { building: 'flats' },
        water: { year: '3000' },
        tariffs: { 'oulu-water': { inputs } },
      },
      INDEXED,
    )
  const sizes = ({ request, bounds }) =>
    [bounds?.low, request, bounds?.high].map((each) => each?.inputs.meterSize)
  expect([sizes(block()), block().rough]).toEqual([['20', '32', '40'], true])
  expect([block({ meterSize: '32' }).bounds, block({ meterSize: '32' }).rough]).toEqual([
    undefined,
    false,
  ])
  expect(priced('oulu-water', { water: { year: '180' } }).request.inputs).toEqual({
    meterSize: '20',
  })
})
