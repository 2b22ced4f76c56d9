import { prepare } from '../pricing/prepared.ts'
import type { Service } from '../pricing/tariff/types.ts'
import { isTypical } from '../tariffs/catalogue.ts'
import { townTariff } from '../tariffs/town-tariff.ts'
import { keysToTry, type Market, pricesService } from './choose-tariff.ts'
import { type Demand, type DemandPeriod, readDemand } from './demand.ts'
import { buildingOf } from './home.ts'
import { resolveCost, type ResolvedCost } from './resolve-cost.ts'
import type { Scenario } from './scenario.ts'

/**
 * Resolves a demand under the tariff picked by hand, or else the first that has begun. Unset if
 * nothing on offer prices the service, as in another utility's embed.
 */
export function resolveDemand(
  demand: Demand,
  scenario: Scenario,
  market: Market,
): ResolvedCost | undefined {
  const { service, home } = demand
  const keys = keysToTry(scenario, service, market)
  for (const key of keys) {
    const offered = market.tariffs.get(key)
    if (!offered) throw new Error(`The tariff ${key} was not loaded before pricing.`)
    if (!pricesService(service)(offered)) continue
    const isPicked = key === scenario[service].tariff
    const isByTown = isTypical(key) && !isPicked && demand.fillsGaps
    const tariff = (isByTown && townTariff(service, home.town, buildingOf(home))) || offered
    const resolved = resolveCost(demand, { key, tariff }, scenario.tariffs[key])
    const hasBegun = resolved.form.from >= prepare(resolved.form.tariff).firstMonth
    if (isPicked || hasBegun || key === keys.at(-1)) return resolved
  }
  return undefined
}

export function resolveService(
  scenario: Scenario,
  service: Service,
  market: Market,
  period?: DemandPeriod,
): ResolvedCost | undefined {
  return resolveDemand(readDemand(scenario, service, market, period), scenario, market)
}
