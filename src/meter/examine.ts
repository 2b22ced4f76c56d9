import { HEAD_ROWS } from './cells/cell.ts'
import { FIRST_YEAR, LAST_YEAR } from './cells/dates.ts'
import { DATE_ORDERS } from './cells/stamps.ts'
import { UNITS } from './cells/units.ts'
import { questionError, invalidOption, MeterError } from './error.ts'
import { range } from './lists.ts'
import type { RowMapping } from './mapping.ts'
import { type OpenedFile, openFile } from './open/open.ts'
import { readUsage } from './read/read.ts'
import { type Ask, rowNumber } from './suggest/clues.ts'
import { chooseTable, suggest, type Suggestion } from './suggest/suggest.ts'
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
    const isAllowed = value === undefined || allowed[option]?.some((each) => each === value)
    if (!isAllowed) throw invalidOption(option, value)
  }
}

/** The usage or why there is none, with as much as was understood on the way. */
export interface Examined extends Partial<Suggestion> {
  outcome: MeterData | MeterError
  table?: FoundTable
  rows?: RowMapping
}

function report(file: OpenedFile, table: FoundTable, suggestion: Suggestion): MeterData {
  const { mapping, dated, layout } = suggestion
  const { period, ...usage } = readUsage(dated, mapping)
  const months = usage.months.filter(({ complete }) => !complete).map(({ month }) => month)
  const notices = dated.notices.list((row) => rowNumber(table, row, layout.valueColumn))
  if (months.length > 0) notices.unshift({ code: 'incompleteMonths', count: months.length, months })
  const sheets = file.sheets.flatMap(({ name }) => name ?? [])
  return { ...usage, notices, layout: { format: file.format, sheets, ...layout, ...period } }
}

/** Suggests a mapping and reads by it. With any open question, the first one is the outcome. */
export function examine(file: OpenedFile, options: MeterOptions): Examined {
  const found: Omit<Examined, 'outcome'> = {}
  let question: MeterError | undefined
  const ask: Ask = (...asked) => (question ??= questionError(...asked))
  try {
    checkOptions(options)
    const table = (found.table = chooseTable(file, options, ask))
    const suggestion = Object.assign(found, suggest(table, options, ask, found))
    return { ...found, outcome: question ?? report(file, table, suggestion) }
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
