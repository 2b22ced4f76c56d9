import { civilDate, HOUR, isMonthEnd, localDay } from '../calendar.ts'
import { commonest, differences } from '../lists.ts'
import type { DatedRows } from './rows.ts'

/** How the rows that do not give their own ends are spaced in time. */
export interface Spacing {
  /** The distinct instants, and the minutes between them. */
  times: Int32Array
  gaps: Int32Array
  /** The commonest gap. */
  step: number
  /** `monthStart` and `monthEnd` are dates a month apart on such days. `none` has no such rows. */
  pattern: 'none' | 'clock' | 'day' | 'monthStart' | 'monthEnd' | 'uneven'
  /** The distinct days, unless the pattern is `clock`. */
  days: number[]
}

const SHORTEST_DAY = 23 * HOUR

function datePattern(days: number[]): Spacing['pattern'] {
  const gaps = differences(days)
  if (gaps.length === 0) return days.length > 0 ? 'day' : 'none'
  const monthly = gaps.filter((gap) => gap <= 31).length >= gaps.length / 2
  if (monthly && days.every((day) => civilDate(day).day === 1)) return 'monthStart'
  if (monthly && days.every(isMonthEnd)) return 'monthEnd'
  const next = gaps.filter((gap) => gap <= 1).length
  return next >= gaps.length / 2 || (next > 2 && commonest(gaps) === 1) ? 'day' : 'uneven'
}

export function measureSpacing({ entries, zone, timed }: DatedRows): Spacing {
  const starts = new Int32Array(entries.length)
  let count = 0
  for (let at = 0; at < entries.length; at++)
    if (entries.end(at) === 0 && entries.start(at) !== starts[Math.max(0, count - 1)])
      starts[count++] = entries.start(at)
  const times = starts.subarray(0, count)
  const gaps = times.slice(1)
  let short = 0
  for (let at = 0; at < gaps.length; at++)
    if ((gaps[at] = (gaps[at] as number) - (times[at] as number)) < SHORTEST_DAY) short++
  const step = commonest(gaps)
  if ((count === 1 && timed) || (short > 0 && (short >= gaps.length / 2 || short > 20)))
    return { times, gaps, step: step || HOUR, pattern: 'clock', days: [] }
  const days = [...new Set(Array.from(times, (time) => localDay(time, zone)))]
  return { times, gaps, step, pattern: datePattern(days), days }
}
