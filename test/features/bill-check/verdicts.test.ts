import { describe, expect, test } from 'vitest'
import { checkBill, type CheckedBill } from '../../../src/features/bill-check/check.ts'
import { concernsOf } from '../../../src/features/bill-check/concerns.ts'
import { fairPrices } from '../../../src/features/bill-check/flat/fair-prices.ts'
import { checkFlatBill, type FlatEntries } from '../../../src/features/bill-check/flat/flat-bill.ts'
import type { BillEntries } from '../../../src/features/bill-check/read-bill.ts'
import { readEntry } from '../../../src/home/entry.ts'
import { homeWith, INDEXED } from '../../home/helpers.ts'

const CONTEXT = { ...INDEXED, today: '2026-12' }
const check = (waterBill: BillEntries, town = 'helsinki') =>
  checkBill(homeWith({ facts: { town }, questions: { waterBill } }), 'water', CONTEXT)
const checked = (bill: BillEntries, town?: string) => check(bill, town).result as CheckedBill

const AUTUMN = { from: '1.9.', to: '31.10.2026', usage: '28' }
const priced = (water: string, wastewater: string, basic: string) => ({
  prices: { water, wastewater, basic },
})

describe('where no list is in force', () => {
  test('prices a fifth over the indexed list lead, though the bill adds up', () => {
    // 28 × 5.55 + 2 × 20.35.
    const bill = checked({ ...AUTUMN, ...priced('2.56', '2.99', '20.35'), total: '196.10' })
    expect(bill.verdict?.kind).toBe('exact')
    expect(bill.expected).toMatchObject({ standing: 'over', basis: 'list', billed: '196.10' })
    expect(bill.expected?.percent).toBeGreaterThan(17)
    expect(bill.expected?.percent).toBeLessThan(23)
    expect(concernsOf(bill).map(({ kind }) => kind)).toEqual(['expected'])
  })

  test('three times the price comes before a slip of five euros', () => {
    const bill = checked({ ...AUTUMN, ...priced('7', '9', '40'), total: '533' }, 'utsjoki')
    expect(bill.expected?.basis).toBe('typical')
    expect(concernsOf(bill)).toMatchObject([
      { kind: 'expected' },
      { kind: 'total', amount: '5.00' },
    ])
  })

  test('usual prices are no concern, and a high use has its euros', () => {
    expect(concernsOf(checked({ ...AUTUMN, ...priced('2.15', '2.50', '17') }))).toEqual([])
    // 150 litres for four on 61 days is 37 m³, and the 43 over it cost 4.65 € each.
    const high = checked({ ...AUTUMN, usage: '80', ...priced('2.15', '2.50', '17') })
    expect(concernsOf(high)).toEqual([{ kind: 'use', amount: '200' }])
  })
})

describe('a settlement', () => {
  const YEAR = { from: '1.1.2026', to: '31.12.2026', usage: '150', ...priced('2', '3', '20') }

  test('has a year’s use, two months’ fee and the advances, and gives the year its whole fee', () => {
    const fee = { feeFrom: '1.11.', feeTo: '31.12.2026' }
    const bill = checked({ ...YEAR, ...fee, advances: '700', total: '90' })
    expect([bill.total, bill.verdict?.kind, bill.records?.prices.basic]).toEqual([
      '90.00',
      'exact',
      '20',
    ])
    const inAll = checked({ ...YEAR, ...fee, ...priced('2', '3', '40'), basicPer: 'period' })
    expect(inAll.records?.prices.basic).toBe('20')
  })

  test('is recognised by its fee when the fee’s dates are left out', () => {
    const { verdict } = checked({ ...YEAR, advances: '-700', total: '90' })
    expect(verdict).toMatchObject({ cause: 'feeMonths', months: 2 })
  })

  test('needs both of the fee’s dates', () => {
    expect(check({ ...YEAR, feeFrom: '1.11.2026' }).bill.problems).toMatchObject([
      { name: 'bill.feeTo' },
    ])
  })
})

describe('of two basic fees', () => {
  test('raising one keeps the other', () => {
    const prices = { water: '2', wastewater: '3', basic: '6', secondBasic: '9' }
    const bill = checked({ ...AUTUMN, prices, changed: '1.10.2026', newPrices: { basic: '7' } })
    expect(bill.lines[2]?.gross).toBe('31.00')
  })

  test('typing one keeps the other as listed, unless it is their sum', () => {
    const month = { from: '1.3.2026', to: '31.3.2026', usage: '10' }
    const { listed } = check(month, 'oulu')
    const [first, second] = [Number(listed.basic), Number(listed.secondBasic)]
    const fee = (prices: BillEntries['prices']) =>
      Number(checked({ ...month, prices }, 'oulu').lines[2]?.gross)
    expect(second).toBeGreaterThan(0)
    expect(fee({ secondBasic: '20' })).toBeCloseTo(first + 20, 1)
    expect(fee({ basic: '1' })).toBeCloseTo(1 + second, 1)
    expect(fee({ basic: (first + second).toFixed(2) })).toBeCloseTo(first + second, 1)
  })
})

test.each([
  ['450,00-', '-450.00'],
  ['1 450,00 − €', '-1450.00'],
  ['450,00 €-', '-450.00'],
  ['450,-', '450'],
])('%s is read as %s', (typed, entry) => {
  expect(readEntry(typed, 'fi', '€')).toBe(entry)
})

describe('a flat’s water', () => {
  const fair = fairPrices(homeWith().facts, CONTEXT)
  const BILL = {
    coldFirst: '100',
    coldLast: '128',
    hotLast: '17',
    coldPrice: '4.60',
    hotPrice: '10.50',
    advance: '22',
  }
  const flat = (entries: FlatEntries) => checkFlatBill(entries, '1', fair)

  test('is cold and hot less the advances, at fair prices, with the advance that would fit', () => {
    // 128.80 + 178.50 − 264, and 307.30 / 12 rounded up.
    expect(flat({ ...BILL, total: '43.30' }).result).toMatchObject({
      balance: '43.30',
      difference: '0.00',
      fittingAdvance: '26',
      lines: [{ standing: 'fair' }, { standing: 'fair' }],
      overcharge: undefined,
    })
  })

  test('waits for the number of people, and takes the advances as one sum too', () => {
    expect(checkFlatBill(BILL, undefined, fair)).toEqual({ problems: [], needsPeople: true })
    // 45 m³ for one in 365 days.
    expect(flat({ ...BILL, advances: '-300' }).result).toMatchObject({
      balance: '7.30',
      litres: '123',
    })
  })

  test('a hot price twice the fair one is told of, and readings in the wrong order are a fault', () => {
    expect(flat({ ...BILL, hotPrice: '22' }).result).toMatchObject({
      lines: [{}, { standing: 'over' }],
    })
    expect(flat({ ...BILL, coldLast: '99' })).toMatchObject({
      problems: [{ name: 'flat.coldLast' }],
    })
  })

  test.each([
    ['5', 'under'],
    ['22', 'fair'],
    ['60', 'over'],
  ])('%s € by the head is %s', (headFee, standing) => {
    expect(flat({ isByHead: true, headFee }).result).toMatchObject({ standing })
  })
})
