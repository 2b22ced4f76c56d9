import type { Month } from '../common/month.ts'
import { leastSure, type Line, type Quote, type Status } from '../pricing/results.ts'
import { distinctQuotes } from '../scenario/prices-in-use.ts'

/** Each price in some lines, once, as it stands where it is first used. */
export function quotesIn(lines: readonly Line[]): Quote[] {
  return distinctQuotes(lines.flatMap(({ prices }) => prices))
}

export interface PriceAge {
  status: Status
  /** The starts of the oldest and the newest list used; unset if every price is the user's own. */
  oldest?: Month
  newest?: Month
  hasOwn: boolean
  /** What has been done to the prices whose list has run out, if any has. */
  aged?: 'indexed' | 'risen' | 'flat'
}

export function priceAge(lines: readonly Line[]): PriceAge {
  const quotes = lines.flatMap(({ prices }) => prices)
  const starts = quotes.flatMap(({ from }) => from ?? []).sort()
  const old = quotes.filter(({ status, local, age }) => status === 'carried' || (local && age))
  const raised = old.some(({ indexing }) => indexing)
    ? 'indexed'
    : old.some(({ rise }) => rise) && 'risen'
  return {
    status: leastSure(lines),
    oldest: starts[0],
    newest: starts.at(-1),
    hasOwn: quotes.some(({ status }) => status === 'own'),
    aged: old.length > 0 ? raised || 'flat' : undefined,
  }
}
