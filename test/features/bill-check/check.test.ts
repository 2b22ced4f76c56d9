import { describe, expect, test } from 'vitest'
import { checkBill, type CheckedBill } from '../../../src/features/bill-check/check.ts'
import type { BillEntries } from '../../../src/features/bill-check/read-bill.ts'
import { linesOf } from '../../../src/home/cost/cost.ts'
import { homeCost } from '../../../src/home/cost/home-cost.ts'
import { ledgerOf } from '../../../src/home/cost/ledger.ts'
import { totalOf } from '../../../src/home/cost/total.ts'
import { priceAge } from '../../../src/home/prices/quotes.ts'
import { isValidHome } from '../../../src/home/schema.ts'
import { type Entered, faultsIn, homeWith, INDEXED } from '../../home/helpers.ts'

const WATER: BillEntries = {
  from: '1.7.',
  to: '30.9.2026',
  usage: '41',
  prices: { water: '2.20', wastewater: '2.58', basic: '17.60' },
}
const HEAT: BillEntries = {
  from: '1.11.2026',
  to: '30.11.2026',
  usage: '2.35',
  prices: { energy: '104.20', basic: '76' },
}

const check = (service: 'water' | 'heat', bill: BillEntries, entered: Entered = {}) =>
  checkBill(homeWith({ ...entered, questions: { [`${service}Bill`]: bill } }), service, INDEXED)
const water = (change: BillEntries = {}, entered?: Entered) =>
  check('water', { ...WATER, ...change }, entered).result as CheckedBill
const heat = (change: BillEntries = {}) =>
  check('heat', { ...HEAT, ...change }).result as CheckedBill
const amounts = ({ lines, total }: CheckedBill): string =>
  [...lines.map(({ gross }) => gross), total].join(' ')

describe('each line is worked in one piece', () => {
  test('for a quarter of water and a month of heat', () => {
    expect(amounts(water())).toBe('90.20 105.78 52.80 248.78')
    expect(amounts(heat())).toBe('244.87 76.00 320.87')
  })

  test('from two readings, and from prices without VAT', () => {
    expect(water({ byReadings: true, first: '1203', last: '1244', usage: '9' }).total).toBe(
      '248.78',
    )
    // 90.20, 105.78 and 52.80, each × 1.255.
    expect(amounts(water({ withVat: false }))).toBe('113.20 132.75 66.26 312.21')
  })

  test('with part months by days', () => {
    // 17.60 × (16/31 + 1 + 10/30).
    expect(water({ from: '16.7.2026', to: '10.9.2026' }).lines[2]?.gross).toBe('32.55')
  })

  test('with two yearly fees by the days of the year, shown as the bill prints them', () => {
    // (55 × (1.43 + 1.83) + 103.86 × 120 / 365) × 1.255 = 267.87, and 267.88 line by line.
    const prices = { water: '1.43', wastewater: '1.83', basic: '51.93', secondBasic: '51.93' }
    const bill = water({
      from: '15.2.',
      to: '14.6.2026',
      usage: '55',
      prices,
      withVat: false,
      basicPer: 'year',
    })
    expect(amounts(bill)).toBe('98.71 126.32 42.85 267.88')
    expect(bill.lines[2]?.sums).toEqual([
      { quantity: '120', outOf: 365, price: '103.86', vatRate: '25.5' },
    ])
  })

  test('with a change of VAT at its date', () => {
    // 61 m³ over 61 days: 31 × 2 × 1.24 + 30 × 2 × 1.255. The fee is 12.40 + 12.55.
    const prices = { water: '2', wastewater: '0', basic: '10' }
    const bill = water({ from: '1.8.2024', to: '30.9.2024', usage: '61', prices, withVat: false })
    expect(amounts(bill)).toBe('152.18 0.00 24.95 177.13')
  })

  test('with a change of price at its date, over a new year', () => {
    // 62 m³ over 62 days: 31 × 2.20 + 31 × 2.40.
    const bill = water({
      from: '1.12.',
      to: '31.1.2027',
      usage: '62',
      changed: '1.1.',
      newPrices: { water: '2.40' },
    })
    expect(amounts(bill)).toBe('142.60 159.96 35.20 337.76')
  })
})

describe('the list', () => {
  const quarter = { from: '1.7.2025', to: '30.9.2025', prices: {} }

  test('fills in the prices where it was in force', () => {
    // 3 × 175 × 0.0311 = 16.3275 a month.
    const { listed, result } = check('water', { ...WATER, ...quarter })
    expect(listed).toEqual({ water: '2.05', wastewater: '2.40', basic: '16.3275' })
    expect(amounts(result as CheckedBill)).toBe('84.05 98.40 48.98 231.43')
  })

  test('says nothing where it had run out, or where only typical prices are known', () => {
    expect(check('water', WATER)).toMatchObject({ listed: {}, utility: undefined })
    expect(water().lines.map(({ byList }) => byList)).toEqual([undefined, undefined, undefined])
    expect(check('water', { ...WATER, ...quarter }, { facts: { town: 'inari' } }).result.kind).toBe(
      'incomplete',
    )
  })

  test('gives no basic fee that hangs on a guessed meter', () => {
    const { listed } = check('water', WATER, { facts: { town: 'oulu', building: 'flats' } })
    expect(Object.keys(listed)).toEqual(['water', 'wastewater'])
  })

  test('is set against each price that was typed', () => {
    const { lines } = water({
      ...quarter,
      prices: { water: '2.20', wastewater: '2.40', basic: '16.33' },
    })
    expect(lines.map(({ byList }) => byList?.agrees)).toEqual([false, true, true])
    expect(lines[0]?.byList?.gross).toBe('84.05')
  })
})

test.each<[string, BillEntries, object]>([
  ['248.78', {}, { kind: 'exact' }],
  ['249.10', {}, { kind: 'rounding', difference: '0.32' }],
  ['312.21', {}, { cause: 'vatToAdd', difference: '63.43' }],
  ['248.78', { withVat: false }, { cause: 'vatIncluded' }],
  // 248.78 × 1.24 / 1.255.
  ['245.81', {}, { cause: 'oldVat' }],
  // 195.98 and 17.60, or a quarter of it.
  // 248.78 with a month's 17.60 more, and less.
  ['266.38', {}, { cause: 'oneMonth' }],
  ['231.18', {}, { cause: 'oneMonth' }],
  ['213.58', {}, { cause: 'feePer', per: 'period' }],
  ['200.38', {}, { cause: 'feePer', per: 'year' }],
  ['143.00', {}, { cause: 'notBilled', line: 'wastewater', difference: '-105.78' }],
  [
    '248.78',
    { prices: { water: '2.20', wastewater: '2.58' } },
    { cause: 'notTyped', line: 'basic' },
  ],
  ['301.58', {}, { cause: 'billedTwice', line: 'basic' }],
  ['260.78', {}, { cause: 'unknownMore', difference: '12.00' }],
  ['260.78', { other: '12' }, { kind: 'exact' }],
  ['48.78', {}, { cause: 'unknownLess' }],
  ['48.78', { other: '-200' }, { kind: 'exact' }],
])('a total of %s with %j is %j', (total, change, verdict) => {
  expect(water({ ...change, total }).verdict).toMatchObject(verdict)
})

test('the use is set against the season', () => {
  // 73 to 219 m³ a year, × 92 / 365.
  expect(water().normal).toEqual({ low: '18', high: '55', use: 'usual' })
  expect(water({ usage: '90' }).normal?.use).toBe('high')
  expect(heat({ usage: '2350' }).normal?.use).toBe('otherUnit')
  expect(heat().normal?.use).toBe('usual')
  expect(heat({ from: '1.7.2026', to: '31.7.2026' }).normal?.use).toBe('high')
})

test.each<[BillEntries, string]>([
  [{ to: '31.9.2026' }, 'to'],
  [{ from: '1.10.2026' }, 'to'],
  [{ from: '1.7.2016' }, 'to'],
  [{ from: '1.7.2006' }, 'from'],
  [{ changed: '1.1.2026' }, 'changed'],
  [{ byReadings: true, first: '1244', last: '1203' }, 'last'],
  [{ usage: '?4l' }, 'usage'],
  [{ prices: { water: '-2' } }, 'prices.water'],
])('%j is a fault of %s', (change, name) => {
  const faults = faultsIn(check('water', { ...WATER, ...change }))
  expect(faults.map((fault) => fault.replace(/:.*/, ''))).toEqual([`bill.${name}`])
})

test.each<[BillEntries, string]>([
  [{ to: '31.11.2026' }, 'shortMonth'],
  [{ to: '2026-02-29' }, 'shortMonth'],
  [{ from: '31.6.' }, 'shortMonth'],
  [{ to: '30.13.2026' }, 'date'],
  [{ to: '31.10.' }, 'date'],
  [{ to: '30.9.2062' }, 'future'],
])('%j is told as %s', (change, mend) => {
  expect(check('water', { ...WATER, ...change }).bill.problems).toMatchObject([{ mend }])
})

describe('one bill corrects the year', () => {
  function corrected(service: 'water' | 'heat', checked: CheckedBill, from: string, facts = {}) {
    const { weight, prices, usage } = checked.records!
    const home = homeWith({ from, facts, [service]: { records: [prices, usage] } })
    expect(isValidHome(home)).toBe(true)
    const cost = homeCost(home, INDEXED).priced.find(({ tariff }) => tariff.service === service)!
    return { cost, weight, total: totalOf([cost], true, 12) }
  }

  test('to about 990 € of water for 2026, with a narrower range', () => {
    // 41 × 365 / 92 = 163 m³, give or take 15 % × √(273 / 365) = 21. × 4.78 + 211.20 = 990.34.
    // The ends, 142 and 184 m³, come to 889.96 and 1 090.72.
    const { total } = corrected('water', water(), '2026-01')
    expect(total).toMatchObject({ amount: '990', range: { low: '880', high: '1100' } })
  })

  test('and shows its fixed fee as printed in every month', () => {
    const { charges } = ledgerOf([corrected('water', water(), '2026-01').cost], true)
    expect(new Set(charges[2]?.cells.map(({ amount }) => amount))).toEqual(new Set(['17.60']))
    // September's 30 days of the bill are 13.37 m³, and the other months 13.6 to 13.8.
    expect(new Set(charges[0]?.cells.map(({ amount }) => amount))).toEqual(new Set(['30', '29']))
  })

  test('and the next year by the index, with its uncertainty', () => {
    // 990.34 × 108.47 / 103.88 = 1 034.
    const { total, cost } = corrected('water', water(), '2027-01')
    expect(total.amount).toBe('1030')
    expect(cost.uncertainty.gross.price.over).toBeCloseTo(0.09 * 1034, 0)
  })

  test('only when no line that the home pays for would be left at nothing', () => {
    const pori = { facts: { town: 'pori' } }
    const lone = water({ prices: { water: '2.20' } }, pori)
    expect([lone.lacking, lone.records]).toEqual([['wastewater', 'basic'], undefined])
    const none = water({ prices: { water: '2.20', wastewater: '0', basic: '0' } }, pori)
    expect(none.records?.prices).toMatchObject({ units: { water: ['2.2'], wastewater: ['0'] } })
  })

  test('but not that of another town or another kind of home', () => {
    for (const facts of [{ town: 'espoo' }, { building: 'flats' }]) {
      const { cost } = corrected('water', water(), '2026-01', facts)
      expect([priceAge(linesOf(cost.estimate)).bills, cost.usage.normal?.isMeasured]).toEqual([
        [],
        false,
      ])
    }
  })

  test('and a second bill of that year takes only its own side of it', () => {
    const { prices } = water().records!
    const spanOf = (from: string, to: string) => {
      const later = water({ from, to }, { water: { records: [prices] } }).records!.prices
      return [later.from, later.to]
    }
    expect([prices.from, prices.to]).toEqual(['2026-01', '2026-12'])
    expect(spanOf('1.10.2026', '30.11.2026')).toEqual(['2026-10', '2026-12'])
    expect(spanOf('1.4.2026', '30.6.2026')).toEqual(['2026-01', '2026-06'])
  })

  test('moving the other months’ prices by the same ratio, with uncertainty', () => {
    const { cost } = corrected('heat', heat(), '2026-01')
    const energy = cost.estimate.months.map(({ lines }) => lines[0]!.prices[0]!)
    // January was 121.75 where November was 99.31.
    expect(Number(energy[0]?.price)).toBeCloseTo((121.75 * 104.2) / 99.31, 4)
    expect(energy[10]?.price).toBe('104.2')
    expect(energy.filter(({ inferred }) => !inferred)).toEqual([energy[10]])
  })

  test('but a summer month says little of heating', () => {
    const july = corrected(
      'heat',
      heat({ from: '1.7.2026', to: '31.7.2026', usage: '0.66' }),
      '2026-01',
    )
    // Twice the normal July moves the estimate of 20.8 MWh by under a per cent.
    expect(july.weight).toBeLessThan(0.01)
    expect(july.cost.usage.total).toMatch(/^20\.[89]$/)
  })
})

test('a bill that was due at 24 % is not put down to that rate', () => {
  // 248.78 × 1.24 / 1.255.
  const { verdict } = water({ from: '1.7.2023', to: '30.9.2023', total: '245.81' })
  expect(verdict).toMatchObject({ kind: 'differs', cause: 'unknownLess' })
})
