import { civilDate, DAY, dayOf, FINLAND, HOUR, inYear, monthStart } from '../calendar.ts'
import { fold, remembered, rowAt, textOf } from '../cells/cell.ts'
import type { Cell, GridRow, Rows } from '../cells/cell.ts'
import { ANY_YEAR, spellOut } from '../cells/dates.ts'
import { yearHeading } from '../cells/figures.ts'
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
function countedHour(day: number, hourAt: (later: number) => number): Clock | null {
  const hours = FINLAND.hoursIn(day)
  if (hours === 24) return null
  const hour = hourAt(0)
  let before = 0
  let after = 0
  while (before < hours && hourAt(-before - 1) === hour - before - 1) before++
  while (after < hours && hourAt(after + 1) === hour + after + 1) after++
  if (before + after + 1 !== hours) return null
  const offset = FINLAND.offset(FINLAND.midnight(day))
  return { minutes: hour * HOUR, offset, length: 0, rest: '' }
}

/** `year` is that of a date that has none. */
type TimeReader = (cells: GridRow, row: number, year?: number) => Stamp | null

export function hasOwnYear(read: TimeReader, cells: GridRow, row: number): boolean {
  return read(cells, row)?.wall === read(cells, row, ANY_YEAR + 4)?.wall
}

/** Puts a row's time together from its columns of date, time of day, end and duration. */
export function timeReader(rows: Rows, time: TimeMapping): TimeReader {
  const { date: dateAt, form, day = -1, clock, end, endClock, duration } = time
  const readStart = stampReader(time.order)
  const readEnd = stampReader(time.order)
  if (!form && (clock ?? end ?? duration) === undefined)
    return (cells, _, year) => readStart(cells[dateAt], year)
  const clockOf = remembered(clockAlone)
  const durationOf = remembered((cell?: Cell) => DURATION.exec(fold(cell)))
  const step = time.newestFirst ? -1 : 1
  const hourIn = (row: number): number => Number(textOf(rowAt(rows, row)[clock ?? -1]) || NaN)
  let date: Stamp | null = null

  return (cells, row, year) => {
    const cell = spellOut(cells[dateAt], form, cells[day])
    const clockCell = clock === undefined ? '' : cells[clock]
    // Beside a column of hours, a date may be written only on the first row of its day.
    if (cell !== '' || !clockCell) date = readStart(cell, year)
    const hourAt = (later: number): number => hourIn(row + step * later)
    const ofDay = clock !== undefined && date && countedHour(dayOf(date.wall), hourAt)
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

/** Reads the time of each row in turn, following the year where the dates have none. */
export function withYears(read: TimeReader, { years, year: column = -1 }: TimeMapping): TimeReader {
  if (!years) return read
  let year = years.first
  let previous = NaN
  return (cells, row) => {
    const stamp = read(cells, row)
    year = Number(/^\d{4}$/.exec(textOf(cells[column]))?.[0] ?? year)
    if (!stamp && years.headings) year = yearHeading(cells) ?? year
    if (!stamp) return null
    const { wall } = stamp.until ?? stamp
    const day = dayOf(inYear(wall, ANY_YEAR))
    if (hasOwnYear(read, cells, row)) year = civilDate(dayOf(wall)).year
    else if ((day - previous) * years.step < 0) year += years.step
    previous = day
    return read(cells, row, year)
  }
}

/** Turns the written times of rows, in the file's order, into instants. */
export function startFinder({ zone, ...time }: TimeMapping): (stamp: Stamp) => number {
  const taken = new Set<number>()
  return ({ wall, offset }) => {
    const known = offset ?? time.offset
    const instant = known === null ? zone.instant(wall) : wall - known
    if (zone.offset(instant - HOUR) === zone.offset(instant + HOUR)) return instant
    // The hour that comes twice in autumn is summer time first and winter time second.
    const twice = known === null && zone.offset(instant + HOUR) < zone.offset(instant)
    const [first, second] = time.newestFirst ? [instant + HOUR, instant] : [instant, instant + HOUR]
    const start = !twice ? instant : taken.delete(first) ? second : first
    taken.add(start)
    return start
  }
}

/** The instant at which a row's period ends, or 0 where the row does not say. */
export function endOf(stamp: Stamp, start: number, time: TimeMapping): number {
  const { until, wall } = stamp
  const { zone } = time
  const last = until ?? stamp
  if (last.precision === 'month') return zone.instant(monthStart(dayOf(last.wall), 1) * DAY)
  if (!until) return 0
  const lastMinute = until.wall % 15 === 14 && wall % 15 === 0 ? 1 : 0
  const end = until.wall + lastMinute + (until.precision === 'day' && time.inclusiveEnds ? DAY : 0)
  const known = until.offset ?? time.offset
  if (known !== null) return end - known
  const length = end - wall
  // 03:45–03:00 is the quarter hour in which the clock is turned back.
  const turned = (length + HOUR) % DAY
  const isTurned = length < DAY && zone.offset(start + turned) < zone.offset(start)
  const short = [length, isTurned ? turned : 0].find((minutes) => minutes > 0 && minutes <= HOUR)
  return short ? start + short : zone.instant(end)
}
