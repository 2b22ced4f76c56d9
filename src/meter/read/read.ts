import { monthOf } from '../../common/month.ts'
import { civilDate, dateText, DAY, HOUR, isWholeMonth, monthStart, wallText } from '../calendar.ts'
import type { Zone } from '../calendar.ts'
import { UNITS } from '../cells/units.ts'
import { refusal } from '../error.ts'
import { MAX_LISTED } from '../limits.ts'
import { spaced } from '../lists.ts'
import type { Mapping } from '../mapping.ts'
import type { MeterData, MeterDay, MeterMonth, Resolution, UsageUnit } from '../types.ts'
import { type Dated, decimalPlaces, type Entries } from './entries.ts'
import { POWERS_OF_TEN } from './figures.ts'
import { periodsBetween, periodsOfUse } from './periods.ts'
import type { DatedRows, Notices } from './rows.ts'

const KILOWATTS_IN_MEGAWATT = 1000n
const MEAN_PLACES = 6
/** A share of a period is kept to a millilitre or a watt hour at least. */
const SHARE_PLACES = 6
/** An hour that runs past midnight still leaves both days measured. */
const LONGEST_MEASURED = HOUR + 5
const COLDEST = 1
const HOTTEST = 120
const SAMPLED_PERIODS = 500

class DayTotal {
  readonly day: number
  /** The instant at which it ends. */
  readonly end: number
  /** In the last of `places` decimals of the usage unit. */
  usage = 0n
  /** Usage yet to be added, in the file's last decimal: a bigint for each row would be slow. */
  pending = 0
  coveredMinutes = 0
  spread = false
  /** Millionths of a degree times minutes, and those minutes. */
  temperatureSum = 0
  temperatureMinutes = 0

  constructor(day: number, zone: Zone) {
    this.day = day
    this.end = zone.midnight(day + 1)
  }

  cover({ partial, temperature }: Dated, minutes: number): void {
    if (!partial) this.coveredMinutes += minutes
    if (!(temperature >= COLDEST && temperature <= HOTTEST)) return
    this.temperatureSum += Math.round(temperature * 1e6) * minutes
    this.temperatureMinutes += minutes
  }
}

interface Totals {
  days: DayTotal[]
  places: number
}

type Usage = Omit<MeterData, 'notices' | 'layout'> & {
  period: { resolution: Resolution; firstDate: string; lastDate: string }
}

/** Rounds half up. */
function divide(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + divisor) / (2n * divisor)
}

function fixedText(units: bigint | number, places: number): string {
  const digits = String(units).padStart(places + 1, '0')
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, '')
}

/** Sums periods, which are in order and apart, by Finnish day. `shift` takes them to the usage unit. */
function totalDays(periods: Entries, shift: number, { zone, notices }: DatedRows): Totals {
  const filePlaces = decimalPlaces(periods)
  const power = POWERS_OF_TEN[filePlaces] as number
  const places = Math.max(filePlaces + shift, SHARE_PLACES)
  const widening = 10n ** BigInt(places - filePlaces - shift)
  const days: DayTotal[] = []
  let total = new DayTotal(0, zone)

  /** Shares go by the clock on the wall, so all days get the same, and they add up to the whole. */
  function spread(period: Dated, units: bigint): void {
    const { start, end } = period
    const from = zone.wall(start)
    const to = zone.wall(end)
    const long = end - start > LONGEST_MEASURED
    if (long && !isWholeMonth(from, to)) notices.add('spread', period.row)
    for (let at = start, given = 0n; at < end; at = total.end) {
      if (at === total.end) days.push((total = new DayTotal(total.day + 1, zone)))
      const passed = Math.min((total.day + 1) * DAY, to) - from
      const due = divide(units * BigInt(passed), BigInt(to - from))
      total.usage += due - given
      total.spread ||= long
      given = due
      total.cover(period, Math.min(end, total.end) - at)
    }
  }

  periods.forEach((period) => {
    const { start, end, value, temperature } = period
    const units = Math.round(value * power)
    if (temperature < COLDEST || temperature > HOTTEST) notices.add('strayTemperatures', period.row)
    if (start >= total.end) days.push((total = new DayTotal(zone.day(start), zone)))
    if (end > total.end) return spread(period, BigInt(units) * widening)
    if (Number.isSafeInteger(total.pending + units)) total.pending += units
    else total.usage += BigInt(units) * widening
    total.cover(period, end - start)
  })
  for (const day of days) day.usage += BigInt(day.pending) * widening
  return { days, places }
}

function reportDays({ days, places }: Totals, zone: Zone, unit: UsageUnit): MeterDay[] {
  const toPower = KILOWATTS_IN_MEGAWATT * 10n ** BigInt(MEAN_PLACES)
  const scale = 10n ** BigInt(places)
  return days.map((total) => {
    const { usage, spread, temperatureSum, temperatureMinutes } = total
    const date = dateText(total.day)
    const hours = zone.hoursIn(total.day)
    const complete = total.coveredMinutes === hours * HOUR
    const day: MeterDay = { date, usage: fixedText(usage, places), hours, complete, spread }
    if (unit === 'MWh' && complete && !spread)
      day.meanPower = fixedText(divide(usage * toPower, scale * BigInt(hours)), MEAN_PLACES)
    if (temperatureMinutes > 0) {
      const mean = Math.round(temperatureSum / temperatureMinutes)
      day.returnTemperature = fixedText(mean, MEAN_PLACES)
      day.returnTemperatureHours = temperatureMinutes / HOUR
    }
    return day
  })
}

function reportMonths({ days, places }: Totals, zone: Zone): MeterMonth[] {
  const months: MeterMonth[] = []
  for (let at = 0, first = monthStart(days[0]?.day ?? 0); at < days.length;) {
    const next = monthStart(first, 1)
    let usage = 0n
    let minutes = 0
    for (let total = days[at]; total && total.day < next; total = days[++at]) {
      usage += total.usage
      minutes += total.coveredMinutes
    }
    const complete = minutes === zone.midnight(next) - zone.midnight(first)
    months.push({ month: monthOf(dateText(first)), usage: fixedText(usage, places), complete })
    first = next
  }
  return months
}

function reportGaps(periods: Entries, zone: Zone): Pick<MeterData, 'gaps' | 'gapCount'> {
  const gaps: MeterData['gaps'] = []
  const local = (instant: number): string => wallText(zone.wall(instant))
  let gapCount = 0
  for (let at = 1; at < periods.length; at++) {
    const reached = periods.end(at - 1)
    const start = periods.start(at)
    if (start > reached && ++gapCount <= MAX_LISTED)
      gaps.push({ from: local(reached), to: local(start) })
  }
  return { gaps, gapCount }
}

/** A slipped decimal mark, or a total with a date, stands far from the rest. */
function noteUnusual(periods: Entries, notices: Notices): void {
  const rate = (at: number): number => periods.value(at) / (periods.end(at) - periods.start(at))
  const sampled = spaced(0, periods.length, SAMPLED_PERIODS)
  const rates = Float64Array.from(sampled.map(rate).filter(Boolean)).sort()
  const high = rates[Math.floor((rates.length - 1) * 0.9)] ?? Infinity
  // Among hours, a nearly empty one is usual. Among months it tells of a change of unit.
  const [least, most] = rates.length < 100 ? [high / 300, high * 3] : [0, high * 50]
  for (let at = 0; at < periods.length; at++) {
    const each = rate(at)
    if (each > most || (each > 0 && each < least)) notices.add('unusualValues', periods.at(at).row)
  }
}

/** A heated building has no winter day without heat, so the meter was more likely out. */
function noteNoHeat(periods: Entries, { zone, notices }: DatedRows): void {
  for (let at = 0, from = 0; at < periods.length; at++) {
    if (periods.value(at) > 0) from = at + 1
    else if (periods.end(at) - periods.start(from) >= DAY) {
      const { month } = civilDate(zone.day(periods.start(at)))
      if (month >= 11 || month <= 3) notices.add('noHeatInWinter', periods.at(at).row)
    }
  }
}

function resolutionOf(start: number, end: number, zone: Zone): Resolution {
  const minutes = end - start
  if (minutes === 15) return 'quarterHour'
  if (minutes <= HOUR) return minutes === HOUR ? 'hour' : 'minutes'
  if (Math.abs(minutes - DAY) <= HOUR) return 'day'
  return isWholeMonth(zone.wall(start), zone.wall(end)) ? 'month' : 'uneven'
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
export function readUsage(dated: DatedRows, mapping: Mapping): Usage {
  const { zone, notices } = dated
  const { usage: unit, shift } = UNITS[mapping.fileUnit]
  const isUse = mapping.kind === 'consumption' || mapping.kind === 'dailyRate'
  const periods = isUse ? periodsOfUse(dated, mapping) : periodsBetween(dated, mapping)
  if (periods.length === 0) throw refusal(isUse ? 'noValues' : 'tooFewReadings')
  noteUnusual(periods, notices)
  if (unit === 'MWh') noteNoHeat(periods, dated)
  const found = resolutions(periods, zone)
  const [commonest = 'uneven'] = found
  const isSparse = found.every((each) => each === 'month' || each === 'uneven')
  if (found.length > 1 && isUse && !isSparse && mapping.spacing.pattern !== 'uneven')
    notices.add('mixedResolution')
  const resolution = found.length > 1 && commonest === 'month' ? 'uneven' : commonest
  const totals = totalDays(periods, shift, dated)
  const dateAt = (at: number): string => dateText(totals.days.at(at)?.day ?? 0)
  return {
    unit,
    months: reportMonths(totals, zone),
    days: resolution === 'month' ? [] : reportDays(totals, zone, unit),
    ...reportGaps(periods, zone),
    period: { resolution, firstDate: dateAt(0), lastDate: dateAt(-1) },
  }
}
