import { rowsBetween } from './cells/cell.ts'
import type { Sheet } from './cells/cell.ts'
import { anyStamp } from './cells/stamps.ts'
import { MeterError, doubt, refusal } from './error.ts'
import { openFile } from './file/open.ts'
import { textSheets } from './file/text.ts'
import { checkOptions, invalidOption } from './options.ts'
import { readTable } from './read-table.ts'
import { findTable } from './table/find-table.ts'
import type { FoundTable } from './table/find-table.ts'
import type { MeterData, MeterOptions } from './types.ts'

function readText(text: string, options: MeterOptions): MeterData {
  for (const sheet of textSheets(text)) {
    options.onProgress?.(0.4)
    const table = findTable(sheet)
    if (table) return readTable(table, [], options)
  }
  throw refusal('noDates')
}

function attempt(
  table: FoundTable,
  names: string[],
  options: MeterOptions,
): MeterData | MeterError {
  try {
    return readTable(table, names, options)
  } catch (error) {
    if (error instanceof MeterError) return error
    throw error
  }
}

function hasSeveralDates({ rows, first }: FoundTable): boolean {
  return rowsBetween(rows, first, first + 50).filter((row) => row.some(anyStamp)).length > 1
}

/** Cover sheets, price lists and the other utility's sheet give way to the one with usage. */
function chooseSheet(
  tables: FoundTable[],
  names: string[],
  { expect }: MeterOptions,
): FoundTable | undefined {
  if (tables.length < 2) return tables[0]
  let left = tables.map((table) => ({ table, outcome: attempt(table, names, { expect }) }))
  const keep = (test: (outcome: MeterData | MeterError, table: FoundTable) => boolean): void => {
    const passed = left.filter(({ outcome, table }) => test(outcome, table))
    if (passed.length > 0) left = passed
  }
  keep(
    (outcome, table) =>
      !(outcome instanceof MeterError) ||
      (!['noDates', 'noValues'].includes(outcome.code) && hasSeveralDates(table)),
  )
  keep((outcome) => outcome instanceof MeterError || !expect || outcome.unit === expect)
  if (left.length === 1) return left[0]?.table
  throw doubt(
    'sheet',
    left.map(({ table }) => ({ value: table.name, label: table.name ?? '' })),
  )
}

function readWorkbook(sheets: Sheet[], options: MeterOptions): MeterData {
  options.onProgress?.(0.4)
  if (sheets.every(({ rows }) => rows.length === 0)) throw refusal('empty')
  const names = sheets.map(({ name }) => name ?? '')
  if (options.sheet !== undefined && !names.includes(options.sheet))
    throw invalidOption('sheet', options.sheet)
  const tables = sheets
    .filter(({ name }) => name === (options.sheet ?? name))
    .flatMap((sheet) => findTable(sheet) ?? [])
  const table = chooseSheet(tables, names, options)
  if (!table) throw refusal('noDates')
  return readTable(table, names, options)
}

/** Reads a CSV file, an xlsx workbook or pasted cells into months and days. Rejects with a `MeterError`. */
export async function readMeterFile(
  bytes: Uint8Array | ArrayBuffer | string,
  options: MeterOptions = {},
): Promise<MeterData> {
  checkOptions(options)
  // Columns of years are read one after another, and progress must not fall back between them.
  let reached = -1
  const onProgress = (fraction: number): void => {
    if (fraction > reached) options.onProgress?.((reached = fraction))
  }
  onProgress(0)
  const file = await openFile(bytes)
  onProgress(0.1)
  const settings = { ...options, onProgress }
  const data =
    file.format === 'text' ? readText(file.text, settings) : readWorkbook(file.sheets, settings)
  onProgress(1)
  return data
}
