import { Decimal } from '../common/decimal.ts'
import type { InputCode, InputIssue } from './errors.ts'
import type { InputValue } from './scope.ts'
import { LIMITS } from './tariff/limits.ts'
import type { Input, NumberInput } from './tariff/types.ts'

export type Fault = Omit<InputIssue, 'field'>
export type Checked<Value> =
  { value: Value; fault?: undefined } | { value?: undefined; fault: Fault }

export interface Bounds {
  min: string
  max: string
}

export function isBlank(raw: unknown): boolean {
  return raw === undefined || raw === null || raw === ''
}

const DECIMAL = /^-?\d{1,400}(\.\d{1,400})?$/

function faulty(code: InputCode): Checked<never> {
  return { fault: { code } }
}

/** A float settles it, unless the two are too close for floats to tell apart. */
function isBelow(one: string, other: string): boolean {
  return Number(one) === Number(other) ? new Decimal(one).lt(other) : Number(one) < Number(other)
}

function written(raw: unknown): unknown {
  return Number.isFinite(raw) ? new Decimal(String(raw)).toFixed() : raw
}

export function checkNumber(raw: unknown, { min, max }: Bounds): Checked<string> {
  const value = written(raw)
  if (isBlank(value)) return faulty('missing')
  if (typeof value !== 'string' || !DECIMAL.test(value)) return faulty('notANumber')
  if (isBelow(value, min)) return { fault: { code: 'tooSmall', min, max } }
  return isBelow(max, value) ? { fault: { code: 'tooLarge', min, max } } : { value }
}

export function checkOption(raw: unknown, input: Exclude<Input, NumberInput>): Checked<InputValue> {
  const value = written(raw)
  if (isBlank(value)) return faulty('missing')
  if (input.type === 'boolean')
    return typeof value === 'boolean' ? { value } : faulty('notAnOption')
  const isOption = (each: unknown): each is string => input.options.some(({ id }) => id === each)
  if (input.type === 'choice') return isOption(value) ? { value } : faulty('notAnOption')
  const picked: unknown[] | undefined = Array.isArray(value) ? [...value] : undefined
  if (!picked?.every(isOption)) return faulty('notAnOption')
  if (picked.length > LIMITS.rows) return faulty('tooMany')
  if (input.type === 'list') return { value: picked }
  // A service named twice is still one service.
  return picked.length > 0 ? { value: [...new Set(picked)] } : faulty('tooFew')
}
