import { Decimal as Base } from 'decimal.js'

/** A private constructor, so that a program's own `Decimal.set` cannot change a bill. */
export const Decimal = Base.clone({ defaults: true, precision: 60, rounding: Base.ROUND_HALF_UP })
export type Decimal = Base

export const ZERO = new Decimal(0)

export function sum(values: readonly (Decimal | string)[]): Decimal {
  return values.reduce<Decimal>((total, value) => total.plus(value), ZERO)
}
