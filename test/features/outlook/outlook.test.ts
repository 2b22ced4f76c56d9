import { describe, expect, test } from 'vitest'
import { type Outlook, outlookOf, type Span } from '../../../src/features/outlook/outlook.ts'
import { curvePositions } from '../../../src/home/cost/curves.ts'
import { totalOf } from '../../../src/home/cost/total.ts'
import {
  AS_PRINTED,
  chosen,
  eachMonth,
  type Entered,
  homeWith,
  INDEXED,
  priced,
  riseFor,
  TODAY,
} from '../../home/helpers.ts'

function outlook(key: string, entered: Entered = {}, today = TODAY, span: Span = 'published') {
  const scenario = homeWith({ heat: eachMonth('2'), ...entered })
  const context = { ...(span === 'coming' ? INDEXED : AS_PRINTED), today }
  const found = outlookOf(scenario, chosen(key), context, span)
  return { ...found, total: found.headline && totalOf([found.headline], scenario.withVat, 12) }
}

const column = ({ months }: Outlook, name: keyof Outlook['months'][number]): string =>
  months.map((month) => month[name] ?? '-').join(' ')

const BLOCK = { 'helen-property': { inputs: { power: '100', returnTemperature: '50' } } }

test('the newest publication stands beside what the one before had forecast', () => {
  const home = outlook('helen-home')
  expect(column(home, 'price')).toBe(
    '121.75 121.47 98.91 85.34 52.95 43.82 40.60 42.93 58.60 84.65 99.31 109.95',
  )
  expect(column(home, 'earlier')).toBe('121.75 121.47 98.91 63.03 52.95 43.82 - - - - - -')
  expect(column(home, 'status')).toBe(('confirmed '.repeat(6) + 'forecast '.repeat(6)).trim())
  expect(home.months[3]).toMatchObject({ month: '2025-04', energy: '170.68', whole: '243.68' })
  // 2 × 960.28 + 12 × 73.
  expect(home.total?.amount).toBe('2796.56')
})

test('prices go without VAT when asked', () => {
  const april = outlook('helen-home', { withVat: false }).months[3]
  expect(april).toMatchObject({ price: '68.00', earlier: '50.22', energy: '136.00' })
})

test('a publication is outdated once its confirmed months are over', () => {
  expect(outlook('helen-home', {}, '2025-06').outdated).toBe(false)
  expect(outlook('helen-home', {}, '2025-07').outdated).toBe(true)
})

test('months before the property product began have an energy cost but no whole bill', () => {
  const months = ['10', ...Array<string>(11).fill('1')]
  const block = outlook('helen-property', { heat: { byMonth: true, months }, tariffs: BLOCK })
  expect(block.energyOnly).toBe(true)
  expect([block.months[0]?.energy, block.months[0]?.whole]).toEqual(['1217.50', undefined])
  // July's part of 8 225.95 × 1.255 is 6 022.08 − 5 161.78.
  expect(block.months[6]).toMatchObject({ energy: '40.60', whole: '900.90' })
  // 960.28 + 9 × 121.75.
  expect(block.total?.amount).toBe('2056.03')
})

test('the range of an energy total comes from the guessed months alone', () => {
  const months = [...Array<string>(6).fill('30'), '', ...Array<string>(5).fill('30')]
  const entered = { heat: { byMonth: true, months }, tariffs: BLOCK }
  // 30 × (960.28 − 40.60) = 27 590.40. July is 0.329 of a house's 19 MWh, so here it is
  // 330 × 0.329 / 18.671 = 5.8 MWh, or 236 €, give or take a quarter.
  expect(outlook('helen-property', entered).total).toMatchObject({
    amount: '27800',
    range: { low: '27700', high: '27900' },
  })
})

test('pasted prices become the newest publication, and a price typed later counts here as everywhere', () => {
  const pasted = { from: '2026-01', withVat: true, prices: Array<string>(12).fill('100') }
  const own = { prices: { 'energy:1': '5' }, fees: { basic: '80' } }
  const home = outlook('helen-home', {
    from: '2026-01',
    tariffs: { 'helen-home': { pasted, own } },
  })
  // 2 × (5 + 11 × 100) + 12 × 80.
  expect(home).toMatchObject({ outdated: false, total: { amount: '3170.00' } })
  expect(column(home, 'status')).toBe(('own '.repeat(6) + 'forecast '.repeat(6)).trim())
  expect(column(home, 'earlier')).toBe('- '.repeat(12).trim())
})

test('a fault in the building leaves the prices on show', () => {
  const home = outlook('helen-home', { heat: { year: '-1' } })
  expect(home.total).toBeUndefined()
  expect(home.months[0]).toMatchObject({ price: '121.75', energy: undefined })
})

describe('the twelve months from now', () => {
  const coming = (today: string, entered?: Entered) =>
    outlook('helen-home', entered, today, 'coming')

  test('are the publication’s as far as it reaches, and our projection after that', () => {
    const home = coming('2025-05')
    expect(home.months[0]?.month).toBe('2025-05')
    expect(column(home, 'status')).toBe(
      ('confirmed '.repeat(2) + 'forecast '.repeat(6) + 'carried '.repeat(4)).trim(),
    )
    expect(home.months[7]).toMatchObject({ month: '2025-12', price: '109.95' })
    expect(home.months[7]?.range).toBeUndefined()
    // 121.75 × 101.03 / 99.99 = 123.02, and 9 % of that is 11.07.
    expect(home.months[8]).toMatchObject({ price: '123', range: { low: '111', high: '135' } })
  })

  test('grow less sure with each year', () => {
    // The index of 2027 is 103.82: 121.75 × 103.82 / 99.99 = 126.41, ± 9 % × √2 = 16.09.
    expect(coming('2026-12').months[1]).toMatchObject({
      month: '2027-01',
      price: '126',
      range: { low: '110', high: '143' },
    })
  })

  test('take pasted prices at once', () => {
    const pasted = { from: '2027-01', withVat: true, prices: Array<string>(12).fill('100') }
    const home = coming('2026-12', { tariffs: { 'helen-home': { pasted } } })
    expect(column(home, 'status')).toBe(
      `carried ${'own '.repeat(6)}${'forecast '.repeat(5)}`.trim(),
    )
    expect(home.nextDue).toBe('2027-07')
  })

  test.each([
    ['2025-06', '2025-07'],
    ['2025-07', '2026-01'],
    ['2026-12', '2027-01'],
  ])('in %s, the next prices are due for %s', (today, due) => {
    expect(coming(today).nextDue).toBe(due)
  })
})

describe('where the building stands', () => {
  const curves = (key: string, entered: Entered, withVat: boolean): string[] =>
    curvePositions(priced(key, { from: '2025-07', ...entered }), withVat).map(({ points, here }) =>
      points.map((point) => `${point.x}:${point.y}${point === here ? '!' : ''}`).join(' '),
    )

  test('on the steps of the basic fee and the curve of the return temperature', () => {
    expect(curves('helen-property', { tariffs: BLOCK }, false)).toEqual([
      '0:706.00 10:740.00 87:6438.00 100:7153.00! 210:13203.00 650:27283.00 800:30883.00',
      '10:0.7 20:0.7 35:1 45:1 50:1.15! 65:1.6 75:1.6',
    ])
  })

  test('among the groups for homes, as long as it is in one', () => {
    expect(curves('helen-home', { heat: { year: '25' } }, true)).toEqual([
      '0:73.00 25:88.00! 35:106.00 49.99:106.00',
    ])
    expect(curves('helen-home', { heat: { year: '60' } }, true)).toEqual([])
  })
})

test('an announced rise shows in the prices, but not to a home in another town', () => {
  const januaryIn = (town: string) =>
    outlook(
      'helen-home',
      { facts: { town }, heat: { year: '20', records: [riseFor(2026, '10')] } },
      '2026-01',
      'coming',
    ).months[0]
  // 121.75 × 1.10, or else × 101.03 / 99.99.
  expect([januaryIn('helsinki')?.price, januaryIn('oulu')?.price]).toEqual(['133.93', '123'])
})
