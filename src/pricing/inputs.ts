import type { Month } from '../common/month.ts'
import { type InputIssue, TariffError } from './errors.ts'
import { type Bounds, checkNumber, checkOption, isBlank } from './input-checks.ts'
import type { Prepared, Section } from './prepared.ts'
import { NO_ADJUSTMENTS } from './quote.ts'
import { type InputValues, type InputValue, Scope, type Setting } from './scope.ts'
import type { Input, NumberInput } from './tariff/types.ts'

export interface ReadInputs extends InputValues {
  issues: InputIssue[]
  /** The inputs that this call has a use for, in order: the fields of its form. */
  applying: string[]
  bounds: Map<string, Bounds>
}

const ANY_SIZE: Bounds = { min: '-1000000000000', max: '1000000000000' }

export function defaultOf(input: Input): InputValue | undefined {
  if (input.type === 'boolean') return input.default ?? false
  return input.type === 'list' ? (input.default ?? []) : input.default
}

/** Checks the inputs that a section uses, in order, since a later one may hang on an earlier. */
export function readInputs(
  prepared: Prepared,
  section: Section,
  month: Month,
  raw: Readonly<Record<string, unknown>>,
): ReadInputs {
  const values = new Map<string, InputValue>()
  const given = new Set<string>()
  const read: ReadInputs = { values, given, issues: [], applying: [], bounds: new Map() }
  const scope = new Scope({ prepared, answers: read, adjustments: NO_ADJUSTMENTS }, month)
  const used = prepared.namesOfSection(section)

  /** Undefined when the answer hangs on an input that is itself at fault. */
  function decide<Result>(work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      if (error instanceof TariffError && read.issues.length > 0) return undefined
      throw error
    }
  }

  function boundsOf(id: string, { min, max }: NumberInput): Bounds {
    const work = (formula: string): string | undefined =>
      decide(() => scope.number(formula).value.toFixed())
    const bounds = { min: work(min) ?? ANY_SIZE.min, max: work(max) ?? ANY_SIZE.max }
    read.bounds.set(id, bounds)
    return bounds
  }

  for (const [id, input] of prepared.inputs) {
    if (!used.has(id)) continue
    const applies = decide(() => scope.holds(input.when))
    const isGiven = applies !== false && Object.hasOwn(raw, id) && !isBlank(raw[id])
    if (!applies && !isGiven) {
      const fallback = defaultOf(input)
      if (fallback !== undefined) values.set(id, fallback)
      continue
    }
    read.applying.push(id)
    const value = isGiven ? raw[id] : defaultOf(input)
    const checked =
      input.type === 'number' ? checkNumber(value, boundsOf(id, input)) : checkOption(value, input)
    if (checked.fault) read.issues.push({ field: id, ...checked.fault })
    else values.set(id, checked.value)
    if (isGiven && !checked.fault) given.add(id)
  }

  for (const field of Object.keys(raw)) {
    if (!prepared.inputs.has(field)) read.issues.push({ field, code: 'undeclared' })
  }
  return read
}

export function refusalsOf(section: Section, setting: Setting, month: Month): InputIssue[] {
  const scope = new Scope(setting, month)
  return (section.refusals ?? [])
    .filter(({ when }) => scope.holds(when))
    .map(({ field, text }) => ({ field, code: 'refused', reason: text }))
}
