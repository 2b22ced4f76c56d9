import { dateText, dayOf } from '../calendar.ts'
import { rowAt, textOf } from '../cells/cell.ts'
import { parseDate } from '../cells/dates.ts'
import { DATE_ORDERS, parseStamp } from '../cells/stamps.ts'
import { doubt } from '../error.ts'
import type { DateOrder, MeterOptions } from '../types.ts'
import { rowNumber } from './find-table.ts'
import type { FoundTable } from './find-table.ts'
import type { TimeColumns } from './time-columns.ts'

const FIVE_YEARS = 5 * 365

interface Written {
  text: string
  row: number
}

function looseMark(text: string): string | undefined {
  return (parseDate(text, 'dmy') ?? parseDate(text, 'mdy') ?? parseDate(text, 'ymd'))?.looseMark
}

function distinctDates(table: FoundTable, columns: number[]): Written[] {
  const dates = new Map<string, Written>()
  for (const column of columns) {
    let previous = '\n'
    for (let index = table.first; index < table.rows.length; index++) {
      const cell = rowAt(table.rows, index)[column]
      if (typeof cell !== 'string' || (cell.startsWith(previous) && previous.endsWith(' ')))
        continue
      previous = cell.slice(0, cell.search(/\d \d|$/) + 2)
      const row = rowNumber(table, index, column)
      for (const text of cell.match(/(?<!\d)\d\d?([-./]) ?\d\d?\1 ?(?:\d{4}|\d\d)(?![\d:])/g) ??
        []) {
        if (!dates.has(text) && looseMark(text)) dates.set(text, { text: textOf(text), row })
      }
    }
  }
  return [...dates.values()]
}

function dayUnder(text: string, order: DateOrder): number | null {
  const stamp = parseStamp(text, order)
  return stamp && dayOf(stamp.wall)
}

/** The orders that make every date valid, without stretching a few weeks over decades. */
function possibleOrders(dates: Written[]): DateOrder[] {
  const spans = DATE_ORDERS.flatMap((order) => {
    const days = dates.map(({ text }) => dayUnder(text, order)).filter((day) => day !== null)
    days.sort((one, other) => one - other)
    return days.length < dates.length ? [] : [{ order, span: (days.at(-1) ?? 0) - (days[0] ?? 0) }]
  })
  const shortest = Math.min(...spans.map(({ span }) => span))
  return spans
    .filter(({ span }) => span <= Math.max(FIVE_YEARS, 3 * shortest))
    .map(({ order }) => order)
}

/** `null` where the dates can be read in one way only. */
export function findDateOrder(
  table: FoundTable,
  time: TimeColumns,
  options: MeterOptions,
): DateOrder | null {
  const columns = time.end ? [time.start, time.end] : [time.start]
  const cells = columns.flatMap((column) => column.cells)
  const marks = new Set(cells.map(looseMark).filter(Boolean))
  if (marks.size === 0) return null
  if (options.dateOrder) return options.dateOrder
  // With dots the day comes first, unless the dates themselves say otherwise.
  const dotted = marks.size === 1 && marks.has('.')
  const unread = cells.filter((cell) => looseMark(cell) && !parseDate(cell, 'dmy'))
  if (dotted && unread.length < 2) return 'dmy'
  const dates = distinctDates(
    table,
    columns.map(({ index }) => index),
  )
  const possible = possibleOrders(dates)
  const orders: DateOrder[] = possible.length > 0 ? possible : ['dmy', 'mdy']
  const differs = ({ text }: Written): boolean =>
    new Set(orders.map((order) => dayUnder(text, order))).size > 1
  const valid = ({ text }: Written): boolean =>
    orders.every((order) => dayUnder(text, order) !== null)
  const doubtful = dates.find((date) => differs(date) && valid(date)) ?? dates.find(differs)
  if (!doubtful) return orders[0] ?? 'dmy'
  const choices = orders.map((order) => {
    const day = dayUnder(doubtful.text, order)
    return { value: order, ...(day !== null && { sample: dateText(day) }) }
  })
  throw doubt('dateOrder', choices, { sample: doubtful.text, row: doubtful.row })
}
