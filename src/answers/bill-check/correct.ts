import { monthOf, calendarMonth, monthsFrom, toMonth, yearOf } from '../../common/month.ts'
import { Decimal, sum, ZERO } from '../../common/decimal.ts'
import { settle } from '../../pricing/money.ts'
import { withVat } from '../../pricing/vat.ts'
import { USAGE_LINES } from '../../scenario/correction.ts'
import type { BillLineId } from '../../scenario/read-bill.ts'
import type { Correction, Home } from '../../scenario/scenario.ts'
import type { Guess } from '../../usage/guess.ts'
import { type Heating, normalShare, scaledToPeriod } from '../../usage/season.ts'
import type { PriceFinder } from './list-prices.ts'
import { type DatedBill, stretchesIn, typedPrice, typedRate } from './rework.ts'

/** A price that is more than this far apart within a year is one that goes by the season. */
const SEASONAL = '1.15'

/** What a bill says of the whole year: its use, and its prices month by month. */
export function correctionFrom(
  bill: DatedBill & { usage: string },
  { town, building }: Home,
  estimate: Guess,
  listed: PriceFinder,
  heating?: Heating,
): Correction & { weight: number } {
  const { service, period, usage } = bill
  const stretches = stretchesIn(bill)
  const includesVat = typedRate(bill, true)
  const written = (net: Decimal): string =>
    settle(withVat(net, includesVat)).toDecimalPlaces(6).toFixed()
  const billed = (id: BillLineId, stretch = stretches.at(-1)): Decimal => {
    const list = stretch && listed(id, stretch.month)
    return (stretch && typedPrice(bill, id, stretch)) ?? (list?.inForce ? list.net : ZERO)
  }
  const year = monthsFrom(toMonth(yearOf(period.to), 1), 12)

  /** One price for the year, or twelve where ours vary by month: those move by the bill's ratio. */
  function throughYear(id: BillLineId): string[] {
    const ours = year.flatMap((month) => listed(id, month)?.net ?? [])
    const varies =
      ours.length === 12 && Decimal.max(...ours).gt(Decimal.min(...ours).times(SEASONAL))
    if (!varies) return [written(billed(id))]
    const weighed = (price: (stretch: (typeof stretches)[number]) => Decimal): Decimal =>
      sum(stretches.map((each) => price(each).times(normalShare(each, heating))))
    const expected = weighed(({ month }) => ours[calendarMonth(month) - 1] ?? ZERO)
    const ratio = weighed((each) => billed(id, each)).div(expected)
    return ours.map((price) => written(price.times(ratio)))
  }

  const { weight, ...scaled } = scaledToPeriod(estimate, usage, stretches, heating)
  const prices = Object.fromEntries(USAGE_LINES[service].map((id) => [id, throughYear(id)]))
  return {
    town,
    building,
    from: monthOf(period.from),
    to: monthOf(period.to),
    used: usage,
    year: scaled,
    prices,
    basic: written(billed('basic')),
    includesVat,
    weight,
  }
}
