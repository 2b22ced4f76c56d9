import type { Formula } from './syntax.ts'

export interface Type {
  kind: 'number' | 'condition' | 'option' | 'options'
  /** For an input, the options that it has; for a quoted option, itself. */
  options?: string[]
}

export interface TypedNames {
  typeOf(name: string): Type
  isInput(name: string): boolean
  isBandColumn(name: string): boolean
}

/** A formula that makes no sense. The message says how to mend it. */
export class Senseless extends Error {
  /** Set when the fault lies in the formula behind a name. */
  inherited?: true
}

export const NUMBER: Type = { kind: 'number' }
export const CONDITION: Type = { kind: 'condition' }

const WORDS: Record<Type['kind'], string> = {
  number: 'a number',
  condition: 'a condition',
  option: 'an option',
  options: 'a set or list of options',
}

export function expectKind(type: Type, kind: Type['kind'], where: string): void {
  if (type.kind !== kind) {
    throw new Senseless(`has ${WORDS[type.kind]} ${where}. Put ${WORDS[kind]} there.`)
  }
}

type Signature = [operators: string[], operands: Type['kind'], count: number, result: Type]

const SIGNATURES: Signature[] = [
  [['+', '-', '*', '/', 'min', 'max', 'round', 'roundUp', 'roundDown'], 'number', 2, NUMBER],
  [['negate'], 'number', 1, NUMBER],
  [['<', '<=', '>', '>='], 'number', 2, CONDITION],
  [['&&', '||'], 'condition', 2, CONDITION],
  [['!'], 'condition', 1, CONDITION],
]

const FUNCTIONS = 'min, max, round, roundUp, roundDown, steps, has, given, previous and changed'

function expectSharedOption({ options: left }: Type, { options: right }: Type): void {
  if (!left || !right || left.some((option) => right.includes(option))) return
  const [quoted, known] = left.length < right.length ? [left, right] : [right, left]
  throw new Senseless(`names the option '${quoted[0]}'. Use one of: ${known.join(', ')}.`)
}

/** What a formula gives. Throws where its parts do not fit together. */
export function typeOf(formula: Formula, names: TypedNames): Type {
  if (formula.kind === 'number') return NUMBER
  if (formula.kind === 'option') return { kind: 'option', options: [formula.id] }
  if (formula.kind === 'name') return names.typeOf(formula.name)

  const { operator, operands } = formula
  const where = `in "${operator}"`
  const types = operands.map((operand) => typeOf(operand, names))
  const [first = NUMBER, second = NUMBER, third = NUMBER] = types
  const named = operands[0]?.kind === 'name' ? operands[0].name : ''
  const expectCount = (count: number): void => {
    const takesMore = operator === 'min' || operator === 'max'
    if (operands.length === count || (takesMore && operands.length > count)) return
    const mend = `Give it ${count}, and write decimals with a point.`
    throw new Senseless(`gives "${operator}" ${operands.length} values. ${mend}`)
  }

  switch (operator) {
    case '?:':
      expectKind(first, 'condition', 'before "?"')
      expectKind(third, second.kind, 'after ":"')
      return { kind: second.kind }
    case '==':
    case '!=':
      expectKind(second, first.kind, where)
      expectSharedOption(first, second)
      return CONDITION
    case 'has':
      expectCount(2)
      expectKind(first, 'options', where)
      expectKind(second, 'option', where)
      expectSharedOption(first, second)
      return CONDITION
    case 'steps':
      expectCount(1)
      if (names.isBandColumn(named)) return NUMBER
      throw new Senseless(
        'must give steps() a column of a table of bands, as in steps(tier.price).',
      )
    case 'given':
      expectCount(1)
      if (names.isInput(named)) return CONDITION
      throw new Senseless('must give given() the name of an input.')
    case 'previous':
    case 'changed':
      expectCount(1)
      return operator === 'changed' ? CONDITION : first
  }

  const signature = SIGNATURES.find(([operators]) => operators.includes(operator))
  if (!signature) {
    throw new Senseless(`uses "${operator}". Use + - * /, comparisons, && || ! ? :, ${FUNCTIONS}.`)
  }
  const [, kind, count, result] = signature
  expectCount(count)
  for (const type of types) expectKind(type, kind, where)
  return result
}
