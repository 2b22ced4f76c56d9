import { addMonths, calendarMonth, laterOf, type Month, monthsFrom } from '../../../common/month.ts'
import { prepare } from '../../../pricing/prepared.ts'
import { isTable, type Listing, standingIn } from '../../../pricing/price-book.ts'
import { rowName } from '../../../pricing/row-name.ts'
import type { Price, Table, Tariff, Text } from '../../../pricing/tariff/types.ts'

/** A price or a table of prices, however it is written, as rows and columns of figures. */
export interface PriceGroup {
  name: string
  /** Its label or, for a table of several prices, that of what picks the row. */
  title: Text
  listing: Listing
  /** `unit` is that of the figures in `rows`. */
  columns: { name: string; label: Text; unit: string }[]
  /** A row of a table has a name, and a season or a month its months. */
  rows: { name?: Text; months?: number[]; isForecast?: boolean; old: (string | null)[] }[]
  /** Twelve months given out together, which cannot stay as they are. */
  isPublication: boolean
  /** The same shape with other figures. */
  withFigures(figures: (string | null)[][]): Price | Table
}

type Shape = Pick<PriceGroup, 'rows' | 'withFigures'>

function shapeOfPrice(price: Price, listing: Listing, from: Month): Shape {
  const column = (figures: (string | null)[][]): string[] =>
    figures.map(([figure]) => figure ?? '0')
  if (typeof price === 'string')
    return { rows: [{ old: [price] }], withFigures: (all) => column(all).join() }
  const { perMonth, byMonth, seasons, confirmed = [] } = price
  if (perMonth)
    return { rows: [{ old: [perMonth] }], withFigures: (all) => ({ perMonth: column(all).join() }) }
  if (byMonth)
    return {
      rows: byMonth.map((old, at) => ({ months: [at + 1], old: [old] })),
      withFigures: (all) => ({ byMonth: column(all) }),
    }
  if (seasons)
    return {
      rows: seasons.map(({ months, price: old }) => ({ months, old: [old] })),
      withFigures: (all) => ({
        seasons: column(all).map((figure, at) => ({
          months: seasons[at]?.months ?? [],
          price: figure,
        })),
      }),
    }
  const count = confirmed.length
  return {
    rows: monthsFrom(from, 12).map((month, at) => ({
      months: [calendarMonth(month)],
      isForecast: at >= count,
      old: [standingIn([listing], addMonths(month, 12))?.price ?? null],
    })),
    withFigures: (all) => ({
      ...(count > 0 && { confirmed: column(all).slice(0, count) }),
      ...(count < 12 && { forecast: column(all).slice(count) }),
    }),
  }
}

function shapeOfTable(table: Table, keys: string[], tariff: Tariff): Shape {
  const input = prepare(tariff).inputs.get(table.by)
  const unit = input?.type === 'number' ? input.unit : tariff.labels?.[table.by]?.unit
  return {
    rows: table.rows.map((row) => ({
      name: rowName(table, row, input, unit),
      old: keys.map((key) => row[key] ?? null),
    })),
    withFigures: (all) => ({
      ...table,
      rows: table.rows.map((row, at) => ({
        ...row,
        ...Object.fromEntries(keys.map((key, column) => [key, all[at]?.[column] ?? null])),
      })) as Table['rows'],
    }),
  }
}

/** Every dated price as it last stood by `from`, in the order of the file. */
export function priceGroups(tariff: Tariff, from: Month): PriceGroup[] {
  const prepared = prepare(tariff)
  const declared = Object.entries(tariff.prices ?? {})
  const heads = new Set(declared.map(([name]) => name.split('.')[0] ?? name))
  return [...heads].flatMap((name) => {
    const listing = prepared.standing(name, laterOf(from, prepared.firstMonth))
    if (!listing) return []
    const { content } = listing
    const own = declared.filter(([each]) => each.split('.')[0] === name)
    const inMonths = typeof content === 'object' && 'perMonth' in content
    const columns = own.map(([each, { label, unit }]) => ({
      name: each,
      label,
      unit: inMonths ? unit.replace('year', 'month') : unit,
    }))
    const keys = own.map(([each]) => each.slice(name.length + 1))
    const shape = isTable(content)
      ? shapeOfTable(content, keys, tariff)
      : shapeOfPrice(content, listing, from)
    const isPublication =
      typeof content === 'object' && ('confirmed' in content || 'forecast' in content)
    const picker =
      isTable(content) && own.length > 1
        ? (prepared.inputs.get(content.by) ?? prepared.labels.get(content.by))
        : undefined
    const title = (picker ?? columns[0])?.label ?? { fi: name, en: name }
    return { name, title, listing, columns, isPublication, ...shape }
  })
}
