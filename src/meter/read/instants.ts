import {
  DAY,
  dayOf,
  HOUR,
  instantOf,
  monthStart,
  SUMMER_OFFSET,
  WINTER_OFFSET,
} from '../calendar.ts'
import type { Zone } from '../calendar.ts'
import type { Stamp } from '../cells/stamps.ts'
import type { TimeMapping } from '../mapping.ts'

/** Whether it names the hour that the clock skips in spring. */
export function isSkipped({ wall, offset }: Stamp, zone: Zone): boolean {
  return offset === null && zone(wall - SUMMER_OFFSET) < zone(wall - WINTER_OFFSET)
}

/** Turns the written times of rows, in the file's order, into instants. */
export function startFinder(time: TimeMapping, zone: Zone): (stamp: Stamp) => number {
  const taken = new Set<number>()
  return ({ wall, offset }) => {
    const known = offset ?? time.offset
    const instant = known === null ? instantOf(wall, zone) : wall - known
    if (zone(instant - HOUR) === zone(instant + HOUR)) return instant
    // The hour that comes twice in autumn is summer time first and winter time second.
    const twice = known === null && zone(instant + HOUR) < zone(instant)
    const [first, second] = time.newestFirst ? [instant + HOUR, instant] : [instant, instant + HOUR]
    const start = !twice ? instant : taken.delete(first) ? second : first
    taken.add(start)
    return start
  }
}

/** The instant at which a row's period ends, or 0 where the row does not say. */
export function endOf(stamp: Stamp, start: number, time: TimeMapping, zone: Zone): number {
  const { until, wall } = stamp
  const last = until ?? stamp
  if (last.precision === 'month') return instantOf(monthStart(dayOf(last.wall), 1) * DAY, zone)
  if (!until) return 0
  const lastMinute = until.wall % 15 === 14 && wall % 15 === 0 ? 1 : 0
  const end = until.wall + lastMinute + (until.precision === 'day' && time.inclusiveEnds ? DAY : 0)
  const known = until.offset ?? time.offset
  if (known !== null) return end - known
  const length = end - wall
  if (length > 0 && length <= HOUR) return start + length
  // 03:45–03:00 is the quarter hour in which the clock is turned back.
  const turned = (length + HOUR) % DAY
  if (turned > 0 && turned <= HOUR && length < DAY && zone(start + turned) < zone(start))
    return start + turned
  return instantOf(end, zone)
}
