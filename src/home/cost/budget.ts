import { Decimal, sum } from '../../common/decimal.ts'
import { calendarMonth, type Month, toMonth, yearOf } from '../../common/month.ts'
import type { PricingContext } from '../../home/cost/choose-tariff.ts'
import type { Priced } from '../../home/cost/cost.ts'
import { type Ledger, ledgerOf } from '../../home/cost/ledger.ts'
import { perHome, type Shares } from '../../home/cost/shares.ts'
import { joined } from '../../home/cost/uncertainty.ts'
import { inOtherWeather } from '../../home/cost/what-if.ts'
import { COLD_YEAR, MILD_YEAR } from '../../home/usage/climate.ts'
import type { Service, Text } from '../../pricing/tariff/types.ts'
import { type Home, SERVICES } from '../home.ts'
import { hasFigures, isAt } from '../records.ts'
import { linesOf } from './cost.ts'
import { type HomeCost, homeCost } from './home-cost.ts'
import { vatBasis } from './total.ts'

/** In whole euros. The year before has no figure where its list had no such line, or no price. */
export interface YearPair {
  before?: string
  amount: string
  change?: string
}

export interface SupplyBudget extends YearPair {
  service: Service
  /** Whether both years rest on the same kind of prices. If not, no change is given. */
  isComparable: boolean
  lines: (YearPair & { label: Text })[]
  /** January first, each rounded by itself. */
  months: string[]
  /** The year's m³ or MWh, to a tenth. */
  used: string
  /** All of it over the year's use; unset with no use. */
  meanPrice?: string
}

export interface Budget {
  supplies: SupplyBudget[]
  total: YearPair & { months: string[] }
  shares: Shares
  sharesBefore?: Shares
  /** The year's total in other weather; unset without heat. */
  weather?: { cold: string; mild: string }
  /** What to set aside, and the allowances in it beyond the total. */
  reserve: { amount: string; cold: string; uncertainty: string; rounding: string; shares: Shares }
}

/** A budget is in whole euros, whether or not its cents are known. */
function inEuros(costs: readonly Priced[], withVat: boolean): Ledger {
  return ledgerOf(
    costs.map((cost) => ({ ...cost, rough: true })),
    withVat,
  )
}

function pair(amount: string, before: string | undefined, isComparable: boolean): YearPair {
  return {
    amount,
    before,
    change: before && isComparable ? Decimal.sub(amount, before).toFixed() : undefined,
  }
}

/** From our estimate of a price to the real one is no change that anybody has announced. */
function estimatedLines({ estimate }: Priced): string {
  const lines = linesOf(estimate).filter(({ status }) => status === 'typical')
  return [...new Set(lines.map(({ id }) => id))].join()
}

function added(amounts: readonly string[]): string {
  return sum(amounts).toFixed()
}

function supplyBudget(cost: Priced, earlier: readonly Priced[], withVat: boolean): SupplyBudget {
  const { service } = cost.tariff
  const same = earlier.filter(({ tariff }) => tariff.service === service)
  const now = inEuros([cost], withVat)
  const before = same[0] && inEuros(same, withVat)
  const isComparable = same.every((each) => estimatedLines(each) === estimatedLines(cost))
  const charges = [...now.charges, ...(before?.charges ?? [])]
  const lines = charges
    .filter(({ id }, index) => charges.findIndex((each) => each.id === id) === index)
    .map(({ id, label }) => {
      const [amount, old] = [now, before].map(
        (each) => each?.charges.find((c) => c.id === id)?.amount,
      )
      return { label, ...pair(amount ?? '0', old ?? (before && '0'), isComparable) }
    })
  const months = now.months.map(({ exact = '0' }) => new Decimal(exact).toFixed(0))
  const used = new Decimal(cost.usage.total)
  const meanPrice = used.isZero() ? undefined : Decimal.div(now.amount, used).toFixed(2)
  return {
    service,
    isComparable,
    lines,
    months,
    used: used.toDecimalPlaces(1).toFixed(),
    meanPrice,
    ...pair(now.amount, before?.amount, isComparable),
  }
}

/** Up to the next ten euros, or the next hundred in a large sum. */
function roundedUp(amount: Decimal): string {
  return amount.toNearest(amount.lt(10_000) ? 10 : 100, Decimal.ROUND_CEIL).toFixed()
}

/** The year that was picked, or else the next. Until July, prices entered for this year keep it here. */
export function budgetYearOf(home: Home, today: Month): number {
  const present = yearOf(today)
  const records = SERVICES.flatMap((service) => home[service].prices).filter(isAt(home.facts))
  const isPlanned = records.some(
    (each) => each.type !== 'bill' && hasFigures(each) && yearOf(each.from) === present,
  )
  return (
    home.questions.budgetYear ?? (isPlanned && calendarMonth(today) < 7 ? present : present + 1)
  )
}

/** A calendar year for a housing company's board, beside the year before it. */
export function budgetOf(
  home: Home,
  context: PricingContext,
  year: number,
): HomeCost & { budget?: Budget } {
  const { withVat, facts } = home
  const found = homeCost(home, context, toMonth(year, 1))
  const { priced } = found
  if (priced.length === 0) return found

  const earlier = homeCost(home, context, toMonth(year - 1, 1)).priced
  const supplies = priced.map((cost) => supplyBudget(cost, earlier, withVat))
  const befores = supplies.flatMap(({ before }) => before ?? [])
  const isPaired = befores.length === supplies.length
  const amount = added(supplies.map((supply) => supply.amount))
  const months = Array.from({ length: 12 }, (_, index) =>
    added(supplies.map((p) => p.months[index] ?? '0')),
  )

  const heat = priced.find(({ tariff }) => tariff.service === 'heat')
  const extra = (factor: string): string =>
    (heat && inOtherWeather(heat, factor, withVat)?.toFixed(0)) ?? '0'
  const cold = extra(COLD_YEAR)
  const mild = extra(MILD_YEAR)
  const uncertainty = joined(
    priced.map((each) => each.uncertainty),
    vatBasis(withVat),
  ).over.toFixed(0)
  const needed = sum([amount, cold, uncertainty])
  const reserve = roundedUp(needed)
  const rounding = Decimal.sub(reserve, needed).toFixed()
  const sharesOf = (whole: string): Shares => perHome(Decimal.div(whole, 12), facts, true)
  const budget: Budget = {
    supplies,
    total: {
      ...pair(
        amount,
        isPaired ? added(befores) : undefined,
        supplies.every((each) => each.isComparable),
      ),
      months,
    },
    shares: sharesOf(amount),
    sharesBefore: isPaired ? sharesOf(added(befores)) : undefined,
    weather: heat && { cold: added([amount, cold]), mild: added([amount, mild]) },
    reserve: { amount: reserve, cold, uncertainty, rounding, shares: sharesOf(reserve) },
  }
  return { ...found, budget }
}
