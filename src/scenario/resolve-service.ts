import { prepare } from '../pricing/prepared.ts'
import type { Service } from '../pricing/tariff/types.ts'
import { isTypical } from '../tariffs/catalogue.ts'
import { townTariff } from '../tariffs/town-tariff.ts'
import { keysToTry, type Market, pricesService } from './choose-tariff.ts'
import { type Demand, type DemandPeriod, readDemand } from './demand.ts'
import { buildingOf } from './home.ts'
import { resolveCost, type ResolvedCost } from './resolve-cost.ts'
import type { Scenario } from './scenario.ts'

export type ServiceChoice =
  | ({ kind: 'chosen' } & ResolvedCost)
  /** The choice hangs on a tariff that has not arrived. */
  | { kind: 'waiting'; key: string }
  /** Nothing on offer prices this service, as in another utility's embed. */
  | { kind: 'none' }

/** Resolves a demand under the tariff picked by hand, or else the first that has begun. */
export function resolveDemand(demand: Demand, scenario: Scenario, market: Market): ServiceChoice {
  const { service, home } = demand
  const keys = keysToTry(scenario, service, market)
  for (const key of keys) {
    const offered = market.tariffs.get(key)
    if (!offered) return { kind: 'waiting', key }
    if (!pricesService(service)(offered)) continue
    const isPicked = key === scenario[service].tariff
    const isByTown = isTypical(key) && !isPicked && demand.fillsGaps
    const tariff = (isByTown && townTariff(service, home.town, buildingOf(home))) || offered
    const resolved = resolveCost(demand, { key, tariff }, scenario.tariffs[key])
    const hasBegun = resolved.form.from >= prepare(resolved.form.tariff).firstMonth
    if (isPicked || hasBegun || key === keys.at(-1)) return { kind: 'chosen', ...resolved }
  }
  return { kind: 'none' }
}

export function resolveService(
  scenario: Scenario,
  service: Service,
  market: Market,
  period?: DemandPeriod,
): ServiceChoice {
  return resolveDemand(readDemand(scenario, service, market, period), scenario, market)
}
