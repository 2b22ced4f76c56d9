import * as z from 'zod/mini'
import type { FieldFault } from '../../../home/problems.ts'
import { type Bounds, checkNumber } from '../../../pricing/input-checks.ts'

/** A schema's issue carries its fault as JSON, so that the field can word it in any language. */
export function faultMessage(fault: FieldFault): string {
  return JSON.stringify(fault)
}

export function faultIn(message: string | undefined): FieldFault | undefined {
  if (message === undefined) return undefined
  return message.startsWith('{') ? (JSON.parse(message) as FieldFault) : { code: 'notAnOption' }
}

/** A number field. It may be left empty unless it is required. */
export function figureSchema(bounds: Bounds, isRequired = false): z.ZodMiniString<string> {
  return z.string().check(({ value, issues }) => {
    const { fault } = value === '' && !isRequired ? {} : checkNumber(value, bounds)
    if (fault)
      issues.push({ code: 'custom', message: faultMessage(fault), input: value, continue: true })
  })
}
