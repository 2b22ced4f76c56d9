import { calendarMonth, type Month, yearOf } from '../../common/month.ts'
import type { Words } from '../language/words.ts'
import type { Row } from './model.ts'

export function calendarTicks(calendar: number, { monthName, language }: Words): Row['ticks'] {
  const name = monthName(calendar, 'short')
  return [name, language === 'fi' ? String(calendar) : name.charAt(0)]
}

/** The name of a month's row. Past a year or so, the axis has room for years only. */
export function monthRow(month: Month, count: number, words: Words): Pick<Row, 'name' | 'ticks'> {
  const name = words.month(month)
  const calendar = calendarMonth(month)
  if (count <= 14) return { name, ticks: calendarTicks(calendar, words) }
  const year = calendar === 1 ? String(yearOf(month)) : ''
  return { name, ticks: [year, count > 60 ? year.slice(2) : year] }
}
