import * as z from 'zod/mini'
import { Decimal } from '../common/decimal.ts'
import type { InputCode, InputIssue } from './errors.ts'
import { remember } from './prepared.ts'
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

/** Each schema's error message is the code of the fault. */
function check<Value>(schema: z.ZodMiniType<Value>, raw: unknown): Checked<Value> {
  if (isBlank(raw)) return { fault: { code: 'missing' } }
  const result = z.safeParse(
    schema,
    Number.isFinite(raw) ? new Decimal(String(raw)).toFixed() : raw,
  )
  return result.success
    ? { value: result.data }
    : { fault: { code: result.error.issues[0]?.message as InputCode } }
}

const decimal = z.string('notANumber').check(z.regex(/^-?\d{1,400}(\.\d{1,400})?$/, 'notANumber'))

export function checkNumber(raw: unknown, { min, max }: Bounds): Checked<string> {
  const checked = check(decimal, raw)
  if (checked.fault) return checked
  const number = new Decimal(checked.value)
  if (number.lt(min)) return { fault: { code: 'tooSmall', min, max } }
  if (number.gt(max)) return { fault: { code: 'tooLarge', min, max } }
  return checked
}

type OtherInput = Exclude<Input, NumberInput>

function schemaFor(input: OtherInput): z.ZodMiniType<InputValue> {
  if (input.type === 'boolean') return z.boolean('notAnOption')
  const option = z.enum(
    input.options.map(({ id }) => id),
    'notAnOption',
  )
  if (input.type === 'choice') return option
  return z
    .array(option, 'notAnOption')
    .check(z.minLength(input.type === 'set' ? 1 : 0, 'tooFew'), z.maxLength(LIMITS.rows, 'tooMany'))
}

const schemas = new WeakMap<Input, z.ZodMiniType<InputValue>>()

export function checkOption(raw: unknown, input: OtherInput): Checked<InputValue> {
  const checked = check(
    remember(schemas, input, () => schemaFor(input)),
    raw,
  )
  // A service named twice is still one service.
  return input.type === 'set' && checked.value
    ? { value: [...new Set(checked.value as string[])] }
    : checked
}
