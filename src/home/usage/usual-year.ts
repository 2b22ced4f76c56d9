import { Decimal, sum } from '../../common/decimal.ts'
import { calendarMonth, type Month } from '../../common/month.ts'
import { type Entry, isFigure } from '../entry.ts'
import type { Facts, Supply, UsualYear } from '../home.ts'
import { isAt, type Place, placeOf } from '../records.ts'
import { likelySlip } from '../slips.ts'

export function blankYear(place: Place, entered: Month): UsualYear {
  const months = Array<Entry>(12).fill('')
  const choices = { byMonth: false, inKwh: false }
  return {
    type: 'year',
    ...placeOf(place),
    source: 'typed',
    entered,
    total: '',
    months,
    ...choices,
  }
}

export function usualYearOf({ usage }: Supply, place: Place): UsualYear | undefined {
  return usage.findLast(
    (record): record is UsualYear => record.type === 'year' && isAt(place)(record),
  )
}

/**
 * The same heat in the other unit. The figures stay only where the page is asking whether they were
 * meant in that unit, since choosing it is then the answer.
 */
export function inHeatUnit(year: UsualYear, facts: Facts, inKwh: boolean): UsualYear {
  if (inKwh === year.inKwh) return year
  const typedMonths = year.byMonth ? year.months.filter(isFigure) : []
  const hasMonths = typedMonths.length > 0
  const typed = hasMonths
    ? sum(typedMonths).times(12).div(typedMonths.length).toFixed()
    : year.total
  const inMwh = isFigure(typed) && Decimal.div(typed, year.inKwh ? 1000 : 1).toFixed()
  const isAnswer =
    !!inMwh && likelySlip(facts, 'heat', year, inMwh) === (inKwh ? 'meantKwh' : 'meantMwh')
  const converted = (entry: Entry, isMeant: boolean): Entry =>
    isFigure(entry) && !isMeant ? Decimal.mul(entry, inKwh ? 1000 : '0.001').toFixed() : entry
  const total = converted(year.total, isAnswer && !hasMonths)
  const months = year.months.map((entry) => converted(entry, isAnswer && hasMonths))
  return { ...year, inKwh, total, months }
}

/** What was typed as a year's use was one month's. */
export function asOneMonth(year: UsualYear, month: Month): UsualYear {
  const months = year.months.with(calendarMonth(month) - 1, year.total)
  return { ...year, byMonth: true, total: '', months }
}
