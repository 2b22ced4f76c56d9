import type { Market } from '../scenario/choose-tariff.ts'
import { resolveService } from '../scenario/resolve-service.ts'
import { includedServices, type Scenario } from '../scenario/scenario.ts'
import { type Cost, costOf, isPriced, type Priced } from './cost.ts'

export interface HomeCost {
  /** Water and heat, as far as the home has them. */
  costs: Cost[]
  /** What the total is made of: none while any entry is at fault. */
  priced: Priced[]
}

export function homeCost(
  scenario: Scenario,
  market: Market,
  from = scenario.from || market.today,
): HomeCost {
  const costs = includedServices(scenario)
    .flatMap((service) => resolveService(scenario, service, market, { from }) ?? [])
    .map(costOf)
  const results = costs.map(({ result }) => result)
  const isSound = results.every(({ kind }) => kind === 'priced' || kind === 'incomplete')
  return { costs, priced: isSound ? results.filter(isPriced) : [] }
}
