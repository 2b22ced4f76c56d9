import { filledCells, findRow, fold, rowAt, rowsBetween, textOf } from '../cells/cell.ts'
import type { Cell, GridRow, Rows, Sheet } from '../cells/cell.ts'
import { isFigure } from '../cells/numbers.ts'
import { anyStamp } from '../cells/stamps.ts'
import { unitsIn } from '../cells/units.ts'
import * as words from '../cells/words.ts'
import { refusal } from '../error.ts'
import { MAX_CELLS } from '../limits.ts'
import { spellOutDates } from './date-parts.ts'

/** A sheet turned so that time runs down it. */
export interface FoundTable extends Sheet {
  orientation: 'down' | 'across'
  /** The first row below the header. */
  first: number
  headers: string[]
  /** The text above the header. */
  title: string
}

const PROBED_ROWS = 300
/** So many dated rows settle which column holds the time. */
const ENOUGH_DATES = 20
const MAX_COLUMNS = 500

function isYear(cell: Cell | undefined): boolean {
  return /^(?:19[89]|20\d)\d$/.test(textOf(cell))
}

function countDates(rows: Rows): { column: number; down: number; across: number } {
  const counts = new Map<number, number>()
  let [column, down, across] = [0, 0, 0]
  for (const row of rowsBetween(rows, 0, PROBED_ROWS)) {
    const dated = row
      .slice(0, MAX_COLUMNS)
      .flatMap((cell, index) => (anyStamp(cell) ? [index] : []))
    // A row of dates beside a number is a record, not the head of a table that runs across.
    if (dated.length > 3 || !row.some((cell) => isFigure(cell) && !isYear(cell))) {
      across = Math.max(across, dated.length)
    }
    for (const index of dated) {
      const count = (counts.get(index) ?? 0) + 1
      counts.set(index, count)
      if (count > down) [column, down] = [index, count]
    }
    if (down >= ENOUGH_DATES) break
  }
  return { column, down, across }
}

function hasFigure(row: GridRow, column: number): boolean {
  return row.some((cell, index) => index !== column && isFigure(cell))
}

function isHeader(row: GridRow, column: number): boolean {
  const others = filledCells(row.filter((_, index) => index !== column))
  if (others.length === 0 || anyStamp(row[column])) return false
  if (words.TOTAL.test(fold(row[column]))) return false
  if (others.some((cell) => isFigure(cell) && !isYear(cell))) return false
  return !/^\d+[-./]\d/.test(textOf(row[column]))
}

/** Rows above the header can hold a date and a number too, such as the day of printing. */
function firstRecord(rows: Rows, column: number): number {
  const isRecord = (row: GridRow): boolean =>
    hasFigure(row, column) && anyStamp(row[column]) !== null
  const first = findRow(rows, 0, isRecord)
  if (first < 0) return first
  const near = rowsBetween(rows, first, first + 12)
  const header = near.findIndex(
    (row) => isHeader(row, column) && words.TIME.test(fold(row[column])),
  )
  if (header < 0) return first
  const headed = rowsBetween(rows, 0, first).some(
    (row) => isHeader(row, column) && words.TIME.test(fold(row[column])),
  )
  const before = near.slice(0, header).filter(isRecord).length
  const next = near.slice(header).findIndex(isRecord)
  return !headed && before <= 2 && next > 0 ? first + header + next : first
}

function isUnitRow(row: GridRow): boolean {
  return filledCells(row).every((cell) => {
    const text = fold(cell)
    if (/^[([].*[)\]]$|^(?:yksikko|unit|enhet|°? ?c|€|eur|%|-)$/.test(text)) return true
    return text.length <= 7 && unitsIn(text).length > 0
  })
}

function locate(
  rows: Rows,
  column: number,
): Pick<FoundTable, 'first' | 'headers' | 'title'> | null {
  const record = firstRecord(rows, column)
  if (record < 0) return null
  let first = record
  let header = record - 1
  for (; header >= 0 && !isHeader(rowAt(rows, header), column); header--) {
    const row = rowAt(rows, header)
    if (row.length > 1 && (/^\d/.test(textOf(row[column])) || anyStamp(row[column]))) first = header
  }
  const names = rowAt(rows, header)
  const above = rowAt(rows, header - 1)
  const stacked = header > 0 && isUnitRow(names) && isHeader(above, column)
  const headers = Array.from(
    { length: Math.max(names.length, stacked ? above.length : 0) },
    (_, index) => `${stacked ? textOf(above[index]) : ''} ${textOf(names[index])}`.trim(),
  )
  const titleRows = rowsBetween(rows, 0, header < 0 ? first : header - Number(stacked))
  const title = titleRows
    .slice(-PROBED_ROWS)
    .map((row) => filledCells(row).join(' '))
    .join(' | ')
  return { first: header < 0 ? first : header + 1, headers, title }
}

function findAcross(sheet: Sheet): FoundTable | null {
  const rows = rowsBetween(sheet.rows, 0, PROBED_ROWS)
  const counts = rows.map((row) => row.slice(0, MAX_COLUMNS).filter(anyStamp).length)
  const head = counts.indexOf(Math.max(...counts))
  const dates = rows[head] ?? []
  if (dates.length * rows.length > MAX_CELLS)
    throw refusal('tooManyCells', { limit: MAX_CELLS / 1e6 })
  const first = dates.findIndex((cell) => anyStamp(cell))
  const turned = dates.map((_, index) =>
    rows.map((row, at) => (at < head ? '' : (row[index] ?? ''))),
  )
  if (!turned.slice(first).some((row) => hasFigure(row, head))) return null
  const text = (row: GridRow): string => filledCells(row).join(' ')
  return {
    ...sheet,
    rows: turned,
    orientation: 'across',
    first,
    headers: rows.map((row, at) => (at < head ? '' : text(row.slice(0, first)))),
    title: rows.slice(0, head).map(text).join(' | '),
  }
}

export function findTable(source: Sheet): FoundTable | null {
  const sheet = { ...source, rows: spellOutDates(source.rows) }
  const { column, down, across } = countDates(sheet.rows)
  if (down === 0) return null
  const turned = across >= 2 && across > down ? findAcross(sheet) : null
  if (turned) return turned
  const place = locate(sheet.rows, column)
  return place && { ...sheet, orientation: 'down', ...place }
}

/** The row of a cell as a spreadsheet numbers it. */
export function rowNumber(table: FoundTable, index: number, column: number): number {
  return (table.orientation === 'down' ? index : column) + 1
}
