import { fold, type GridRow, rowAt, rowsBetween, textOf } from '../cells/cell.ts'
import { spellOut } from '../cells/dates.ts'
import { isFigure, parseFigure } from '../cells/figures.ts'
import { anyStamp, type Stamp } from '../cells/stamps.ts'
import { unitAlone, unitsIn } from '../cells/units.ts'
import { type Asked, invalidOption } from '../error.ts'
import { range, spaced } from '../lists.ts'
import type { Mapping, RowMapping, TimeMapping } from '../mapping.ts'
import type { DatedRows } from '../read/rows.ts'
import type { DateOrder, MeterChoice, MeterColumn, MeterOptions } from '../types.ts'
import { type FoundTable, MAX_COLUMNS } from './table.ts'
import * as words from './words.ts'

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

/** Notes an open question. Whoever asks then goes on with a best guess, which is shown but never used. */
export type Ask = (...asked: Asked) => void

/** What every guess may look at. An option is a person's word, and outranks the guess. */
export interface Clues {
  table: FoundTable
  columns: Column[]
  options: MeterOptions
  ask: Ask
}

/** Each step of guessing adds to the clues: first the time, then the values, then the rows read. */
export interface TimeClues extends Clues {
  time: TimeMapping
  start: Column
  clock: Column | undefined
  /** The times of the first rows. */
  stamps: Stamp[]
  /** `null` where the dates can be read in one way only. */
  dateOrder: DateOrder | null
}

export interface ValueClues extends TimeClues, Pick<RowMapping, 'valuesAre'> {
  /** The first of `values`. */
  value: Column
  values: Column[]
  /** The columns that a header, or the consumption beside them, shows to be readings. */
  readings: Column[]
}

export interface RowClues extends ValueClues, Pick<Mapping, 'spacing' | 'fileUnit'> {
  dated: DatedRows
  series: RowMapping['series']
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
  const filledIn = (at: number): string[] => sample.map((row) => fold(row[at])).filter(Boolean)
  const cells = filledIn(index)
  const stamps = sample.map((row) => anyStamp(spellOut(row[index], table.forms[index])))
  const dates = stamps.filter(Boolean).length
  const figures = cells.filter(isFigure)
  const dated = dates > 0 && dates >= figures.length && dates >= cells.length / 4
  const named = unitsIn(name)[0]
  // A column of usage can be empty for most of the file.
  const rare = !dated && figures.length === 0 && (named || words.CONSUMPTION.test(name))
  const figure = rare ? firstFigure(table, index) : figures[0]
  const beside = new Set(filledIn(index + 1).map(unitAlone))
  const unitBeside = figure && beside.size === 1 ? [...beside][0] : undefined
  return {
    index,
    header,
    sample: textOf(sample.find((row) => textOf(row[index]) !== '')?.[index]).slice(0, 60),
    numeric: !dated && figure !== undefined,
    name,
    cells,
    stamps: dated ? stamps : [],
    unit: named ?? parseFigure(figure)?.unit ?? unitBeside,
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

/** Whether a column's header has any of the words. */
export function named(...patterns: RegExp[]): (column: Pick<Column, 'name'>) => boolean {
  return ({ name }) => patterns.some((pattern) => pattern.test(name))
}

export function unnamed(...patterns: RegExp[]): (column: Column) => boolean {
  return (column) => !named(...patterns)(column)
}

export function chosenColumn(columns: Column[], option: keyof MeterOptions, index: number): Column {
  const column = columns.find((each) => each.index === index)
  if (!column) throw invalidOption(option, index)
  return column
}

export function asChoice({ index, header, sample }: Column): MeterChoice {
  return { value: index, label: header, sample }
}

/** The row of a cell as a spreadsheet numbers it. */
export function rowNumber(table: FoundTable, row: number, column: number): number {
  return (table.across ? column : row) + 1
}
