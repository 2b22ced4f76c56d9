import type { Month } from '../../common/month.ts'
import { RISE_BOUNDS } from '../../pricing/request.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { type Way, wayOf } from '../heating/ways.ts'
import {
  type Contract,
  type Facts,
  type Home,
  type MeterMonths,
  type PowerRecord,
  type PriceRecord,
  startOf,
} from '../home.ts'
import { type Problem, readNumber } from '../problems.ts'
import { contractOf, isAt } from '../records.ts'
import { powerRecordsOf } from '../usage/power-records.ts'
import {
  type Bound,
  type HomeSupply,
  homeSupply,
  readUsage,
  type Usage,
} from '../usage/read-usage.ts'
import { isOneUtility, type PricingContext } from './choose-tariff.ts'

/** How old prices are brought to the period. */
export interface Ageing {
  indexed: boolean
  yearlyRise?: string
}

/** What a home needs of one service, whichever tariff then prices it. */
export interface Demand {
  service: Service
  facts: Facts
  from: Month
  /** Water counts as district, and so does heat in a utility's own calculator. */
  way: Way
  /** A quote's efficiency or seasonal factor, in place of ours. */
  quotedFactor?: string
  contract: Contract
  /** Those for the home's present town and kind. */
  priceRecords: PriceRecord[]
  powerRecords: PowerRecord[]
  /** The likely use and its bounds; unset while an entry that it rests on is at fault. */
  usage?: Record<Bound, Usage>
  usageProblems: Problem[]
  /** Set when a meter file's own months are to be priced. */
  meter?: MeterMonths
  ageing: Ageing
  ageingProblems: Problem[]
  /** Whether our estimates may fill in where a list says nothing. */
  fillsGaps: boolean
}

export function readDemand(home: HomeSupply, context: PricingContext): Demand {
  const { service, supply, facts, from } = home
  const usageProblems: Problem[] = []
  const ageingProblems: Problem[] = []
  const field = { name: 'home.yearlyRise', label: 'yearlyRise' } as const
  const yearlyRise = home.yearlyRise
    ? readNumber(ageingProblems, field, home.yearlyRise, RISE_BOUNDS)
    : undefined
  return {
    service,
    facts,
    from,
    way: service === 'heat' && !isOneUtility(context) ? wayOf(facts) : 'district',
    contract: contractOf(supply, facts),
    priceRecords: supply.prices.filter(isAt(facts)),
    powerRecords: powerRecordsOf(supply, facts),
    usage: readUsage(home, usageProblems),
    usageProblems,
    ageing: { indexed: context.indexed, yearlyRise },
    ageingProblems,
    fillsGaps: !isOneUtility(context),
  }
}

export function demandOf(
  home: Home,
  service: Service,
  context: PricingContext,
  from = startOf(home, context.today),
): Demand {
  return readDemand(homeSupply(home, service, from), context)
}

/** A bill or an announced rise is the home's own utility's, and says nothing of another. */
export function atAnotherUtility(demand: Demand): Demand {
  return { ...demand, priceRecords: demand.priceRecords.filter(({ type }) => type === 'prices') }
}
