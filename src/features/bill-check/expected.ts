import { Decimal, sum } from '../../common/decimal.ts'
import { monthOf } from '../../common/month.ts'
import type { CostJob } from '../../home/cost/resolve-cost.ts'
import { type Range, widened } from '../../home/cost/total.ts'
import type { Heating } from '../../home/usage/season.ts'
import { euros } from '../../pricing/money.ts'
import { isTypical } from '../../tariffs/catalogue.ts'
import { isTownTariff } from '../../tariffs/town-tariff.ts'
import type { ListPriceFinder } from './list-prices.ts'
import type { BillLineId } from './read-bill.ts'
import { type DatedBill, rework, type ReworkedLine } from './rework.ts'

/** Some of a bill's lines against what we would have estimated for them. */
export interface Expected {
  lines: BillLineId[]
  billed: string
  /** In whole euros, as is `difference`. */
  likely: string
  range: Range
  difference: string
  /** How far the bill is over the likely sum; negative if under. */
  percent: number
  standing: 'over' | 'within' | 'under'
  basis: 'list' | 'town' | 'typical'
}

interface Setting {
  job: CostJob
  prices: ListPriceFinder
  heating?: Heating
}

/** `untyped` is the bill without its prices. Unset if we have no price for any of the lines. */
export function expectedOf(
  billedLines: readonly ReworkedLine[],
  untyped: DatedBill,
  { job, prices, heating }: Setting,
): Expected | undefined {
  const asIfInForce: ListPriceFinder = (line, month) => {
    const price = prices(line, month)
    return price && { ...price, inForce: true }
  }
  const pairs = rework(untyped, asIfInForce, heating).flatMap(({ id, gross }) => {
    const billed = billedLines.find((line) => line.id === id)?.gross
    const spread = prices(id, monthOf(untyped.period.to))?.spread
    // A line at nothing is one that the home does not pay, such as wastewater with no sewer.
    return billed && Number(billed) > 0 && spread ? { id, billed, gross, ...spread } : []
  })
  const likely = sum(pairs.map(({ gross }) => gross))
  if (likely.lte(0)) return undefined
  const billed = sum(pairs.map((pair) => pair.billed))
  const low = sum(pairs.map(({ gross, under }) => Decimal.mul(gross, 1 - under)))
  const high = sum(pairs.map(({ gross, over }) => Decimal.mul(gross, 1 + over)))
  const range = widened({ low: low.toFixed(), high: high.toFixed() })
  return {
    lines: pairs.map(({ id }) => id),
    billed: euros(billed),
    likely: likely.toFixed(0),
    range,
    difference: billed.minus(likely).toFixed(0),
    percent: Math.round(billed.div(likely).minus(1).times(100).toNumber()),
    standing: billed.gt(range.high) ? 'over' : billed.lt(range.low) ? 'under' : 'within',
    basis: isTownTariff(job.tariff) ? 'town' : isTypical(job.key) ? 'typical' : 'list',
  }
}
