import { isFromBill, isTypical } from '../tariffs/catalogue.ts'
import type { TownEntries } from './home-changes.ts'
import { hasOwnPrices } from './own-prices.ts'
import type { Scenario } from './scenario.ts'

function hasTypedPrices({ water, heat, tariffs }: TownEntries, keys: readonly string[]): boolean {
  const isPicked = [water, heat].some(isFromBill)
  return isPicked || keys.some((key) => isTypical(key) && hasOwnPrices(tariffs[key]?.own))
}

/** The latest other town with typed prices that could replace the typical ones now in use. */
export function townWithPrices(scenario: Scenario, inUse: readonly string[]): string | undefined {
  const { water, heat, tariffs, otherTowns = {} } = scenario
  const here = { water: water.tariff, heat: heat.tariff, tariffs }
  if (!inUse.some(isTypical) || hasTypedPrices(here, inUse)) return undefined
  return Object.entries(otherTowns).findLast(([, each]) => each && hasTypedPrices(each, inUse))?.[0]
}
