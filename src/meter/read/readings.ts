import { civilDate, dayNumber, HOUR, localDay, midnight, monthStart } from '../calendar.ts'
import type { Zone } from '../calendar.ts'
import { POWERS_OF_TEN } from '../cells/figures.ts'
import { refusal } from '../error.ts'
import type { Mapping, Restart } from '../mapping.ts'
import type { Notices } from '../notices.ts'
import { isRead, merged } from './consumption.ts'
import { type Dated, Entries } from './entries.ts'
import { decimalPlaces } from './fixed.ts'
import type { DatedRows } from './rows.ts'

/** The number of the meter in a row, or ''. */
type MeterOf = (entry: Dated) => string

const LONGEST_DROPOUT = 1000

/** The readings, each at the moment when it was taken. Two at one time are a meter change. */
function takeReadings(
  { entries, zone, timed }: DatedRows,
  mapping: Mapping,
  meterOf: MeterOf,
  notices: Notices,
): Entries {
  const readings = new Entries(entries.length)
  const allTwice = mapping.duplicates && entries.length > 1 && entries.start(0) === entries.start(1)
  entries.forEach((entry) => {
    if (!isRead(entry, mapping, notices) || entry.partial) return
    if (mapping.timeMarks !== 'start' && (entry.end !== 0 || !timed))
      entry.start = entry.end || midnight(localDay(entry.start, zone) + 1, zone)
    const { length } = readings
    if (length === 0 || readings.start(length - 1) !== entry.start) return readings.push(entry)
    const kept = readings.at(length - 1)
    const [low, high] = kept.value < entry.value ? [kept, entry] : [entry, kept]
    const otherMeter = meterOf(kept) !== meterOf(entry)
    if (allTwice || !(otherMeter || low.value < high.value / 2))
      return readings.set(length - 1, merged(kept, entry, mapping, notices))
    const oldIsLow = otherMeter && length > 1 && meterOf(readings.at(length - 2)) === meterOf(low)
    readings.set(length - 1, oldIsLow ? low : high)
    readings.push(oldIsLow ? high : low)
  })
  return readings
}

/** A reading out of line with both of its neighbours is a slip of the pen, or a dropout. */
function isStray(readings: Entries, at: number, before: Dated): boolean {
  const [start, value] = [readings.start(at), readings.value(at)]
  let next = at + 1
  if (next === readings.length || start === before.start || start === readings.start(next))
    return false
  if (value >= before.value)
    return value > readings.value(next) && readings.value(next) > before.value
  const end = Math.min(at + LONGEST_DROPOUT, readings.length - 1)
  while (next < end && readings.value(next) === value) next++
  return readings.value(next) >= before.value
}

/** When the counter that is read at `instant` last started from zero, and when it next does. */
export function countedBetween(instant: number, restart: Restart, zone: Zone): [number, number] {
  const day = localDay(instant - 1, zone)
  const january = dayNumber(civilDate(day).year, 1, 1)
  const first = { day, month: monthStart(day), year: january }[restart]
  const next = restart === 'day' ? day + 1 : monthStart(first, restart === 'year' ? 12 : 1)
  return [midnight(first, zone), midnight(next, zone)]
}

/** The usage between each reading and the next one of the same meter. */
export function periodsBetween(
  dated: DatedRows,
  mapping: Mapping,
  meterOf: MeterOf,
  notices: Notices,
): Entries {
  const readings = takeReadings(dated, mapping, meterOf, notices)
  const power = POWERS_OF_TEN[decimalPlaces(readings)] as number
  const periods = new Entries(readings.length)
  let before: Dated | undefined
  function add(reading: Dated, start: number, from: number, end = reading.start): void {
    const value = (Math.round(reading.value * power) - Math.round(from * power)) / power
    if (end > start) periods.push({ ...reading, start, end, value })
  }

  function addMeter(reading: Dated, at: number): void {
    if (before && isStray(readings, at, before)) return notices.add('strayReadings', reading.row)
    if (before) {
      const [old, current] = [meterOf(before), meterOf(reading)]
      const replaced = old !== current && old !== '' && current !== ''
      // A dial of four digits or more runs from its nines back to zero.
      const dial = 10 ** Math.ceil(Math.log10(Math.max(before.value, 1001)))
      const hasTurned = reading.value + dial - before.value < dial / 100
      if (hasTurned && !replaced) add(reading, before.start, before.value - dial)
      else if (replaced || reading.value < before.value || reading.start === before.start)
        notices.add('meterChange', reading.row)
      else add(reading, before.start, before.value)
    }
    before = readings.at(at)
  }

  function addRestarting(reading: Dated, at: number): void {
    const [zeroed, next] = countedBetween(reading.start, mapping.restart, dated.zone)
    const following = at + 1 < readings.length ? readings.start(at + 1) : Infinity
    // A last reading just before the restart closes its period.
    const end = following > next && next - reading.start <= HOUR ? next : reading.start
    const runsOn = before && before.start > zeroed
    if (before && runsOn)
      add(reading, before.start, reading.value < before.value ? 0 : before.value, end)
    // A zero at the very restart opens the next period, and says nothing of the one before.
    else if (reading.value > 0 || reading.start < next) add(reading, zeroed, 0, end)
    before = readings.at(at)
  }

  readings.forEach(mapping.kind === 'restarting' ? addRestarting : addMeter)
  if (periods.length === 0) throw refusal('tooFewReadings')
  return periods
}
