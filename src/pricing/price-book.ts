import { Decimal } from '../common/decimal.ts'
import { addMonths, calendarMonth, type Month, monthsBetween, yearOf } from '../common/month.ts'
import type { Status } from './results.ts'
import type { Price, PriceList, Table } from './tariff/types.ts'

/** What one list says of one price or table. */
export interface Listing {
  list: PriceList
  last: Month
  content: Price | Table
}

/** A listing as it stands in one month. */
export interface Standing extends Listing {
  status: Status
  /** Years begun since the list ran out; 0 while it is in force. */
  yearsCarried: number
  /** Unset for a table. */
  price?: string
  months?: number[]
}

export function isTable(content: Price | Table): content is Table {
  return typeof content === 'object' && 'rows' in content
}

/** The listings of each price and table, newest first. Of two from one month, the later wins. */
export function listingsByName(lists: readonly PriceList[]): Map<string, Listing[]> {
  const book = new Map<string, Listing[]>()
  for (const list of lists.toSorted((a, b) => monthsBetween(b.from, a.from))) {
    const last = list.to ?? addMonths(list.from, 11)
    const add = (name: string, listing: Listing): void => {
      book.set(name, [listing, ...(book.get(name) ?? [])])
    }
    for (const name of list.unchanged ?? []) {
      const earlier = book.get(name)?.[0]
      // The figures stay as first printed, so they keep the VAT rate that they were printed with.
      if (earlier) {
        const { includesVat } = earlier.list
        add(name, { list: { ...list, includesVat }, last, content: earlier.content })
      }
    }
    for (const [name, content] of Object.entries({ ...list.prices, ...list.tables })) {
      add(name, { list, last, content })
    }
  }
  return book
}

function priceIn({ list, content }: Listing, month: Month): Partial<Standing> {
  if (typeof content === 'string') return { price: content }
  if (isTable(content)) return {}
  const { perMonth, byMonth, seasons, confirmed = [], forecast = [] } = content
  const calendar = calendarMonth(month)
  if (perMonth) return { price: Decimal.mul(perMonth, 12).toFixed() }
  if (byMonth) return { price: byMonth[calendar - 1], months: [calendar] }
  if (seasons) return { ...seasons.find(({ months }) => months.includes(calendar)) }
  const index = monthsBetween(list.from, month) % 12
  const price = [...confirmed, ...forecast][index]
  return { price, months: [calendar], ...(index >= confirmed.length && { status: 'forecast' }) }
}

/** The years begun since a price's last month. */
export function yearsCarried(last: Month, month: Month): number {
  return Math.max(0, Math.ceil(monthsBetween(last, month) / 12))
}

/** The newest listing that covers the month, or else the latest before it, carried. */
export function standingIn(listings: readonly Listing[], month: Month): Standing | undefined {
  const begun = listings.filter(({ list }) => list.from <= month)
  const listing =
    begun.find(({ last }) => month <= last) ??
    begun.toSorted((a, b) => monthsBetween(a.last, b.last))[0] ??
    listings.find(({ list }) => list.local)
  if (!listing) return undefined
  const years = yearsCarried(listing.last, month)
  return {
    ...listing,
    status: 'confirmed',
    yearsCarried: years,
    ...priceIn(listing, month),
    ...(years > 0 && { status: 'carried' }),
    ...(listing.list.typical && { status: 'typical' }),
  }
}

/** A list that runs from July to June last knew its December price in the earlier year. */
export function lastKnownYear({ last, months }: Pick<Standing, 'last' | 'months'>): number {
  const reachesLastYear = months?.some((month) => month <= calendarMonth(last)) ?? true
  return yearOf(last) - (reachesLastYear ? 0 : 1)
}
