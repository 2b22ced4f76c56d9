import { DAY, HOUR, localDay, midnight, monthStart, wallText } from '../calendar.ts'
import { doubt } from '../error.ts'
import type { MeterError } from '../error.ts'
import type { Notices } from '../notices.ts'
import { invalidOption } from '../options.ts'
import type { Sample } from '../table/entries.ts'
import type { TimeMarks } from '../types.ts'
import { commonest, differences } from './spacing.ts'
import type { Spacing } from './spacing.ts'
import type { Timeline } from './timeline.ts'

export interface Marking {
  /** A person's answer. */
  given: TimeMarks | undefined
  /** The header calls the time an end. */
  namesEnd: boolean
  /** The header calls the time a month. */
  namesMonth: boolean
}

const USUAL_STEPS = [1, 5, 10, 15, 30, HOUR, DAY]
/** Fewer equal gaps in a row could be missing rows rather than a change of resolution. */
const STEADY_RUN = 6

export function marksDoubt(entry: Sample, choices: TimeMarks[]): MeterError {
  const sample = wallText(entry.wall).slice(0, entry.precision === 'month' ? 7 : 10)
  return doubt(
    'timeMarks',
    choices.map((value) => ({ value })),
    { sample, row: entry.row },
  )
}

/** The resolution in force at each gap: a meter may go from hours to quarter hours midway. */
function localSteps({ gaps, step }: Spacing): Int32Array {
  const steps = new Int32Array(gaps.length)
  let [current, filled] = [0, 0]
  for (let at = 0, from = 0; at < gaps.length; at++) {
    const gap = gaps[at] as number
    if (gaps[at + 1] === gap) continue
    if (at + 1 - from >= STEADY_RUN && USUAL_STEPS.includes(gap)) {
      steps.fill(current || gap, filled, from)
      current = gap
      filled = from
    }
    from = at + 1
  }
  return steps.fill(current || step, filled)
}

function clockMarks(
  { entries }: Timeline,
  spacing: Spacing,
  marking: Marking,
  notices: Notices,
): TimeMarks {
  if (marking.given === 'month') throw invalidOption('timeMarks', 'month')
  if (marking.given) return marking.given
  const [first, last] = [entries[0], entries.at(-1)]
  if (!first || !last || first.end !== 0) return 'start'
  if (marking.namesEnd) return 'end'
  if (first.offset !== null) return 'start'
  if (first.wall % DAY === spacing.step && last.wall % DAY === 0) notices.add('maybeEndTimes')
  return 'start'
}

function byClock({ entries, zone }: Timeline, spacing: Spacing, marks: TimeMarks): void {
  const { times, gaps } = spacing
  const steps = localSteps(spacing)
  const back = marks === 'end'
  let at = 0
  for (const entry of entries) {
    if (entry.end !== 0) continue
    while ((times[at] as number) < entry.start) at++
    const side = back ? at - 1 : at
    const inside = side >= 0 && side < gaps.length
    let step = steps[inside ? side : back ? 0 : gaps.length - 1] ?? spacing.step
    if (step === DAY)
      step += zone(entry.start - (back ? DAY : 0)) - zone(entry.start + (back ? 0 : DAY))
    const gap = inside ? (gaps[side] as number) : step
    // A logger's clock drifts by a minute or two.
    const length = gap <= step + Math.min(step / 15, 5) ? gap : step
    entry.end = back ? entry.start : entry.start + length
    entry.start = entry.end - length
  }
}

function dateMarks(
  entry: Sample,
  days: number[],
  { pattern }: Spacing,
  marking: Marking,
): TimeMarks {
  if (marking.given) return marking.given
  const oneEach = new Set(days.map((day) => monthStart(day))).size === days.length
  if (pattern === 'monthEnd' || (marking.namesMonth && oneEach && pattern !== 'monthStart'))
    return 'month'
  if (marking.namesEnd && (pattern !== 'day' || entry.precision === 'clock')) return 'end'
  if (pattern !== 'uneven') return 'start'
  throw marksDoubt(entry, oneEach ? ['start', 'end', 'month'] : ['start', 'end'])
}

function byDate({ entries, zone }: Timeline, spacing: Spacing, marking: Marking): TimeMarks {
  const open = entries.filter(({ end }) => end === 0)
  if (!open[0]) return spacing.pattern === 'month' ? 'month' : 'start'
  const days = [...new Set(spacing.times.map((time) => localDay(time, zone)))]
  const marks = dateMarks(open[0], days, spacing, marking)
  const gaps = differences(days)
  const step = commonest(gaps)
  const regular = gaps.filter((gap) => gap === step).length > Math.max(1, gaps.length / 2)
  const back = marks === 'end'
  const places = new Map(days.map((day, at) => [day, at]))
  for (const entry of open) {
    const day = localDay(entry.start, zone)
    let span: [number, number]
    if (marks === 'month' || spacing.pattern === 'monthEnd') {
      span = [monthStart(day), monthStart(day, 1)]
    } else if (spacing.pattern === 'monthStart') {
      span = back ? [monthStart(day, -1), day] : [day, monthStart(day, 1)]
    } else {
      const gap = gaps[(places.get(day) ?? 0) - Number(back)]
      const length =
        spacing.pattern === 'day'
          ? 1
          : regular && step <= 14
            ? Math.min(step, gap ?? step)
            : (gap ?? step)
      entry.guessed ||= spacing.pattern === 'uneven' && !regular && gap === undefined
      span = back ? [day - length, day] : [day, day + length]
    }
    entry.start = midnight(span[0], zone)
    entry.end = midnight(span[1], zone)
  }
  return marks
}

/** Gives each row of consumption the period that it covers. */
export function assignLengths(
  timeline: Timeline,
  spacing: Spacing,
  marking: Marking,
  notices: Notices,
): TimeMarks {
  if (spacing.pattern !== 'clock') return byDate(timeline, spacing, marking)
  const marks = clockMarks(timeline, spacing, marking, notices)
  byClock(timeline, spacing, marks)
  return marks
}
