import type { Month } from '../common/month.ts'
import { RISE_BOUNDS } from '../pricing/request.ts'
import type { Service } from '../pricing/tariff/types.ts'
import { isOneUtility, type Market } from './choose-tariff.ts'
import { correctionFor } from './correction.ts'
import { type Problem, readNumber } from './problems.ts'
import type { Correction, Home, MeterMonths, Scenario } from './scenario.ts'
import { type End, readUsage, type Usage } from './usage.ts'

/** How old prices are brought to the period. */
export interface Ageing {
  indexed: boolean
  yearlyRise?: string
}

/** What a home needs of one service, whichever tariff then prices it. */
export interface Demand {
  service: Service
  home: Home
  from: Month
  /** The likely use and its two ends; unset while an entry that it rests on is at fault. */
  usage?: Record<End, Usage>
  usageProblems: Problem[]
  /** Set when a meter file's own months are to be priced. */
  meter?: MeterMonths
  /** The user's bill, whose prices take the place of the list's. */
  correction?: Correction
  ageing: Ageing
  ageingProblems: Problem[]
  /** Whether our estimates may fill in where a list says nothing. */
  fillsGaps: boolean
}

export interface DemandPeriod {
  /** The first month, if not the scenario's. */
  from?: Month
  /** Prices a meter file's own months, if the scenario asks for that. */
  asMetered?: boolean
}

export function readDemand(
  scenario: Scenario,
  service: Service,
  market: Market,
  { from = scenario.from || market.today, asMetered }: DemandPeriod = {},
): Demand {
  const part = scenario[service]
  const [usageProblems, ageingProblems]: [Problem[], Problem[]] = [[], []]
  const field = { name: 'yearlyRise', label: 'yearlyRise' } as const
  const yearlyRise = scenario.yearlyRise
    ? readNumber(ageingProblems, field, scenario.yearlyRise, RISE_BOUNDS)
    : undefined
  return {
    service,
    home: scenario.home,
    correction: correctionFor(scenario, service),
    from,
    usage: readUsage(scenario, service, from, usageProblems),
    usageProblems,
    meter: asMetered && part.asMetered && part.meter ? part.meter : undefined,
    ageing: { indexed: market.indexed, yearlyRise },
    ageingProblems,
    fillsGaps: !isOneUtility(market),
  }
}
