import type { Month } from '../../common/month.ts'
import { isOwn } from '../../pricing/quote.ts'
import { leastSure, type Line, type Quote, type Status } from '../../pricing/results.ts'

export function isTyped(quote: Quote): boolean {
  return isOwn(quote) && !quote.billed
}

export interface PriceAge {
  status: Status
  /** The starts of the oldest and the newest list used; unset if every price is the user's own. */
  oldest?: Month
  newest?: Month
  /** Whether any price was typed or pasted. */
  hasOwn: boolean
  /** The periods of the user's bills that prices come from. */
  bills: NonNullable<Quote['billed']>[]
  hasRise: boolean
  /** What has been done to the prices whose list has run out, if any has. */
  aged?: 'indexed' | 'risen' | 'flat'
}

export function priceAge(lines: readonly Line[]): PriceAge {
  const quotes = lines.flatMap(({ prices }) => prices)
  const starts = quotes.flatMap(({ from }) => from ?? []).sort()
  const old = quotes.filter(({ status, local, age }) => status === 'carried' || (local && age))
  const raised = old.some(({ indexing, announced, age }) => indexing ?? (announced && age))
    ? 'indexed'
    : old.some(({ rise }) => rise) && 'risen'
  return {
    status: leastSure(lines),
    oldest: starts[0],
    newest: starts.at(-1),
    hasOwn: quotes.some(isTyped),
    bills: [...new Set(quotes.flatMap(({ billed }) => billed ?? []))],
    hasRise: quotes.some(({ announced }) => announced),
    aged: old.length > 0 ? raised || 'flat' : undefined,
  }
}
