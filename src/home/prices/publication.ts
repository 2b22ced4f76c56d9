import {
  addMonths,
  calendarMonth,
  type Month,
  monthsBetween,
  monthsFrom,
  yearOf,
} from '../../common/month.ts'
import type { Source, Tariff } from '../../pricing/tariff/types.ts'
import { vatRate } from '../../pricing/vat.ts'
import type { PriceRecord, TariffRecord } from '../home.ts'
import type { Place } from '../records.ts'
import { blankPrices } from './read-prices.ts'

/** Twelve monthly prices that a utility gives out together, some confirmed and the rest forecast. */
export interface Publication {
  /** The price's name in the tariff. */
  name: string
  from: Month
  includesVat: string
  confirmed: string[]
  forecast: string[]
  /** Unset if the user pasted it. */
  source?: Source
}

function fromRecord(
  { from, includesVat, prices, forecastFrom }: TariffRecord,
  name: string,
): Publication {
  const all = monthsFrom(from, 12).map((month) => prices[`${name}:${calendarMonth(month)}`] ?? '')
  const count = forecastFrom ? monthsBetween(from, forecastFrom) : 12
  return { name, from, includesVat, confirmed: all.slice(0, count), forecast: all.slice(count) }
}

export function isPasted(record: PriceRecord): record is TariffRecord {
  return record.type === 'prices' && record.source === 'pasted'
}

/** The tariff's own, and those pasted among `records`. Newest first. */
export function publicationsOf(
  tariff: Tariff,
  records: readonly PriceRecord[] = [],
): Publication[] {
  const listed = (tariff.lists ?? []).flatMap(({ from, includesVat, source, prices = {} }) =>
    Object.entries(prices).flatMap(([name, price]): Publication[] =>
      typeof price === 'object' && price.confirmed
        ? [
            {
              name,
              from,
              includesVat,
              source,
              confirmed: price.confirmed,
              forecast: price.forecast ?? [],
            },
          ]
        : [],
    ),
  )
  const name = listed[0]?.name
  if (name === undefined) return []
  const pasted = records
    .filter((record) => isPasted(record) && listed.some(({ from }) => from <= record.from))
    .map((record) => fromRecord(record as TariffRecord, name))
  return [...listed, ...pasted].sort((a, b) => a.from.localeCompare(b.from)).reverse()
}

/** Twelve pasted prices, confirmed for as many months as those of the publication `like`. */
export function pastedRecord(
  place: Place,
  tariff: string,
  like: { name: string; confirmed: { length: number } },
  { from, prices, withVat }: { from: Month; prices: readonly string[]; withVat: boolean },
): TariffRecord {
  const keyOf = (index: number): string => `${like.name}:${calendarMonth(addMonths(from, index))}`
  return {
    ...blankPrices(place, tariff, yearOf(from), withVat ? vatRate(from) : '0'),
    source: 'pasted',
    from,
    to: addMonths(from, 11),
    prices: Object.fromEntries(prices.map((price, index) => [keyOf(index), price])),
    forecastFrom: addMonths(from, like.confirmed.length),
  }
}

export function hasOutlook(tariff: Tariff): boolean {
  return tariff.charges !== undefined && publicationsOf(tariff).length > 0
}
