import { fold, type GridRow, rowAt, rowsBetween, textOf } from '../cells/cell.ts'
import { spellOut } from '../cells/dates.ts'
import { isFigure, parseFigure, unitAlone, unitsIn } from '../cells/figures.ts'
import { anyStamp, type Stamp } from '../cells/stamps.ts'
import { invalidOption } from '../error.ts'
import { range, spaced } from '../lists.ts'
import type { MeterChoice, MeterColumn, MeterOptions } from '../types.ts'
import { type FoundTable, MAX_COLUMNS } from './table.ts'
import { CONSUMPTION } from './words.ts'

export interface Column extends MeterColumn {
  /** The header, folded. */
  name: string
  /** The filled cells of the first rows and of some later ones, folded. */
  cells: string[]
  /** The same rows' times; empty unless this is a column of dates. */
  stamps: (Stamp | null)[]
  /** What the header, the cells or the column on its right name. */
  unit: string | undefined
}

const SAMPLED_ROWS = 16

function firstFigure({ rows, first }: FoundTable, index: number): string | undefined {
  for (let row = first; row < rows.length; row++) {
    const cell = rows.at(row)?.[index]
    if (cell !== '' && isFigure(cell)) return fold(cell)
  }
  return undefined
}

function describe(table: FoundTable, sample: GridRow[], index: number): Column {
  const header = table.headers[index] ?? ''
  const name = fold(header)
  const cells = sample.map((row) => fold(row[index])).filter((cell) => cell !== '')
  const stamps = sample.map((row) => anyStamp(spellOut(row[index], table.forms[index] ?? 'date')))
  const dates = stamps.filter(Boolean).length
  const figures = cells.filter(isFigure)
  const dated = dates > 0 && dates >= figures.length && dates >= cells.length / 4
  const named = unitsIn(name)[0]
  // A column of usage can be empty for most of the file.
  const rare = !dated && figures.length === 0 && (named || CONSUMPTION.test(name))
  const figure = rare ? firstFigure(table, index) : figures[0]
  const beside = new Set(
    sample
      .map((row) => fold(row[index + 1]))
      .filter(Boolean)
      .map(unitAlone),
  )
  return {
    index,
    header,
    sample: textOf(sample.find((row) => textOf(row[index]) !== '')?.[index]).slice(0, 60),
    numeric: !dated && figure !== undefined,
    name,
    cells,
    stamps: dated ? stamps : [],
    unit:
      named ??
      parseFigure(figure)?.unit ??
      (figure && beside.size === 1 ? [...beside][0] : undefined),
  }
}

export function describeColumns(table: FoundTable): Column[] {
  const { rows, first, headers } = table
  const next = first + SAMPLED_ROWS
  const later = spaced(next, rows.length, SAMPLED_ROWS / 2).map((row) => rowAt(rows, row))
  const sample = [...rowsBetween(rows, first, next), ...later]
  const width = Math.min(MAX_COLUMNS, Math.max(headers.length, ...sample.map((row) => row.length)))
  const columns = range(0, width).map((index) => describe(table, sample, index))
  return columns.filter(({ header, cells }) => header !== '' || cells.length > 0)
}

export function chosenColumn(columns: Column[], option: keyof MeterOptions, index: number): Column {
  const column = columns.find((each) => each.index === index)
  if (!column) throw invalidOption(option, index)
  return column
}

export function asChoice({ index, header, sample }: Column): MeterChoice {
  return { value: index, label: header, sample }
}
