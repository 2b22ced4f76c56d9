import { type Decimal, ZERO } from '../../common/decimal.ts'
import { shown } from '../money.ts'
import type { SumPart, Term } from '../results.ts'

/**
 * A number together with the sum that gave it. The explanation is made by the same steps as the
 * amount, so the two cannot disagree.
 */
export interface Worked {
  /** Without VAT, if it is money. */
  value: Decimal
  sum: SumPart[]
  /** How tightly the sum holds together, for placing brackets. */
  binding: number
  /** The VAT rate that the sum carries when read with its prices as printed; unset if no money. */
  basis?: string | typeof MIXED
}

export const MIXED = 'mixed'

const ADDITION = 1
const MULTIPLICATION = 2
const FIGURE = 3

export function figure(value: Decimal, term: Partial<Term> = {}): Worked {
  const sum = [term.value === undefined ? { ...term, value: shown(value) } : (term as Term)]
  return { value, sum, binding: FIGURE, basis: term.includesVat }
}

function join(left: Worked, sign: string, right: Worked, binding: number): SumPart[] {
  const bracket = ({ sum }: Worked, needed: boolean): SumPart[] =>
    needed ? ['(', ...sum, ')'] : sum
  const ordered = sign === '−' || sign === '÷'
  return bracket(left, left.binding < binding).concat(
    sign,
    bracket(right, right.binding < binding || (ordered && right.binding === binding)),
  )
}

function additive(value: Decimal, left: Worked, sign: string, right: Worked): Worked {
  const basis = left.basis === right.basis ? left.basis : MIXED
  return { value, sum: join(left, sign, right, ADDITION), binding: ADDITION, basis }
}

export function plus(left: Worked, right: Worked): Worked {
  return additive(left.value.plus(right.value), left, '+', right)
}

export function minus(left: Worked, right: Worked): Worked {
  return additive(left.value.minus(right.value), left, '−', right)
}

/** Give `value` if the product is already known. */
export function times(left: Worked, right: Worked, value = left.value.times(right.value)): Worked {
  return {
    value,
    sum: join(left, '×', right, MULTIPLICATION),
    binding: MULTIPLICATION,
    basis: left.basis && right.basis ? MIXED : (left.basis ?? right.basis),
  }
}

export function divide(left: Worked, right: Worked): Worked {
  return {
    value: left.value.div(right.value),
    sum: join(left, '÷', right, MULTIPLICATION),
    binding: MULTIPLICATION,
    basis: right.basis ? MIXED : left.basis,
  }
}

export function total(items: readonly Worked[]): Worked {
  return items.length > 0 ? items.reduce(plus) : figure(ZERO)
}
