import { civilDate, DAY, HOUR, isMonthEnd, localDay, midnight, monthStart } from '../calendar.ts'
import type { Zone } from '../calendar.ts'
import { commonest, differences } from '../lists.ts'
import type { TimeMarks } from '../types.ts'
import type { Dated } from './entries.ts'
import type { Spacing } from './spacing.ts'

/** Gives entries of consumption that have no end, oldest first, the periods that they cover. */
type Lengthen = (entry: Dated) => void

const USUAL_STEPS = [1, 5, 10, 15, 30, HOUR, DAY]
/** Fewer equal gaps in a row could be missing rows rather than a change of resolution. */
const STEADY_RUN = 6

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

function byClock(spacing: Spacing, back: boolean, zone: Zone): Lengthen {
  const { times, gaps } = spacing
  const steps = localSteps(spacing)
  let at = 0
  return (entry) => {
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

function isSunday(day: number): boolean {
  return day % 7 === 3
}

/** The far side of a period that borders on `edges[at]`, and whether the dates bear it out. */
function farSides(edges: number[], way: 1 | -1): (at: number) => [day: number, sure: boolean] {
  const gaps = differences(edges)
  const step = commonest(gaps)
  const regular = gaps.filter((gap) => gap === step).length > Math.max(1, gaps.length / 2)
  const months = new Set(gaps.map((gap) => Math.round(gap / 30.4)))
  const [length = 0] = months.size === 1 && gaps.length > 1 ? months : []
  const monthly = length > 0 && edges.every((day) => civilDate(day).day === 1)
  return (at) => {
    const [edge, next] = [edges[at] as number, edges[at + way]]
    if (monthly) return [monthStart(edge, way * length), true]
    if (next === undefined) return [edge + way * step, regular]
    return [regular && step <= 14 ? edge + way * Math.min(step, way * (next - edge)) : next, true]
  }
}

function byDate({ days, pattern }: Spacing, marks: TimeMarks, zone: Zone): Lengthen {
  const back = marks === 'end'
  // A period that ends on the last day of a month or a week includes that day.
  const closing = back && pattern !== 'day' && (days.every(isMonthEnd) || days.every(isSunday))
  const edges = days.map((day) => day + Number(closing))
  const farSide = farSides(edges, back ? -1 : 1)
  let at = 0
  return (entry) => {
    const day = localDay(entry.start, zone)
    while ((days[at] as number) < day) at++
    let span: [number, number]
    if (marks === 'month' || pattern === 'monthEnd') span = [monthStart(day), monthStart(day, 1)]
    else if (pattern === 'monthStart') span = [day, monthStart(day, back ? -1 : 1)]
    else if (pattern === 'day') span = [day, back ? day - 1 : day + 1]
    else {
      const [far, sure] = farSide(at)
      span = [edges[at] as number, far]
      entry.partial ||= !sure
    }
    entry.start = midnight(Math.min(...span), zone)
    entry.end = midnight(Math.max(...span), zone)
  }
}

export function lengthener(spacing: Spacing, marks: TimeMarks, zone: Zone): Lengthen {
  return spacing.pattern === 'clock'
    ? byClock(spacing, marks === 'end', zone)
    : byDate(spacing, marks, zone)
}
