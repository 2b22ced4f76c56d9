import { calendarMonth, type Month, yearOf } from '../../../common/month.ts'
import type { Words } from '../../context/language/words.ts'
import type { ChartRow } from './model.ts'

export function calendarTicks(calendar: number, { monthName, language }: Words): ChartRow['ticks'] {
  const name = monthName(calendar, 'short')
  return [name, language === 'fi' ? String(calendar) : name.charAt(0)]
}

/** The name of a month's row. Past a year or so, the axis has room for years only. */
export function monthRow(
  month: Month,
  index: number,
  count: number,
  words: Words,
): Omit<ChartRow, 'values'> {
  const name = words.month(month)
  const calendar = calendarMonth(month)
  const year = String(yearOf(month))
  if (count <= 14) {
    const under = calendar === 1 || index === 0 ? year : undefined
    return { name, ticks: calendarTicks(calendar, words), under }
  }
  return { name, ticks: calendar === 1 ? [year, count > 60 ? year.slice(2) : year] : ['', ''] }
}
