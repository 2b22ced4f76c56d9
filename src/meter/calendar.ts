import { toMonth } from '../common/month.ts'

/**
 * Times are whole minutes since 1970 and days are whole days since 1970, so the machine's own zone
 * never takes part. A "wall" time is what a clock in Finland shows; an "instant" is UTC.
 */
export const HOUR = 60
export const DAY = 24 * HOUR
const DAY_IN_MILLISECONDS = DAY * 60_000
export const WINTER_OFFSET = 2 * HOUR
export const SUMMER_OFFSET = 3 * HOUR

export function dayNumber(year: number, month: number, day: number): number {
  return (Date.UTC(year, month - 1, day) / DAY_IN_MILLISECONDS) | 0
}

export function dayOf(wall: number): number {
  return Math.floor(wall / DAY) | 0
}

export function civilDate(day: number): { year: number; month: number; day: number } {
  const date = new Date(day * DAY_IN_MILLISECONDS)
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() }
}

/** The first day of the month of `day`, or of a month so many later. */
export function monthStart(day: number, later = 0): number {
  const { year, month } = civilDate(day)
  return dayNumber(year, month + later, 1)
}

export function isMonthEnd(day: number): boolean {
  return civilDate(day + 1).day === 1
}

/** The same date and time in another year. */
export function inYear(wall: number, year: number): number {
  const { month, day } = civilDate(dayOf(wall))
  return dayNumber(year, month, day) * DAY + (wall % DAY)
}

/** Whether two wall times are the bounds of one calendar month. */
export function isWholeMonth(from: number, to: number): boolean {
  return from === monthStart(dayOf(from)) * DAY && to === monthStart(dayOf(from), 1) * DAY
}

export function wallText(wall: number): string {
  return new Date(wall * 60_000).toISOString().slice(0, 16)
}

export function dateText(count: number): string {
  const { year, month, day } = civilDate(count)
  return `${toMonth(year, month)}-${String(day).padStart(2, '0')}`
}

/** A spreadsheet's count of days, as a date, a time of day or both. Empty if it can be neither. */
export function serialText(days: number, epoch = dayNumber(1899, 12, 30)): string {
  if (!(days >= 0 && days < 1e6)) return ''
  const minutes = Math.round(days * DAY)
  // The last second of a period is kept, since it tells that the time is an end.
  const isLast = Math.round(days * DAY * 60) % 900 === 899
  const text = wallText(epoch * DAY + minutes - Number(isLast)) + (isLast ? ':59' : '')
  if (minutes <= DAY) return minutes === DAY && !isLast ? '24:00' : text.slice(11)
  return text.replace(/T00:00$/, '').replace('T', ' ')
}

/** Clocks change at 01:00 UTC on the last Sunday of the month. */
function clockChange(year: number, month: number): number {
  const last = dayNumber(year, month + 1, 0)
  return (last - ((last + 4) % 7)) * DAY + HOUR
}

/** The year that was last asked of, and its summer time. */
let known = { from: 0, to: 0, spring: 0, autumn: 0 }

/** The rule is worked out here because `Intl` takes longer for one row than all the rest. */
function finnishOffset(instant: number): number {
  if (instant < known.from || instant >= known.to) {
    const { year } = civilDate(dayOf(instant))
    const from = dayNumber(year, 1, 1) * DAY
    const to = dayNumber(year + 1, 1, 1) * DAY
    const autumn = clockChange(year, year < 1996 ? 9 : 10)
    known = { from, to, spring: clockChange(year, 3), autumn }
  }
  return instant >= known.spring && instant < known.autumn ? SUMMER_OFFSET : WINTER_OFFSET
}

/** Turns instants into wall times and days, and back. */
export class Zone {
  /** Minutes ahead of UTC at an instant. */
  readonly offset: (instant: number) => number

  constructor(offset: Zone['offset']) {
    this.offset = offset
  }

  wall = (instant: number): number => instant + this.offset(instant)
  day = (instant: number): number => dayOf(this.wall(instant))
  /** The earlier instant, where the clock shows a time twice. */
  instant = (wall: number): number => wall - this.offset(wall - SUMMER_OFFSET)
  midnight = (day: number): number => this.instant(day * DAY)
  hoursIn = (day: number): number => (this.midnight(day + 1) - this.midnight(day)) / HOUR
}

export const FINLAND = new Zone(finnishOffset)
export const WINTER_TIME = new Zone(() => WINTER_OFFSET)
