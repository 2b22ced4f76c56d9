import { expect, test } from 'vitest'
import { type Invoice, invoicesOf, type InvoiceTerms } from '../../../src/features/cost/invoices.ts'
import { ledgerOf } from '../../../src/home/cost/ledger.ts'
import { type Entered, priced, total } from '../../home/helpers.ts'

type Choices = Partial<InvoiceTerms>

function bills(entered: Entered, choices: Choices = {}): Invoice[] {
  const cost = priced('kajaani-water', { from: '2020-01', ...entered })
  const billing = { advance: '', large: false, final: false, ...choices }
  return invoicesOf(cost, cost.tariff.billing!, billing)
}

/** At 1 € a cubic metre and no fees, any balance can be hit to the cent. */
function atOneEuro(year: string, choices: Choices): string[] {
  const prices = { water: '1', wastewater: '0' }
  const own = { prices, fees: { basicWater: '0', basicWastewater: '0' } }
  return bills({ water: { year }, tariffs: { 'kajaani-water': { own } } }, choices).map(
    ({ balance, outcome }) => `${balance} ${outcome}`,
  )
}

test('a house gets three bills on an estimate and one on the reading', () => {
  // 3 × (20.27 + 37.39), and the quarter's part of 46.38 and 90.82.
  const year = bills({ water: { year: '180' } })
  expect(year.map(({ from, to, basis, charged }) => [from, to, basis, charged])).toEqual([
    ['2020-01', '2020-03', 'estimate', '207.27'],
    ['2020-04', '2020-06', 'estimate', '207.29'],
    ['2020-07', '2020-09', 'estimate', '207.27'],
    ['2020-10', '2020-12', 'settlement', '207.29'],
  ])
})

test('a low estimate is made up for in the settlement', () => {
  // 10 m³ a month is 13.52 + 24.92; the year stays at 829.12.
  const charged = bills({ water: { year: '180' } }, { advance: '120' }).map((bill) => bill.charged)
  expect(charged).toEqual(['149.61', '149.63', '149.61', '380.27'])
})

test.each([
  ['370', '10.00 paid', '10.00 paid'],
  ['369.99', '9.99 carried', '9.99 waived'],
  ['350.01', '-9.99 carried', '-9.99 waived'],
  ['350', '-10.00 carried', '-10.00 refunded'],
  ['260', '-100.00 carried', '-100.00 refunded'],
  ['259.99', '-100.01 refunded', '-100.01 refunded'],
])('after 360 € paid, a year of %s € settles as %s, or as a final bill %s', (year, going, last) => {
  const paid = Array<string>(3).fill('120.00 paid')
  expect(atOneEuro(year, { advance: '480' })).toEqual([...paid, going])
  expect(atOneEuro(year, { advance: '480', final: true })).toEqual([...paid, last])
})

test('small charges gather until they reach 10 €, a final bill’s too', () => {
  expect(atOneEuro('24', { final: true })).toEqual([
    '6.00 carried',
    '12.00 paid',
    '6.00 carried',
    '12.00 paid',
  ])
})

test('a large consumer gets twelve bills, each on its own month’s reading', () => {
  const months = ['10', ...Array<string>(11).fill('15')]
  const year = bills({ water: { byMonth: true, months } }, { large: true, advance: '?junk' })
  expect(year.map(({ basis }) => basis)).toEqual(Array(12).fill('reading'))
  // 13.52 + 24.92 + 3.86 + 7.57.
  expect(year[0]).toMatchObject({ from: '2020-01', to: '2020-01', charged: '49.87' })
  expect(total(year.map(({ charged }) => charged))).toBe('809.9')
})

test('bills on a guess are in whole euros', () => {
  // 13.75 m³ a month is 18.58 + 34.27: running totals of 192.84, 385.70, 578.54 and 771.40.
  expect(bills({}).map(({ charged }) => charged)).toEqual(['193', '193', '193', '192'])
})

test.each(['1', '2', '3', '4', '5'])(
  'bills on a guess for %s people make the lines’ total',
  (people) => {
    const entered = { from: '2026-12', facts: { people } }
    const charged = bills(entered).reduce((all, bill) => all + Number(bill.charged), 0)
    expect(String(charged)).toBe(ledgerOf([priced('kajaani-water', entered)], true).gross)
  },
)

test('a faulty estimate gives no bills', () => {
  expect(bills({}, { advance: '-1' })).toEqual([])
})
