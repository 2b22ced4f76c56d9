import { filledCells, fold, HEAD_ROWS, rowAt, rowsBetween, textOf } from '../cells/cell.ts'
import type { Cell, Grid, GridRow, Rows } from '../cells/cell.ts'
import { spellOut, type TimeForm } from '../cells/dates.ts'
import { isFigure, TOTAL } from '../cells/figures.ts'
import { anyStamp } from '../cells/stamps.ts'
import { unitsIn } from '../cells/units.ts'
import { range } from '../lists.ts'
import type { MeterOptions } from '../types.ts'
import * as words from './words.ts'

/** By column. One with none has plain dates, or no times. */
type Forms = (TimeForm | undefined)[]

/** A grid turned so that time runs down it, and where its table lies. */
export interface FoundTable extends Grid {
  /** The first `HEAD_ROWS`. */
  head: GridRow[]
  across: boolean
  /** The rows of the header, and the first row below it. */
  headerRows: number[]
  first: number
  headers: string[]
  forms: Forms
  /** The text above the header. */
  title: string
}

export const MAX_COLUMNS = 500
const HEADER_ROWS = 30

function startsWithYear(cell: Cell | undefined): boolean {
  return /^(?:19[89]|20\d)\d(?![\d.,])/.test(textOf(cell))
}

function isValue(cell: Cell | undefined): boolean {
  return isFigure(cell) && !startsWithYear(cell)
}

/** A number is taken for a time only under a header that says so. */
function formUnder(header: string): TimeForm | undefined {
  if (unitsIn(header).length > 0 || words.CONSUMPTION.test(header)) return undefined
  if (words.QUANTITY.test(header.replace('paivamaara', ''))) return undefined
  if (words.WEEK.test(header)) return 'week'
  if (words.QUARTER.test(header)) return 'quarter'
  if (words.MONTH.test(header)) return 'month'
  const isReading = words.READING.test(header) && !/paiva|pvm|aika|date|time|datum/.test(header)
  return words.TIME.test(header) && !isReading ? 'number' : undefined
}

function findForms(head: GridRow[], { timeColumn }: MeterOptions): Forms {
  const forms: Forms = []
  function tryForm(form: TimeForm | undefined, column: number, from: number): void {
    for (const cell of head.slice(from, from + 5).map((row) => row[column]))
      if (spellOut(cell, form) !== cell && anyStamp(spellOut(cell, form))) forms[column] ??= form
  }
  const headers = head
    .slice(0, HEADER_ROWS)
    .map((row) => (row.some(isValue) ? [] : row.slice(0, MAX_COLUMNS).map(fold)))
  for (const [at, names] of headers.entries())
    names.forEach((name, column) => tryForm(formUnder(name), column, at + 1))
  if (timeColumn !== undefined)
    for (const form of ['number', 'month'] as const) tryForm(form, timeColumn, 0)
  const isYear = (name: string): boolean => words.YEAR.test(name)
  if (forms.length === 0 && countDates(head, []).down.reduce((sum, count) => sum + count, 0) < 2)
    headers.forEach((names, at) => tryForm('year', names.findIndex(isYear), at + 1))
  return forms
}

/** A copied table may lack the empty cell in its corner. */
function withCorner(rows: Rows): Rows {
  const at = range(0, HEADER_ROWS).findIndex((index) => {
    const row = rows.at(index) ?? []
    const below = rows.at(index + 1) ?? []
    const names = filledCells(row.slice(0, MAX_COLUMNS))
    const years = names.every(startsWithYear) && !names.some(anyStamp) && anyStamp(below[0])
    const dates = names.every(anyStamp) && !isValue(below[0]) && below.length === row.length + 1
    return names.length > 1 && textOf(row[0]) !== '' && (years || dates)
  })
  if (at < 0) return rows
  const mended = ['', ...rowAt(rows, at)]
  return { length: rows.length, at: (index) => (index === at ? mended : rows.at(index)) }
}

function countDates(head: GridRow[], forms: Forms): { down: number[]; across: number[] } {
  const down: number[] = []
  const across: number[] = []
  for (const row of head) {
    const cells = row.slice(0, MAX_COLUMNS)
    const dated = [...cells.keys()].filter((at) => anyStamp(spellOut(cells[at], forms[at])))
    // A row of dates beside a number is a record, not the head of a table that runs across.
    across.push(dated.length > 3 || !cells.some(isValue) ? dated.length : 0)
    // So many dated rows settle which column holds the time.
    if (dated.map((at) => (down[at] = (down[at] ?? 0) + 1)).includes(20)) break
  }
  return { down: Array.from(down, (count) => count ?? 0), across }
}

function titleAbove(head: GridRow[], row: number): string {
  const lines = head.slice(0, row).map((cells) => filledCells(cells).join(' '))
  return lines.join(' | ')
}

function turn(grid: Grid, source: GridRow[], dateRow: number): FoundTable | null {
  const first = rowAt(source, dateRow).findIndex(anyStamp)
  if (!source.slice(dateRow + 1).some((row) => row.slice(first).some(isFigure))) return null
  const used = source.map((row, at) => (at < dateRow ? [] : row))
  const at = (index: number): GridRow => used.map((row) => row[index] ?? '')
  const rows = { length: rowAt(source, dateRow).length, at }
  const head = rowsBetween(rows, 0, HEAD_ROWS)
  const title = titleAbove(source, dateRow)
  const headers = used.map((row) => filledCells(row.slice(0, first)).join(' '))
  const headerRows = range(0, first)
  return { ...grid, rows, head, across: true, headerRows, first, headers, forms: [], title }
}

/** The nearest row above the records that reads as names. -1 if there is none, NaN with no records. */
function findHeader(head: GridRow[], column: number, forms: Forms): number {
  const others = (row: GridRow): string[] => filledCells(row.filter((_, at) => at !== column))
  const isDated = (row: GridRow): boolean => anyStamp(spellOut(row[column], forms[column])) !== null
  const isRecord = (row: GridRow): boolean => isDated(row) && others(row).some(isFigure)
  const namesTime = (row: GridRow): boolean => words.TIME.test(fold(row[column]))
  function isHeader(row: GridRow): boolean {
    const name = fold(row[column])
    const cells = others(row)
    if (!cells[0] || isDated(row) || TOTAL.test(name) || /^\d+[-./]\d/.test(name)) return false
    return !cells.some(isValue) || (cells.length > 22 && (name === '' || namesTime(row)))
  }
  const dated = head.findIndex(isRecord)
  const record = dated < 0 && head.filter(isDated).length > HEAD_ROWS / 2 ? HEAD_ROWS : dated
  if (record < 0) return NaN
  const isNamed = (row: GridRow): boolean => isHeader(row) && namesTime(row)
  // Rows above the header can hold a date and a number too, such as the day of printing.
  const near = head.slice(record, record + 12)
  const later = head.slice(0, record).some(isNamed) ? -1 : near.findIndex(isNamed)
  const fewAbove = later > 0 && near.slice(0, later).filter(isRecord).length <= 2
  if (fewAbove && near.slice(later).some(isRecord)) return record + later
  return head.slice(0, record).findLastIndex(isHeader)
}

/** The row above a header belongs to it if it groups its columns, or if the header is only units. */
function upperNames(above: GridRow, names: string[], column: number): string[] {
  const upper = above.map(textOf)
  const filled = names.filter(Boolean).map(fold)
  const isRecord = upper.some(isValue) || upper.some(anyStamp)
  if (isRecord || !upper.some((cell, at) => cell && at !== column)) return []
  const isUnit = (text: string): boolean =>
    /^[([].*[)\]]$|^(?:yksikko|unit|enhet|°? ?c|€|eur|%|-)$/.test(text) ||
    (text.length <= 7 && unitsIn(text).length > 0)
  const groups = !upper[column] || !names[column] || new Set(filled).size < filled.length
  if (!groups && !filled.every(isUnit)) return []
  // A merged cell has its text in the first of its columns.
  const mergedAt = (at: number): string => upper.slice(column + 1, at + 1).findLast(Boolean) ?? ''
  const columns = range(0, Math.max(names.length, upper.length))
  return columns.map((at) => (at > column && names[at] ? mergedAt(at) : (upper[at] ?? '')))
}

/** Looks only at the grid's first rows. */
export function findTable(source: Grid, options: MeterOptions): FoundTable | null {
  const grid = { ...source, rows: withCorner(source.rows) }
  const head = rowsBetween(grid.rows, 0, HEAD_ROWS)
  const forms = findForms(head, options)
  const { down, across } = countDates(head, forms)
  const most = Math.max(0, ...down)
  const widest = Math.max(0, ...across)
  if (most === 0) return null
  const turned = widest >= 2 && widest > most ? turn(grid, head, across.indexOf(widest)) : null
  if (turned) return turned
  const column = down[options.timeColumn ?? -1] ? (options.timeColumn ?? 0) : down.indexOf(most)
  const { headerRow } = options
  const header = headerRow === undefined ? findHeader(head, column, forms) : (headerRow ?? 0) - 1
  if (Number.isNaN(header)) return null
  const names = (head[header] ?? []).map(textOf)
  const upper = upperNames(head[header - 1] ?? [], names, column)
  const headerRows = header < 0 ? [] : upper.length > 0 ? [header - 1, header] : [header]
  const looksDated = (row: GridRow): boolean =>
    row.length > 1 && (/^\d/.test(textOf(row[column])) || anyStamp(row[column]) !== null)
  const first = header < 0 ? Math.max(0, head.findIndex(looksDated)) : header + 1
  const joined = upper.map((name, at) => `${name} ${names[at] ?? ''}`.trim())
  const headers = upper.length > 0 ? joined : names
  const title = titleAbove(head, headerRows[0] ?? first)
  return { ...grid, head, across: false, headerRows, first, headers, forms, title }
}
