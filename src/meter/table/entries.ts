import { DAY, HOUR, dayOf } from '../calendar.ts'
import { filledCells, fold, textOf } from '../cells/cell.ts'
import type { Cell, Row } from '../cells/cell.ts'
import { parseClock } from '../cells/clock.ts'
import { isFigure } from '../cells/numbers.ts'
import { nextMonth, stampReader } from '../cells/stamps.ts'
import type { Stamp } from '../cells/stamps.ts'
import { unitAlone, unitsIn } from '../cells/units.ts'
import * as words from '../cells/words.ts'
import { refusal } from '../error.ts'
import type { Notices } from '../notices.ts'
import type { DecimalMark, MeterOptions } from '../types.ts'
import type { Column } from './columns.ts'
import { rowNumber } from './find-table.ts'
import { NumberColumn } from './number-column.ts'
import { DURATION } from './plan.ts'
import type { Plan } from './plan.ts'
import { clockText } from './time-columns.ts'

/** A dated row. Later steps fill in `start` and `end`, in place, to spare a copy of every row. */
export interface Entry extends Stamp {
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
const MAX_REMEMBERED = 5000

/** Most columns repeat a few texts, so what each means is worked out once. */
function remembered<Meaning>(
  meaning: (text: string) => Meaning,
): (cell: Cell | undefined) => Meaning {
  const known = new Map<Cell | undefined, { meaning: Meaning }>()
  return (cell) => {
    let found = known.get(cell)
    if (!found) {
      found = { meaning: meaning(fold(cell)) }
      if (known.size < MAX_REMEMBERED) known.set(cell, found)
    }
    return found.meaning
  }
}

function untilAfter(stamp: Stamp, duration: RegExpExecArray | null): Stamp | null {
  if (!duration) return null
  const { 1: count, 2: part, 3: whole } = duration
  if (whole) {
    const wall = whole === 'd' ? stamp.wall + DAY : nextMonth(stamp.wall)
    const local = stamp.offset === null && stamp.wall % DAY === 0
    return local ? { wall, offset: null, precision: 'clock', until: null } : null
  }
  const wall = stamp.wall + Number(count) * (part === 'h' ? HOUR : 1)
  return { wall, offset: stamp.offset, precision: 'clock', until: null }
}

function timeReader({ time, dateOrder, duration }: Plan): (row: Row) => Stamp | null {
  const [readStart, readEnd] = [stampReader(dateOrder ?? 'dmy'), stampReader(dateOrder ?? 'dmy')]
  const clockOf = remembered((text) => parseClock(clockText(text)))
  const durationOf = remembered((text) => DURATION.exec(text))
  const { start, end, clock, endClock } = time
  let [lastCell, lastDate]: [Cell | undefined, Stamp | null] = ['', null]

  function withClock(date: Stamp | null, cell: Cell | undefined): Stamp | null {
    const read = clockOf(cell)
    if (!date || !read) return textOf(cell) === '' ? date : null
    const wall = dayOf(date.wall) * DAY + read.minutes
    const at: Stamp = { wall, offset: read.offset, precision: 'clock', until: null }
    return read.length > 0 ? { ...at, until: { ...at, wall: wall + read.length } } : at
  }

  if (!clock && !end && !duration) return (row) => readStart(row[start.index])
  return (row) => {
    const cell = row[start.index]
    // Beside a column of hours, a date may be written only on the first row of its day.
    const same = clock && (cell === lastCell || (cell === '' && clockOf(row[clock.index])))
    if (!same) {
      lastCell = cell
      lastDate = readStart(cell)
    }
    const stamp = clock ? withClock(lastDate, row[clock.index]) : lastDate
    if (!stamp || !(end || endClock || duration)) return stamp
    let until = end ? readEnd(row[end.index]) : null
    if (endClock) until = withClock(until ?? lastDate, row[endClock.index])
    if (until && endClock && until.wall < stamp.wall) until = { ...until, wall: until.wall + DAY }
    until ??= duration ? untilAfter(stamp, durationOf(row[duration.index])) : null
    return { wall: stamp.wall, offset: stamp.offset, precision: stamp.precision, until }
  }
}

function isTotal(row: Row): boolean {
  return row.some((cell) => words.TOTAL.test(fold(cell)))
}

/** A header that differs from the table's own, over other numbers. */
function startsAnotherTable(row: Row, value: Column): boolean {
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
): { entries: Entry[]; decimalMark: DecimalMark | null } {
  const { table, columns, temperature, unit, quality } = plan
  const { rows } = table
  const readTime = timeReader(plan)
  const values = new NumberColumn(table, columns, value.index, options.decimalMark)
  const temperatures =
    temperature && new NumberColumn(table, columns, temperature.index, options.decimalMark)
  const unitOf = remembered((text) => unitAlone(text) ?? (text || undefined))
  const qualityOf = remembered((text) =>
    words.ESTIMATED.test(text) ? 'estimated' : words.MISSING.test(text) ? 'missing' : null,
  )
  const width =
    table.delimiter === ',' && table.headers.length > 1 ? table.headers.length : Infinity
  const entries: Entry[] = []
  let previous = 0
  for (let index = table.first; index < rows.length; index++) {
    if (index % PROGRESS_ROWS === 0) options.onProgress?.(0.4 + (0.5 * index) / rows.length)
    const cells = rows[index] ?? []
    const row = rowNumber(table, index, value.index)
    const stamp = readTime(cells)
    if (!stamp) {
      if (entries.length > 0 && startsAnotherTable(cells, value)) {
        notices.add('secondTable', row)
        break
      }
      if (isFigure(cells[value.index]))
        notices.add(isTotal(cells) ? 'totalRows' : 'unreadableDates', row)
      continue
    }
    if (
      (stamp.wall === previous || index >= rows.length - 2) &&
      isTotal(cells) &&
      entries.length > 0 &&
      !isTotal(rows[table.first] ?? [])
    ) {
      notices.add('totalRows', row)
      continue
    }
    previous = stamp.wall
    if (cells.length > width && /^\d+$/.test(textOf(cells[width])))
      throw refusal('splitDecimals', { row })
    let amount = values.read(cells[value.index], index)
    let estimated = false
    for (const column of quality) {
      const meaning = qualityOf(cells[column.index])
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
      temperature: temperatures ? temperatures.read(cells[temperature.index], index) : NaN,
      unit: values.unit ?? (unit && unitOf(cells[unit.index])),
      estimated,
      start: 0,
      end: 0,
      guessed: false,
    })
  }
  return { entries, decimalMark: values.mark }
}
