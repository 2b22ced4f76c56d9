import type { Month } from '../../common/month.ts'
import { type Home, includedServices } from '../home.ts'
import type { PricingContext } from './choose-tariff.ts'
import { type Cost, costOf, isPriced, type Priced } from './cost.ts'
import { type Demand, demandOf } from './demand.ts'
import { resolveDemand } from './resolve-service.ts'

export interface HomeCost {
  /** Water and heat, as far as the home has them. */
  costs: Cost[]
  /** What the total is made of: none while any entry is at fault. */
  priced: Priced[]
}

/** Unset if nothing on offer prices the service. */
export function supplyCost(demand: Demand, context: PricingContext): Cost | undefined {
  const resolved = resolveDemand(demand, context)
  return resolved && costOf(resolved)
}

export function together(costs: Cost[]): HomeCost {
  const results = costs.map(({ result }) => result)
  const hasNoFault = results.every(({ kind }) => kind === 'priced' || kind === 'incomplete')
  return { costs, priced: hasNoFault ? results.filter(isPriced) : [] }
}

/** Twelve months of a home. */
export function homeCost(home: Home, context: PricingContext, from?: Month): HomeCost {
  return together(
    includedServices(home).flatMap(
      (service) => supplyCost(demandOf(home, service, context, from), context) ?? [],
    ),
  )
}
