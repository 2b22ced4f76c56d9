import type { Month } from '../common/month.ts'
import type { Tariff } from '../pricing/tariff/types.ts'
import { type Chosen, chooseTariff } from '../scenario/choose-tariff.ts'
import { type Scenario, SERVICES } from '../scenario/scenario.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import { type Cost, costOf, isPriced, type Priced } from './cost.ts'

export interface HomeCost {
  /** Water and heat, as far as the home has them. */
  costs: Cost[]
  /** What the total is made of: none while any entry is at fault. */
  priced: Priced[]
}

const latest = new WeakMap<Tariff, { stamp: string; cost: Cost }>()

/** Typing a figure for water leaves heat as it was, and the other way round. */
function partCost(scenario: Scenario, chosen: Chosen, today: Month): Cost {
  const { key, tariff } = chosen
  const { home, from, yearlyRise, tariffs } = scenario
  const stamp = JSON.stringify([
    today,
    home,
    from,
    yearlyRise,
    scenario[tariff.service],
    tariffs[key],
  ])
  let known = latest.get(tariff)
  if (known?.stamp !== stamp) {
    latest.set(tariff, (known = { stamp, cost: costOf(scenario, chosen, { today }) }))
  }
  return known.cost
}

export function homeCost(scenario: Scenario, tariffs: Tariffs, today: Month): HomeCost {
  const costs = SERVICES.flatMap((service) => {
    const chosen = scenario[service].included && chooseTariff(scenario, service, tariffs)
    return chosen ? [partCost(scenario, chosen, today)] : []
  })
  const blocked = costs.some(({ problems, failure }) => problems.length > 0 || failure)
  return { costs, priced: blocked ? [] : costs.filter(isPriced) }
}
