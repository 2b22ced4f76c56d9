import { Decimal, sum } from '../../common/decimal.ts'
import { euros, toCents } from '../../pricing/money.ts'
import type { Amounts } from '../../pricing/results.ts'
import { type Uncertainty, joined, type VatBasis } from './uncertainty.ts'

export interface Range {
  low: string
  high: string
}

export interface Total {
  amount: string
  monthly: string
  /** Set when the figures are rounded, because cents would be false. */
  rough: boolean
  range?: Range
  monthlyRange?: Range
}

/** A sum, and how sure it is. */
export interface UncertainSum {
  estimate: Amounts
  uncertainty: Uncertainty
  rough: boolean
}

export function vatBasis(withVat: boolean): VatBasis {
  return withVat ? 'gross' : 'net'
}

export function isRough(sums: readonly Pick<UncertainSum, 'rough'>[]): boolean {
  return sums.some(({ rough }) => rough)
}

/** To the cent, or to the euro where cents would be false precision. */
export function written(amount: Decimal, rough: boolean): string {
  return rough ? amount.toFixed(0) : euros(toCents(amount))
}

function stepFor(amount: Decimal): number {
  return amount.abs().lt(200) ? 1 : amount.abs().lt(20_000) ? 10 : 100
}

/** As far as an uncertain amount deserves. */
export function rounded(amount: Decimal, rounding: 2 | 3 | 4 = Decimal.ROUND_HALF_UP): string {
  return amount.toNearest(stepFor(amount), rounding).toFixed()
}

function amountOf(sums: readonly UncertainSum[], of: VatBasis): Decimal {
  return sum(sums.map(({ estimate }) => estimate[of]))
}

/** To the cent; unset where nothing is uncertain. */
export function rangeOf(sums: readonly UncertainSum[], of: VatBasis): Range | undefined {
  const { under, over } = joined(
    sums.map(({ uncertainty }) => uncertainty),
    of,
  )
  if (under + over === 0) return undefined
  const amount = amountOf(sums, of)
  const low = Decimal.max(amount.minus(under), Decimal.min(amount, 0))
  return { low: written(low, false), high: written(amount.plus(over), false) }
}

/** Rounded outwards. */
export function widened({ low, high }: Range, months = 1): Range {
  return {
    low: rounded(Decimal.div(low, months), Decimal.ROUND_FLOOR),
    high: rounded(Decimal.div(high, months), Decimal.ROUND_CEIL),
  }
}

function totalOfOne(one: UncertainSum, withVat: boolean, months: number): Total {
  const amount = amountOf([one], vatBasis(withVat))
  const { rough } = one
  return {
    amount: rough ? rounded(amount) : euros(amount),
    monthly: written(amount.div(months), rough),
    rough,
  }
}

/** Each sum is rounded by itself and then added, so that it is the same figure wherever it is shown. */
export function totalOf(sums: readonly UncertainSum[], withVat: boolean, months: number): Total {
  const totals = sums.map((each) => totalOfOne(each, withVat, months))
  const rough = isRough(sums)
  const exact = sum(totals.filter((each) => !each.rough).map(({ amount }) => amount))
  const rest = sum(totals.filter((each) => each.rough).map(({ amount }) => amount))
  const range = rangeOf(sums, vatBasis(withVat))
  return {
    // Cents beside an estimate would be false precision.
    amount: rough ? rest.plus(exact.toNearest(stepFor(rest))).toFixed() : euros(exact),
    monthly: rough
      ? sum(totals.map(({ monthly }) => monthly)).toFixed(0)
      : written(exact.div(months), false),
    rough,
    ...(range && { range: widened(range), monthlyRange: widened(range, months) }),
  }
}
