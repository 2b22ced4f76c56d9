import { DAY, civilDate, dayNumber, dayOf } from '../calendar.ts'
import { fold } from '../cells/cell.ts'
import { doubt } from '../error.ts'
import type { MeterOptions } from '../types.ts'
import type { Column } from './columns.ts'
import type { Sample } from './entries.ts'
import type { Plan } from './plan.ts'

/** The day of printing and a street's number say nothing of the months' year. */
function yearsIn(text: string): number[] {
  const undated = fold(text).replace(/(?:tulost|luotu|print|creat|export|utskri|paivit)[^|]*/g, '')
  const dates = undated.match(/\d+[./]\d+[./]\d{4}|\d{4}-\d\d-\d\d/g) ?? []
  const rest = dates.length === 1 ? undated.replace(dates[0], '') : undated
  const years = rest.match(/(?<!\d)(?:19[89]|20\d)\d(?!\d)/g) ?? []
  return [...new Set(years.map(Number))].sort((one, other) => one - other)
}

/** Each month counted from January of the earliest one's year. */
function monthSequence(entries: Sample[]): number[] {
  const months = entries.map(({ wall }) => civilDate(dayOf(wall)).month - 1)
  const steps = months.slice(1).map((month, at) => (month - (months[at] ?? 0) + 12) % 12)
  const backwards = steps.filter((step) => step > 6).length > steps.length / 2
  // Months in no order at all, each named once, are those of one year.
  const orderly = steps.every((step) => (backwards ? step > 6 || step === 0 : step <= 6))
  if (!orderly && new Set(months).size === months.length) return months
  let count = months[0] ?? 0
  const counts = [
    count,
    ...steps.map((step) => (count += backwards && step > 0 ? step - 12 : step)),
  ]
  const earliest = Math.floor(Math.min(counts[0] ?? 0, count) / 12) * 12
  return counts.map((each) => each - earliest)
}

/** Gives months with no year theirs. Returns the year of the earliest, or `null` if none needed one. */
export function assignYears(
  entries: Sample[],
  plan: Plan,
  value: Column,
  options: MeterOptions,
): number | null {
  const yearless = entries.filter(({ precision }) => precision === 'monthOnly')
  if (yearless.length === 0) return null
  const counts = monthSequence(yearless)
  const span = Math.floor(counts.reduce((one, other) => Math.max(one, other)) / 12) + 1
  const { table, time, values } = plan
  const named = [value.header, time.start.header, table.title, table.name ?? '']
    .map(yearsIn)
    .find((years) => years.length > 0)
  const fits = named && (named.at(-1) ?? 0) - (named[0] ?? 0) + 1 === span
  const year = (values.length > 1 ? undefined : options.year) ?? (fits ? named[0] : undefined)
  if (year === undefined) throw doubt('year', [])
  yearless.forEach((entry, at) => {
    entry.wall = dayNumber(year, (counts[at] ?? 0) + 1, 1) * DAY
    entry.precision = 'month'
  })
  return year
}
