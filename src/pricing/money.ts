import { Decimal, sum } from '../common/decimal.ts'
import type { Amounts } from './results.ts'

/**
 * A division is kept to 60 digits, so x / 1.255 × 1.255 can miss x in the last of them and land
 * just under a half cent. Dropping what lies past this decimal brings it back to x exactly.
 */
const TRUSTED_DECIMALS = 40

export function settle(value: Decimal): Decimal {
  return value.decimalPlaces() > TRUSTED_DECIMALS ? value.toDecimalPlaces(TRUSTED_DECIMALS) : value
}

export function toCents(exact: Decimal): Decimal {
  return settle(exact).toDecimalPlaces(2)
}

/** Writes an amount that is whole cents already, without the cost of rounding it again. */
export function euros(cents: Decimal): string {
  const text = cents.toFixed()
  const point = text.indexOf('.')
  return point < 0 ? `${text}.00` : text.padEnd(point + 3, '0')
}

export function amounts(net: Decimal, gross: Decimal): Amounts {
  return { net: euros(net), vat: euros(gross.minus(net)), gross: euros(gross) }
}

export function addAmounts(items: readonly Amounts[]): Amounts {
  return amounts(sum(items.map(({ net }) => net)), sum(items.map(({ gross }) => gross)))
}

/** Gives each calendar month its share of a yearly amount, so that twelve make the whole. */
export function monthlyShares(yearly: Decimal): (calendarMonth: number) => Decimal {
  const twelfth = yearly.div(12)
  const accrued: Decimal[] = []
  const accruedBy = (months: number): Decimal =>
    (accrued[months] ??= toCents(twelfth.times(months)))
  return (calendarMonth) => accruedBy(calendarMonth).minus(accruedBy(calendarMonth - 1))
}

/** A figure for an explanation, where 60 digits would help no one. */
export function shown(value: Decimal): string {
  return (value.decimalPlaces() > 8 ? value.toDecimalPlaces(8) : value).toFixed()
}

export function percentFactor(percent: string): Decimal {
  return new Decimal(percent).times('0.01').plus(1)
}
