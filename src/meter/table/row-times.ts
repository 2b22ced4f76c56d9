import { DAY, HOUR, dayOf } from '../calendar.ts'
import { remembered, textOf } from '../cells/cell.ts'
import type { Cell, GridRow } from '../cells/cell.ts'
import { parseClock } from '../cells/clock.ts'
import type { Clock } from '../cells/clock.ts'
import { atClock, nextMonth, stampReader } from '../cells/stamps.ts'
import type { Stamp } from '../cells/stamps.ts'
import { DURATION } from './plan.ts'
import type { Plan } from './plan.ts'
import { clockText } from './time-columns.ts'

type Duration = number | 'day' | 'month' | null

function parseDuration(text: string): Duration {
  const [all, count, part, whole] = DURATION.exec(text) ?? []
  if (!all) return null
  if (whole) return whole === 'd' ? 'day' : 'month'
  return Number(count) * (part === 'h' ? HOUR : 1)
}

function endAfter({ wall, offset }: Stamp, duration: Duration): Stamp | null {
  if (duration === null) return null
  if (typeof duration === 'number')
    return { wall: wall + duration, offset, precision: 'clock', until: null }
  // Days and months vary in length, so they are counted only from a local midnight.
  if (offset !== null || wall % DAY !== 0) return null
  return {
    wall: duration === 'day' ? wall + DAY : nextMonth(wall),
    offset,
    precision: 'clock',
    until: null,
  }
}

function withClock(date: Stamp | null, clock: Clock | null, cell: Cell | undefined): Stamp | null {
  if (date && clock) return atClock(dayOf(date.wall), clock)
  return textOf(cell) === '' ? date : null
}

/** Puts a row's time together from its columns of date, time of day, end and duration. */
export function timeReader({ time, dateOrder, duration }: Plan): (row: GridRow) => Stamp | null {
  const { start, end, clock, endClock } = time
  const [readStart, readEnd] = [stampReader(dateOrder ?? 'dmy'), stampReader(dateOrder ?? 'dmy')]
  const { index: startAt } = start
  if (!clock && !end && !duration) return (row) => readStart(row[startAt])
  const clockOf = remembered((text) => parseClock(clockText(text)))
  const durationOf = remembered(parseDuration)
  let [lastCell, date]: [Cell | undefined, Stamp | null] = ['', null]

  return (row) => {
    const cell = row[startAt]
    const ofDay = clock ? clockOf(row[clock.index]) : null
    // Beside a column of hours, a date may be written only on the first row of its day.
    if (!ofDay || (cell !== lastCell && cell !== '')) {
      lastCell = cell
      date = readStart(cell)
    }
    const stamp = clock ? withClock(date, ofDay, row[clock.index]) : date
    if (!stamp) return null
    let until = end ? readEnd(row[end.index]) : null
    if (endClock) {
      until = withClock(until ?? date, clockOf(row[endClock.index]), row[endClock.index])
      if (until && until.wall < stamp.wall) until = { ...until, wall: until.wall + DAY }
    }
    if (!until && duration) until = endAfter(stamp, durationOf(row[duration.index]))
    return until
      ? { wall: stamp.wall, offset: stamp.offset, precision: stamp.precision, until }
      : stamp
  }
}
