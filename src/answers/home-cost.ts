import type { Month } from '../common/month.ts'
import { chooseTariff } from '../scenario/choose-tariff.ts'
import { type Scenario, SERVICES } from '../scenario/scenario.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import { type Cost, costOf, isPriced, type Priced } from './cost.ts'

export interface HomeCost {
  /** Water and heat, as far as the home has them. */
  costs: Cost[]
  /** What the total is made of: none while any entry is at fault. */
  priced: Priced[]
}

export function homeCost(scenario: Scenario, tariffs: Tariffs, today: Month): HomeCost {
  const costs = SERVICES.flatMap((service) => {
    const chosen = scenario[service].included && chooseTariff(scenario, service, tariffs)
    return chosen ? [costOf(scenario, chosen, { today })] : []
  })
  const blocked = costs.some(({ problems, failure }) => problems.length > 0 || failure)
  return { costs, priced: blocked ? [] : costs.filter(isPriced) }
}
