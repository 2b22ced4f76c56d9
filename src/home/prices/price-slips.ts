import { type Month, monthsBetween } from '../../common/month.ts'
import type { Publication } from './publication.ts'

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

/** Against the last publication's price for the same calendar month. */
export function pasteSlip(
  { from, prices }: { from: Month; prices: readonly string[] },
  { from: lastFrom, confirmed, forecast }: Publication,
): 'unit' | 'start' | undefined {
  const known = [...confirmed, ...forecast]
  const ratios = prices.map(
    (price, index) =>
      Number(price) / Number(known.at((monthsBetween(lastFrom, from) + index) % 12)),
  )
  if (ratios.every((ratio) => ratio < 1 / 4) || ratios.every((ratio) => ratio > 4)) return 'unit'
  // Winter's prices in summer, and summer's in winter.
  return Math.min(...ratios) < 1 / 2 && Math.max(...ratios) > 2 ? 'start' : undefined
}
