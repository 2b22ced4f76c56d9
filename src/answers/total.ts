import { Decimal, sum } from '../common/decimal.ts'
import { euros, toCents } from '../pricing/money.ts'
import type { Amounts } from '../pricing/results.ts'
import { type Doubt, joined, type Side } from './doubt.ts'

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
export interface Weighed {
  estimate: Amounts
  doubt: Doubt
  rough: boolean
}

export function side(withVat: boolean): Side {
  return withVat ? 'gross' : 'net'
}

export function isRough(parts: readonly Pick<Weighed, 'rough'>[]): boolean {
  return parts.some(({ rough }) => rough)
}

/** To the cent, or to the euro where cents would be false precision. */
export function written(amount: Decimal, rough: boolean): string {
  return rough ? amount.toFixed(0) : euros(toCents(amount))
}

function stepFor(amount: Decimal): number {
  return amount.abs().lt(200) ? 1 : amount.abs().lt(20_000) ? 10 : 100
}

/** As far as an amount in doubt deserves. */
export function rounded(amount: Decimal, rounding: 2 | 3 | 4 = Decimal.ROUND_HALF_UP): string {
  return amount.toNearest(stepFor(amount), rounding).toFixed()
}

function amountOf(parts: readonly Weighed[], of: Side): Decimal {
  return sum(parts.map(({ estimate }) => estimate[of]))
}

/** To the cent; unset where nothing is in doubt. */
export function rangeOf(parts: readonly Weighed[], of: Side): Range | undefined {
  const { under, over } = joined(
    parts.map(({ doubt }) => doubt),
    of,
  )
  if (under + over === 0) return undefined
  const amount = amountOf(parts, of)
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

export function totalOf(parts: readonly Weighed[], withVat: boolean, months: number): Total {
  const amount = amountOf(parts, side(withVat))
  const rough = isRough(parts)
  const range = rangeOf(parts, side(withVat))
  return {
    amount: rough ? rounded(amount) : euros(amount),
    monthly: written(amount.div(months), rough),
    rough,
    ...(range && { range: widened(range), monthlyRange: widened(range, months) }),
  }
}

/** Each part as it stands beside the others. They add up to the total as that is shown. */
export function partsOf(
  parts: readonly Weighed[],
  total: Total,
  withVat: boolean,
  months = 1,
): string[] {
  const whole = months === 1 ? total.amount : total.monthly
  const step = !total.rough ? '0.01' : months > 1 ? 1 : stepFor(new Decimal(whole))
  const first = parts
    .slice(0, -1)
    .map((part) => amountOf([part], side(withVat)).div(months).toNearest(step))
  return [...first, Decimal.sub(whole, sum(first))].map((each) => written(each, total.rough))
}
