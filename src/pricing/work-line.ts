import { Decimal } from '../common/decimal.ts'
import {
  addMonths,
  calendarMonth,
  type Month,
  monthsBetween,
  toMonth,
  yearOf,
} from '../common/month.ts'
import { choosePrice } from './choose-price.ts'
import {
  type BillPrices,
  type DatedPrices,
  LINE_NAMES,
  monthsOfKey,
  priceNameOf,
  type Rise,
  USAGE_LINES,
} from './dated-prices.ts'
import { splitName } from './formula/syntax.ts'
import { figure, times, type Worked } from './formula/worked.ts'
import { percentFactor } from './money.ts'
import { Prepared } from './prepared.ts'
import type { Standing } from './price-book.ts'
import {
  type Adjustments,
  ageingFactor,
  ageingOf,
  isOwn,
  ownQuote,
  quoteAsFigure,
} from './quote.ts'
import { leastSure, type Quote } from './results.ts'
import type { Setting } from './scope.ts'
import type { Charge, Tariff } from './tariff/types.ts'
import { announcedRise, flatShare, ownBill, pastList } from './texts.json'
import { USAGE_UNITS } from './units.ts'
import { workCharge, type WorkedCharge } from './work-charge.ts'

/** A bill's one basic fee, where the tariff has no charge of that name to show it under. */
const COMBINED_FEE: Charge = { id: 'basic', label: LINE_NAMES.basic, per: 'month', amount: '0' }

/** A charge that does not hang on usage, such as a basic fee, can be replaced as a whole. */
export function isFixed(charge: Charge, prepared: Prepared): boolean {
  return !prepared.namesOfCharge(charge).has('usage')
}

/** Every charge that can be on a bill under this tariff. */
export function possibleCharges({ charges = [] }: Tariff): Charge[] {
  return charges.some(({ id }) => id === COMBINED_FEE.id) ? charges : [...charges, COMBINED_FEE]
}

/** The newest of the lists that these charges take their prices from. */
function newestListing(
  charges: readonly Charge[],
  prepared: Prepared,
  month: Month,
): Standing | undefined {
  return charges
    .flatMap((charge) => [...prepared.namesOfCharge(charge)])
    .flatMap((name) => (prepared.listings.has(name) && prepared.standing(name, month)) || [])
    .sort((a, b) => a.last.localeCompare(b.last))
    .at(-1)
}

function concerns(record: DatedPrices, charge: Charge, prepared: Prepared, month: Month): boolean {
  if (record.type !== 'prices' || record.fees.has(charge.id)) return true
  return [...record.prices.keys()].some(
    (key) =>
      prepared.namesOfCharge(charge).has(splitName(priceNameOf(key))[0]) &&
      (monthsOfKey(key)?.includes(calendarMonth(month)) ?? true),
  )
}

/** The record that a line goes by. A bill's basic fee takes the place of all fees, or of none. */
function recordFor(charge: Charge, setting: Setting, month: Month): DatedPrices | undefined {
  const { prepared } = setting
  const { records } = setting.adjustments
  if (records.length === 0) return undefined
  const choose = (
    charges: readonly Charge[],
    among: readonly DatedPrices[],
  ): DatedPrices | undefined =>
    choosePrice(
      month,
      among.filter((record) => charges.some((each) => concerns(record, each, prepared, month))),
      newestListing(charges, prepared, month),
    )

  const usageLines: readonly string[] = USAGE_LINES[prepared.tariff.service]
  if (usageLines.includes(charge.id)) return choose([charge], records)
  const fees = possibleCharges(prepared.tariff).filter(({ id }) => !usageLines.includes(id))
  const forAllFees = choose(fees, records)
  if (forAllFees?.type === 'bill') return forAllFees
  const others = records.filter(({ type }) => type !== 'bill')
  return choose([charge], others)
}

function byBill(
  { id }: Charge,
  bill: BillPrices,
  { prepared, adjustments }: Setting,
  month: Month,
  usage: Worked | undefined,
): WorkedCharge | undefined {
  const prices = id === 'basic' ? [bill.basic] : Object.hasOwn(bill.units, id) && bill.units[id]
  if (!prices) return undefined
  const calendar = calendarMonth(month)
  const isSeasonal = prices.length === 12
  const printed = {
    key: id,
    label: LINE_NAMES[id as keyof typeof LINE_NAMES],
    unit: id === 'basic' ? '€/month' : `€/${USAGE_UNITS[prepared.tariff.service]}`,
    price: prices[isSeasonal ? calendar - 1 : 0] ?? '0',
    ...(isSeasonal && { months: [calendar] }),
  }
  const quote = {
    ...ownQuote(printed, bill, month, adjustments),
    source: { title: ownBill },
    billed: bill.billed,
  }
  const inBillsYear = toMonth(yearOf(bill.from), calendar)
  const wasBilled = isSeasonal
    ? inBillsYear >= bill.billed.from && inBillsYear <= bill.billed.to
    : yearOf(bill.from) >= yearOf(bill.billed.to)
  if (!wasBilled) quote.inferred = true
  const price = quoteAsFigure(quote)
  const worked = id === 'basic' || !usage ? price : times(usage, price)
  return { worked, prices: [quote], notices: [], per: 'month' }
}

function withRise(
  earlier: WorkedCharge,
  rise: Rise,
  month: Month,
  adjustments: Adjustments,
): WorkedCharge {
  const announced = figure(percentFactor(rise.percent), { label: announcedRise })
  const since = ageingOf({ last: rise.to }, month, adjustments)
  const later = ageingFactor(since)
  const factor = later ? times(announced, later) : announced
  const prices = earlier.prices.map((quote): Quote => ({
    ...quote,
    status: leastSure([quote, { status: month > rise.to ? 'carried' : 'own' }]),
    age: (quote.age ?? 0) + (since.age ?? 0),
    announced: factor.value.times(quote.announced ?? 1).toFixed(),
  }))
  return { ...earlier, worked: times(earlier.worked, factor), prices }
}

/** How a list's own figure for a fixed fee is altered before it is billed. */
export interface FeeTerms {
  /** One flat pays this share of it. */
  share?: string
  /** The building lies past the list's last band. */
  isPastList?: boolean
}

function byList(
  listed: WorkedCharge,
  { id }: Charge,
  { share, isPastList }: FeeTerms,
): WorkedCharge {
  const worked = share
    ? times(listed.worked, figure(new Decimal(share), { value: share, label: flatShare, unit: '' }))
    : listed.worked
  if (!isPastList) return share ? { ...listed, worked } : listed
  // The list does not vouch for such a fee, so it is as unsure as a typical one.
  return {
    worked,
    prices: listed.prices.map((quote) => (isOwn(quote) ? quote : { ...quote, status: 'typical' })),
    notices: [{ code: 'pastList', line: id, text: pastList }],
  }
}

/** One line of a month's bill, by the user's records and the list. Unset if it is not billed. */
export function workLine(
  charge: Charge,
  setting: Setting,
  month: Month,
  usage?: Worked,
  terms: FeeTerms = {},
): WorkedCharge | undefined {
  const { prepared, adjustments } = setting
  const record = recordFor(charge, setting, month)
  if (record?.type === 'bill') return byBill(charge, record, setting, month, usage)
  if (record?.type === 'rise') {
    const yearsIn = Math.floor(monthsBetween(record.from, month) / 12) + 1
    const before = addMonths(month, -12 * yearsIn)
    if (before >= prepared.firstMonth) {
      const earlier = workLine(charge, setting, before, usage, terms)
      return earlier && withRise(earlier, record, month, adjustments)
    }
  }

  const listed = charge === COMBINED_FEE ? undefined : workCharge(charge, setting, month, usage)
  if (!listed) return undefined
  const fee = record?.type === 'prices' && isFixed(charge, prepared) && record.fees.get(charge.id)
  if (!fee) return byList(listed, charge, terms)
  const printed = { key: charge.id, label: charge.label, unit: `€/${fee.per}`, price: fee.price }
  const quote = ownQuote(printed, record, month, adjustments)
  return { worked: quoteAsFigure(quote), prices: [quote], notices: [], per: fee.per }
}
