import { HEAD_ROWS } from './cells/cell.ts'
import { FIRST_YEAR, LAST_YEAR } from './cells/dates.ts'
import { UNITS } from './cells/figures.ts'
import { DATE_ORDERS } from './cells/stamps.ts'
import { doubt, invalidOption, MeterError, refusal } from './error.ts'
import { range } from './lists.ts'
import type { Mapping, RowMapping } from './mapping.ts'
import type { Notices } from './notices.ts'
import { type OpenedFile, openFile } from './open/open.ts'
import { readUsage } from './read/read.ts'
import { type DatedRows, readRows } from './read/rows.ts'
import { describeColumns } from './suggest/columns.ts'
import { type Ask, type Clues, rowNumber } from './suggest/context.ts'
import { chooseTable } from './suggest/sheet.ts'
import { suggest, type Suggestion } from './suggest/suggest.ts'
import type { FoundTable } from './suggest/table.ts'
import type { MeterData, MeterOptions } from './types.ts'

const allowed: { [Option in keyof MeterOptions]: readonly MeterOptions[Option][] | string[] } = {
  unit: Object.keys(UNITS),
  unitOverride: Object.keys(UNITS),
  expect: ['MWh', 'm3'],
  dateOrder: DATE_ORDERS,
  decimalMark: [',', '.'],
  kind: ['consumption', 'readings', 'dailyRate', 'restarting'],
  lastZeros: ['unused', 'unread'],
  timeMarks: ['start', 'end', 'month'],
  duplicates: ['first', 'last', 'sum'],
  headerRow: [null, ...range(1, HEAD_ROWS + 1)],
  year: range(FIRST_YEAR, LAST_YEAR + 1),
}

/** Columns, sheets and series are checked later, against the file. */
function checkOptions(options: MeterOptions): void {
  for (const option of Object.keys(allowed) as (keyof MeterOptions)[]) {
    const value = options[option]
    if (value !== undefined && !allowed[option]?.some((each) => each === value)) {
      throw invalidOption(option, value)
    }
  }
}

/** The usage or why there is none, with as much as was understood on the way. */
export interface Examined {
  outcome: MeterData | MeterError
  table?: FoundTable
  rows?: RowMapping
  mapping?: Mapping
  dated?: DatedRows
  notices?: Notices
}

function report(file: OpenedFile, { table, columns }: Clues, suggestion: Suggestion): MeterData {
  const { mapping, dated, spacing, notices } = suggestion
  const { resolution, firstDate, lastDate, ...usage } = readUsage(
    table.rows,
    dated,
    spacing,
    mapping,
    notices,
  )
  const valueColumns = mapping.rows.values.map(({ column }) => column)
  const [valueColumn = 0] = valueColumns
  const months = usage.months.filter(({ complete }) => !complete).map(({ month }) => month)
  const listed = notices.list((row) => rowNumber(table, row, valueColumn))
  if (months.length > 0) listed.unshift({ code: 'incompleteMonths', count: months.length, months })
  return {
    ...usage,
    notices: listed,
    layout: {
      format: file.format,
      sheets: file.grids.flatMap(({ name }) => name ?? []),
      sheet: table.name,
      orientation: table.across ? 'across' : 'down',
      columns: columns.map(({ index, header, sample, numeric }) => ({
        index,
        header,
        sample,
        numeric,
      })),
      timeColumn: mapping.rows.time.date,
      valueColumn,
      valueColumns,
      returnTemperatureColumn: mapping.rows.temperature?.column ?? null,
      fileUnit: mapping.unit,
      kind: mapping.kind,
      resolution,
      timeMarks: mapping.timeMarks,
      ...suggestion.layout,
      series: mapping.rows.series?.label ?? null,
      firstDate,
      lastDate,
      rowCount: dated.entries.length,
    },
  }
}

/** Suggests a mapping and reads by it. With any doubt, the first one is the outcome. */
export function examine(file: OpenedFile, options: MeterOptions): Examined {
  const found: Omit<Examined, 'outcome'> = {}
  let question: MeterError | undefined
  const ask: Ask = (option, choices, details) => {
    question ??= doubt(
      option,
      choices.map((each) => (typeof each === 'string' ? { value: each } : each)),
      details,
    )
  }
  try {
    checkOptions(options)
    const table = (found.table = chooseTable(file, options, ask))
    if (!table) throw refusal('noDates')
    const clues = { table, columns: describeColumns(table), options, ask }
    const read = (rows: RowMapping): DatedRows =>
      readRows(table.rows, (found.rows = rows), options.onProgress)
    const suggestion = suggest(clues, read)
    const { mapping, dated, notices } = suggestion
    Object.assign(found, { mapping, dated, notices })
    return { ...found, outcome: question ?? report(file, clues, suggestion) }
  } catch (error) {
    if (!(error instanceof MeterError)) throw error
    return { ...found, outcome: question ?? error }
  }
}

/** Reads a CSV file, a workbook or pasted cells into months and days. Rejects with a `MeterError`. */
export async function readMeterFile(
  bytes: Uint8Array | ArrayBuffer | string,
  options: MeterOptions = {},
): Promise<MeterData> {
  // The rows may be read more than once, and progress must not fall back between.
  let reached = -1
  const reach = (fraction: number): void => {
    if (fraction > reached) options.onProgress?.((reached = fraction))
  }
  reach(0)
  const file = await openFile(bytes)
  reach(0.1)
  const { outcome } = examine(file, { ...options, onProgress: (read) => reach(0.1 + 0.8 * read) })
  if (outcome instanceof MeterError) throw outcome
  reach(1)
  return outcome
}
