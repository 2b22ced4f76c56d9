import { monthsFrom } from '../../../common/month.ts'
import type { Prepared } from '../../../pricing/prepared.ts'
import { isTable, type Listing, standingIn } from '../../../pricing/price-book.ts'
import { rowId, rowName } from '../../../pricing/row-name.ts'
import type { PriceList, Text } from '../../../pricing/tariff/types.ts'
import { vatFactor } from '../../../pricing/vat.ts'

/** One price as one list prints it. A price that varies over the year has twelve figures. */
export interface PrintedPrice {
  name: string
  /** The same from one list to the next: the name, with the row of a table. */
  key: string
  list: PriceList
  path: string
  place: (Text | undefined)[]
  unit: string
  printed: string[]
  /** Without VAT, January first. */
  net: number[]
}

function throughYear(listing: Listing): string[] {
  const months = monthsFrom(listing.list.from, 12).sort((a, b) =>
    a.slice(5).localeCompare(b.slice(5)),
  )
  return months.map((month) => standingIn([listing], month)?.price ?? '0')
}

/** Every printed price, the oldest lists first. */
export function printedPrices({ tariff, inputs }: Prepared): PrintedPrice[] {
  const found = (tariff.lists ?? []).flatMap((list, index) =>
    Object.entries({ ...list.prices, ...list.tables }).flatMap(([head, content]) => {
      const one = (
        name: string,
        key: string,
        path: string,
        printed: string[],
        row?: Text,
      ): PrintedPrice => {
        const { label, unit = '' } = tariff.prices?.[name] ?? {}
        const vat = unit === 'factor' ? 1 : vatFactor(list.includesVat).toNumber()
        const net = printed.map((price) => Number(price) / vat)
        return {
          name,
          key,
          list,
          path: `lists[${index}].${path}`,
          place: [label, row],
          unit,
          printed,
          net,
        }
      }
      if (!isTable(content))
        return one(head, head, `prices.${head}`, throughYear({ list, last: list.from, content }))
      const input = inputs.get(content.by)
      return content.rows.flatMap((row, at) =>
        Object.entries(row).flatMap(([column, price]) => {
          const name = `${head}.${column}`
          if (typeof price !== 'string' || !tariff.prices?.[name]) return []
          const text = rowName(content, row, input, input?.type === 'number' ? input.unit : '')
          return one(
            name,
            `${name}:${rowId(row)}`,
            `tables.${head}.rows[${at}].${column}`,
            [price],
            text,
          )
        }),
      )
    }),
  )
  return found.sort((one, other) => one.list.from.localeCompare(other.list.from))
}

export function mean(figures: readonly number[]): number {
  return figures.reduce((a, b) => a + b, 0) / figures.length
}
