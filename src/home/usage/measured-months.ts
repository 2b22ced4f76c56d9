import { stretchesOf } from '../../common/day.ts'
import { addMonths, daysIn, laterOf, type Month, monthOf } from '../../common/month.ts'
import { remember } from '../../common/remember.ts'
import type { MeterMonths, Supply, UsagePeriod } from '../home.ts'
import { isAt, type Place } from '../records.ts'
import { type Heating, normalShare } from './season.ts'

/** A record of what a meter showed, as against a usual year. */
export type Measurement = UsagePeriod | MeterMonths

type Period = Pick<UsagePeriod, 'from' | 'to' | 'quantity'>

/** The days of one month that the records cover, and their use. */
export interface MeasuredMonth {
  month: Month
  days: number
  usage: number
}

/** How far back from the latest record the normal year looks. */
const MONTHS_COUNTED = 36

export function measurementsOf({ usage }: Supply, place: Place): Measurement[] {
  return usage.filter(
    (record): record is Measurement => record.type !== 'year' && isAt(place)(record),
  )
}

/** A month that a file holds only in part says nothing of which days it has, so it is left out. */
function periodsOf(record: Measurement): Period[] {
  if (record.type === 'period') return [record]
  return record.usage.flatMap((quantity, index) => {
    const month = addMonths(record.from, index)
    if (record.incomplete.includes(month)) return []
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

/**
 * Shares each record among its days, where the latest entered takes any that two have. A period of
 * no use is an absence: its days count as not measured.
 */
export function measuredMonths(
  records: readonly Measurement[],
  heating?: Heating,
): MeasuredMonth[] {
  const periods = records.flatMap(periodsOf).filter(({ from, to }) => from <= to)
  const latest = periods.map(({ to }) => monthOf(to)).reduce(laterOf, '')
  const first = latest && addMonths(latest, 1 - MONTHS_COUNTED)
  const byDay = new Map<Month, number[]>()
  for (const { from, to, quantity } of periods.filter((period) => period.to >= first)) {
    const stretches = stretchesOf(from, to)
    const weights = stretches.map((each) => (stretches[1] ? +normalShare(each, heating) : 1))
    const whole = weights.reduce((a, b) => a + b)
    stretches.forEach(({ month, first: day, days }, index) => {
      const start = Number(day.slice(8)) - 1
      const daily = (Number(quantity) * (weights[index] ?? 0)) / whole / days
      remember(byDay, month, () => Array<number>(31).fill(0)).fill(daily, start, start + days)
    })
  }
  return [...byDay]
    .map(([month, daily]) => ({
      month,
      days: daily.filter(Boolean).length,
      usage: daily.reduce((a, b) => a + b),
    }))
    .filter(({ month, days }) => month >= first && days > 0)
}
