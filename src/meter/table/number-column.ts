import { rowAt, textOf } from '../cells/cell.ts'
import type { Cell, GridRow } from '../cells/cell.ts'
import { figureValue, parseFigure, plainNumber } from '../cells/numbers.ts'
import type { Figure } from '../cells/numbers.ts'
import { doubt } from '../error.ts'
import type { DecimalMark } from '../types.ts'
import type { Column } from './columns.ts'
import { rowNumber } from './find-table.ts'
import type { FoundTable } from './find-table.ts'
import type { Plan } from './plan.ts'

const ENOUGH_PROOFS = 20
/** Nothing that a meter measures comes near this, and below it sums stay exact. */
const LARGEST = 1e15

function proofsIn(table: FoundTable, column: number): { proofs: Figure[]; hundreds: boolean } {
  const proofs: Figure[] = []
  let hundreds = false
  for (let index = table.first; index < table.rows.length; index++) {
    const cell = rowAt(table.rows, index)[column]
    if (typeof cell !== 'string' || /^[1-9]\d?\d?[.,]\d{3}\s*$/.test(cell)) continue
    const figure = parseFigure(cell)
    if (figure?.proves && proofs.push(figure) === ENOUGH_PROOFS) break
    if (figure && !figure.proves && !figure.doubtful && Number(figure.plain) >= 100) hundreds = true
  }
  return { proofs, hundreds }
}

/** Whether the mark of a figure like 1,234 parts decimals or thousands; `null` if nothing tells. */
function inferMark(
  table: FoundTable,
  columns: Column[],
  column: number,
  mark: DecimalMark,
): DecimalMark | null {
  const { proofs, hundreds } = proofsIn(table, column)
  const beside = columns.flatMap(({ numeric, cells }) => (numeric ? cells.map(parseFigure) : []))
  const evidence = proofs.length > 0 ? proofs : beside.filter((figure) => figure?.proves)
  const proven = new Set(evidence.map((figure) => figure?.proves))
  if (proven.size > 1) return null
  if (proven.has(mark)) return mark
  if (proven.size === 1)
    return evidence.some((figure) => figure?.grouped) ? (mark === ',' ? '.' : ',') : null
  // 987 beside 1,234 suggests thousands. Otherwise the file's own convention holds.
  if (hundreds) return null
  if (mark === '.') return table.delimiter === ',' ? mark : null
  const finnishDates = columns.some(
    ({ stamps, cells }) => stamps.length > 0 && /\d\.\d+\.\d|kuu/.test(cells[0] ?? ''),
  )
  return table.delimiter === ';' || finnishDates ? mark : null
}

/** One column of numbers. Its decimal mark is settled when a cell first needs it. */
export interface NumberColumn {
  table: FoundTable
  columns: Column[]
  index: number
  given: DecimalMark | undefined
  /** `null`, and 0, while every cell has had one meaning only. */
  mark: DecimalMark | null
  markCode: number
  /** The unit in the cell that was read last. */
  unit: string | undefined
}

export function numberColumn(
  { table, columns }: Plan,
  { index }: Column,
  given: DecimalMark | undefined,
): NumberColumn {
  return { table, columns, index, given, mark: null, markCode: 0, unit: undefined }
}

function settleMark(column: NumberColumn, figure: Figure, at: number): DecimalMark {
  const { table, columns, index, given } = column
  const mark = given ?? inferMark(table, columns, index, figure.doubtful ?? ',')
  if (!mark) {
    const choices = ([',', '.'] as const).map((value) => ({
      value,
      sample: String(figureValue(figure, () => value)),
    }))
    const sample = textOf(rowAt(table.rows, at)[index])
    throw doubt('decimalMark', choices, { sample, row: rowNumber(table, at, index) })
  }
  column.markCode = mark.charCodeAt(0)
  return (column.mark = mark)
}

function readFigure(column: NumberColumn, cell: Cell | undefined, at: number): number {
  const figure = parseFigure(cell)
  if (!figure) return NaN
  column.unit = figure.unit
  const value = figureValue(figure, () => column.mark ?? settleMark(column, figure, at))
  return Math.abs(value) < LARGEST ? value : NaN
}

/** The column's number in `row`, which is row `at` of the table; NaN where there is none. */
export function readNumber(column: NumberColumn, row: GridRow, at: number): number {
  column.unit = undefined
  const cell = row[column.index]
  const plain = plainNumber(cell, column.markCode)
  return Math.abs(plain) < LARGEST ? plain : readFigure(column, cell, at)
}
