import { Decimal, sum } from '../common/decimal.ts'
import { calendarMonth, type Month, monthsFrom } from '../common/month.ts'
import type { Service } from '../pricing/tariff/types.ts'
import type { Guess } from '../usage/guess.ts'
import { guessHeat, guessWater } from '../usage/household.ts'
import { byClimate, HOT_WATER_SHARE, spreadEvenly } from '../usage/spread.ts'
import { correctionFor } from './correction.ts'
import type { Entry } from './entry.ts'
import { homeFigure, stationOf } from './home.ts'
import { type Problem, readNumber } from './problems.ts'
import type { Home, Scenario } from './scenario.ts'

/** Which end of each guess to price. */
export type End = 'value' | 'low' | 'high'

/** Twelve months of use, in m³ or MWh. */
export interface Usage {
  months: string[]
  total: string
  hotWaterShare: string
  /** Set while any month rests on it. */
  guess?: Guess
}

/** In m³ or MWh. */
export const YEAR_BOUNDS = { min: '0', max: '1000000' }
/** How much of a normal year the typed months must make for the rest to be scaled to them. */
const TELLING_SHARE = '0.2'

type UsageGuess = Guess & { hotWaterShare?: string }

export function guessUsage(
  home: Home,
  service: Service,
  problems: Problem[] = [],
): UsageGuess | undefined {
  const people = homeFigure(home, 'people', problems)
  if (service === 'water')
    return people === undefined ? undefined : guessWater(people, home.building)
  const floorArea = homeFigure(home, 'floorArea', problems)
  if (!people || !floorArea) return undefined
  return guessHeat({ ...home, people, floorArea, station: stationOf(home) })
}

/** From the user's bill if one corrects the year, and otherwise from the home. */
export function likelyUsage(
  scenario: Scenario,
  service: Service,
  problems: Problem[] = [],
): UsageGuess | undefined {
  const correction = correctionFor(scenario, service)
  if (!correction) return guessUsage(scenario.home, service, problems)
  const { hotWaterShare } = guessUsage(scenario.home, service) ?? {}
  const figures = { used: correction.used }
  return { ...correction.year, hotWaterShare, reason: `${service}Bill`, figures }
}

/** A figure in m³ or MWh as its field shows it. */
export function asTyped(figure: string, inKwh: boolean): string {
  return inKwh ? Decimal.mul(figure, 1000).toFixed() : figure
}

/** What was typed rules. A month left empty takes its share of the year, typed or guessed. */
export function readUsage(
  scenario: Scenario,
  service: Service,
  from: Month,
  problems: Problem[],
): Record<End, Usage> | undefined {
  const part = scenario[service]
  const scale = part.inKwh ? 1000 : 1
  const faultless = problems.length
  const read = (entry: Entry, field: Pick<Problem, 'name' | 'label'>): string | undefined => {
    if (entry === '') return undefined
    const bounds = { ...YEAR_BOUNDS, max: asTyped(YEAR_BOUNDS.max, part.inKwh) }
    const figure = readNumber(problems, field, entry, bounds)
    return figure && Decimal.div(figure, scale).toFixed()
  }

  const period = monthsFrom(from, 12)
  const typed = period.map((month) => {
    const index = calendarMonth(month) - 1
    const entry = part.mode === 'year' ? '' : (part.months[index] ?? '')
    return read(entry, { name: `${service}.months.${index}`, label: { month } })
  })
  const needsYear = typed.includes(undefined)
  const year = needsYear ? read(part.year, { name: `${service}.year`, label: 'usage' }) : '0'
  if (problems.length > faultless) return undefined

  const guess = year ? undefined : likelyUsage(scenario, service, problems)
  const likely = year ?? guess?.value
  if (likely === undefined) return undefined
  const hotWaterShare = guess?.hotWaterShare ?? HOT_WATER_SHARE
  const spread =
    service === 'water'
      ? (total: string) => spreadEvenly(total, period)
      : byClimate(period, stationOf(scenario.home), hotWaterShare)

  const shares = spread(likely)
  // Months that are known say more of the others than the home's size does.
  const expected = sum(shares.filter((_, index) => typed[index]))
  const isTelling = guess && !expected.isZero() && expected.div(likely).gte(TELLING_SHARE)
  const given = typed.filter((figure) => figure !== undefined)
  const known = sum(given)
  const at = (total: string): Usage => {
    const scaled = isTelling ? known.times(total).div(expected).toFixed(2) : total
    const rest = scaled === likely ? shares : spread(scaled)
    const months = rest.map((share, index) => typed[index] ?? share)
    return {
      months,
      total: sum(given.length > 0 ? months : [scaled]).toFixed(),
      hotWaterShare,
      guess,
    }
  }
  const value = at(likely)
  return { value, low: guess ? at(guess.low) : value, high: guess ? at(guess.high) : value }
}
