import { DAY, dayOf, monthStart } from '../calendar.ts'
import type { Zone } from '../calendar.ts'
import { rowAt, textOf } from '../cells/cell.ts'
import * as words from '../cells/words.ts'
import { refusal } from '../error.ts'
import type { Notices } from '../notices.ts'
import type { Sample } from '../table/entries.ts'
import type { Plan } from '../table/plan.ts'
import type { MeterLayout, MeterOptions, Resolution } from '../types.ts'
import { distinctPeriods, noteUnusual } from './consumption.ts'
import type { Period } from './consumption.ts'
import { findKind } from './kind.ts'
import { assignLengths } from './lengths.ts'
import { periodsBetween, timeReadings } from './readings.ts'
import { measureSpacing, resolutionOf } from './spacing.ts'
import { placeInTime } from './timeline.ts'

export interface Periods extends Pick<MeterLayout, 'kind' | 'timeMarks' | 'resolution'> {
  periods: Period[]
  zone: Zone
}

/** Hours that run from 1 to 24 name their ends. */
function countsToTwentyFour(entries: Sample[], { table, time }: Plan): boolean {
  const column = (time.clock ?? time.start).index
  const atMidnight = entries.find(
    ({ wall, precision }) => wall % DAY === 0 && precision === 'clock',
  )
  const text = textOf(atMidnight && rowAt(table.rows, atMidnight.index)[column])
  return time.clock ? /^24/.test(text) : /[ T]24[:.]00(?:[:.]00)?$/.test(text)
}

function countResolutions(periods: Period[], zone: Zone): [Resolution, number][] {
  const counts = new Map<Resolution, number>()
  let [length, run] = [0, 0]
  const add = (resolution: Resolution, count: number): void => {
    if (count > 0) counts.set(resolution, (counts.get(resolution) ?? 0) + count)
  }
  for (const { start, end } of periods) {
    if (end - start > 2 * DAY) {
      const [from, to] = [start + zone(start), end + zone(end)]
      const month =
        from === monthStart(dayOf(from)) * DAY && to === monthStart(dayOf(from), 1) * DAY
      add(month ? 'month' : 'uneven', 1)
    } else if (end - start === length) run++
    else {
      add(resolutionOf(length), run)
      length = end - start
      run = 1
    }
  }
  add(resolutionOf(length), run)
  return [...counts].sort((one, other) => other[1] - one[1])
}

/** From dated rows to the periods of usage that they stand for. */
export function toPeriods(
  rows: Sample[],
  plan: Plan,
  options: MeterOptions,
  notices: Notices,
): Periods {
  const { time, values } = plan
  const namesEnd = words.END.test((time.clock ?? time.start).name) || countsToTwentyFour(rows, plan)
  const namesMonth =
    words.MONTH.test(time.start.name) &&
    !plan.columns.some(({ name }) => words.DAY_OF_MONTH.test(name))
  const timeline = placeInTime(rows, time.offset, notices)
  const { entries, zone } = timeline
  const spacing = measureSpacing(timeline)
  const kind = options.kind ?? findKind(entries, values[0], spacing, notices)
  const timeMarks =
    kind === 'readings'
      ? timeReadings(timeline, options.timeMarks)
      : assignLengths(
          timeline,
          spacing,
          { given: options.timeMarks, namesEnd, namesMonth },
          notices,
        )
  const periods =
    kind === 'readings'
      ? periodsBetween(entries, plan, options, notices)
      : distinctPeriods(entries, options, notices)
  if (periods.length === 0) throw refusal('noValues')
  noteUnusual(periods, notices)
  const counts = countResolutions(periods, zone)
  const commonest = counts[0]?.[0] ?? 'uneven'
  const mixed = counts.length > 1
  if (mixed && kind === 'consumption' && spacing.pattern !== 'uneven')
    notices.add('mixedResolution')
  return {
    periods,
    zone,
    kind,
    timeMarks,
    resolution: mixed && commonest === 'month' ? 'uneven' : commonest,
  }
}
