import { type Stretch } from '../../common/day.ts'
import { daysIn, calendarMonth } from '../../common/month.ts'
import { Decimal, sum } from '../../common/decimal.ts'
import { DEGREE_DAYS, type Station } from './climate.ts'
import { type Guess, range } from './guess.ts'

type Days = Pick<Stretch, 'month' | 'days'>

function shareOfDays({ days }: Days): Decimal {
  return Decimal.div(days, 365)
}

function shareOfCold({ month, days }: Days, station: Station): Decimal {
  const year = DEGREE_DAYS[station]
  const inMonth = Decimal.div(year[calendarMonth(month) - 1] ?? 0, sum(year.map(String)))
  return inMonth.times(days).div(daysIn(month))
}

/** How a year's heat falls on its days. Water has none of this, and is the same each day. */
export interface Heating {
  station: Station
  hotWaterShare: string
}

/** The share of a normal year's use that falls on these days. */
export function normalShare(stretch: Days, heating?: Heating): Decimal {
  if (!heating) return shareOfDays(stretch)
  const space = shareOfCold(stretch, heating.station).times(Decimal.sub(1, heating.hotWaterShare))
  return space.plus(shareOfDays(stretch).times(heating.hotWaterShare))
}

/** Ours: the share of the year that tells all that a period can, and how far off it may then be. */
const WATER = { telling: '0.08', spread: '0.15' }
const HEAT = { telling: '0.1', spread: '0.2' }

/** How much these days say of the year: from 0, as July says of heating, to 1. */
export function weightOf(stretches: readonly Days[], heating?: Heating): Decimal {
  const told = stretches.map((each) =>
    heating ? shareOfCold(each, heating.station) : shareOfDays(each),
  )
  return Decimal.min(1, sum(told).div((heating ? HEAT : WATER).telling))
}

/** Moves an estimate of the year towards what these days' use implies, by their weight. */
export function scaledToPeriod(
  estimate: Guess,
  usage: string,
  stretches: readonly Days[],
  heating?: Heating,
): Pick<Guess, 'value' | 'low' | 'high'> {
  const share = sum(stretches.map((each) => normalShare(each, heating)))
  const { spread } = heating ? HEAT : WATER
  const weight = weightOf(stretches, heating)
  const implied = Decimal.div(usage, share)
  const off = Decimal.max(0, Decimal.sub(1, share)).sqrt().times(spread).times(implied)
  const mixed = (before: string, after: Decimal): Decimal =>
    after.minus(before).times(weight).plus(before)
  const low = mixed(estimate.low, implied.minus(off))
  const high = mixed(estimate.high, implied.plus(off))
  return range(mixed(estimate.value, implied), low, high, heating ? 1 : 0)
}
