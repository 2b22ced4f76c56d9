import { civilDate, DAY, dayNumber, HOUR, isMonthEnd, monthStart, type Zone } from '../calendar.ts'
import { rowAt, textOf } from '../cells/cell.ts'
import { commonest, differences } from '../lists.ts'
import type { Mapping, Restart, Spacing } from '../mapping.ts'
import { type Dated, decimalPlaces, Entries } from './entries.ts'
import { POWERS_OF_TEN, tidy } from './figures.ts'
import type { DatedRows, Notices } from './rows.ts'

/** Gives entries of consumption that have no end, oldest first, the periods that they cover. */
type Lengthen = (entry: Dated) => void

const LONGEST_DROPOUT = 1000
const USUAL_STEPS = [1, 5, 10, 15, 30, HOUR, DAY]
/** Fewer equal gaps in a row could be missing rows rather than a change of resolution. */
const STEADY_RUN = 6

/** The resolution in force at each gap: a meter may go from hours to quarter hours midway. */
function localSteps({ gaps, step }: Spacing): Int32Array {
  const steps = new Int32Array(gaps.length)
  let current = 0
  let filled = 0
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

function byClock({ spacing, timeMarks }: Mapping, zone: Zone): Lengthen {
  const back = timeMarks === 'end'
  const { times, gaps } = spacing
  const steps = localSteps(spacing)
  let at = 0
  return (entry) => {
    while ((times[at] as number) < entry.start) at++
    const side = back ? at - 1 : at
    const inside = side >= 0 && side < gaps.length
    let step = steps[inside ? side : back ? 0 : gaps.length - 1] ?? spacing.step
    const from = back ? entry.start - DAY : entry.start
    if (step === DAY) step += zone.offset(from) - zone.offset(from + DAY)
    const gap = inside ? (gaps[side] as number) : step
    // A logger's clock drifts by a minute or two.
    const length = gap <= step + Math.min(step / 15, 5) ? gap : step
    entry.end = back ? entry.start : entry.start + length
    entry.start = entry.end - length
  }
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
    const edge = edges[at] as number
    const next = edges[at + way]
    if (monthly) return [monthStart(edge, way * length), true]
    if (next === undefined) return [edge + way * step, regular]
    return [regular && step <= 14 ? edge + way * Math.min(step, way * (next - edge)) : next, true]
  }
}

function byDate({ spacing: { days, pattern }, timeMarks: marks }: Mapping, zone: Zone): Lengthen {
  const back = marks === 'end'
  const isSunday = (day: number): boolean => day % 7 === 3
  // A period that ends on the last day of a month or a week includes that day.
  const closing = back && pattern !== 'day' && (days.every(isMonthEnd) || days.every(isSunday))
  const edges = days.map((day) => day + Number(closing))
  const farSide = farSides(edges, back ? -1 : 1)
  let at = 0
  return (entry) => {
    const day = zone.day(entry.start)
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
    entry.start = zone.midnight(Math.min(...span))
    entry.end = zone.midnight(Math.max(...span))
  }
}

/** The entry that counts, of two for the same time. */
function merged(one: Dated, other: Dated, mapping: Mapping, notices: Notices): Dated {
  const [first, last] = one.row < other.row ? [one, other] : [other, one]
  if (mapping.duplicates === 'sum') {
    notices.add('summedDuplicates', last.row)
    return { ...first, value: tidy(one.value + other.value) }
  }
  const [winner, loser] = mapping.duplicates === 'last' ? [last, first] : [first, last]
  notices.add(one.value === other.value ? 'duplicates' : 'conflictingDuplicates', loser.row)
  return winner
}

function isRead(entry: Dated, { unreadFrom }: Mapping, notices: Notices): boolean {
  if (entry.start >= unreadFrom) notices.add('missingValues', entry.row)
  return entry.value >= 0 && entry.start < unreadFrom
}

/** Rows of use or of a daily rate, as periods in order of time, none over another. */
export function periodsOfUse({ entries, zone, notices }: DatedRows, mapping: Mapping): Entries {
  const lengthen = (mapping.spacing.pattern === 'clock' ? byClock : byDate)(mapping, zone)
  const periods = new Entries(entries.length)
  let reached = 0
  entries.forEach((entry) => {
    if (!isRead(entry, mapping, notices)) return
    if (entry.end === 0) lengthen(entry)
    const { start, end } = entry
    if (mapping.kind === 'dailyRate')
      entry.value = tidy((entry.value * (zone.wall(end) - zone.wall(start))) / DAY)
    if (start >= reached) periods.push(entry)
    else {
      const kept = periods.at(periods.length - 1)
      const same = start === kept.start && end === kept.end
      // The longer one is most often a subtotal.
      const shorter = start >= kept.start && end - start < kept.end - kept.start
      if (!same) notices.add('overlappingPeriods', shorter ? kept.row : entry.row)
      if (!same && !shorter) return
      periods.set(periods.length - 1, same ? merged(kept, entry, mapping, notices) : entry)
    }
    reached = end
  })
  return periods
}

/** The number of the meter in an entry's row, or ''. */
function meterOf({ row }: Dated, { rows }: DatedRows, { meterColumn }: Mapping): string {
  return meterColumn === undefined ? '' : textOf(rowAt(rows, row)[meterColumn])
}

/** The readings, each at the moment when it was taken. Two at one time are a meter change. */
function takeReadings(dated: DatedRows, mapping: Mapping): Entries {
  const { entries, zone, timed, notices } = dated
  const meter = (entry: Dated): string => meterOf(entry, dated, mapping)
  const readings = new Entries(entries.length)
  const allTwice = mapping.duplicates && entries.length > 1 && entries.start(0) === entries.start(1)
  entries.forEach((entry) => {
    if (!isRead(entry, mapping, notices) || entry.partial) return
    if (mapping.timeMarks !== 'start' && (entry.end !== 0 || !timed))
      entry.start = entry.end || zone.midnight(zone.day(entry.start) + 1)
    const { length } = readings
    if (length === 0 || readings.start(length - 1) !== entry.start) return readings.push(entry)
    const kept = readings.at(length - 1)
    const [low, high] = kept.value < entry.value ? [kept, entry] : [entry, kept]
    const otherMeter = meter(kept) !== meter(entry)
    if (allTwice || !(otherMeter || low.value < high.value / 2))
      return readings.set(length - 1, merged(kept, entry, mapping, notices))
    const oldIsLow = otherMeter && length > 1 && meter(readings.at(length - 2)) === meter(low)
    readings.set(length - 1, oldIsLow ? low : high)
    readings.push(oldIsLow ? high : low)
  })
  return readings
}

/** A reading out of line with both of its neighbours is a slip of the pen, or a dropout. */
function isStray(readings: Entries, at: number, before: Dated): boolean {
  const start = readings.start(at)
  const value = readings.value(at)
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
  const day = zone.day(instant - 1)
  const january = dayNumber(civilDate(day).year, 1, 1)
  const first = { day, month: monthStart(day), year: january }[restart]
  const next = restart === 'day' ? day + 1 : monthStart(first, restart === 'year' ? 12 : 1)
  return [zone.midnight(first), zone.midnight(next)]
}

/** The usage between each reading and the next one of the same meter. */
export function periodsBetween(dated: DatedRows, mapping: Mapping): Entries {
  const { zone, notices } = dated
  const readings = takeReadings(dated, mapping)
  const power = POWERS_OF_TEN[decimalPlaces(readings)] as number
  const periods = new Entries(readings.length)
  function add(reading: Dated, start: number, from: number, end = reading.start): void {
    const value = (Math.round(reading.value * power) - Math.round(from * power)) / power
    if (end > start) periods.push({ ...reading, start, end, value })
  }

  function addMeter(reading: Dated, before: Dated): void {
    const old = meterOf(before, dated, mapping)
    const current = meterOf(reading, dated, mapping)
    const replaced = old !== current && old !== '' && current !== ''
    // A dial of four digits or more runs from its nines back to zero.
    const dial = 10 ** Math.ceil(Math.log10(Math.max(before.value, 1001)))
    const hasTurned = reading.value + dial - before.value < dial / 100
    if (hasTurned && !replaced) add(reading, before.start, before.value - dial)
    else if (replaced || reading.value < before.value || reading.start === before.start)
      notices.add('meterChange', reading.row)
    else add(reading, before.start, before.value)
  }

  function addRestarting(reading: Dated, at: number, before: Dated | undefined): void {
    const [zeroed, next] = countedBetween(reading.start, mapping.restart, zone)
    const following = at + 1 < readings.length ? readings.start(at + 1) : Infinity
    // A last reading just before the restart closes its period.
    const end = following > next && next - reading.start <= HOUR ? next : reading.start
    if (before && before.start > zeroed)
      add(reading, before.start, reading.value < before.value ? 0 : before.value, end)
    // A zero at the very restart opens the next period, and says nothing of the one before.
    else if (reading.value > 0 || reading.start < next) add(reading, zeroed, 0, end)
  }

  let last: Dated | undefined
  readings.forEach((reading, at) => {
    if (mapping.kind === 'restarting') addRestarting(reading, at, last)
    else if (last && isStray(readings, at, last)) return notices.add('strayReadings', reading.row)
    else if (last) addMeter(reading, last)
    last = readings.at(at)
  })
  return periods
}
