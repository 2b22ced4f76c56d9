import { DAY, HOUR, civilDate, localDay } from '../calendar.ts'
import { isMonthEnd } from '../cells/stamps.ts'
import type { Resolution } from '../types.ts'
import type { Timeline } from './timeline.ts'

/** How the rows of a file are spaced in time. */
export interface Spacing {
  /** The distinct instants, and the minutes between them. Rows that name a month are left out. */
  times: Int32Array
  gaps: Int32Array
  /** The commonest gap. */
  step: number
  /** `monthStart` and `monthEnd` are dates a month apart on such days. */
  pattern: 'clock' | 'day' | 'month' | 'monthStart' | 'monthEnd' | 'uneven'
}

const SHORTEST_DAY = 23 * HOUR

/** The smallest of the commonest. */
export function commonest(values: ArrayLike<number>): number {
  const counts = new Map<number, number>()
  for (let at = 0, from = 0; at < values.length; at++) {
    const value = values[at] as number
    if (values[at + 1] === value) continue
    counts.set(value, (counts.get(value) ?? 0) + at + 1 - from)
    from = at + 1
  }
  return [...counts].sort((one, other) => other[1] - one[1] || one[0] - other[0])[0]?.[0] ?? 0
}

export function differences(values: readonly number[]): number[] {
  return values.slice(1).map((value, at) => value - (values[at] as number))
}

function datePattern(days: number[]): Spacing['pattern'] {
  const gaps = differences(days)
  if (gaps.length === 0) return 'day'
  const monthly = gaps.filter((gap) => gap <= 31).length >= gaps.length / 2
  if (monthly && days.every((day) => civilDate(day).day === 1)) return 'monthStart'
  if (monthly && days.every(isMonthEnd)) return 'monthEnd'
  const next = gaps.filter((gap) => gap <= 1).length
  return next >= gaps.length / 2 || (next > 2 && commonest(gaps) === 1) ? 'day' : 'uneven'
}

export function measureSpacing({ entries, zone }: Timeline): Spacing {
  const starts = new Int32Array(entries.length)
  const between = new Int32Array(entries.length)
  let [count, short, previous] = [0, 0, 0]
  entries.forEach(({ start, precision }) => {
    if (start === previous || precision === 'month') return
    if (start - previous < SHORTEST_DAY) short++
    between[count] = start - previous
    starts[count++] = previous = start
  })
  const [times, gaps] = [starts.subarray(0, count), between.subarray(1, count)]
  const step = commonest(gaps)
  const lone = times.length === 1 && entries.some(({ precision }) => precision === 'clock')
  if (lone || (short > 0 && (short >= gaps.length / 2 || short > 20))) {
    return { times, gaps, step: step || HOUR, pattern: 'clock' }
  }
  const pattern =
    times.length === 0 ? 'month' : datePattern(Array.from(times, (time) => localDay(time, zone)))
  return { times, gaps, step, pattern }
}

export function resolutionOf(minutes: number): Resolution {
  if (minutes === 15) return 'quarterHour'
  if (minutes < HOUR) return 'minutes'
  if (minutes === HOUR) return 'hour'
  return Math.abs(minutes - DAY) <= HOUR ? 'day' : 'uneven'
}
