import { dayOf, stretchesOf } from '../../common/day.ts'
import { addMonths, type Day, daysIn, laterOf, type Month, monthOf } from '../../common/month.ts'
import { remember } from '../../common/remember.ts'
import type { MeterMonths, Supply, UsagePeriod } from '../home.ts'
import { isAt, type Place } from '../records.ts'
import { readingPeriods, readingsIn } from './readings.ts'
import { type Heating, normalShare } from './season.ts'

/** A record of what a meter showed, as against a usual year. */
export type Measurement = UsagePeriod | MeterMonths

export type Period = Pick<UsagePeriod, 'from' | 'to' | 'quantity'>

/** The days of one month that the records cover, and their use. */
export interface MeasuredMonth {
  month: Month
  days: number
  usage: number
}

/** One day's share of a period's use. */
export interface MeasuredDay {
  month: Month
  date: Day
  usage: number
  period: Period
}

/** How far back from the latest record the normal year looks. */
const MONTHS_COUNTED = 36

/** The latest entered last. The time between two readings counts as entered with the later of them. */
export function measurementsOf(supply: Supply, place: Place): Measurement[] {
  const records = supply.usage.filter(isAt(place))
  const order = new Map(records.map((record, index) => [record, index]))
  const between = new Map<number, Measurement[]>()
  for (const { earlier, later, period } of readingPeriods(readingsIn(supply, place))) {
    const index = Math.max(order.get(earlier) ?? 0, order.get(later) ?? 0)
    remember(between, index, () => []).push(period)
  }
  return records.flatMap((record, index) =>
    record.type === 'period' || record.type === 'months' ? record : (between.get(index) ?? []),
  )
}

/** Of a month that a file holds only in part, only the days that it names are counted. */
function periodsOf(record: Measurement): Period[] {
  if (record.type === 'period') return [record]
  return record.usage.flatMap((quantity, index) => {
    const month = addMonths(record.from, index)
    if (record.incomplete.includes(month)) {
      return record.parts?.filter(({ from }) => monthOf(from) === month) ?? []
    }
    return { from: `${month}-01`, to: `${month}-${daysIn(month)}`, quantity }
  })
}

/** The first and last of the days that a new record would take from the earlier ones. */
export function overlapWith(
  earlier: readonly Measurement[],
  record: Measurement,
): Pick<Period, 'from' | 'to'> | undefined {
  const old = earlier.filter(({ isLeftOut }) => !isLeftOut).flatMap(periodsOf)
  const days = periodsOf(record)
    .flatMap((period) =>
      old
        .filter(({ from, to }) => from <= period.to && to >= period.from)
        .flatMap(({ from, to }) => [from, to, period.from, period.to].sort().slice(1, 3)),
    )
    .sort()
  const [from] = days
  return from === undefined ? undefined : { from, to: days.at(-1) ?? from }
}

/** Shares each record among its days, oldest first. The latest entered takes any that two have. */
export function measuredDays(
  records: readonly Measurement[],
  heating?: Heating,
  monthsBack = MONTHS_COUNTED,
): MeasuredDay[] {
  const periods = records.flatMap(periodsOf).filter(({ from, to }) => from <= to)
  const latest = periods.map(({ to }) => monthOf(to)).reduce(laterOf, '')
  const first = latest && addMonths(latest, 1 - monthsBack)
  const days = new Map<Day, MeasuredDay>()
  for (const period of periods.filter(({ to }) => to >= first)) {
    const stretches = stretchesOf(period.from, period.to)
    const weights = stretches.map((each) => (stretches[1] ? +normalShare(each, heating) : 1))
    const whole = weights.reduce((a, b) => a + b)
    stretches.forEach(({ month, first: start, days: count }, index) => {
      const usage = (Number(period.quantity) * (weights[index] ?? 0)) / whole / count
      for (let offset = 0; month >= first && offset < count; offset++) {
        const date = dayOf(month, Number(start.slice(8)) + offset)
        days.set(date, { month, date, usage, period })
      }
    })
  }
  return [...days.values()].sort((a, b) => (a.date < b.date ? -1 : 1))
}

export function inMonths(days: readonly MeasuredDay[]): MeasuredMonth[] {
  const months = new Map<Month, MeasuredMonth>()
  for (const { month, usage } of days) {
    const measured = remember(months, month, () => ({ month, days: 0, usage: 0 }))
    measured.days += 1
    measured.usage += usage
  }
  return [...months.values()]
}
