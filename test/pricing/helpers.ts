import { Decimal } from 'decimal.js'
import {
  connectionFee,
  type ConnectionFee,
  estimate,
  type Estimate,
  type EstimateRequest,
  InputError,
  type InputIssue,
  type Line,
  tariffs,
} from '../../src/index.ts'

export type Inputs = EstimateRequest['inputs']

export const twelve = <Item>(item: Item): Item[] => Array<Item>(12).fill(item)

export const add = (figures: string[]): string => Decimal.sum(0, ...figures).toFixed(2)

/** The tests' own arithmetic: a product, rounded half up to the cent. */
export const product = (...factors: (string | number)[]): string =>
  factors.reduce<Decimal>((all, factor) => all.times(factor), new Decimal(1)).toFixed(2)

export function bill(
  id: string,
  from: string,
  usage: EstimateRequest['usage'],
  inputs?: Inputs,
  options?: Partial<EstimateRequest>,
): Estimate {
  return estimate(tariffs[id]!, { from, usage, inputs, ...options })
}

export function fee(id: string, month: string, inputs: Inputs, previous?: Inputs): ConnectionFee {
  return connectionFee(tariffs[id]!, { month, inputs, previous })
}

/** One charge's line in each month that has it. */
export function linesOf(result: Estimate, id: string): Line[] {
  return result.months.flatMap(({ lines }) => lines.filter((line) => line.id === id))
}

/** One charge over the whole period, as [net, gross]. */
export function totalOf(result: Estimate, id: string): [string, string] {
  const lines = linesOf(result, id)
  return [add(lines.map(({ net }) => net)), add(lines.map(({ gross }) => gross))]
}

export const netAndGross = ({ net, gross }: { net: string; gross: string }): string[] => [
  net,
  gross,
]

export const noticesOf = ({ notices }: Estimate | ConnectionFee): string[] =>
  notices.map(({ line, code }) => `${line}:${code}`)

export const idsOf = ({ months }: Estimate): string[] => months[0]!.lines.map(({ id }) => id)

export function issuesOf(call: () => unknown): InputIssue[] {
  try {
    call()
  } catch (error) {
    if (error instanceof InputError) return error.issues
    throw error
  }
  throw new Error('The call was not refused.')
}

export const faultsOf = (call: () => unknown): string[] =>
  issuesOf(call).map(({ field, code }) => `${field}:${code}`)
