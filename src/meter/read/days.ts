import { DAY, HOUR, localDay, midnight, monthStart, type Zone } from '../calendar.ts'
import { POWERS_OF_TEN } from '../cells/figures.ts'
import type { Notices } from '../notices.ts'
import type { Dated, Entries } from './entries.ts'
import { decimalPlaces, divide } from './fixed.ts'

export interface DayTotal {
  day: number
  start: number
  end: number
  /** In the last of `places` decimals of the usage unit. */
  usage: bigint
  coveredMinutes: number
  spread: boolean
  /** Millionths of a degree times minutes, and those minutes. */
  temperatureSum: number
  temperatureMinutes: number
}

export const MEAN_PLACES = 6
/** A share of a period is kept to a millilitre or a watt hour at least. */
const SHARE_PLACES = 6
/** An hour that runs past midnight still leaves both days measured. */
const LONGEST_MEASURED = HOUR + 5
const [COLDEST, HOTTEST] = [1, 120]
const SAFE_SUM = 2 ** 52

function emptyDay(day: number, zone: Zone): DayTotal {
  const [start, end] = [midnight(day, zone), midnight(day + 1, zone)]
  return {
    day,
    start,
    end,
    usage: 0n,
    coveredMinutes: 0,
    spread: false,
    temperatureSum: 0,
    temperatureMinutes: 0,
  }
}

function cover(total: DayTotal, { partial, temperature }: Dated, minutes: number): void {
  if (!partial) total.coveredMinutes += minutes
  if (temperature >= COLDEST && temperature <= HOTTEST) {
    total.temperatureSum += Math.round(temperature * 10 ** MEAN_PLACES) * minutes
    total.temperatureMinutes += minutes
  }
}

/** Sums periods, which are in order and apart, by Finnish day. `shift` takes them to the usage unit. */
export function totalDays(
  periods: Entries,
  zone: Zone,
  shift: number,
  notices: Notices,
): { days: DayTotal[]; places: number } {
  const filePlaces = decimalPlaces(periods)
  const power = POWERS_OF_TEN[filePlaces] as number
  const places = Math.max(filePlaces + shift, SHARE_PLACES)
  const widening = 10n ** BigInt(places - filePlaces - shift)
  const days: DayTotal[] = []
  let total = emptyDay(0, zone)
  let pending = 0

  function flush(): void {
    if (pending > 0) total.usage += BigInt(pending) * widening
    pending = 0
  }

  function moveTo(instant: number): void {
    if (instant < total.end) return
    flush()
    days.push((total = emptyDay(localDay(instant, zone), zone)))
  }

  /** Shares go by the clock on the wall, so all days get the same, and they add up to the whole. */
  function spread(period: Dated, units: bigint): void {
    const { start, end } = period
    const [from, to] = [start + zone(start), end + zone(end)]
    const long = end - start > LONGEST_MEASURED
    const wholeMonth = from === monthStart(total.day) * DAY && to === monthStart(total.day, 1) * DAY
    if (long && !wholeMonth) notices.add('spread', period.row)
    let given = 0n
    for (let at = start; at < end; at = total.end) {
      moveTo(at)
      const passed = Math.min((total.day + 1) * DAY, to) - from
      const due = divide(units * BigInt(passed), BigInt(to - from))
      total.usage += due - given
      total.spread ||= long
      given = due
      cover(total, period, Math.min(end, total.end) - at)
    }
  }

  periods.forEach((period) => {
    const { start, end, value, temperature } = period
    const units = Math.round(value * power)
    if (temperature < COLDEST || temperature > HOTTEST) notices.add('strayTemperatures', period.row)
    moveTo(start)
    if (end > total.end) spread(period, BigInt(units) * widening)
    else {
      pending += units
      if (pending > SAFE_SUM) flush()
      cover(total, period, end - start)
    }
  })
  flush()
  return { days, places }
}
