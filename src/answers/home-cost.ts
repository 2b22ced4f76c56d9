import type { Month } from '../common/month.ts'
import type { Service } from '../pricing/tariff/types.ts'
import { keysToTry, type Market } from '../scenario/choose-tariff.ts'
import { resolveService } from '../scenario/resolve-service.ts'
import { type Scenario, SERVICES } from '../scenario/scenario.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import { type Cost, costOf, isPriced, type Priced } from './cost.ts'

export interface HomeCost {
  /** Water and heat, as far as the home has them. */
  costs: Cost[]
  /** What the total is made of: none while any entry is at fault or any tariff is missing. */
  priced: Priced[]
  /** The tariffs that must arrive first. */
  missing: string[]
}

type Part = Pick<HomeCost, 'costs' | 'missing'>

type Latest = Partial<Record<Service, { stamp: string; tariffs: Tariffs; part: Part }>>

const latestOnPage: Latest = {}

/** Typing a figure for water leaves heat as it was, and the other way round. */
function partOf(
  scenario: Scenario,
  service: Service,
  market: Market,
  from: Month,
  latest: Latest,
): Part {
  const { indexed, tariffs } = market
  const { home, yearlyRise, corrections } = scenario
  const entries = keysToTry(scenario, service, market).map((key) => [key, scenario.tariffs[key]])
  const stamp = JSON.stringify([
    corrections?.[service],
    indexed,
    home,
    from,
    yearlyRise,
    scenario[service],
    entries,
  ])
  const known = latest[service]
  if (known?.stamp === stamp && known.tariffs === tariffs) return known.part
  const choice = resolveService(scenario, service, market, { from })
  const part = {
    costs: choice.kind === 'chosen' ? [costOf(choice)] : [],
    missing: choice.kind === 'waiting' ? [choice.key] : [],
  }
  latest[service] = { stamp, tariffs, part }
  return part
}

export function homeCost(
  scenario: Scenario,
  market: Market,
  from = scenario.from || market.today,
  latest = latestOnPage,
): HomeCost {
  const parts = SERVICES.filter((service) => scenario[service].included).map((service) =>
    partOf(scenario, service, market, from, latest),
  )
  const costs = parts.flatMap((part) => part.costs)
  const missing = parts.flatMap((part) => part.missing)
  const results = costs.map(({ result }) => result)
  const isSound = results.every(({ kind }) => kind === 'priced' || kind === 'incomplete')
  return { costs, missing, priced: isSound && missing.length === 0 ? results.filter(isPriced) : [] }
}
