import { Decimal, sum } from '../common/decimal.ts'
import type { Service, Text } from '../pricing/tariff/types.ts'
import type { Market } from '../scenario/choose-tariff.ts'
import type { Scenario } from '../scenario/scenario.ts'
import { COLD_YEAR, MILD_YEAR } from '../usage/climate.ts'
import { type BudgetYears, budgetYears } from './budget-years.ts'
import type { Priced } from './cost.ts'
import { joined } from './doubt.ts'
import { type Ledger, ledgerOf } from './ledger.ts'
import { perHome, type Shares } from './shares.ts'
import { rounded, side } from './total.ts'
import { inOtherWeather } from './what-if.ts'

/** In whole euros. The year before has no figure where its list had no such line, or no price. */
export interface YearPair {
  before?: string
  amount: string
  change?: string
}

export interface BudgetPart extends YearPair {
  service: Service
  lines: (YearPair & { label: Text })[]
  /** January first, each rounded by itself. */
  months: string[]
  /** The year's m³ or MWh, to a tenth. */
  used: string
  /** All of it over the year's use; unset with no use. */
  meanPrice?: string
}

export interface Budget {
  parts: BudgetPart[]
  total: YearPair & { months: string[] }
  /** The total as far as an estimate deserves. */
  likely: string
  shares: Shares
  sharesBefore?: Shares
  /** The year's total in other weather; unset without heat. */
  weather?: { cold: string; mild: string }
  /** What to set aside, and the allowances in it beyond the total. */
  reserve: { amount: string; cold: string; doubt: string; rounding: string; shares: Shares }
}

/** A budget is in whole euros, whether or not its cents are known. */
function inEuros(costs: readonly Priced[], withVat: boolean): Ledger {
  return ledgerOf(
    costs.map((cost) => ({ ...cost, rough: true })),
    withVat,
  )
}

function pair(amount: string, before: string | undefined): YearPair {
  return { amount, before, change: before && Decimal.sub(amount, before).toFixed() }
}

function added(amounts: readonly string[]): string {
  return sum(amounts).toFixed()
}

function partOf(cost: Priced, earlier: readonly Priced[], withVat: boolean): BudgetPart {
  const { service } = cost.tariff
  const same = earlier.filter(({ tariff }) => tariff.service === service)
  const [now, before] = [inEuros([cost], withVat), same[0] && inEuros(same, withVat)]
  const charges = [...now.charges, ...(before?.charges ?? [])]
  const lines = charges
    .filter(({ id }, index) => charges.findIndex((each) => each.id === id) === index)
    .map(({ id, label }) => {
      const [amount, old] = [now, before].map(
        (each) => each?.charges.find((c) => c.id === id)?.amount,
      )
      return { label, ...pair(amount ?? '0', old ?? (before && '0')) }
    })
  const months = now.months.map(({ exact = '0' }) => new Decimal(exact).toFixed(0))
  const used = new Decimal(cost.usage.total)
  const meanPrice = used.isZero() ? undefined : Decimal.div(now.amount, used).toFixed(2)
  return {
    service,
    lines,
    months,
    used: used.toDecimalPlaces(1).toFixed(),
    meanPrice,
    ...pair(now.amount, before?.amount),
  }
}

/** Up to the next ten euros, or the next hundred in a large sum. */
function roundedUp(amount: Decimal): string {
  return amount.toNearest(amount.lt(10_000) ? 10 : 100, Decimal.ROUND_CEIL).toFixed()
}

/** A calendar year for a housing company's board, beside the year before it. */
export function budgetOf(
  scenario: Scenario,
  market: Market,
  year: number,
): BudgetYears & { budget?: Budget } {
  const { withVat, home } = scenario
  const found = budgetYears(scenario, market, year)
  const { priced, earlier } = found
  if (priced.length === 0) return found

  const parts = priced.map((cost) => partOf(cost, earlier, withVat))
  const befores = parts.flatMap(({ before }) => before ?? [])
  const isPaired = befores.length === parts.length
  const amount = added(parts.map((part) => part.amount))
  const months = Array.from({ length: 12 }, (_, index) =>
    added(parts.map((p) => p.months[index] ?? '0')),
  )

  const heat = priced.find(({ tariff }) => tariff.service === 'heat')
  const extra = (factor: string): string =>
    (heat && inOtherWeather(heat, factor, withVat)?.toFixed(0)) ?? '0'
  const [cold, mild] = [extra(COLD_YEAR), extra(MILD_YEAR)]
  const doubt = joined(
    priced.map((each) => each.doubt),
    side(withVat),
  ).over.toFixed(0)
  const needed = sum([amount, cold, doubt])
  const reserve = roundedUp(needed)
  const rounding = Decimal.sub(reserve, needed).toFixed()
  const sharesOf = (whole: string): Shares => perHome(Decimal.div(whole, 12), home, true)
  const budget: Budget = {
    parts,
    total: { ...pair(amount, isPaired ? added(befores) : undefined), months },
    likely: rounded(new Decimal(amount)),
    shares: sharesOf(amount),
    sharesBefore: isPaired ? sharesOf(added(befores)) : undefined,
    weather: heat && { cold: added([amount, cold]), mild: added([amount, mild]) },
    reserve: { amount: reserve, cold, doubt, rounding, shares: sharesOf(reserve) },
  }
  return { ...found, budget }
}
