import { textOf } from '../cells/cell.ts'
import type { Cell } from '../cells/cell.ts'
import { figureValue, parseFigure, plainNumber } from '../cells/numbers.ts'
import type { Figure } from '../cells/numbers.ts'
import { doubt } from '../error.ts'
import type { DecimalMark } from '../types.ts'
import type { Column } from './columns.ts'
import { rowNumber } from './find-table.ts'
import type { Table } from './find-table.ts'

const ENOUGH_PROOFS = 20
/** Nothing that a meter measures comes near this, and below it sums stay exact. */
const LARGEST = 1e15

function proofsIn(table: Table, column: number): { proofs: Figure[]; hundreds: boolean } {
  const proofs: Figure[] = []
  let hundreds = false
  for (let index = table.first; index < table.rows.length; index++) {
    const cell = table.rows[index]?.[column]
    if (typeof cell !== 'string' || /^[1-9]\d?\d?[.,]\d{3}\s*$/.test(cell)) continue
    const figure = parseFigure(cell)
    if (figure?.proves && proofs.push(figure) === ENOUGH_PROOFS) break
    if (figure && !figure.proves && !figure.doubtful && Number(figure.plain) >= 100) hundreds = true
  }
  return { proofs, hundreds }
}

/** Whether the mark of a figure like 1,234 parts decimals or thousands; `null` if nothing tells. */
function inferMark(
  table: Table,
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

/** Reads the numbers of one column, and settles its decimal mark when a cell first needs it. */
export class NumberColumn {
  /** `null` while every cell has had one meaning only. */
  mark: DecimalMark | null = null
  /** The unit in the cell that was read last. */
  unit: string | undefined
  private markCode = 0

  constructor(
    private readonly table: Table,
    private readonly columns: Column[],
    private readonly column: number,
    private readonly given: DecimalMark | undefined,
  ) {}

  /** NaN for a cell that holds no number. */
  read(cell: Cell | undefined, index: number): number {
    this.unit = undefined
    const plain = plainNumber(cell, this.markCode)
    if (Math.abs(plain) < LARGEST) return plain
    const figure = parseFigure(cell)
    if (!figure) return NaN
    this.unit = figure.unit
    const value = figureValue(figure, () => this.mark ?? this.settle(figure, textOf(cell), index))
    return Math.abs(value) < LARGEST ? value : NaN
  }

  private settle(figure: Figure, sample: string, index: number): DecimalMark {
    const mark =
      this.given ?? inferMark(this.table, this.columns, this.column, figure.doubtful ?? ',')
    if (!mark) {
      const choices = ([',', '.'] as const).map((value) => ({
        value,
        sample: String(figureValue(figure, () => value)),
      }))
      throw doubt('decimalMark', choices, {
        sample,
        row: rowNumber(this.table, index, this.column),
      })
    }
    this.markCode = mark.charCodeAt(0)
    return (this.mark = mark)
  }
}
