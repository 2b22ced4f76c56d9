import { Decimal } from 'decimal.js'
import { type Cost, costOf, isPriced, type Priced } from '../../src/answers/cost.ts'
import { tariffs } from '../../src/index.ts'
import type { Chosen } from '../../src/scenario/choose-tariff.ts'
import type { Problem } from '../../src/scenario/problems.ts'
import { type Home, newScenario, type Part, type Scenario } from '../../src/scenario/scenario.ts'
import type { Tariffs } from '../../src/tariffs/catalogue.ts'

export const TODAY = '2026-02'
export const ALL: Tariffs = new Map(Object.entries(tariffs))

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

export function costWith(key: string, entered: Entered): Cost {
  return costOf(scenarioWith(entered), chosen(key), { today: TODAY, asMetered: true })
}

export function priced(key: string, entered: Entered): Priced {
  const cost = costWith(key, entered)
  if (isPriced(cost)) return cost
  throw new Error(`Not priced: ${cost.failure ?? faults(cost.problems).join()}`)
}

export const faults = (problems: Problem[]): string[] =>
  problems.map(({ name, code }) => `${name}:${code}`)

const Exact = Decimal.clone({ precision: 100 })

export const total = (figures: readonly string[]): string => Exact.sum(0, ...figures).toFixed()
