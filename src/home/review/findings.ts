import { Decimal } from '../../common/decimal.ts'
import { addMonths, type Day, type Month } from '../../common/month.ts'
import { homeEntries } from '../facts.ts'
import { type UsageRise, risesIn } from '../usage/leaks.ts'
import {
  inMonths,
  measuredDays,
  type MeasuredMonth,
  measurementsOf,
} from '../usage/measured-months.ts'
import { added, coverOf, inNormalWeather, plain, type SupplyAt } from '../usage/normal-year.ts'
import { guessUsage, heatingOf } from '../usage/read-usage.ts'
import type { Heating } from '../usage/season.ts'
import { hasWeather } from './history.ts'

export interface RiseFinding {
  /** A `summerRise` is as likely to be watering, and counts in the normal year. */
  code: 'leak' | 'summerRise'
  from: Day
  to: Day
  /** Whether it lasts to the latest record. */
  isOngoing: boolean
  /** Litres a day: the usual use, and what has come on top of it. */
  usual: string
  extra: string
  /** The extra m³ in a mean month. */
  extraMonthly: string
}

export interface ChangeFinding {
  code: 'heatChange'
  /** The twelve months that differ from the earlier ones. */
  from: Month
  to: Month
  /** MWh a year in normal weather. */
  before: string
  after: string
  percent: string
}

export interface PeerFinding {
  code: 'aboveOthers' | 'likeOthers' | 'belowOthers'
  /** Litres a person a day, or kWh/m² a year: this home's, and those of homes like it. */
  own: string
  usual: string
  low: string
  high: string
}

export type Finding = RiseFinding | ChangeFinding | PeerFinding

export const DAYS_A_MONTH = 365 / 12
/** Ours: twice what the correction for weather may itself be off by. */
const LASTING = 0.1

function riseFinding({ from, to, isOngoing, rate, usual, mayBeWatering }: UsageRise): RiseFinding {
  return {
    code: mayBeWatering ? 'summerRise' : 'leak',
    from,
    to,
    isOngoing,
    usual: (usual * 1000).toFixed(0),
    extra: ((rate - usual) * 1000).toFixed(0),
    extraMonthly: plain((rate - usual) * DAYS_A_MONTH),
  }
}

/** The latest twelve months whose weather we know, against either of the two years before them. */
function heatChange(months: readonly MeasuredMonth[], heating: Heating): ChangeFinding[] {
  const whole = months.filter((each) => coverOf(each) === 1 && hasWeather(each, heating))
  const to = whole.at(-1)?.month
  if (!to) return []
  const [after, ...earlier] = [0, 12, 24].map((back) => {
    const last = addMonths(to, -back)
    const year = whole.filter(({ month }) => month <= last && month > addMonths(last, -12))
    return year.length === 12 ? added(inNormalWeather(year, heating), ({ usage }) => usage) : 0
  })
  const before = after && earlier.find((each) => each && Math.abs(after / each - 1) >= LASTING)
  if (!before) return []
  const percent = ((after / before - 1) * 100).toFixed(0)
  const figures = { before: plain(before), after: plain(after), percent }
  return [{ code: 'heatChange', from: addMonths(to, -11), to, ...figures }]
}

/** A year's use beside our estimate for such a home, whose range is how far such homes differ. */
export function amongOthers({ service, facts }: SupplyAt, yearUsage: string): PeerFinding[] {
  const others = guessUsage(facts, service)
  if (!others) return []
  const { people, floorArea } = homeEntries(facts)
  const size = service === 'water' ? Decimal.mul(people, 365) : floorArea
  const each = (usage: string): string => Decimal.mul(usage, 1000).div(size).toFixed(0)
  const own = each(yearUsage)
  const low = each(others.low)
  const high = each(others.high)
  const code = +own > +high ? 'aboveOthers' : +own < +low ? 'belowOthers' : 'likeOthers'
  return [{ code, own, usual: each(others.value), low, high }]
}

/** What has changed in the records, the latest first. */
export function changesIn({ service, supply, facts }: SupplyAt): (RiseFinding | ChangeFinding)[] {
  const heating = heatingOf(facts, service)
  const records = measurementsOf(supply, facts).filter(({ isLeftOut }) => !isLeftOut)
  if (heating) return heatChange(inMonths(measuredDays(records, heating, 60)), heating)
  return risesIn(measuredDays(records), supply, facts).map(riseFinding).reverse()
}
