import { daysIn, calendarMonth, type Month } from '../common/month.ts'
import { Decimal, sum } from '../common/decimal.ts'
import { DEGREE_DAYS, type Station } from './climate.ts'

/** Our assumption where only the year's total is known. */
export const HOT_WATER_SHARE = '0.2'

/** Shares a total out by weight. The largest remainders get the last units, so the parts add up. */
function apportion(total: string, weights: readonly Decimal[], decimals: number): string[] {
  const unit = new Decimal(`1e-${Math.max(decimals, new Decimal(total).decimalPlaces())}`)
  const units = Decimal.div(total, unit)
  const perWeight = units.div(sum(weights))
  const parts = weights.map((weight) => {
    const exact = weight.times(perWeight).toDecimalPlaces(12)
    const whole = exact.floor()
    return { whole, remainder: exact.minus(whole).toNumber() }
  })
  const left = units.minus(sum(parts.map(({ whole }) => whole))).toNumber()
  const favoured = parts.toSorted((a, b) => b.remainder - a.remainder).slice(0, left)
  return parts.map((part) =>
    (favoured.includes(part) ? part.whole.plus(1) : part.whole).times(unit).toFixed(),
  )
}

function sharesOf(weights: readonly number[], whole: Decimal): Decimal[] {
  const each = whole.div(weights.reduce((a, b) => a + b)).toSignificantDigits(16)
  return weights.map((weight) => each.times(weight))
}

export function spreadEvenly(total: string, months: readonly Month[]): string[] {
  // As `apportion` would, without working each of the equal shares.
  const places = Math.max(2, new Decimal(total).decimalPlaces())
  const share = Decimal.div(total, months.length).toDecimalPlaces(places, Decimal.ROUND_DOWN)
  const left = Decimal.sub(total, share.times(months.length)).times(`1e${places}`).toNumber()
  const [more, less] = [share.plus(`1e-${places}`).toFixed(), share.toFixed()]
  return months.map((_, index) => (index < left ? more : less))
}

/** Space heating follows the degree days, and hot water the length of the month. */
export function byClimate(
  months: readonly Month[],
  station: Station,
  hotWaterShare: string,
): (total: string) => string[] {
  const degreeDays = months.map((month) => DEGREE_DAYS[station][calendarMonth(month) - 1] ?? 0)
  const hotWater = sharesOf(months.map(daysIn), new Decimal(hotWaterShare))
  const weights = sharesOf(degreeDays, Decimal.sub(1, hotWaterShare)).map((space, index) =>
    space.plus(hotWater[index] ?? 0),
  )
  return (total) => apportion(total, weights, 3)
}

/** The same months in other weather, which moves space heating but not hot water. */
export function inWeather(
  usage: readonly string[],
  months: readonly Month[],
  hotWaterShare: string,
  degreeDayFactor: string,
): string[] {
  const hotWater = sharesOf(months.map(daysIn), sum(usage).times(hotWaterShare))
  return usage.map((figure, index) => {
    const space = Decimal.max(0, Decimal.sub(figure, hotWater[index] ?? 0))
    return space.times(Decimal.sub(degreeDayFactor, 1)).plus(figure).toDecimalPlaces(3).toFixed()
  })
}
