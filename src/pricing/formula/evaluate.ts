import { Decimal } from '../../common/decimal.ts'
import { settle } from '../money.ts'
import type { Formula } from './syntax.ts'
import { divide, figure, minus, plus, times, type Worked } from './worked.ts'

export type Value = Worked | boolean | string | readonly string[]

/** What the names in a formula stand for. */
export interface Names {
  read(name: string): Value
  steps(column: string): Worked
  given(input: string): boolean
  /** The same names with the inputs as they were before a change. */
  previous(): Names
}

/** A formula that cannot be worked with these inputs. */
export class Unworkable extends Error {}

function compare(left: Worked, right: Worked): number {
  return settle(left.value).comparedTo(settle(right.value))
}

function same(left: Value, right: Value): boolean {
  if (typeof left !== 'object') return left === right
  if ('value' in left) return compare(left, right as Worked) === 0
  return [...left].sort().join() === [...(right as string[])].sort().join()
}

function divisor(worked: Worked): Worked {
  if (settle(worked.value).isZero()) throw new Unworkable('divides by zero with these inputs.')
  return worked
}

function toStep(number: Worked, step: Worked, rounding: 2 | 3 | 4): Worked {
  // Only here does decimal.js keep every digit, which for a huge number would hang the page.
  if (number.value.e > Decimal.precision) throw new Unworkable('is too large to round.')
  const value = settle(number.value).toNearest(divisor(step).value.abs(), rounding)
  return figure(value, number.basis ? { includesVat: '0' } : {})
}

const ON_NUMBERS: Record<string, (left: Worked, right: Worked) => Value> = {
  '+': plus,
  '-': minus,
  '*': times,
  '/': (left, right) => divide(left, divisor(right)),
  '<': (left, right) => compare(left, right) < 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>': (left, right) => compare(left, right) > 0,
  '>=': (left, right) => compare(left, right) >= 0,
  // Only the winner is explained: that is the sum that the customer pays.
  min: (left, right) => (compare(left, right) <= 0 ? left : right),
  max: (left, right) => (compare(left, right) >= 0 ? left : right),
  roundUp: (number, step) => toStep(number, step, Decimal.ROUND_CEIL),
  roundDown: (number, step) => toStep(number, step, Decimal.ROUND_FLOOR),
  round: (number, step) => toStep(number, step, Decimal.ROUND_HALF_UP),
}

const MINUS_ONE = figure(new Decimal(-1))

/** Works a formula out. `parseTariff` has checked its names and types, hence the casts. */
export function evaluate(formula: Formula, names: Names): Value {
  if (formula.kind === 'number') return figure(formula.value, { value: formula.text })
  if (formula.kind === 'option') return formula.id
  if (formula.kind === 'name') return names.read(formula.name)

  const { operator, operands } = formula
  const operand = (index: number, within = names): Value =>
    evaluate(operands[index] as Formula, within)
  const named = (): string => (operands[0] as { name: string }).name

  switch (operator) {
    case '?:':
      return operand(operand(0) ? 1 : 2)
    case '&&':
      return operand(0) && operand(1)
    case '||':
      return operand(0) || operand(1)
    case '!':
      return !operand(0)
    case '==':
      return same(operand(0), operand(1))
    case '!=':
      return !same(operand(0), operand(1))
    case 'negate':
      return times(MINUS_ONE, operand(0) as Worked)
    case 'has':
      return (operand(0) as string[]).includes(operand(1) as string)
    case 'steps':
      return names.steps(named())
    case 'given':
      return names.given(named())
    case 'previous':
      return operand(0, names.previous())
    case 'changed':
      return !same(operand(0), operand(0, names.previous()))
  }
  const work = ON_NUMBERS[operator]
  if (!work) throw new Unworkable(`uses "${operator}", which formulas do not have.`)
  return operands
    .map((_, index) => operand(index))
    .reduce((left, right) => work(left as Worked, right as Worked))
}
