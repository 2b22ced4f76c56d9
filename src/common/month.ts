/** A calendar month as `YYYY-MM`. Such strings sort by time, and no time zone can move them. */
export type Month = string

export const MONTH_PATTERN = /^[12]\d{3}-(0[1-9]|1[0-2])$/

export function isMonth(value: unknown): value is Month {
  return typeof value === 'string' && MONTH_PATTERN.test(value)
}

export function yearOf(month: Month): number {
  return Number(month.slice(0, 4))
}

/** 1 for January. */
export function calendarMonth(month: Month): number {
  return Number(month.slice(5))
}

export function toMonth(year: number, calendar: number): Month {
  return `${year}-${calendar < 10 ? '0' : ''}${calendar}`
}

export function addMonths(month: Month, count: number): Month {
  const index = yearOf(month) * 12 + calendarMonth(month) - 1 + count
  return toMonth(Math.floor(index / 12), (index % 12) + 1)
}

export function laterOf(one: Month, other: Month): Month {
  return one < other ? other : one
}

export function monthsBetween(from: Month, to: Month): number {
  return (yearOf(to) - yearOf(from)) * 12 + calendarMonth(to) - calendarMonth(from)
}

export function monthsFrom(first: Month, count: number): Month[] {
  return Array.from({ length: count }, (_, index) => addMonths(first, index))
}

/** A date as `YYYY-MM-DD`. Such strings sort by time. */
export type Day = string

export function monthOf(day: Day): Month {
  return day.slice(0, 7)
}

export function daysIn(month: Month): number {
  return new Date(Date.UTC(yearOf(month), calendarMonth(month), 0)).getUTCDate()
}
