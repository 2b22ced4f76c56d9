import { type Cell, fold, type GridRow, remembered } from '../cells/cell.ts'
import { figureValue, parseFigure, withRemark } from '../cells/figures.ts'
import { isFileUnit, UNITS, unitAlone } from '../cells/units.ts'
import type { FigureColumn, RowMapping } from '../mapping.ts'
import type { DecimalMark } from '../types.ts'

const MISSING = /missing|puuttu|saknas|invalid|virhe/
const ESTIMATED = /arvio|estim|^est$|epavarma|uncertain|uppskatt|beraknad/
const SPACE = 32
const COMMA = 44
const POINT = 46
const ZERO = 48
const HARD_SPACE = 160
export const EXACT_DIGITS = 15
export const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`))

/**
 * Nearly every cell is digits with one mark, and is read here without a regular expression.
 * NaN leaves the cell to `parseFigure`. `known` is the decimal mark, once one has been met.
 */
function plainNumber(cell: Cell | undefined, known: DecimalMark | undefined): number {
  if (typeof cell !== 'string') return cell ?? NaN
  const text = cell.trim()
  if (text === '') return NaN
  if (text.length > EXACT_DIGITS) return /^\d+\.\d{4,}$/.test(text) ? Number(text) : NaN
  let digits = 0
  let markAt = -1
  let spaceAt = -1
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + code - ZERO
    else if (markAt >= 0 || at === 0) return NaN
    else if (code === COMMA || code === POINT) markAt = at
    else if ((code === SPACE || code === HARD_SPACE) && spaceAt < 0 && at <= 3) spaceAt = at
    else return NaN
  }
  if (spaceAt >= 0 && (markAt < 0 ? text.length : markAt) - spaceAt !== 4) return NaN
  if (markAt < 0) return digits
  const decimals = text.length - markAt - 1
  const ambiguous = decimals === 3 && markAt <= 3 && text[0] !== '0'
  if (ambiguous && text[markAt] !== known) return NaN
  return digits / (POWERS_OF_TEN[decimals] as number)
}

/** Drops the noise of binary arithmetic from a sum or a product of short decimals. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15))
}

/** Nothing that a meter measures comes near this, and below it sums stay exact. */
const LARGEST = 1e15

/** Reads the figures of rows, and keeps what it met that the mapping should account for. */
export class Figures {
  /** The first row of each unit, and of each column's figures such as 1,234 and 1.234. */
  readonly units = new Map<string, number>()
  readonly ambiguous: { column: number; mark: DecimalMark; row: number }[] = []
  /** Of the last row: how many columns had a figure, and whether it is marked as an estimate. */
  count = 0
  estimated = false
  private unit: string | undefined
  private readonly decimalMarks: DecimalMark[] = []
  private readonly folded = remembered(fold)
  private readonly unitOf = remembered((cell?: Cell) => unitAlone(fold(cell)) ?? fold(cell))
  private readonly mapping: RowMapping

  constructor(mapping: RowMapping) {
    this.mapping = mapping
  }

  /** NaN where there is none. */
  number(cells: GridRow, column: number, row: number): number {
    this.unit = undefined
    const plain = plainNumber(cells[column], this.decimalMarks[column])
    if (Math.abs(plain) < LARGEST) return plain
    const figure = parseFigure(cells[column]) ?? withRemark(cells[column])
    if (!figure) return NaN
    const mark = figure.ambiguous
    const grouping = this.mapping.groupings?.get(column)
    if (mark && !this.ambiguous.some((each) => each.column === column && each.mark === mark))
      this.ambiguous.push({ column, mark, row })
    if (mark && mark !== grouping) this.decimalMarks[column] = mark
    this.unit = figure.unit
    this.estimated ||= figure.noted === true
    const value = figureValue(figure, grouping)
    return Math.abs(value) < LARGEST ? value : NaN
  }

  /** The sum of a row's figures in these columns. */
  sum(cells: GridRow, columns: FigureColumn[], row: number): number {
    const { unitColumn, qualityColumns, readingColumn, convertTo } = this.mapping
    const rowUnit = unitColumn === undefined ? undefined : this.unitOf(cells[unitColumn])
    let total = NaN
    this.count = 0
    this.estimated = false
    for (const each of columns) {
      let value = this.number(cells, each.column, row)
      if (Number.isNaN(value)) continue
      const unit = this.unit || rowUnit || each.unit
      if (unit && !this.units.has(unit)) this.units.set(unit, row)
      if (convertTo && isFileUnit(unit))
        value = tidy(value * 10 ** (UNITS[convertTo].shift - UNITS[unit].shift))
      total = this.count++ === 0 ? value : tidy(total + value)
    }
    for (const column of qualityColumns) {
      const quality = this.folded(cells[column])
      if (ESTIMATED.test(quality)) this.estimated = true
      else if (MISSING.test(quality)) return NaN
    }
    const unread = readingColumn !== undefined && total <= 0 && !parseFigure(cells[readingColumn])
    return unread ? NaN : total
  }
}
