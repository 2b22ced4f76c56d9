import { describe, expect, test } from 'vitest'
import { homeCost } from '../../../src/home/cost/home-cost.ts'
import { eachMonth, homeWith, INDEXED, riseFor, typedFor, waterBillFor } from '../helpers.ts'

/** 10 m³ a month in a house of 150 m². */
function water(records: object[], from: string, town = 'helsinki') {
  const home = homeWith({
    from,
    facts: { town },
    water: { year: '120', records },
    heat: { included: false },
  })
  return homeCost(home, INDEXED).priced[0]!
}

/** Each line of the first month. */
const linesIn = (...asked: Parameters<typeof water>): string =>
  water(...asked)
    .estimate.months[0]!.lines.map(({ gross, status }) => `${gross} ${status}`)
    .join(', ')

const hsy = (year: number, price: string) => typedFor(year, 'hsy-water', { water: price })

test('a month takes the record that covers it, the latest entered first', () => {
  expect(linesIn([hsy(2025, '3')], '2025-06')).toBe('30.00 own, 24.00 confirmed, 16.33 confirmed')
  expect(linesIn([hsy(2025, '3'), waterBillFor(2025, '4', '5', '6')], '2025-06')).toBe(
    '40.00 own, 50.00 own, 6.00 own',
  )
  expect(linesIn([waterBillFor(2025, '4', '5', '6'), hsy(2025, '3')], '2025-06')).toBe(
    '30.00 own, 50.00 own, 6.00 own',
  )
})

test('a bill of 2017 prices 2017, and never displaces the list of 2025', () => {
  const records = [waterBillFor(2017, '4', '5', '6')]
  expect(linesIn(records, '2017-03')).toBe('40.00 own, 50.00 own, 6.00 own')
  expect(linesIn(records, '2025-03')).toBe('20.50 confirmed, 24.00 confirmed, 16.33 confirmed')
  // The list of 2025 × 1.0388.
  expect(linesIn(records, '2026-03')).toBe('21.30 carried, 24.93 carried, 16.96 carried')
})

test('past them all the latest is brought forward from its own year, and none reaches back', () => {
  // 30 × 108.47 / 103.88, beside the list of 2025 × 1.0847.
  expect(linesIn([hsy(2026, '3')], '2027-03')).toBe('31.33 carried, 26.03 carried, 17.71 carried')
  expect(linesIn([hsy(2027, '3')], '2026-03')).toBe('21.30 carried, 24.93 carried, 16.96 carried')
})

test('prices typed for 2027 and a bill of 2026 each have their year', () => {
  const records = [
    typedFor(2027, 'hsy-water', { water: '3', wastewater: '4' }, { basic: '20' }),
    waterBillFor(2026, '2', '3', '10'),
  ]
  expect(['2026-01', '2027-01'].map((from) => water(records, from).estimate.gross)).toEqual([
    '720.00',
    '1080.00',
  ])
})

test('the national middle never displaces a price of one’s own', () => {
  // 40, 50 and 6 € × 103.88 / 100.
  expect(linesIn([waterBillFor(2025, '4', '5', '6')], '2026-03', 'inari')).toBe(
    '41.55 carried, 51.94 carried, 6.23 carried',
  )
})

test('a bill’s one basic fee takes the place of all the list’s, until one of those is typed', () => {
  const bill = waterBillFor(2026, '2', '3', '10')
  const ids = (records: object[]) =>
    water(records, '2027-01', 'oulu').estimate.months[0]!.lines.map(({ id }) => id)
  expect(ids([bill])).toEqual(['water', 'wastewater', 'basic'])
  expect(ids([bill, typedFor(2027, 'oulu-water', {}, { basicWater: '7' })])).toEqual([
    'water',
    'wastewater',
    'basicWater',
    'basicWastewater',
  ])
})

describe('an announced rise', () => {
  const bill = waterBillFor(2026, '2', '3', '10')

  test('is added to every line of the year before, and is then brought forward', () => {
    expect(linesIn([bill, riseFor(2027, '10')], '2027-03')).toBe('22.00 own, 33.00 own, 11.00 own')
    expect(linesIn([bill, riseFor(2027, '10'), riseFor(2028, '10')], '2028-03')).toBe(
      '24.20 own, 36.30 own, 12.10 own',
    )
    // The list of 2025 × 1.10, and then × 108.47 / 103.88.
    expect(linesIn([riseFor(2026, '10')], '2027-03')).toBe(
      '23.55 carried, 27.57 carried, 18.75 carried',
    )
  })

  test('gives way to a price typed for the same year, whichever came first', () => {
    expect(linesIn([bill, hsy(2027, '5'), riseFor(2027, '10')], '2027-03')).toBe(
      '50.00 own, 33.00 own, 11.00 own',
    )
  })
})

test('a month’s own price rules over the year’s, which the other months keep', () => {
  const records = [
    typedFor(2026, 'typical-heat', { energy: '100', 'energy:7': '50' }, { basic: '0' }),
  ]
  const home = homeWith({
    from: '2026-01',
    facts: { town: 'espoo' },
    heat: { ...eachMonth('2'), records },
  })
  // 11 × 200 + 100.
  expect(homeCost(home, INDEXED).priced[1]!.estimate.gross).toBe('2300.00')
})
