import { findRow, fold, rowAt, rowsBetween, spaced, textOf } from '../cells/cell.ts'
import type { Cell, GridRow } from '../cells/cell.ts'
import { isFigure, parseFigure } from '../cells/numbers.ts'
import { anyStamp } from '../cells/stamps.ts'
import type { Stamp } from '../cells/stamps.ts'
import { unitsIn } from '../cells/units.ts'
import { CONSUMPTION } from '../cells/words.ts'
import { doubt } from '../error.ts'
import type { MeterError } from '../error.ts'
import { invalidOption } from '../options.ts'
import type { MeterColumn } from '../types.ts'
import type { FoundTable } from './find-table.ts'

export interface Column extends MeterColumn {
  /** The header, folded. */
  name: string
  /** The filled cells of some rows, folded. */
  cells: string[]
  /** The same rows' times; empty unless this is a column of dates. */
  stamps: (Stamp | null)[]
  /** What the header or the cells name. */
  unit: string | undefined
}

type ColumnOption = 'timeColumn' | 'valueColumn' | 'returnTemperatureColumn'

const SAMPLED_ROWS = 16
const MAX_COLUMNS = 500

function sampleRows({ rows, first }: FoundTable): GridRow[] {
  const next = first + SAMPLED_ROWS
  return [...rowsBetween(rows, first, next), ...spaced(rows, SAMPLED_ROWS, next)]
}

function firstFigure({ rows, first }: FoundTable, index: number): Cell | undefined {
  const at = findRow(rows, first, (row) => /\d/.test(String(row[index])) && isFigure(row[index]))
  return rowAt(rows, at)[index]
}

function describe(table: FoundTable, sample: GridRow[], index: number): Column {
  const header = table.headers[index] ?? ''
  const name = fold(header)
  const cells = sample.map((row) => fold(row[index])).filter((cell) => cell !== '')
  const stamps = sample.map((row) => anyStamp(row[index]))
  const dates = stamps.filter(Boolean).length
  const figures = cells.filter(isFigure)
  const dated = dates > 0 && dates >= figures.length && dates >= cells.length / 4
  const named = unitsIn(name)[0]
  // A column of usage can be empty for most of the file.
  const rare = !dated && figures.length === 0 && (named || CONSUMPTION.test(name))
  const figure = rare ? firstFigure(table, index) : figures[0]
  const shown = sample.find((row) => textOf(row[index]) !== '')?.[index]
  return {
    index,
    header,
    sample: textOf(shown).slice(0, 60),
    numeric: !dated && figure !== undefined,
    name,
    cells,
    stamps: dated ? stamps : [],
    unit: named ?? parseFigure(figure)?.unit,
  }
}

export function describeColumns(table: FoundTable): Column[] {
  const sample = sampleRows(table)
  const width = Math.max(table.headers.length, ...sample.map((row) => row.length))
  return Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, index) =>
    describe(table, sample, index),
  ).filter(({ header, cells }) => header !== '' || cells.length > 0)
}

/** Keeps the columns that pass, unless none does. */
export function prefer(columns: Column[], test: (column: Column) => boolean): Column[] {
  const passed = columns.filter(test)
  return passed.length > 0 ? passed : columns
}

export function chosenColumn(columns: Column[], option: ColumnOption, index: number): Column {
  const column = columns.find((each) => each.index === index)
  if (!column) throw invalidOption(option, index)
  return column
}

export function columnDoubt(option: ColumnOption, columns: Column[]): MeterError {
  const choices = columns.map(({ index, header, sample }) => ({
    value: index,
    label: header,
    sample,
  }))
  return doubt(
    option,
    option === 'returnTemperatureColumn' ? [...choices, { value: null }] : choices,
  )
}
