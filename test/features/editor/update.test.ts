import { describe, expect, test } from 'vitest'
import { review } from '../../../src/features/editor/check/review.ts'
import type { Update } from '../../../src/features/editor/draft.ts'
import { draftedTariff } from '../../../src/features/editor/from-draft.ts'
import { readPasted } from '../../../src/features/editor/paste.ts'
import { typeBills } from '../../../src/features/editor/type-bills.ts'
import { newUpdate } from '../../../src/features/editor/update/apply.ts'
import { estimate, parseTariff, type Tariff, tariffs } from '../../../src/index.ts'
import { LISTS } from '../../../src/tariffs/catalogue.ts'
import { sampleWith, text } from '../../pricing/sample.ts'

const TODAY = '2026-12'

function drafted(base: Tariff, changes: Partial<Update>) {
  const update = { ...newUpdate(base, base.name.fi, TODAY), ...changes }
  return draftedTariff({ kind: 'file', text: JSON.stringify(base), update })
}
const updated = (id: string, changes: Partial<Update>) => drafted(tariffs[id]!, changes).tariff!
const typed = (...cells: string[]) => ({
  cells: Object.fromEntries(cells.map((each, row) => [`${row}-0`, each])),
})
const amounts = (tariff: Tariff, from: string) =>
  typeBills(tariff, from).flatMap(({ year, connection }) => [year ?? [], connection ?? []].flat())

describe.each([...LISTS.keys()])('%s', (id) => {
  const base = tariffs[id]!
  test('a rise of 5 % raises each bill by that, and leaves earlier years alone', () => {
    const next = updated(id, { rise: '5' })
    const before = amounts(base, '2027-01')
    expect(before.length).toBeGreaterThan(0)
    // A price is rounded to the decimals that it had: half a cent of 1.20 is 0.4 %.
    amounts(next, '2027-01').forEach((amount, at) =>
      expect(Number(amount) / Number(before[at])).toBeCloseTo(1.05, 2),
    )
    expect(amounts(next, '2026-01')).toEqual(amounts(base, '2026-01'))
    expect(review(next, TODAY)).toMatchObject({ faults: [], notes: [] })
    // A factor is not raised, and so may be kept from a list that ran out long ago.
    expect(review(next, TODAY).warnings.filter(({ code }) => code !== 'stale')).toEqual([])
  })
})

test('typed prices replace the old, and the others stay in force', () => {
  const next = updated('hsy-water', { groups: { water: typed('2.20') } })
  const inputs = { propertyType: 'detached', floorArea: 150 }
  const { gross, months } = estimate(next, { from: '2027-01', usage: [10], inputs })
  // 22.00 + 24.00 + 3.0 × 175 × 0.0311
  expect(gross).toBe('62.33')
  expect(months[0]!.lines.map(({ status }) => status)).toEqual([
    'confirmed',
    'confirmed',
    'confirmed',
  ])
  expect(estimate(next, { from: '2027-01', usage: [10], inputs }).notices).toEqual([])
})

test('a price is typed without VAT, in c/kWh or by the month', () => {
  const groups = {
    energy: { ...typed('6.2'), isInOtherUnit: true },
    basic: { ...typed('40'), isInOtherUnit: true },
  }
  const next = updated('oulu-heat', { vat: 'excluded', groups })
  // 2 × 62 + 40
  expect(estimate(next, { from: '2027-01', usage: [2] }).net).toBe('164.00')
})

test('an untouched cell keeps its price without VAT when the rate has changed', () => {
  const next = updated('turku-water', { groups: { meter: typed('12') } })
  const net = (meterSize: string) =>
    estimate(next, { from: '2027-01', usage: [0], inputs: { meterSize } }).net
  // Twice 12 / 1.255, and twice 31.25 / 1.24
  expect([net('19'), net('38')]).toEqual(['19.12', '50.40'])
})

test('a publication needs all its twelve months, and starts in the month given', () => {
  const twelve = Array.from({ length: 12 }, (_, at) => String(50 + at))
  const changes = (cells: string[]) => ({ from: '2027-07', groups: { energy: typed(...cells) } })
  expect([...drafted(tariffs['helen-home']!, changes(twelve.slice(0, 11))).faults.keys()]).toEqual([
    'groups.energy.cells.11-0',
  ])
  const { months } = estimate(updated('helen-home', changes(twelve)), {
    from: '2027-12',
    usage: [1, 1],
    inputs: { annualUsage: 18 },
  })
  expect(months.map(({ lines: [energy] }) => [energy!.gross, energy!.status])).toEqual([
    ['55.00', 'confirmed'],
    ['56.00', 'forecast'],
  ])
})

test('prices from the month of the newest list correct it', () => {
  const next = updated('oulu-water', { from: '2026-01', groups: { water: typed('1.97') } })
  // 19.70 + 23.00 + 2 × 5.43
  expect(estimate(next, { from: '2026-01', usage: [10] }).gross).toBe('53.56')
})

describe('prices that were written into formulas or undated tables', () => {
  const charge = (id: string, per: string, amount: string) => ({ id, label: text(id), per, amount })
  const rows = [
    { is: 'north', fee: '100' },
    { is: 'south', fee: '200' },
  ]
  test.each<[string, Record<string, unknown>, string, string]>([
    // 2 × 80 + 1.5 × (120 + 24 × 10) / 12
    [
      'numbers',
      {
        charges: [
          charge('energy', 'month', 'usage * 80'),
          charge('basic', 'year', '1.5 * (120 + 24 * power)'),
        ],
      },
      '205.00',
      '225.50',
    ],
    // 2 × 80 + 100
    [
      'a value and a table',
      {
        values: { price: '80' },
        tables: { area: { by: 'zone', rows } },
        charges: [charge('energy', 'month', 'usage * price'), charge('basic', 'month', 'area.fee')],
      },
      '260.00',
      '286.00',
    ],
    // 2 × 80 + (10 − 4) × 5
    [
      'a condition',
      {
        charges: [
          charge('energy', 'month', 'usage * (month < 4 ? 80 : 60)'),
          charge('basic', 'month', '(power - 4) * 5'),
        ],
      },
      '190.00',
      '209.00',
    ],
  ])('%s', (_, changes, before, after) => {
    const base = parseTariff(sampleWith({ prices: undefined, lists: undefined, ...changes }))
    const next = drafted(base, { rise: '10' }).tariff!
    const net = (from: string) => estimate(next, { from, usage: [2] }).net
    expect([net('2026-01'), net('2027-01')]).toEqual([before, after])
  })
})

test.each<[string, string, Partial<Parameters<typeof readPasted>[1]>, string[][]]>([
  [
    'a header and euros',
    'Koko\tVesi\tJätevesi\r\n20 mm\t89,52 €\t1 885,84 €\r\n',
    {},
    [['20 mm', '89.52', '1885.84']],
  ],
  [
    'both with VAT and without',
    '20\t100,00\t125,50\t80,00\t100,40',
    {},
    [['20', '100.00', '80.00']],
  ],
  [
    'the same, with VAT',
    '20\t100,00\t125,50\t80,00\t100,40',
    { withVat: true },
    [['20', '125.50', '100.40']],
  ],
  ['one price both ways', 'Koko\talv 0 %\talv 25,5 %\n20\t96,00\t120,48', {}, [['20', '96.00']]],
  ['the whole formula', '0–0,8\tk × (50 + 680 × V)', {}, [['0–0,8', '50', '680']]],
  ['a formula in one cell', 'alle 2\t47,09 + 682,84 x V', {}, [['alle 2', '47.09', '682.84']]],
  [
    'Finnish decimals in English',
    '0–2\t18,473\t270,4',
    { language: 'en' },
    [['0–2', '18.473', '270.4']],
  ],
  [
    'months by name',
    'Tammikuu\t121,75\nHelmikuu\t121,47',
    { startsWithText: false },
    [['121.75'], ['121.47']],
  ],
])('a pasted table with %s', (_, pasted, setting, cells) => {
  const usual = {
    language: 'fi' as const,
    startsWithText: true,
    units: ['€/year', '€/year'],
    withVat: false,
  }
  expect(readPasted(pasted, { ...usual, ...setting })).toEqual(cells)
})

test('a corrected price holds for as long as its list', () => {
  const base = parseTariff(sampleWith({ 'lists[0].to': '2027-12' }))
  const { tariff } = drafted(base, { from: '2025-01', groups: { energy: typed('90') } })
  const [energy] = estimate(tariff!, { from: '2027-06', usage: [1], indexed: true }).months[0]!
    .lines
  expect(energy).toMatchObject({ net: '90.00', status: 'confirmed' })
})
