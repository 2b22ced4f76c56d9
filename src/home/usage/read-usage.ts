import { Decimal, sum } from '../../common/decimal.ts'
import { calendarMonth, type Month, monthsFrom } from '../../common/month.ts'
import type { Bounds } from '../../pricing/input-checks.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import type { Entry } from '../entry.ts'
import { homeFigure, stationOf } from '../facts.ts'
import { BOUGHT_BOUNDS, boughtYearOf, fuelFor, heatFrom } from '../heating/bought.ts'
import { type FuelWay, WAYS } from '../heating/ways.ts'
import type { BoughtYear, Facts, Home, Supply } from '../home.ts'
import { type FieldName, type Problem, readNumber } from '../problems.ts'
import type { Guess } from './guess.ts'
import { guessHeat, guessWater } from './household.ts'
import { type NormalYear, normalYear } from './normal-year.ts'
import type { Heating } from './season.ts'
import { byClimate, HOT_WATER_SHARE, spreadEvenly } from './spread.ts'
import { usualYearOf } from './usual-year.ts'

/** Which value of each guess to price: the likely one, or an end of its range. */
export type Bound = 'value' | 'low' | 'high'

/** Twelve months of use, in m³ or MWh. */
export interface Usage {
  months: string[]
  total: string
  hotWaterShare: string
  /** Set while any month rests on it. */
  guess?: Guess
  /** Set unless a typed year rules. */
  normal?: NormalYear
  /** Set when it is worked from what this way of heating buys in a year. */
  boughtBy?: FuelWay
}

/** One supply, with as much of its home as its cost depends on. */
export interface HomeSupply extends Pick<Home, 'facts' | 'created' | 'yearlyRise'> {
  service: Service
  supply: Supply
  /** The first month priced. */
  from: Month
}

export function homeSupply(home: Home, service: Service, from: Month): HomeSupply {
  const { facts, created, yearlyRise } = home
  return { service, supply: home[service], facts, created, yearlyRise, from }
}

/** In m³ or MWh. */
export const YEAR_BOUNDS = { min: '0', max: '1000000' }
/** How much of a normal year the typed months must make for the rest to be scaled to them. */
const TELLING_SHARE = '0.2'

export function guessUsage(
  facts: Facts,
  service: Service,
  problems: Problem[] = [],
): (Guess & { hotWaterShare?: string }) | undefined {
  const people = homeFigure(facts, 'people', problems)
  if (service === 'water')
    return people === undefined ? undefined : guessWater(people, facts.building)
  const floorArea = homeFigure(facts, 'floorArea', problems)
  if (!people || !floorArea) return undefined
  return guessHeat({ ...facts, people, floorArea, station: stationOf(facts) })
}

/** A figure in m³ or MWh as its field shows it. */
export function asTyped(figure: string, inKwh: boolean): string {
  return inKwh ? Decimal.mul(figure, 1000).toFixed() : figure
}

export function usageBounds(inKwh: boolean): Bounds {
  return { ...YEAR_BOUNDS, max: asTyped(YEAR_BOUNDS.max, inKwh) }
}

/** Twelve figures that start in one calendar month, from another. */
export function rotated<Item>(months: readonly Item[], from: number, to: number): Item[] {
  const shift = (to - from + 12) % 12
  return [...months.slice(shift), ...months.slice(0, shift)]
}

/** The usual year's figures in m³ or MWh, January first. */
function readTyped(
  { service, supply, facts }: HomeSupply,
  problems: Problem[],
): { total?: string; months: (string | undefined)[] } {
  const year = usualYearOf(supply, facts)
  function read(entry: Entry | undefined, field: FieldName): string | undefined {
    if (!year || !entry) return undefined
    const figure = readNumber(problems, field, entry, usageBounds(year.inKwh))
    return figure && Decimal.div(figure, year.inKwh ? 1000 : 1).toFixed()
  }
  const months = Array.from({ length: 12 }, (_, index) =>
    read(year?.byMonth ? year.months[index] : '', {
      name: `${service}.months.${index}`,
      label: { calendarMonth: index + 1 },
    }),
  )
  const needsTotal = months.includes(undefined)
  const total = needsTotal ? read(year?.total, { name: `${service}.total`, label: 'usage' }) : '0'
  return { total, months }
}

/** How the home's heat falls on the days of a year. Unset for water. */
export function heatingOf(facts: Facts, service: Service): Heating | undefined {
  if (service === 'water') return undefined
  const hotWaterShare = guessUsage(facts, service)?.hotWaterShare ?? HOT_WATER_SHARE
  return { station: stationOf(facts), hotWaterShare }
}

function readNormalYear(
  home: HomeSupply,
  problems: Problem[],
): { normal?: NormalYear; hotWaterShare?: string } {
  const { service, facts } = home
  const faults: Problem[] = []
  const estimate = guessUsage(facts, service, faults)
  const hotWaterShare = estimate?.hotWaterShare ?? HOT_WATER_SHARE
  const heating = service === 'heat' ? { station: stationOf(facts), hotWaterShare } : undefined
  const normal = normalYear(home, estimate, heating)
  if (!normal) problems.push(...faults)
  return { normal, hotWaterShare }
}

/** The measured months as they are, and the rest of the year shared among the others. */
function aroundMeasured(shares: string[], measured: readonly (string | undefined)[]): string[] {
  const known = measured.filter((month) => month !== undefined)
  if (known.length === 0) return shares
  const open = sum(shares.filter((_, index) => !measured[index]))
  const left = Decimal.max(0, sum(shares).minus(sum(known)))
  const scale = open.isZero() ? 0 : left.div(open)
  return shares.map(
    (share, index) => measured[index] ?? Decimal.mul(share, scale).toDecimalPlaces(3).toFixed(),
  )
}

function readBought(
  { way, amount }: BoughtYear,
  { facts, from }: HomeSupply,
  problems: Problem[],
): Record<Bound, Usage> | undefined {
  const field = { name: 'bought.amount', label: `bought.${WAYS[way].fuel}` } as const
  const figure = readNumber(problems, field, amount, BOUGHT_BOUNDS)
  if (figure === undefined) return undefined
  const hotWaterShare = HOT_WATER_SHARE
  const heat = heatFrom(way, figure, hotWaterShare)
  if (Number(heat.high) > Number(YEAR_BOUNDS.max)) {
    problems.push({
      ...field,
      code: 'tooLarge',
      min: '0',
      max: fuelFor(way, '500000', hotWaterShare),
    })
    return undefined
  }
  const spread = byClimate(monthsFrom(from, 12), stationOf(facts), hotWaterShare)
  const guess = heat.low === heat.high ? undefined : heat
  const at = (total: string): Usage => ({
    months: spread(total),
    total,
    hotWaterShare,
    guess,
    boughtBy: way,
  })
  return { value: at(heat.value), low: at(heat.low), high: at(heat.high) }
}

/** A typed usual year rules. A month that it leaves empty takes its share of the normal year. */
export function readUsage(home: HomeSupply, problems: Problem[]): Record<Bound, Usage> | undefined {
  const { service, facts, created, from } = home
  const bought = boughtYearOf(home.supply, facts)
  if (bought) return readBought(bought, home, problems)
  const faultsBefore = problems.length
  const typed = readTyped(home, problems)
  if (problems.length > faultsBefore) return undefined
  const { normal, hotWaterShare = HOT_WATER_SHARE } = typed.total
    ? {}
    : readNormalYear(home, problems)
  const likely = typed.total ?? normal?.total
  if (likely === undefined) return undefined

  const year = monthsFrom(created, 12)
  const spread =
    service === 'water'
      ? (total: string) => spreadEvenly(total, year)
      : byClimate(year, stationOf(facts), hotWaterShare)
  const monthsOf = (total: string): string[] =>
    aroundMeasured(rotated(spread(total), calendarMonth(created), 1), normal?.months ?? [])
  const shares = monthsOf(likely)

  // Months that are typed say more of the others than the home's size does.
  const given = typed.months.filter((figure) => figure !== undefined)
  const expected = sum(shares.filter((_, index) => typed.months[index]))
  const isTelling = normal?.guess && !expected.isZero() && expected.div(likely).gte(TELLING_SHARE)
  const guess = normal?.guess
  const at = (total: string): Usage => {
    const scaled = isTelling ? sum(given).times(total).div(expected).toFixed(2) : total
    const rest = scaled === likely ? shares : monthsOf(scaled)
    const months = rest.map((share, index) => typed.months[index] ?? share)
    return {
      months: rotated(months, 1, calendarMonth(from)),
      total: sum(given.length > 0 ? months : [scaled]).toFixed(),
      hotWaterShare,
      guess,
      normal,
    }
  }
  const value = at(likely)
  return { value, low: guess ? at(guess.low) : value, high: guess ? at(guess.high) : value }
}
