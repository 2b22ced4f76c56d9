import type { Service } from '../pricing/tariff/types.ts'
import type { Scenario } from './scenario.ts'
import { guessUsage } from './usage.ts'

export type UsageSlip = 'meantKwh' | 'meantMwh' | 'meantLitres' | 'meantMonth'

/** No month of a normal year reaches this share of it. */
const MONTH_SHARE = 0.2

/** A total so far from the home's likely use that its unit or its period is probably wrong. */
export function likelySlip(
  scenario: Scenario,
  service: Service,
  total: string,
): UsageSlip | undefined {
  const { inKwh, mode } = scenario[service]
  const ratio = Number(total) / Number(guessUsage(scenario.home, service)?.value)
  if (!ratio) return undefined
  if (service === 'water' && ratio > 200) return 'meantLitres'
  if (service === 'heat' && !inKwh && ratio > 100) return 'meantKwh'
  if (service === 'heat' && inKwh && ratio < 0.01) return 'meantMwh'
  return mode === 'year' && ratio < MONTH_SHARE ? 'meantMonth' : undefined
}

/** Wide enough for the built-in lists, and narrow enough to catch c/kWh or a lost comma. */
const USUAL_PRICES = new Map([
  ['€/MWh', [20, 400]],
  ['€/m³', [0.4, 10]],
])

/** A price so far from the list's, or from any usual one, that it may be a slip. Zero is meant. */
export function isOddPrice(price: string, unit = '', listed?: string): boolean {
  const near = Number(listed) ? [Number(listed) / 4, Number(listed) * 4] : undefined
  const [low = 0, high = Infinity] = near ?? USUAL_PRICES.get(unit) ?? []
  const value = Number(price)
  return value > 0 && (value < low || value > high)
}
