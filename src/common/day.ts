import {
  addMonths,
  type Day,
  daysIn,
  type Month,
  monthOf,
  monthsBetween,
  monthsFrom,
} from './month.ts'

/** Reads 1.7.2026, 1/7/26 or 2026-07-01. A bill often prints the year only once, as in 1.7.–30.9.2026. */
export function readDay(typed: string, impliedYear?: number): Day | undefined {
  const parts = typed
    .replace(/\p{Cf}/gu, '')
    .match(/^\s*(\d+)[-.,/ ]+(\d+)(?:[-.,/ ]+(\d+))?[.,\s]*$/)
  const [first = '', month = '', last = String(impliedYear ?? '')] = parts?.slice(1) ?? []
  const [day, year] = first.length === 4 ? [parts?.[3] ?? '', first] : [first, last]
  const whole = `${year.length === 2 ? '20' : ''}${year}-${month.padStart(2, '0')}`
  const isReal = /^20\d\d-(0[1-9]|1[0-2])$/.test(whole) && +day >= 1 && +day <= daysIn(whole)
  return isReal ? dayOf(whole, +day) : undefined
}

/** As `readDay` takes it back. */
export function writeDay(day: Day): string {
  return day.split('-').map(Number).reverse().join('.')
}

const DAY_MS = 86_400_000

export function addDays(day: Day, count: number): Day {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10)
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS
}

export function dayOf(month: Month, date: number): Day {
  return `${month}-${String(date).padStart(2, '0')}`
}

/** Days in a row within one month. */
export interface Stretch {
  month: Month
  first: Day
  days: number
}

/** A period, both ends included, cut at each new month and before `cut`. */
export function stretchesOf(from: Day, to: Day, cut?: Day): Stretch[] {
  const dayIn = (month: Month, day: Day | undefined): number | undefined =>
    day && monthOf(day) === month ? Number(day.slice(8)) : undefined
  const count = monthsBetween(monthOf(from), addMonths(monthOf(to), 1))
  return monthsFrom(monthOf(from), count).flatMap((month) => {
    const start = dayIn(month, from) ?? 1
    const end = (dayIn(month, to) ?? daysIn(month)) + 1
    const middle = dayIn(month, cut) ?? start
    const edges = middle > start && middle < end ? [start, middle, end] : [start, end]
    return edges.slice(0, -1).map((edge, index) => ({
      month,
      first: dayOf(month, edge),
      days: (edges[index + 1] ?? end) - edge,
    }))
  })
}
