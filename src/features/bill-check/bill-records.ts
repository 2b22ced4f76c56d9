import type { Stretch } from '../../common/day.ts'
import { Decimal, sum, ZERO } from '../../common/decimal.ts'
import { calendarMonth, laterOf, monthOf, monthsFrom, toMonth, yearOf } from '../../common/month.ts'
import type { Demand } from '../../home/cost/demand.ts'
import type { BillRecord, PriceRecord, UsagePeriod } from '../../home/home.ts'
import { calendarYear } from '../../home/prices/read-prices.ts'
import { placeOf } from '../../home/records.ts'
import { type Heating, normalShare, weightOf } from '../../home/usage/season.ts'
import { USAGE_LINES } from '../../pricing/dated-prices.ts'
import { settle } from '../../pricing/money.ts'
import { withVat } from '../../pricing/vat.ts'
import type { ListPriceFinder } from './list-prices.ts'
import type { BillLineId } from './read-bill.ts'
import { type DatedBill, feeStretchesIn, stretchesIn, typedPrice, typedRate } from './rework.ts'

/** A price that is more than this far apart within a year is one that goes by the season. */
const SEASONAL = '1.15'

export interface BillRecords {
  prices: BillRecord
  usage: UsagePeriod
  /** How much the period says of the year's use, from 0 to 1. */
  weight: number
}

/** A bill prices the year in which it ends. Another bill of that year keeps its own side of it. */
function spanOf(
  billed: BillRecord['billed'],
  earlier: readonly PriceRecord[],
): BillRecord['billed'] {
  const year = calendarYear(yearOf(billed.to))
  const others = earlier.flatMap((each) =>
    each.type === 'bill' && yearOf(each.billed.to) === yearOf(billed.to) ? each.billed : [],
  )
  return {
    from: others.some(({ to }) => to < billed.to) ? laterOf(billed.from, year.from) : year.from,
    to: others.some(({ to }) => to > billed.to) ? billed.to : year.to,
  }
}

/** What a bill adds to its home: the period's use, and the year's prices month by month. */
export function billRecords(
  bill: DatedBill & { usage: string },
  { facts, priceRecords }: Demand,
  listed: ListPriceFinder,
  heating?: Heating,
): BillRecords {
  const { service, period, usage } = bill
  const stretches = stretchesIn(bill)
  const includesVat = typedRate(bill, true)
  const asPrinted = (net: Decimal): string =>
    settle(withVat(net, includesVat)).toDecimalPlaces(6).toFixed()
  const charged = (id: BillLineId, stretch = stretches.at(-1)): Decimal => {
    const list = stretch && listed(id, stretch.month)
    return (stretch && typedPrice(bill, id, stretch)) ?? (list?.inForce ? list.net : ZERO)
  }
  const year = monthsFrom(toMonth(yearOf(period.to), 1), 12)

  /** One price for the year, or twelve where ours vary by month: those move by the bill's ratio. */
  function throughYear(id: BillLineId): string[] {
    const ours = year.flatMap((month) => listed(id, month)?.net ?? [])
    const varies =
      ours.length === 12 && Decimal.max(...ours).gt(Decimal.min(...ours).times(SEASONAL))
    if (!varies) return [asPrinted(charged(id))]
    const weighed = (price: (stretch: Stretch) => Decimal): Decimal =>
      sum(stretches.map((each) => price(each).times(normalShare(each, heating))))
    const expected = weighed(({ month }) => ours[calendarMonth(month) - 1] ?? ZERO)
    const ratio = weighed((each) => charged(id, each)).div(expected)
    return ours.map((price) => asPrinted(price.times(ratio)))
  }

  const shared = { ...placeOf(facts), source: 'bill' } as const
  const billed = { from: monthOf(period.from), to: monthOf(period.to) }
  return {
    prices: {
      type: 'bill',
      ...shared,
      ...spanOf(billed, priceRecords),
      includesVat,
      units: Object.fromEntries(USAGE_LINES[service].map((id) => [id, throughYear(id)])),
      basic: asPrinted(charged('basic', feeStretchesIn(bill).at(-1))),
      billed,
    },
    usage: { type: 'period', ...shared, ...period, quantity: new Decimal(usage).abs().toFixed() },
    weight: Number(weightOf(stretches, heating)),
  }
}
