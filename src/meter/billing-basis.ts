import { Decimal, sum } from '../common/decimal.ts'
import { addMonths, calendarMonth, daysIn, isMonth, monthOf, monthsFrom } from '../common/month.ts'
import type { Month } from '../common/month.ts'
import type { BillingBasis, MeterData, MeterDay } from './types.ts'

const WINDOW_MONTHS = 36
const HIGHEST_DAYS = 10

function inHeatingSeason(month: Month): boolean {
  return calendarMonth(month) >= 10 || calendarMonth(month) <= 3
}

function meanReturnTemperature(days: readonly MeterDay[]): string | null {
  const hours = sum(days.map((day) => String(day.returnTemperatureHours ?? 0)))
  if (hours.isZero()) return null
  const weighted = days.map((day) =>
    new Decimal(day.returnTemperature ?? 0).times(day.returnTemperatureHours ?? 0),
  )
  return sum(weighted).dividedBy(hours).toDecimalPlaces(2).toFixed()
}

/** What Helen's basic fee that starts in `month` rests on, as far as the file shows it. */
export function billingBasis(data: Pick<MeterData, 'unit' | 'days'>, month: Month): BillingBasis {
  if (!isMonth(month)) throw new RangeError('Give the month when the fee starts as YYYY-MM.')
  const from = addMonths(month, -WINDOW_MONTHS)
  const season = monthsFrom(from, WINDOW_MONTHS).filter(inHeatingSeason)
  const days =
    data.unit === 'MWh' ? data.days.filter((day) => season.includes(monthOf(day.date))) : []
  const measured = days
    .flatMap(({ date, meanPower }) => (meanPower ? [{ date, power: meanPower }] : []))
    .sort((one, other) => new Decimal(other.power).comparedTo(one.power))
  return {
    power: measured[0]?.power ?? null,
    returnTemperature: meanReturnTemperature(days),
    window: { from, to: addMonths(month, -1) },
    seasonDays: season.reduce((total, each) => total + daysIn(each), 0),
    coveredDays: measured.length,
    highestDays: measured.slice(0, HIGHEST_DAYS),
  }
}

/** The highest daily mean in kW from 1 October to 31 March in the 36 months before `month`. */
export function usagePower(data: Pick<MeterData, 'unit' | 'days'>, month: Month): string | null {
  return billingBasis(data, month).power
}
