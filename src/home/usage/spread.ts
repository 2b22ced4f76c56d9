import { daysIn, calendarMonth, type Month } from '../../common/month.ts'
import { Decimal, sum } from '../../common/decimal.ts'
import { DEGREE_DAYS, type Station } from './climate.ts'

/** Our assumption where only the year's total is known. */
export const HOT_WATER_SHARE = '0.2'

/** More than any weight has. */
const WEIGHT_PLACES = 24
/** Remainders are compared to twelve decimals, so that the weights' own rounding breaks no tie. */
const FINENESS = 10n ** 12n

/** In units of the last of so many decimals. */
function scaled(figure: Decimal, places: number): bigint {
  return BigInt(figure.toFixed(places).replace('.', ''))
}

/** Shares a total out by weight. The largest remainders get the last units, so the parts add up. */
function apportion(total: string, weights: readonly bigint[], decimals: number): string[] {
  const places = Math.max(decimals, new Decimal(total).decimalPlaces())
  const units = scaled(new Decimal(total), places)
  const all = weights.reduce((a, b) => a + b)
  const parts = weights.map((weight) => {
    const exact = (units * weight * FINENESS + all / 2n) / all
    return { whole: exact / FINENESS, remainder: exact % FINENESS }
  })
  const left = Number(parts.reduce((rest, { whole }) => rest - whole, units))
  const favoured = parts.toSorted((a, b) => Number(b.remainder - a.remainder)).slice(0, left)
  return parts.map((part) =>
    new Decimal(`${part.whole + BigInt(favoured.includes(part))}e-${places}`).toFixed(),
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
  const more = share.plus(`1e-${places}`).toFixed()
  const less = share.toFixed()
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
    scaled(space.plus(hotWater[index] ?? 0), WEIGHT_PLACES),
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
