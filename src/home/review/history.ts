import { type Month, yearOf } from '../../common/month.ts'
import { MAX_MONTHS } from '../../pricing/request.ts'
import {
  inMonths,
  measuredDays,
  type MeasuredMonth,
  measurementsOf,
} from '../usage/measured-months.ts'
import { added, coverOf, inNormalWeather, plain, type SupplyAt } from '../usage/normal-year.ts'
import { heatingOf } from '../usage/read-usage.ts'
import type { Heating } from '../usage/season.ts'
import { actualDegreeDays } from '../usage/weather.ts'

export interface HistoryMonth extends MeasuredMonth {
  /** In normal weather. The same as `usage` for water, and where the weather is not known. */
  corrected: number
  lacksWeather: boolean
}

export interface UsageYear {
  year: number
  /** m³ or MWh, on the days that were measured. */
  usage: string
  /** The same in normal weather. Water is not corrected. */
  corrected: string
  /** Whether every day of the year was measured. */
  isWhole: boolean
  /** Months of heat that count as they are, because we lack their weather. */
  withoutWeather: Month[]
}

export function hasWeather({ month }: MeasuredMonth, { station }: Heating): boolean {
  return actualDegreeDays(station, month) !== undefined
}

function byYear<Item extends MeasuredMonth>(months: readonly Item[]): [number, Item[]][] {
  const years = new Set(months.map(({ month }) => yearOf(month)))
  return [...years].map((year) => [year, months.filter(({ month }) => yearOf(month) === year)])
}

/** Up to ten years, oldest first. Heat is corrected a calendar year at a time: one month would give nonsense. */
export function historyOf({ service, supply, facts }: SupplyAt): HistoryMonth[] {
  const heating = heatingOf(facts, service)
  const months = inMonths(measuredDays(measurementsOf(supply, facts), heating, MAX_MONTHS))
  return byYear(months).flatMap(([, year]) => {
    const known = heating ? year.filter((each) => hasWeather(each, heating)) : year
    const corrected = heating ? inNormalWeather(known, heating) : year
    return year.map((each) => ({
      ...each,
      corrected: corrected.find(({ month }) => month === each.month)?.usage ?? each.usage,
      lacksWeather: !known.includes(each),
    }))
  })
}

export function yearsOf(history: readonly HistoryMonth[]): UsageYear[] {
  return byYear(history).map(([year, months]) => ({
    year,
    usage: plain(added(months, ({ usage }) => usage)),
    corrected: plain(added(months, ({ corrected }) => corrected)),
    isWhole: added(months, coverOf) === 12,
    withoutWeather: months.filter(({ lacksWeather }) => lacksWeather).map(({ month }) => month),
  }))
}
