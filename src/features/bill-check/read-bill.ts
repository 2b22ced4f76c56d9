import { readDay } from '../../common/day.ts'
import { Decimal, sum } from '../../common/decimal.ts'
import {
  addMonths,
  type Day,
  type Month,
  monthOf,
  monthsBetween,
  yearOf,
} from '../../common/month.ts'
import { isFigure } from '../../home/entry.ts'
import type { Questions } from '../../home/home.ts'
import { type FieldName, type Problem, readNumber } from '../../home/problems.ts'
import { YEAR_BOUNDS } from '../../home/usage/read-usage.ts'
import { READING_BOUNDS } from '../../home/usage/readings.ts'
import { USAGE_LINES } from '../../pricing/dated-prices.ts'
import type { Bounds } from '../../pricing/input-checks.ts'
import { PRICE_BOUNDS } from '../../pricing/request.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { FIRST_VAT_MONTH } from '../../pricing/vat.ts'

export type BillEntries = NonNullable<Questions['waterBill']>
export type BillLineId = (typeof USAGE_LINES)[Service][number] | 'basic'
export type LinePrices = Partial<Record<BillLineId, string>>

/** What has been copied from a bill, as far as it is there and sound. */
export interface CopiedBill {
  service: Service
  period?: { from: Day; to: Day }
  /** The basic fee's days, where they are not those of the use. */
  feePeriod?: { from: Day; to: Day }
  usage?: string
  prices: LinePrices
  /** Prices that took effect within the period. */
  change?: { on: Day; prices: LinePrices }
  basicPer: NonNullable<BillEntries['basicPer']>
  withVat: boolean
  /** Any further lines together, as they count in the total. */
  other?: string
  /** Paid already, and so taken off the total. */
  advances?: string
  total?: string
  problems: Problem[]
}

export function lineIds(service: Service): BillLineId[] {
  return [...USAGE_LINES[service], 'basic']
}

export const SIGNED_BOUNDS = { min: `-${PRICE_BOUNDS.max}`, max: PRICE_BOUNDS.max }
const FEES = ['basic', 'secondBasic'] as const
const MOST_MONTHS = 24
/** An advance may be billed for the coming year, but no further. */
const MOST_AHEAD = 12

type FigureKey = 'usage' | 'first' | 'last' | 'other' | 'advances' | 'total'
type DateKey = 'from' | 'to' | 'feeFrom' | 'feeTo' | 'changed'

/** An empty field is no fault: the bill is still being copied. */
export function readBill(service: Service, entries: BillEntries, today: Month): CopiedBill {
  const problems: Problem[] = []
  const place = (key: DateKey | FigureKey): FieldName => ({
    name: `bill.${key}`,
    label: `bill.${key}`,
  })
  const fault = (key: Parameters<typeof place>[0], mend: Problem['mend']): undefined =>
    void problems.push({ ...place(key), code: 'notAnOption', mend })

  function day(key: DateKey, end?: Day): Day | undefined {
    const typed = entries[key]?.trim()
    if (!typed) return undefined
    // A date without its year is the last such day by the period's end, and waits for that.
    const years =
      key === 'to' || key === 'feeTo'
        ? [undefined]
        : [0, 1].map((back) => yearOf(end ?? '2024') - back)
    const readings = years.flatMap((year) => readDay(typed, year) ?? [])
    const found = readings.find((each) => !end || each <= end) ?? readings[0]
    const asFirst = typed.replace(/\b(?:29|3[01])\b/, '1')
    if (!found) return fault(key, readDay(asFirst, years[0]) ? 'shortMonth' : 'date')
    if (monthOf(found) > addMonths(today, MOST_AHEAD)) return fault(key, 'future')
    return found < FIRST_VAT_MONTH ? fault(key, 'tooEarly') : found
  }

  function periodOf(first: DateKey, last: DateKey): CopiedBill['period'] {
    const to = day(last)
    const from = day(first, to)
    if (!from || !to) return undefined
    if (to < from) return fault(last, 'beforeStart')
    const isLong = monthsBetween(monthOf(from), monthOf(to)) >= MOST_MONTHS
    return isLong ? fault(last, 'tooLong') : { from, to }
  }

  const figure = (key: FigureKey, bounds: Bounds): string | undefined =>
    entries[key] ? readNumber(problems, place(key), entries[key], bounds) : undefined

  function usageOf(): string | undefined {
    if (!entries.byReadings) return figure('usage', YEAR_BOUNDS)
    const first = figure('first', READING_BOUNDS)
    const last = figure('last', READING_BOUNDS)
    if (!first || !last) return undefined
    const used = Decimal.sub(last, first)
    if (used.gt(YEAR_BOUNDS.max)) return fault('last', 'farApart')
    return used.isNegative() ? fault('last', 'underFirst') : used.toFixed()
  }

  function pricesIn(group: 'prices' | 'newPrices'): LinePrices {
    const read = (id: BillLineId | 'secondBasic'): string | undefined => {
      const entry = entries[group]?.[id]
      const field = { name: `bill.${group}.${id}`, label: `bill.${id}` } as const
      return entry ? readNumber(problems, field, entry, PRICE_BOUNDS) : undefined
    }
    // Water and wastewater often have a basic fee each.
    const typed = FEES.map(read)
    // Where only one of them changed, the other goes on as it was.
    const earlier = group === 'newPrices' && typed.some(Boolean) ? entries.prices : undefined
    const fees = FEES.map((id, index) => typed[index] ?? earlier?.[id] ?? '').filter(isFigure)
    const byUsage = Object.fromEntries(USAGE_LINES[service].map((id) => [id, read(id)]))
    return { ...byUsage, basic: fees.length > 0 ? sum(fees).toFixed() : undefined }
  }

  const period = periodOf('from', 'to')
  const feePeriod = periodOf('feeFrom', 'feeTo')
  if (!entries.feeFrom !== !entries.feeTo) fault(entries.feeFrom ? 'feeTo' : 'feeFrom', 'bothDates')
  const usage = usageOf()
  const prices = pricesIn('prices')
  const on = day('changed', period?.to)
  const change = on === undefined ? undefined : { on, prices: pricesIn('newPrices') }
  if (on && period && (on <= period.from || on > period.to)) fault('changed', 'outside')
  const other = figure('other', SIGNED_BOUNDS)
  // A bill prints them with a minus or without.
  const advances = figure('advances', SIGNED_BOUNDS)?.replace('-', '')
  const total = figure('total', SIGNED_BOUNDS)
  const { basicPer = 'month', withVat = true } = entries
  const sums = { other, advances, total }
  return { service, period, feePeriod, usage, prices, change, basicPer, withVat, ...sums, problems }
}
