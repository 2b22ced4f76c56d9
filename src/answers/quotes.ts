import type { Month } from '../common/month.ts'
import { leastSure, type Line, type Quote, type Status } from '../pricing/results.ts'

/** Each price in some lines, once, as it stands where it is first used. */
export function quotesIn(lines: readonly Line[]): Quote[] {
  const quotes = new Map<string, Quote>()
  for (const quote of lines.flatMap(({ prices }) => prices)) {
    if (!quotes.has(quote.key)) quotes.set(quote.key, quote)
  }
  return [...quotes.values()]
}

export interface PriceAge {
  status: Status
  /** The starts of the oldest and the newest list used; unset if every price is the user's own. */
  oldest?: Month
  newest?: Month
  hasOwn: boolean
}

export function priceAge(lines: readonly Line[]): PriceAge {
  const quotes = lines.flatMap(({ prices }) => prices)
  const starts = quotes.flatMap(({ from }) => from ?? []).sort()
  return {
    status: leastSure(lines),
    oldest: starts[0],
    newest: starts.at(-1),
    hasOwn: quotes.some(({ status }) => status === 'own'),
  }
}
