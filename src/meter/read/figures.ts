import { type Cell, fold, type GridRow, remembered } from '../cells/cell.ts'
import {
  ESTIMATED,
  figureValue,
  isFileUnit,
  MISSING,
  parseFigure,
  plainNumber,
  unitAlone,
  UNITS,
  withRemark,
} from '../cells/figures.ts'
import type { FigureColumn, RowMapping } from '../mapping.ts'
import type { DecimalMark } from '../types.ts'

/** Nothing that a meter measures comes near this, and below it sums stay exact. */
const LARGEST = 1e15

/** Drops the noise of binary arithmetic from a sum or a product of short decimals. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15))
}

/** Reads the figures of rows, and keeps what it met that the mapping should account for. */
export class Figures {
  /** The first row of each unit, and of each column's figures such as 1,234 and 1.234. */
  readonly units = new Map<string, number>()
  readonly doubtful: { column: number; mark: DecimalMark; row: number }[] = []
  /** Of the last row: how many columns had a figure, and whether it is marked as an estimate. */
  count = 0
  estimated = false
  private unit: string | undefined
  private readonly decimalCodes: number[] = []
  private readonly unitOf = remembered((cell?: Cell) => unitAlone(fold(cell)) ?? fold(cell))
  private readonly qualityOf = remembered((cell?: Cell) =>
    ESTIMATED.test(fold(cell)) ? 'estimated' : MISSING.test(fold(cell)) ? 'missing' : null,
  )
  private readonly mapping: RowMapping

  constructor(mapping: RowMapping) {
    this.mapping = mapping
  }

  /** NaN where there is none. */
  number(cell: Cell | undefined, { column, grouping }: FigureColumn, row: number): number {
    this.unit = undefined
    const plain = plainNumber(cell, this.decimalCodes[column] ?? 0)
    if (Math.abs(plain) < LARGEST) return plain
    const figure = parseFigure(cell) ?? withRemark(cell)
    if (!figure) return NaN
    const { doubtful: mark } = figure
    if (mark && !this.doubtful.some((each) => each.column === column && each.mark === mark))
      this.doubtful.push({ column, mark, row })
    if (mark && mark !== grouping) this.decimalCodes[column] = mark.charCodeAt(0)
    this.unit = figure.unit
    this.estimated ||= figure.noted === true
    const value = figureValue(figure, grouping)
    return Math.abs(value) < LARGEST ? value : NaN
  }

  private inUnit(value: number, unit: string | undefined, row: number): number {
    if (unit === undefined) return value
    if (!this.units.has(unit)) this.units.set(unit, row)
    const { convertTo } = this.mapping
    if (!convertTo || !isFileUnit(unit)) return value
    return tidy(value * 10 ** (UNITS[convertTo].shift - UNITS[unit].shift))
  }

  /** The sum of a row's figures in these columns. */
  sum(cells: GridRow, columns: FigureColumn[], row: number): number {
    const { unitColumn, qualityColumns, readingColumn } = this.mapping
    const rowUnit = unitColumn === undefined ? undefined : this.unitOf(cells[unitColumn])
    let total = NaN
    this.count = 0
    this.estimated = false
    for (const each of columns) {
      const figure = this.number(cells[each.column], each, row)
      if (Number.isNaN(figure)) continue
      const value = this.inUnit(figure, this.unit || rowUnit || each.unit, row)
      total = this.count++ === 0 ? value : tidy(total + value)
    }
    for (const column of qualityColumns) {
      const quality = this.qualityOf(cells[column])
      if (quality === 'missing') return NaN
      this.estimated ||= quality === 'estimated'
    }
    const unread = readingColumn !== undefined && total <= 0 && !parseFigure(cells[readingColumn])
    return unread ? NaN : total
  }
}
