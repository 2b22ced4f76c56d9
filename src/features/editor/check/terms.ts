import type { Formula } from '../../../pricing/formula/syntax.ts'
import type { Prepared } from '../../../pricing/prepared.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { type Dimension, dimensionOf, PLAIN, product } from './dimension.ts'

/** One product of a formula that has been multiplied out. Each must come to money by itself. */
export interface Product {
  dimension: Dimension
  /** The prices, inputs and other names in it. */
  names: string[]
  /** The bare numbers that it is multiplied by. */
  numbers: number[]
  /** It has a figure whose unit is not known, and may be anything. */
  isLoose: boolean
}

const MOST_PRODUCTS = 64

function unitOf(name: string, { tariff, inputs, labels }: Prepared): string | undefined {
  const input = inputs.get(name)
  if (name === 'usage') return `${USAGE_UNITS[tariff.service]}/month`
  return input?.type === 'number' ? input.unit : (tariff.prices?.[name] ?? labels.get(name))?.unit
}

function named(name: string, prepared: Prepared): Product[] {
  const value = prepared.values.get(name)
  if (value) return productsOf(prepared.formula(value), prepared)
  const unit = unitOf(name, prepared)
  const dimension = unit === undefined ? undefined : dimensionOf(unit)
  return [{ dimension: dimension ?? PLAIN, names: [name], numbers: [], isLoose: !dimension }]
}

function joined(one: Product, other: Product, power: 1 | -1): Product {
  return {
    dimension: product(one.dimension, other.dimension, power),
    names: [...one.names, ...other.names],
    numbers: [...one.numbers, ...other.numbers.map((number) => number ** power)],
    isLoose: one.isLoose || other.isLoose,
  }
}

/** A formula's products. The arms of a condition, a min or a max count like the parts of a sum. */
export function productsOf(formula: Formula, prepared: Prepared): Product[] {
  if (formula.kind === 'option') return []
  if (formula.kind === 'name') return named(formula.name, prepared)
  if (formula.kind === 'number')
    return [{ dimension: PLAIN, names: [], numbers: [Number(formula.text)], isLoose: false }]
  const { operator, operands } = formula
  const of = (operand: Formula | undefined): Product[] =>
    operand ? productsOf(operand, prepared) : []
  const crossed = (left: Product[], right: Product[], power: 1 | -1): Product[] =>
    left.flatMap((one) => right.map((other) => joined(one, other, power))).slice(0, MOST_PRODUCTS)
  const [first, second] = operands
  if (operator === '*' || operator === '/')
    return crossed(of(first), of(second), operator === '*' ? 1 : -1)
  if (operator === 'steps' && first?.kind === 'name') {
    const by = prepared.editions(first.name.split('.')[0] ?? '')[0]?.by ?? ''
    return crossed(of(first), named(by, prepared), 1)
  }
  if (operator.startsWith('round')) return of(first)
  return operands
    .slice(operator === '?:' ? 1 : 0)
    .flatMap(of)
    .slice(0, MOST_PRODUCTS)
}
