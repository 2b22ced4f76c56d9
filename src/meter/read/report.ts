import { dateText, HOUR, midnight, monthStart, wallText, type Zone } from '../calendar.ts'
import { MAX_LISTED } from '../limits.ts'
import type { MeterData, MeterDay, MeterGap, MeterMonth, UsageUnit } from '../types.ts'
import { type DayTotal, MEAN_PLACES } from './days.ts'
import type { Entries } from './entries.ts'
import { divide, fixedText } from './fixed.ts'

const KILOWATTS_IN_MEGAWATT = 1000n

export function reportDays(totals: DayTotal[], places: number, unit: UsageUnit): MeterDay[] {
  const toPower = KILOWATTS_IN_MEGAWATT * 10n ** BigInt(MEAN_PLACES)
  const scale = 10n ** BigInt(places)
  return totals.map((total) => {
    const { usage, spread, temperatureSum, temperatureMinutes } = total
    const hours = (total.end - total.start) / HOUR
    const complete = total.coveredMinutes === hours * HOUR
    const day: MeterDay = {
      date: dateText(total.day),
      usage: fixedText(usage, places),
      hours,
      complete,
      spread,
    }
    if (unit === 'MWh' && complete && !spread) {
      day.meanPower = fixedText(divide(usage * toPower, scale * BigInt(hours)), MEAN_PLACES)
    }
    if (temperatureMinutes > 0) {
      day.returnTemperature = fixedText(
        Math.round(temperatureSum / temperatureMinutes),
        MEAN_PLACES,
      )
      day.returnTemperatureHours = temperatureMinutes / HOUR
    }
    return day
  })
}

export function reportMonths(totals: DayTotal[], places: number, zone: Zone): MeterMonth[] {
  const months: MeterMonth[] = []
  let at = 0
  for (
    let first = monthStart(totals[0]?.day ?? 0);
    at < totals.length;
    first = monthStart(first, 1)
  ) {
    const next = monthStart(first, 1)
    let [usage, minutes] = [0n, 0]
    for (let total = totals[at]; total && total.day < next; total = totals[++at]) {
      usage += total.usage
      minutes += total.coveredMinutes
    }
    const complete = minutes === midnight(next, zone) - midnight(first, zone)
    months.push({ month: dateText(first).slice(0, 7), usage: fixedText(usage, places), complete })
  }
  return months
}

export function reportGaps(periods: Entries, zone: Zone): Pick<MeterData, 'gaps' | 'gapCount'> {
  const gaps: MeterGap[] = []
  const local = (instant: number): string => wallText(instant + zone(instant))
  let gapCount = 0
  for (let at = 1; at < periods.length; at++) {
    const [reached, start] = [periods.end(at - 1), periods.start(at)]
    if (start > reached && ++gapCount <= MAX_LISTED)
      gaps.push({ from: local(reached), to: local(start) })
  }
  return { gaps, gapCount }
}
