import { prepare } from '../../pricing/prepared.ts'
import type { Tariff } from '../../pricing/tariff/types.ts'
import { isTypical } from '../../tariffs/catalogue.ts'
import { FUEL_TARIFFS, FUELS } from '../../tariffs/fuels.ts'
import { townTariff } from '../../tariffs/town-tariff.ts'
import { buildingOf } from '../facts.ts'
import { WAYS } from '../heating/ways.ts'
import { keysToTry, pricesService, type PricingContext } from './choose-tariff.ts'
import type { Demand } from './demand.ts'
import { resolveCost, type ResolvedCost } from './resolve-cost.ts'

/**
 * Resolves a demand under the tariff picked by hand, or else the first that has begun. Unset if
 * nothing on offer prices the service, as in another utility's embed.
 */
export function resolveDemand(demand: Demand, context: PricingContext): ResolvedCost | undefined {
  const { service, facts, contract, way } = demand
  if (way !== 'district') {
    const { key } = FUELS[WAYS[way].fuel]
    const priceRecords = demand.priceRecords.filter(({ type }) => type !== 'bill')
    return resolveCost({ ...demand, priceRecords }, { key, tariff: FUEL_TARIFFS[key] as Tariff })
  }
  const keys = keysToTry(facts, service, contract.tariff, context)
  for (const key of keys) {
    const offered = context.tariffs.get(key)
    if (!offered) throw new Error(`The tariff ${key} was not loaded before pricing.`)
    if (!pricesService(service)(offered)) continue
    const isPicked = key === contract.tariff
    const isByTown = isTypical(key) && !isPicked && demand.fillsGaps
    const tariff = (isByTown && townTariff(service, facts.town, buildingOf(facts))) || offered
    const resolved = resolveCost(demand, { key, tariff })
    const hasBegun = resolved.form.from >= prepare(tariff).firstMonth
    if (isPicked || hasBegun || key === keys.at(-1)) return resolved
  }
  return undefined
}
