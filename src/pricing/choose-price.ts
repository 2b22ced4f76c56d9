import type { Month } from '../common/month.ts'
import type { DatedPrices } from './dated-prices.ts'
import type { Standing } from './price-book.ts'

/**
 * Whose price a month takes: that of one of the user's records, or the list's if this gives none.
 * `records` are those that say something of the price, the latest entered last.
 */
export function choosePrice<Own extends DatedPrices>(
  month: Month,
  records: readonly Own[],
  listed: Standing | undefined,
): Own | undefined {
  const begun = records.filter(({ from }) => from <= month)
  const covering = begun.findLast(({ to }) => month <= to)
  if (covering) return covering

  // Past them all, the latest known price is brought forward, be it a record's or a list's.
  const latest = begun.toSorted((a, b) => a.to.localeCompare(b.to)).at(-1)
  const isNationalMiddle = listed?.list.typical && !listed.list.local
  if (!latest || !listed || isNationalMiddle) return latest
  return latest.to >= listed.last ? latest : undefined
}
