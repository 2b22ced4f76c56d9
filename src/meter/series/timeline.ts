import { DAY, HOUR, SUMMER_OFFSET, WINTER_OFFSET, dayOf, finnishZone } from '../calendar.ts'
import type { Zone } from '../calendar.ts'
import { isMonthEnd, nextMonth } from '../cells/stamps.ts'
import type { Notices } from '../notices.ts'
import type { Sample } from '../table/entries.ts'

export interface Timeline {
  /** Oldest first, each with its `start`, and its `end` where the file gives one. */
  entries: Sample[]
  zone: Zone
}

/** The earlier instant, where the clock shows a time twice. */
function instantOf(wall: number, zone: Zone): number {
  return wall - zone(wall - SUMMER_OFFSET)
}

function oldestFirst(entries: Sample[]): Sample[] {
  let rises = 0
  for (let at = 1; at < entries.length; at++) {
    rises += Math.sign((entries[at] as Sample).wall - (entries[at - 1] as Sample).wall)
  }
  return rises < 0 ? entries.reverse() : entries
}

/** Rows in the hour that the clock skips in spring, where the next hour has rows of its own. */
function skippedHours(entries: Sample[], zone: Zone): Sample[] {
  const skipped = entries.filter(
    ({ wall, offset }) =>
      wall % DAY >= 3 * HOUR &&
      wall % DAY < 4 * HOUR &&
      offset === null &&
      zone(wall - SUMMER_OFFSET) < zone(wall - WINTER_OFFSET),
  )
  if (skipped.length === 0) return skipped
  const walls = new Set(
    entries
      .filter(({ wall }) => wall % DAY >= 4 * HOUR && wall % DAY < 5 * HOUR)
      .map(({ wall }) => wall),
  )
  return skipped.filter(({ wall }) => walls.has(wall + HOUR))
}

/** Whether 1.1.–31.1. or 1.1.–1.2. is January: the next period's start tells. */
function endsAreInclusive(entries: Sample[]): boolean {
  const starts = new Set(entries.map(({ wall }) => wall))
  let votes = 0
  for (const { wall, until } of entries) {
    if (until?.precision !== 'day') continue
    if (until.wall === wall) votes++
    else if (starts.has(until.wall)) votes--
    else if (starts.has(until.wall + DAY)) votes++
    else votes += isMonthEnd(dayOf(until.wall) - 1) ? -0.1 : 0.1
  }
  return votes >= 0
}

function endOf(entry: Sample, zone: Zone, inclusive: boolean, offset: number | null): number {
  const { until, wall, start, precision } = entry
  if (!until) return precision === 'month' ? instantOf(nextMonth(wall), zone) : 0
  if (until.precision === 'month') return instantOf(nextMonth(until.wall), zone)
  const lastMinute = until.wall % 15 === 14 && wall % 15 === 0 ? 1 : 0
  const end = until.wall + lastMinute + (until.precision === 'day' && inclusive ? DAY : 0)
  const known = until.offset ?? offset
  if (known !== null) return end - known
  const length = end - wall
  if (length > 0 && length <= HOUR) return start + length
  // 03:45–03:00 is the quarter hour in which the clock is turned back.
  const turned = (length + HOUR) % DAY
  if (turned > 0 && turned <= HOUR && length < DAY && zone(start + turned) < zone(start))
    return start + turned
  return instantOf(end, zone)
}

/** Turns written times into instants. `headerOffset` is the zone that the time column's header names. */
export function placeInTime(
  all: Sample[],
  headerOffset: number | null,
  notices: Notices,
): Timeline {
  let entries = oldestFirst(all)
  let zone = finnishZone()
  const timed = entries.some(({ wall }) => wall % DAY !== 0)
  const offset = timed ? headerOffset : null
  const skipped = new Set(timed && offset === null ? skippedHours(entries, zone) : [])
  if ([...skipped].some(({ value }) => value > 0)) {
    zone = () => WINTER_OFFSET
    for (const { row } of skipped) notices.add('noClockChange', row)
  } else if (skipped.size > 0) entries = entries.filter((entry) => !skipped.has(entry))
  const inclusive = !timed && endsAreInclusive(entries)
  const seen = new Set<number>()
  let [sorted, previous] = [true, 0]
  for (const entry of entries) {
    const known = entry.offset ?? offset
    entry.start = known === null ? instantOf(entry.wall, zone) : entry.wall - known
    // The hour that comes twice in autumn is summer time first and winter time second.
    if (known === null && zone(entry.start + HOUR) < zone(entry.start)) {
      if (seen.delete(entry.wall)) entry.start += HOUR
      else seen.add(entry.wall)
    }
    entry.end = endOf(entry, zone, inclusive, offset)
    if (entry.end !== 0 && entry.end <= entry.start) {
      entry.end = 0
      entry.guessed = entry.until !== null && entry.until.wall < entry.wall
    }
    sorted &&= entry.start >= previous
    previous = entry.start
  }
  if (!sorted) entries.sort((one, other) => one.start - other.start)
  return { entries, zone }
}
