import { filledCells, fold, remembered, rowAt, textOf } from '../cells/cell.ts'
import type { GridRow } from '../cells/cell.ts'
import { isFigure } from '../cells/numbers.ts'
import type { Stamp } from '../cells/stamps.ts'
import { unitAlone, unitsIn } from '../cells/units.ts'
import * as words from '../cells/words.ts'
import { refusal } from '../error.ts'
import type { Notices } from '../notices.ts'
import type { DecimalMark, MeterOptions } from '../types.ts'
import type { Column } from './columns.ts'
import { numberColumn, readNumber } from './number-column.ts'
import type { Plan } from './plan.ts'
import { timeReader } from './row-times.ts'

/** A dated row. Later steps fill in `start` and `end`, in place, to spare a copy of every row. */
export interface Sample extends Stamp {
  /** Its place in the table, and its number in the sheet. */
  index: number
  row: number
  /** NaN where it is missing. */
  value: number
  temperature: number
  unit: string | undefined
  estimated: boolean
  /** Instants. An `end` of 0 is not known yet. */
  start: number
  end: number
  /** The file does not say how long the period is, so it completes no day or month. */
  guessed: boolean
}

const PROGRESS_ROWS = 20_000

function isTotal(row: GridRow): boolean {
  return row.some((cell) => words.TOTAL.test(fold(cell)))
}

/** A dated row is a total only by a label of its own, not by a word in a remark. */
function hasTotalLabel(row: GridRow): boolean {
  return row.some((cell) => fold(cell).search(words.TOTAL) === 0)
}

/** A header that differs from the table's own, over other numbers. */
function startsAnotherTable(row: GridRow, value: Column): boolean {
  const name = fold(row[value.index])
  if (name === '' || value.name.includes(name) || row.some(isFigure) || /\d[.,]\d/.test(name))
    return false
  const named = [words.CONSUMPTION, words.READING, words.MONEY, words.TEMPERATURE].some((word) =>
    word.test(name),
  )
  return filledCells(row).length > 1 && (named || unitsIn(name).length > 0) && !isTotal(row)
}

export function readEntries(
  plan: Plan,
  value: Column,
  notices: Notices,
  options: MeterOptions,
): { entries: Sample[]; decimalMark: DecimalMark | null } {
  const { table, temperature, unit, quality } = plan
  const { rows, first } = table
  const down = table.orientation === 'down'
  const { index: valueAt } = value
  const [unitAt, qualityAt] = [unit?.index, quality.map(({ index }) => index)]
  const { onProgress } = options
  const readTime = timeReader(plan)
  const values = numberColumn(plan, value, options.decimalMark)
  const temperatures = temperature && numberColumn(plan, temperature, options.decimalMark)
  const unitOf = remembered((text) => unitAlone(text) ?? (text || undefined))
  const qualityOf = remembered((text) =>
    words.ESTIMATED.test(text) ? 'estimated' : words.MISSING.test(text) ? 'missing' : null,
  )
  const width =
    table.delimiter === ',' && table.headers.length > 1 ? table.headers.length : Infinity
  const labelledThroughout = hasTotalLabel(rowAt(rows, first))
  const entries: Sample[] = []
  let previous = 0
  for (let index = first; index < rows.length; index++) {
    if (index % PROGRESS_ROWS === 0) onProgress?.(0.4 + (0.5 * index) / rows.length)
    const cells = rowAt(rows, index)
    const row = (down ? index : valueAt) + 1
    const stamp = readTime(cells)
    if (!stamp) {
      if (entries.length > 0 && startsAnotherTable(cells, value)) {
        notices.add('secondTable', row)
        break
      }
      if (isFigure(cells[valueAt]))
        notices.add(isTotal(cells) ? 'totalRows' : 'unreadableDates', row)
      continue
    }
    if (
      (stamp.wall === previous || index >= rows.length - 2) &&
      entries.length > 0 &&
      hasTotalLabel(cells) &&
      !labelledThroughout
    ) {
      notices.add('totalRows', row)
      continue
    }
    previous = stamp.wall
    if (cells.length > width && /^\d+$/.test(textOf(cells[width])))
      throw refusal('splitDecimals', { row })
    let amount = readNumber(values, cells, index)
    let estimated = false
    for (const column of qualityAt) {
      const meaning = qualityOf(cells[column])
      if (meaning === 'missing') amount = NaN
      estimated ||= meaning === 'estimated'
    }
    entries.push({
      wall: stamp.wall,
      offset: stamp.offset,
      precision: stamp.precision,
      until: stamp.until,
      index,
      row,
      value: amount,
      temperature: temperatures ? readNumber(temperatures, cells, index) : NaN,
      unit: values.unit ?? (unitAt === undefined ? undefined : unitOf(cells[unitAt])),
      estimated,
      start: 0,
      end: 0,
      guessed: false,
    })
  }
  return { entries, decimalMark: values.mark }
}
