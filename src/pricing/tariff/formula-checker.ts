import { type Formula, splitName } from '../formula/syntax.ts'
import {
  CONDITION,
  expectKind,
  NUMBER,
  Senseless,
  type Type,
  type TypedNames,
  typeOf,
} from '../formula/types.ts'
import type { Prepared } from '../prepared.ts'
import { columnsOf } from '../table.ts'
import { LIMITS } from './limits.ts'
import type { Input } from './types.ts'

export const BUILT_IN_NAMES = ['usage', 'month', 'year', 'vatRate']

interface Size {
  depth: number
  steps: number
}

type Finding = Size & { type: Type }

const LEAF: Size = { depth: 1, steps: 1 }

const TOO_DEEP = `is nested more than ${LIMITS.formulaDepth} deep, its names included. Simplify it.`

function typeOfInput(input: Input): Type {
  if (input.type === 'number') return NUMBER
  if (input.type === 'boolean') return CONDITION
  const options = input.options.map(({ id }) => id)
  return { kind: input.type === 'choice' ? 'option' : 'options', options }
}

/** Finds the type and the written-out size of formulas, visiting each name once. */
export class FormulaChecker implements TypedNames {
  readonly #prepared: Prepared
  readonly #findings = new Map<string, Finding>()
  readonly #trail: string[] = []

  constructor(prepared: Prepared) {
    this.#prepared = prepared
  }

  /** Throws `Senseless` with what to mend. */
  examine(source: string): Finding {
    const formula = this.#parse(source)
    const size = this.#sizeOf(formula)
    if (size.depth > LIMITS.formulaDepth) throw new Senseless(TOO_DEEP)
    if (size.steps > LIMITS.formulaSteps) {
      throw new Senseless(
        `takes over ${LIMITS.formulaSteps} steps, its names included. Simplify it.`,
      )
    }
    return { ...size, type: typeOf(formula, this) }
  }

  typeOf(name: string): Type {
    return this.#find(name).type
  }

  isInput(name: string): boolean {
    return this.#prepared.inputs.has(name)
  }

  isBandColumn(name: string): boolean {
    const editions = this.#prepared.editions(splitName(name)[0])
    return editions.length > 0 && editions.every(({ by }) => this.typeOf(by).kind === 'number')
  }

  #parse(source: string): Formula {
    try {
      return this.#prepared.formula(source)
    } catch (error) {
      if (/\d,\d/.test(source)) throw new Senseless('has a decimal comma. Write it with a point.')
      throw new Senseless(`cannot be read as a formula: ${(error as Error).message}. Correct it.`)
    }
  }

  #sizeOf(formula: Formula): Size {
    if (formula.kind === 'name') return this.#find(formula.name)
    if (formula.kind !== 'apply') return LEAF
    const sizes = formula.operands.map((operand) => this.#sizeOf(operand))
    const steps = sizes.reduce((count, size) => count + size.steps, 1)
    return {
      depth: 1 + Math.max(0, ...sizes.map(({ depth }) => depth)),
      steps: formula.operator === 'changed' ? 2 * steps : steps,
    }
  }

  #find(name: string): Finding {
    const known = this.#findings.get(name)
    if (known) return known
    if (this.#trail.includes(name)) {
      const circle = [...this.#trail.slice(this.#trail.indexOf(name)), name].join(' → ')
      throw new Senseless(`is circular: ${circle}. Define one of these without the others.`)
    }
    if (this.#trail.length > LIMITS.formulaDepth) throw new Senseless(TOO_DEEP)
    this.#trail.push(name)
    try {
      const finding = this.#define(name)
      this.#findings.set(name, finding)
      return finding
    } finally {
      this.#trail.pop()
    }
  }

  #through(source: string): Finding {
    try {
      const { depth, steps, type } = this.examine(source)
      return { depth: depth + 1, steps: steps + 1, type }
    } catch (error) {
      if (error instanceof Senseless) error.inherited = true
      throw error
    }
  }

  #define(name: string): Finding {
    const { inputs, values, tariff } = this.#prepared
    const input = inputs.get(name)
    if (input?.type === 'number' && input.includesVat) {
      return { ...this.#through(input.includesVat), type: NUMBER }
    }
    if (input) return { ...LEAF, type: typeOfInput(input) }
    const value = values.get(name)
    if (value) return this.#through(value)

    const [head, column] = splitName(name)
    const editions = this.#prepared.editions(head)
    const [row] = editions[0]?.rows ?? []
    if (row && column === undefined) {
      throw new Senseless(`uses the table "${name}". Name a column: ${name}.${columnsOf(row)[0]}.`)
    }
    if (row && column && columnsOf(row).includes(column)) {
      const sizes = editions.map(({ by, rows }) => {
        const { depth, steps, type } = this.#through(by)
        if (!inputs.has(by) || type.kind === 'condition') expectKind(type, 'number', `as "${by}"`)
        return { depth, steps: steps + rows.length }
      })
      const most = (key: keyof Size): number => Math.max(...sizes.map((size) => size[key]))
      return { depth: most('depth'), steps: most('steps'), type: NUMBER }
    }
    if (BUILT_IN_NAMES.includes(name) || Object.hasOwn(tariff.prices ?? {}, name)) {
      return { ...LEAF, type: NUMBER }
    }
    const mend = 'Check its spelling, or declare it as an input, a price, a table or a value.'
    throw new Senseless(`uses the unknown name "${name}". ${mend}`)
  }
}
