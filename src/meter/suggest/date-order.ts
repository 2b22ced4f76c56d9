import { dateText, dayOf } from '../calendar.ts'
import { rowAt } from '../cells/cell.ts'
import { parseDate } from '../cells/dates.ts'
import { DATE_ORDERS, parseStamp } from '../cells/stamps.ts'
import type { DateOrder } from '../types.ts'
import type { Column } from './columns.ts'
import { type Clues, rowNumber } from './context.ts'
import type { FoundTable } from './table.ts'

const FIVE_YEARS = 5 * 365
const LOOSE = /(?<!\d)\d\d?([-./]) ?\d\d?\1 ?(?:\d{4}|\d\d)(?![\d:])/g

function isDate(text: string): boolean {
  return DATE_ORDERS.some((order) => parseDate(text, order))
}

/** Each date as it is written, and its first row. A day past the 12th in one place settles it. */
function distinctDates(table: FoundTable, columns: Column[]): Map<string, number> {
  const dates = new Map<string, number>()
  for (let row = table.first; row < table.rows.length && dates.size < 400; row++) {
    for (const { index } of columns) {
      for (const text of String(rowAt(table.rows, row)[index]).match(LOOSE) ?? [])
        if (!dates.has(text) && isDate(text)) dates.set(text, rowNumber(table, row, index))
    }
  }
  return dates
}

function dayUnder(text: string, order: DateOrder): number | null {
  const stamp = parseStamp(text, order)
  return stamp && dayOf(stamp.wall)
}

/** The orders that make every date valid, without stretching a few weeks over decades. */
function possibleOrders(dates: string[]): DateOrder[] {
  const spans = DATE_ORDERS.flatMap((order) => {
    const days = dates.map((text) => dayUnder(text, order)).filter((day) => day !== null)
    return days.length < dates.length
      ? []
      : [{ order, span: Math.max(...days) - Math.min(...days) }]
  })
  const limit = Math.max(FIVE_YEARS, 3 * Math.min(...spans.map(({ span }) => span)))
  return spans.length > 0
    ? spans.flatMap(({ order, span }) => (span > limit ? [] : order))
    : ['dmy', 'mdy']
}

/** `null` where the dates can be read in one way only. */
export function findDateOrder(columns: Column[], { table, options, ask }: Clues): DateOrder | null {
  const cells = columns.flatMap((column) => column.cells.flatMap((cell) => cell.match(LOOSE) ?? []))
  const sampled = cells.filter(isDate)
  if (sampled.length === 0) return null
  if (options.dateOrder) return options.dateOrder
  // With dots the day comes first, unless the dates themselves say otherwise.
  const unread = sampled.filter((text) => !parseDate(text, 'dmy'))
  if (sampled.every((text) => text.includes('.')) && unread.length < 2) return 'dmy'
  const dates = distinctDates(table, columns)
  const orders = possibleOrders([...dates.keys()])
  const daysOf = (text: string): (number | null)[] => orders.map((order) => dayUnder(text, order))
  const differing = [...dates.keys()].filter((text) => new Set(daysOf(text)).size > 1)
  const sample = differing.find((text) => !daysOf(text).includes(null)) ?? differing[0]
  if (sample) {
    const choices = daysOf(sample).map((day, at) => ({
      value: orders[at] as DateOrder,
      ...(day !== null && { sample: dateText(day) }),
    }))
    ask('dateOrder', choices, { sample, row: dates.get(sample) ?? 0 })
  }
  return orders[0] ?? 'dmy'
}
