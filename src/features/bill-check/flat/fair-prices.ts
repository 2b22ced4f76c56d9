import { Decimal } from '../../../common/decimal.ts'
import type { PricingContext } from '../../../home/cost/choose-tariff.ts'
import { isPriced } from '../../../home/cost/cost.ts'
import { demandOf } from '../../../home/cost/demand.ts'
import { supplyCost } from '../../../home/cost/home-cost.ts'
import { ifPriced } from '../../../home/cost/job.ts'
import { type Facts, type Home, newHome } from '../../../home/home.ts'
import { HOT_WATER } from '../../../home/usage/household.ts'
import { estimateTotal } from '../../../pricing/estimate.ts'
import type { Service } from '../../../pricing/tariff/types.ts'

/** Euros a cubic metre, with VAT. */
export interface FairPrice {
  likely: Decimal
  low: Decimal
  high: Decimal
}

export interface FairPrices {
  cold: FairPrice
  /** What heating a cubic metre adds. */
  heating: FairPrice
}

/** Ours: a company may charge last year's prices, or add its metering. */
const LEEWAY = 0.1

/** From the utility's unit price alone to that with a block's basic fees shared over its use. */
function fairPrice(block: Home, service: Service, context: PricingContext): FairPrice | undefined {
  const cost = supplyCost(demandOf(block, service, context), context)?.result
  if (!cost || !isPriced(cost)) return undefined
  const { tariff, request, estimate, usage, uncertainty } = cost
  const idle = { ...request, usage: request.usage.map(() => '0') }
  const fixed = ifPriced(() => estimateTotal(tariff, idle).gross) ?? '0'
  const whole = Decimal.div(estimate.gross, usage.total)
  const unit = whole.minus(Decimal.div(fixed, usage.total))
  const { under, over } = uncertainty.gross.price
  const share = (euros: number): number => Math.max(LEEWAY, euros / Number(estimate.gross))
  return { likely: unit, low: unit.times(1 - share(under)), high: whole.times(1 + share(over)) }
}

/** What the example block of flats pays in the home's town, over the coming twelve months. */
export function fairPrices(facts: Facts, context: PricingContext): FairPrices | undefined {
  const example = newHome('', context.today)
  const { town, station } = facts
  const block: Home = { ...example, facts: { ...example.facts, town, station, building: 'flats' } }
  const cold = fairPrice(block, 'water', context)
  const heat = fairPrice(block, 'heat', context)
  if (!cold || !heat) return undefined
  const { likely, low, high } = heat
  const perCubicMetre = (price: Decimal): Decimal => price.times(HOT_WATER.mwh)
  const heating = {
    likely: perCubicMetre(likely),
    low: perCubicMetre(low),
    high: perCubicMetre(high),
  }
  return { cold, heating }
}
