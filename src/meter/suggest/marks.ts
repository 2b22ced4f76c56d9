import { rowAt, textOf } from '../cells/cell.ts'
import { type Figure, figureValue, parseFigure } from '../cells/figures.ts'
import type { DatedRows } from '../read/rows.ts'
import type { DecimalMark } from '../types.ts'
import { type Clues, rowNumber } from './context.ts'

const ENOUGH_FIGURES = 50

/** The first of a column's figures that can be read in one way only. */
function plainFigures({ table }: Clues, column: number): Figure[] {
  const figures: Figure[] = []
  for (let row = table.first; row < table.rows.length && figures.length < ENOUGH_FIGURES; row++) {
    const cell = rowAt(table.rows, row)[column]
    const figure = /^[1-9]\d?\d?[.,]\d{3}\s*$/.test(String(cell)) ? null : parseFigure(cell)
    if (figure && !figure.doubtful && Number(figure.plain) > 0) figures.push(figure)
  }
  return figures
}

/** Whether the mark of a figure like 1,234 parts its decimals; `null` if nothing tells. */
function isDecimal(figure: Figure, column: number, clues: Clues): boolean | null {
  const { table, columns } = clues
  const own = plainFigures(clues, column)
  const beside = columns.flatMap(({ numeric, cells }) => (numeric ? cells.map(parseFigure) : []))
  const evidence = (own.some(({ proves }) => proves) ? own : beside).filter((each) => each?.proves)
  const proven = new Set(evidence.map((each) => each?.proves))
  if (proven.size === 1 && proven.has(figure.doubtful)) return true
  if (proven.size === 1 && evidence.some((each) => each?.grouped)) return false
  // One point among commas is a slip, if the figure is then of the others' size.
  const isSmall = (each: Figure): boolean => Number(each.plain) < Number(figure.plain) * 30
  if (proven.size > 0) return own.length > 0 && own.every(isSmall) ? true : null
  // 987 beside 1,234 suggests thousands. Otherwise the file's own convention holds.
  if (own.some(({ plain }) => Number(plain) >= 100)) return null
  if (figure.doubtful === '.') return table.delimiter === ',' || null
  const finnishDates = columns.some(
    ({ stamps, cells }) => stamps.length > 0 && /\d\.\d+\.\d|kuu/.test(cells[0] ?? ''),
  )
  return table.delimiter === ';' || finnishDates || null
}

/** The mark that parts thousands in each column that has one, and the decimal mark if any was in doubt. */
export function findMarks(
  { doubtful }: DatedRows,
  clues: Clues,
): { groupings: Map<number, DecimalMark>; decimalMark: DecimalMark | null } {
  const { table, options, ask } = clues
  const groupings = new Map<number, DecimalMark>()
  let decimalMark: DecimalMark | null = null
  for (const { column, mark, row } of doubtful) {
    const cell = rowAt(table.rows, row)[column]
    const figure = parseFigure(cell) as Figure
    const other = mark === ',' ? '.' : ','
    const decimal = options.decimalMark
      ? options.decimalMark === mark
      : isDecimal(figure, column, clues)
    if (decimal === false) groupings.set(column, mark)
    decimalMark ??= decimal === false ? other : mark
    if (decimal !== null) continue
    const choices = ([',', '.'] as const).map((value) => ({
      value,
      sample: String(figureValue(figure, value === mark ? other : mark)),
    }))
    ask('decimalMark', choices, { sample: textOf(cell), row: rowNumber(table, row, column) })
  }
  return { groupings, decimalMark }
}
