import { DAY, dayOf, finnishZone, HOUR, midnight, monthStart } from '../calendar.ts'
import { fold, remembered, rowAt, textOf } from '../cells/cell.ts'
import type { Cell, GridRow, Rows } from '../cells/cell.ts'
import { ANY_YEAR, spellOut } from '../cells/dates.ts'
import { atClock, type Clock, clockAlone, type Stamp, stampReader } from '../cells/stamps.ts'
import type { TimeMapping } from '../mapping.ts'

export const DURATION = /^p(?:t(\d{1,4})([hm])|1([dm]))$/

function endAfter({ wall, offset }: Stamp, duration: RegExpExecArray | null): Stamp | null {
  if (!duration) return null
  const [, count, part, whole] = duration
  const at = (end: number): Stamp => ({ wall: end, offset, precision: 'clock', until: null })
  if (!whole) return at(wall + Number(count) * (part === 'h' ? HOUR : 1))
  // Days and months vary in length, so they are counted only from a local midnight.
  if (offset !== null || wall % DAY !== 0) return null
  return at(whole === 'd' ? wall + DAY : monthStart(dayOf(wall), 1) * DAY)
}

function withClock(date: Stamp | null, clock: Clock | null, cell: Cell | undefined): Stamp | null {
  if (date && clock) return atClock(dayOf(date.wall), clock)
  return textOf(cell) === '' ? date : null
}

/** On the day of a clock change, hours that are numbered straight through count from midnight. */
function countedHours(
  rows: Rows,
  column: number,
  step: number,
): (day: number, row: number) => Clock | null {
  const zone = finnishZone()
  const hourAt = (row: number): number => Number(textOf(rowAt(rows, row)[column]) || NaN)
  return (day, row) => {
    const start = midnight(day, zone)
    const hours = (midnight(day + 1, zone) - start) / HOUR
    if (hours === 24) return null
    const hour = hourAt(row)
    let [before, after] = [0, 0]
    while (before < hours && hourAt(row - step * (before + 1)) === hour - before - 1) before++
    while (after < hours && hourAt(row + step * (after + 1)) === hour + after + 1) after++
    if (before + after + 1 !== hours) return null
    return { minutes: hour * HOUR, offset: zone(start), length: 0, rest: '' }
  }
}

/** `year` is that of a date that has none. */
export type TimeReader = (cells: GridRow, row: number, year?: number) => Stamp | null

export function hasOwnYear(read: TimeReader, cells: GridRow, row: number): boolean {
  return read(cells, row)?.wall === read(cells, row, ANY_YEAR + 4)?.wall
}

/** Puts a row's time together from its columns of date, time of day, end and duration. */
export function timeReader(rows: Rows, time: TimeMapping): TimeReader {
  const { date: dateAt, form, day = -1, clock, end, endClock, duration } = time
  const [readStart, readEnd] = [stampReader(time.order), stampReader(time.order)]
  if (form === 'date' && (clock ?? end ?? duration) === undefined)
    return (cells, _, year = ANY_YEAR) => readStart(cells[dateAt], year)
  const clockOf = remembered(clockAlone)
  const durationOf = remembered((cell?: Cell) => DURATION.exec(fold(cell)))
  const counted = countedHours(rows, clock ?? -1, time.newestFirst ? -1 : 1)
  let date: Stamp | null = null

  return (cells, row, year = ANY_YEAR) => {
    const cell = spellOut(cells[dateAt], form, cells[day])
    const clockCell = clock === undefined ? '' : cells[clock]
    // Beside a column of hours, a date may be written only on the first row of its day.
    if (cell !== '' || !clockCell) date = readStart(cell, year)
    const ofDay = clock !== undefined && date && counted(dayOf(date.wall), row)
    const stamp = withClock(date, ofDay || clockOf(clockCell), clockCell)
    if (!stamp) return null
    let until = end === undefined ? null : readEnd(spellOut(cells[end], form), year)
    if (endClock !== undefined) {
      until = withClock(until ?? date, clockOf(cells[endClock]), cells[endClock])
      if (until && until.wall < stamp.wall) until = { ...until, wall: until.wall + DAY }
    }
    if (duration !== undefined) until ??= endAfter(stamp, durationOf(cells[duration]))
    return until ? { ...stamp, until } : stamp
  }
}
