import { type Grid, rowAt, textOf } from '../../../meter/cells/cell.ts'
import { MeterError } from '../../../meter/error.ts'
import type { Examined } from '../../../meter/examine.ts'
import type { OpenedFile } from '../../../meter/open/open.ts'
import { labelOf } from '../../../meter/read/rows.ts'
import { gridsOf } from '../../../meter/suggest/grids.ts'
import { ROW_NOTICES } from '../../context/reader-protocol.ts'
import type { Excerpt, ExcerptRow, ReaderOptions } from '../../context/reader-protocol.ts'

/** So many rows from the table's start, from its end, and of each fault. A short file shows whole. */
const SHOWN = { first: 4, last: 3, faulty: 2, whole: 16 }
const MOST_COLUMNS = 40
const LONGEST_CELL = 40

function understood({ table, rows, mapping, outcome }: Examined): ReaderOptions {
  const header = table?.headerRows.at(-1)
  return {
    ...(table && { headerRow: header === undefined ? null : header + 1 }),
    ...(typeof table?.name === 'string' && { sheet: table.name }),
    ...(rows && {
      timeColumn: rows.time.date,
      clockColumn: rows.time.clock ?? null,
      endColumn: rows.time.end ?? null,
      yearColumn: rows.time.year ?? null,
      dayColumn: rows.time.day ?? null,
      valueColumn: rows.values.map(({ column }) => column),
      returnTemperatureColumn: rows.temperature ?? null,
    }),
    // While a question is open, these are guesses that would only sway its answer.
    ...(mapping &&
      !(outcome instanceof MeterError) && { unit: mapping.fileUnit, kind: mapping.kind }),
  }
}

function rowsToShow({ rows }: Grid, { table, dated }: Examined): number[] {
  const run = (from: number, count: number): number[] =>
    Array.from({ length: count }, (_, at) => from + at)
  // With no table found, the rest of the file has not been touched, and need not be.
  if (!table) return run(0, SHOWN.whole)
  let end = rows.length
  while (end > rows.length - 1000 && end > 0 && !rowAt(rows, end - 1).some(textOf)) end--
  if (end <= SHOWN.whole) return run(0, end)
  const shown = [
    ...run(0, Math.min(table.first, SHOWN.whole)),
    ...table.headerRows,
    ...run(table.first, SHOWN.first),
    ...ROW_NOTICES.flatMap((code) => dated?.notices.rows.get(code)?.slice(0, SHOWN.faulty) ?? []),
    ...run(end - SHOWN.last, SHOWN.last),
  ]
  return [...new Set(shown)].filter((row) => row < end).sort((one, other) => one - other)
}

/** Which of these rows gave a figure. */
function readAmong(shown: number[], { dated }: Examined): Set<number> {
  const wanted = new Set(shown)
  const read = new Set<number>()
  dated?.entries.forEach(({ row }) => wanted.has(row) && read.add(row))
  return read
}

function markOf(
  row: number,
  isRead: boolean,
  { table, rows, dated }: Examined,
): ExcerptRow['mark'] {
  if (!table) return undefined
  if (row < table.first) return table.headerRows.includes(row) ? 'header' : 'above'
  if (!rows || !dated) return undefined
  if (row >= (rows.endRow ?? Infinity)) return 'secondTable'
  const code = ROW_NOTICES.find((each) => dated.notices.rows.get(each)?.includes(row))
  if (code || isRead) return code
  const { series } = rows
  const isOther = series && labelOf(rowAt(table.rows, row), series.columns) !== series.label
  return isOther ? 'otherSeries' : 'notRead'
}

/** Made in the worker, so that the page never holds more of a file than it shows. */
export function excerptOf(file: OpenedFile, found: Examined, { sheet }: ReaderOptions): Excerpt {
  const grid = found.table ?? file.sheets.find(({ name }) => name === sheet) ?? gridsOf(file)[0]
  const shown = grid ? rowsToShow(grid, found) : []
  const read = readAmong(shown, found)
  const rows = shown.map((row) => ({
    number: row + 1,
    cells: (grid?.rows.at(row) ?? [])
      .slice(0, MOST_COLUMNS)
      .map(textOf)
      .map((text) => (text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text)),
    mark: markOf(row, read.has(row), found),
  }))
  return {
    rows: rows.filter(({ cells }) => cells.some(Boolean)),
    turned: found.table?.across ?? false,
    sheets: file.sheets.flatMap(({ name }) => name ?? []),
    understood: understood(found),
  }
}
