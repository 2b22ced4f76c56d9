import { readInputs, refusalsOf } from '../pricing/inputs.ts'
import { prepare } from '../pricing/prepared.ts'
import { NO_ADJUSTMENTS } from '../pricing/quote.ts'
import type { Service } from '../pricing/tariff/types.ts'
import { keysToTry, type Market, pricesService } from './choose-tariff.ts'
import { type Demand, type DemandPeriod, readDemand } from './demand.ts'
import { ifPriced } from './job.ts'
import { resolveCost, type ResolvedCost } from './resolve-cost.ts'
import type { Scenario } from './scenario.ts'

export type ServiceChoice =
  | ({ kind: 'chosen' } & ResolvedCost)
  /** The choice hangs on a tariff that has not arrived. */
  | { kind: 'waiting'; key: string }
  /** Nothing on offer prices this service, as in another utility's embed. */
  | { kind: 'none' }

/** False where a list had not begun, or stops short of a size that is only our guess. */
function covers({ form, task }: ResolvedCost): boolean {
  const { tariff, from, fields } = form
  const prepared = prepare(tariff)
  if (from < prepared.firstMonth) return false
  if (task.kind !== 'ready' || !tariff.refusals) return true
  const refusals = ifPriced(() => {
    const answers = readInputs(prepared, tariff, from, task.job.request.inputs ?? {})
    return refusalsOf(tariff, { prepared, answers, adjustments: NO_ADJUSTMENTS }, from)
  })
  return !refusals?.some(({ field }) => fields.some(({ id, ends }) => id === field && ends))
}

/** Resolves a demand under the tariff picked by hand, or else the first that covers the home. */
export function resolveDemand(demand: Demand, scenario: Scenario, market: Market): ServiceChoice {
  const { service } = demand
  const keys = keysToTry(scenario, service, market)
  for (const key of keys) {
    const tariff = market.tariffs.get(key)
    if (!tariff) return { kind: 'waiting', key }
    if (!pricesService(service)(tariff)) continue
    const resolved = resolveCost(demand, { key, tariff }, scenario.tariffs[key])
    const isFinal = key === scenario[service].tariff || key === keys.at(-1)
    if (isFinal || covers(resolved)) return { kind: 'chosen', ...resolved }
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
