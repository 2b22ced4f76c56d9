import { Decimal } from 'decimal.js'
import {
  type Cost,
  costOf,
  isPriced,
  type Outcome,
  type Priced,
  problemsOf,
} from '../../src/answers/cost.ts'
import { tariffs } from '../../src/index.ts'
import type { Chosen, Market } from '../../src/scenario/choose-tariff.ts'
import { readDemand } from '../../src/scenario/demand.ts'
import type { Problem } from '../../src/scenario/problems.ts'
import { resolveCost } from '../../src/scenario/resolve-cost.ts'
import { type Home, newScenario, type Part, type Scenario } from '../../src/scenario/scenario.ts'
import type { Tariffs } from '../../src/tariffs/catalogue.ts'

export const TODAY = '2026-02'
export const ALL: Tariffs = new Map(Object.entries(tariffs))
/** Old prices stay as printed, so that a sum can be worked straight from its list. */
export const AS_PRINTED: Market = {
  today: TODAY,
  indexed: false,
  offered: [...ALL.keys()],
  tariffs: ALL,
}
/** As on the site. */
export const INDEXED: Market = { ...AS_PRINTED, indexed: true }

export type Entered = Partial<Omit<Scenario, 'home' | 'water' | 'heat'>> & {
  home?: Partial<Home>
  water?: Partial<Part>
  heat?: Partial<Part>
}

/** The opening example, a house of 150 m² for four in Helsinki, with some things entered. */
export function scenarioWith(entered: Entered = {}): Scenario {
  const opening = newScenario()
  return {
    ...opening,
    ...entered,
    home: { ...opening.home, ...entered.home },
    water: { ...opening.water, ...entered.water },
    heat: { ...opening.heat, ...entered.heat },
  }
}

export function eachMonth(figure: string): Partial<Part> {
  return { mode: 'months', months: Array<string>(12).fill(figure) }
}

export const chosen = (key: string): Chosen => ({ key, tariff: tariffs[key]! })

export function costWith(key: string, entered: Entered, market = AS_PRINTED): Cost {
  const scenario = scenarioWith(entered)
  const demand = readDemand(scenario, tariffs[key]!.service, market, { asMetered: true })
  return costOf(resolveCost(demand, chosen(key), scenario.tariffs[key]))
}

export function priced(key: string, entered: Entered, market = AS_PRINTED): Priced {
  const { result } = costWith(key, entered, market)
  if (isPriced(result)) return result
  throw new Error(`Not priced: ${JSON.stringify(result)}`)
}

export const faultsIn = ({ result }: { result: Outcome }): string[] => faults(problemsOf([result]))

export const faults = (problems: Problem[]): string[] =>
  problems.map(({ name, code }) => `${name}:${code}`)

const Exact = Decimal.clone({ precision: 100 })

export const total = (figures: readonly string[]): string => Exact.sum(0, ...figures).toFixed()
