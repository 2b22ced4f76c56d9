import { DAY, localDay, midnight } from '../calendar.ts'
import { rowAt, textOf } from '../cells/cell.ts'
import { isMonthEnd } from '../cells/stamps.ts'
import { refusal } from '../error.ts'
import type { Notices } from '../notices.ts'
import type { Sample } from '../table/entries.ts'
import type { Plan } from '../table/plan.ts'
import type { MeterOptions, TimeMarks } from '../types.ts'
import { areMany, duplicatesDoubt, merge, usable } from './consumption.ts'
import type { Period } from './consumption.ts'
import { marksDoubt } from './lengths.ts'
import type { Timeline } from './timeline.ts'

/** Moves each reading's `start` to the moment at which it was taken. */
export function timeReadings({ entries, zone }: Timeline, given: TimeMarks | undefined): TimeMarks {
  const month = entries.find(({ precision }) => precision === 'month')
  if (month && !given) throw marksDoubt(month, ['start', 'end'])
  const dates = entries.every(({ wall, offset }) => wall % DAY === 0 && offset === null)
  // Readings on the last day of every month close those months.
  const closing = entries.every(({ start }) => isMonthEnd(localDay(start, zone)))
  const ranged = entries.some(({ until }) => until)
  const marks = given ?? (ranged || (dates && closing) ? 'end' : 'start')
  if (marks === 'start') return marks
  for (const entry of entries) {
    if (entry.end !== 0) entry.start = entry.end
    else if (dates) entry.start = midnight(localDay(entry.start, zone) + 1, zone)
  }
  return 'end'
}

/** Two readings at one time are a meter change if one is a small part of the other. */
function distinctReadings(
  rows: Sample[],
  meterOf: (entry: Sample) => string,
  options: MeterOptions,
  notices: Notices,
): Sample[] {
  const readings: Sample[] = []
  const repeats: number[] = []
  for (const entry of rows) {
    const kept = readings.at(-1)
    if (kept?.start !== entry.start) {
      readings.push(entry)
      continue
    }
    if (kept.value !== entry.value) repeats.push(entry.row)
    const [low, high] = kept.value < entry.value ? [kept, entry] : [entry, kept]
    const otherMeter = meterOf(kept) !== meterOf(entry)
    const isChange = otherMeter || low.value < high.value / 2
    if (!isChange || (options.duplicates && rows.length > 1 && rows[0]?.start === rows[1]?.start)) {
      merge(kept, entry, options.duplicates, notices)
      continue
    }
    const before = readings.at(-2)
    const oldIsLow = otherMeter && before !== undefined && meterOf(before) === meterOf(low)
    readings.splice(-1, 1, ...(oldIsLow ? [low, high] : [high, low]))
  }
  if (!options.duplicates && repeats.length > 2 && areMany(repeats.length, rows.length * 4))
    throw duplicatesDoubt(repeats[0] ?? 0)
  return readings
}

/** One reading out of line with both of its neighbours is a slip of the pen, or a dropout. */
function withoutStrays(readings: Sample[], notices: Notices): Sample[] {
  const kept: Sample[] = []
  readings.forEach((reading, at) => {
    const [before, after] = [kept.at(-1), readings[at + 1]]
    const { value } = reading
    let stray = false
    if (before && after && before.start < reading.start && reading.start < after.start) {
      stray =
        value < before.value
          ? resumes(readings, at, before.value)
          : value > after.value && after.value > before.value
    }
    if (stray) notices.add('strayReadings', reading.row)
    else kept.push(reading)
  })
  return kept
}

const LONGEST_DROPOUT = 1000

/** Whether the old level returns right after this reading, or after a run of the same value. */
function resumes(readings: Sample[], at: number, level: number): boolean {
  let next = at + 1
  while (next < at + LONGEST_DROPOUT && readings[next]?.value === readings[at]?.value) next++
  return (readings[next]?.value ?? -1) >= level
}

/** The usage between each reading and the next one of the same meter. */
export function periodsBetween(
  entries: Sample[],
  plan: Plan,
  options: MeterOptions,
  notices: Notices,
): Period[] {
  const { table, meter } = plan
  const meterOf = ({ index }: Sample): string =>
    meter ? textOf(rowAt(table.rows, index)[meter.index]) : ''
  const readings = withoutStrays(
    distinctReadings(usable(entries, notices), meterOf, options, notices),
    notices,
  )
  const periods: Period[] = []
  readings.forEach((reading, at) => {
    const before = readings[at - 1]
    if (!before) return
    const { start: end, value, temperature, row } = reading
    const [old, current] = [meterOf(before), meterOf(reading)]
    const replaced = old !== current && old !== '' && current !== ''
    if (replaced || value < before.value || end === before.start) notices.add('meterChange', row)
    else
      periods.push({
        start: before.start,
        end,
        value,
        before: before.value,
        temperature,
        row,
        guessed: false,
      })
  })
  if (periods.length === 0) throw refusal('tooFewReadings')
  return periods
}
