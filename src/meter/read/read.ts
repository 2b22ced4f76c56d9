import { dateText, DAY, dayOf, HOUR, monthStart, type Zone } from '../calendar.ts'
import { rowAt, type Rows, textOf } from '../cells/cell.ts'
import { UNITS } from '../cells/figures.ts'
import { refusal } from '../error.ts'
import { spaced } from '../lists.ts'
import type { Mapping } from '../mapping.ts'
import type { Notices } from '../notices.ts'
import type { MeterData, MeterLayout, Resolution } from '../types.ts'
import { periodsOfUse } from './consumption.ts'
import { totalDays } from './days.ts'
import type { Dated, Entries } from './entries.ts'
import { periodsBetween } from './readings.ts'
import { reportDays, reportGaps, reportMonths } from './report.ts'
import type { DatedRows } from './rows.ts'
import type { Spacing } from './spacing.ts'

type Usage = Omit<MeterData, 'notices' | 'layout'> &
  Pick<MeterLayout, 'resolution' | 'firstDate' | 'lastDate'>

const SAMPLED_PERIODS = 500

/** A slipped decimal mark, or a total with a date, stands far from the rest. */
function noteUnusual(periods: Entries, notices: Notices): void {
  const rate = (at: number): number => periods.value(at) / (periods.end(at) - periods.start(at))
  const sampled = spaced(0, periods.length, SAMPLED_PERIODS)
  const rates = Float64Array.from(sampled.map(rate).filter(Boolean)).sort()
  const high = rates[Math.floor((rates.length - 1) * 0.9)] ?? Infinity
  // Among hours, a nearly empty one is usual. Among months it tells of a change of unit.
  const [least, most] = rates.length < 100 ? [high / 300, high * 5] : [0, high * 50]
  for (let at = 0; at < periods.length; at++) {
    const each = rate(at)
    if (each > most || (each > 0 && each < least)) notices.add('unusualValues', periods.at(at).row)
  }
}

function resolutionOf(start: number, end: number, zone: Zone): Resolution {
  const minutes = end - start
  if (minutes === 15) return 'quarterHour'
  if (minutes <= HOUR) return minutes === HOUR ? 'hour' : 'minutes'
  if (Math.abs(minutes - DAY) <= HOUR) return 'day'
  const day = dayOf(start + zone(start))
  const isMonth = day === monthStart(day) && end + zone(end) === monthStart(day, 1) * DAY
  return isMonth ? 'month' : 'uneven'
}

/** The commonest first. */
function resolutions(periods: Entries, zone: Zone): Resolution[] {
  const counts = { minutes: 0, quarterHour: 0, hour: 0, day: 0, month: 0, uneven: 0 }
  for (let at = 0; at < periods.length; at++)
    counts[resolutionOf(periods.start(at), periods.end(at), zone)]++
  const found = (Object.keys(counts) as Resolution[]).filter((each) => counts[each] > 0)
  return found.sort((one, other) => counts[other] - counts[one])
}

/** From dated rows to usage by day and by month. */
export function readUsage(
  rows: Rows,
  dated: DatedRows,
  spacing: Spacing,
  mapping: Mapping,
  notices: Notices,
): Usage {
  const { zone } = dated
  const { usage: unit, shift } = UNITS[mapping.unit]
  const { meterColumn: meter, kind } = mapping
  const meterOf = ({ row }: Dated): string =>
    meter === undefined ? '' : textOf(rowAt(rows, row)[meter])
  const isUse = kind === 'consumption' || kind === 'dailyRate'
  const periods = isUse
    ? periodsOfUse(dated, spacing, mapping, notices)
    : periodsBetween(dated, mapping, meterOf, notices)
  if (periods.length === 0) throw refusal('noValues')
  noteUnusual(periods, notices)
  const [commonest = 'uneven', ...others] = resolutions(periods, zone)
  const mixed = others.length > 0
  const isSparse = [commonest, ...others].every((each) => each === 'month' || each === 'uneven')
  if (mixed && isUse && !isSparse && spacing.pattern !== 'uneven') notices.add('mixedResolution')
  const resolution = mixed && commonest === 'month' ? 'uneven' : commonest
  const { days, places } = totalDays(periods, zone, shift, notices)
  return {
    unit,
    months: reportMonths(days, places, zone),
    days: resolution === 'month' ? [] : reportDays(days, places, unit),
    ...reportGaps(periods, zone),
    resolution,
    firstDate: dateText(days[0]?.day ?? 0),
    lastDate: dateText(days.at(-1)?.day ?? 0),
  }
}
