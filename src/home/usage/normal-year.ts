import { Decimal, sum } from '../../common/decimal.ts'
import { calendarMonth, daysIn, monthsFrom } from '../../common/month.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import type { Guess } from './guess.ts'
import type { Facts, Supply } from '../home.ts'
import { leaksIn } from './leaks.ts'
import { inMonths, measuredDays, type MeasuredMonth, measurementsOf } from './measured-months.ts'
import { type Heating, scaledToPeriod } from './season.ts'
import { actualDegreeDays, normalDegreeDays } from './weather.ts'

// The method is in docs/estimates.md. A normal year is an estimate, so floats are exact enough.

export interface SupplyAt {
  service: Service
  supply: Supply
  facts: Facts
}

/** A year's use in normal weather, from the home's records and, where they end, its size. */
export interface NormalYear {
  /** With its range. Unset once the records cover every day of the year. */
  guess?: Guess
  total: string
  /** January first: the months that the records cover whole. */
  months: (string | undefined)[]
  /** Whether any record counted. */
  isMeasured: boolean
  /** Whether heat was corrected for the weather. */
  isCorrected: boolean
  /** Set when the days of a leak were left out. */
  hasLeak?: boolean
}

/** Ours: a shorter run of cold, as a share of the normal year's, is too little to correct. */
const LEAST_COLD = 0.25

export function added<Item>(items: readonly Item[], figureOf: (item: Item) => number): number {
  return items.reduce((all, item) => all + figureOf(item), 0)
}

export function coverOf({ month, days }: MeasuredMonth): number {
  return days / daysIn(month)
}

/** Takes hot water out and multiplies the rest by normal over actual degree days. */
export function inNormalWeather(measured: MeasuredMonth[], heating: Heating): MeasuredMonth[] {
  const { station, hotWaterShare } = heating
  const normal = added(measured, (each) => normalDegreeDays(station, each.month) * coverOf(each))
  const actual = added(measured, (each) => {
    const { month } = each
    return (actualDegreeDays(station, month) ?? normalDegreeDays(station, month)) * coverOf(each)
  })
  const wholeYear = added(monthsFrom('2001-01', 12), (month) => normalDegreeDays(station, month))
  if (normal < LEAST_COLD * wholeYear || normal === actual) return measured

  const hotShare = Number(hotWaterShare)
  const years = added(measured, ({ days }) => days) / 365
  const expected = hotShare * years + ((1 - hotShare) * actual) / wholeYear
  const hotADay = (hotShare * added(measured, ({ usage }) => usage)) / expected / 365
  return measured.map((each) => {
    const space = Math.max(0, each.usage - hotADay * each.days)
    return { ...each, usage: each.usage + space * (normal / actual - 1) }
  })
}

/** Each calendar month once: the mean of its years, or as much of it as is known. */
function asOneYear(measured: readonly MeasuredMonth[]): (MeasuredMonth | undefined)[] {
  return Array.from({ length: 12 }, (_, index) => {
    const alike = measured.filter(({ month }) => calendarMonth(month) === index + 1)
    const month = alike.at(-1)?.month
    if (!month) return undefined
    const cover = added(alike, coverOf)
    const usage = added(alike, (each) => each.usage) / Math.max(1, cover)
    return { month, days: Math.min(Math.round(cover * daysIn(month)), daysIn(month)), usage }
  })
}

export function plain(usage: number): string {
  return new Decimal(usage).toDecimalPlaces(3).toFixed()
}

/** `estimate` is unset while the home's own figures are at fault, and needed only to fill a gap. */
export function normalYear(
  { service, supply, facts }: SupplyAt,
  estimate: Guess | undefined,
  heating?: Heating,
): NormalYear | undefined {
  const records = measurementsOf(supply, facts).filter(({ isLeftOut }) => !isLeftOut)
  const days = measuredDays(records, heating)
  const leaks = service === 'water' ? leaksIn(days, supply, facts) : []
  // Neither an absence nor a leak is a habit.
  const measured = inMonths(
    days.filter(
      ({ date, usage }) => usage > 0 && !leaks.some(({ from, to }) => from <= date && date <= to),
    ),
  )
  const unknown = { months: Array<undefined>(12).fill(undefined), isCorrected: false }
  if (measured.length === 0) {
    return estimate && { ...unknown, guess: estimate, total: estimate.value, isMeasured: false }
  }

  const figures = { used: plain(added(measured, ({ usage }) => usage)) }
  const reasoning = { reason: `${service}Records`, figures } as const
  const [only, other] = records
  if (only?.type === 'period' && only.year && !other) {
    const guess = { ...only.year, ...reasoning }
    return { ...unknown, guess, total: guess.value, isMeasured: true }
  }

  const corrected = heating ? inNormalWeather(measured, heating) : measured
  const year = asOneYear(corrected)
  const months = year.map((each) => (each && coverOf(each) === 1 ? plain(each.usage) : undefined))
  const found = {
    months,
    isMeasured: true,
    isCorrected: corrected !== measured,
    hasLeak: leaks.length > 0,
  }
  if (months.every((month) => month !== undefined)) {
    const total = plain(added(year, (each) => each?.usage ?? 0))
    // December takes up the other months' rounding.
    const december = Decimal.max(0, Decimal.sub(total, sum(months.slice(0, 11)))).toFixed()
    return { ...found, total, months: months.with(11, december) }
  }
  if (!estimate) return undefined
  const covered = year.filter((each) => !!each)
  const used = plain(added(covered, ({ usage }) => usage))
  const guess = { ...scaledToPeriod(estimate, used, covered, heating), ...reasoning }
  return { ...found, guess, total: guess.value }
}
