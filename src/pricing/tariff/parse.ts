import * as z from 'zod/mini'
import { TariffError, type TariffIssue } from '../errors.ts'
import { prepare } from '../prepared.ts'
import { checkFormulas } from './check-formulas.ts'
import { checkLists } from './check-lists.ts'
import { checkNames } from './check-names.ts'
import { checkTable } from './check-tables.ts'
import { LIMITS } from './limits.ts'
import { schemaFaults } from './schema-faults.ts'
import { tariffSchema } from './schema.ts'
import type { Tariff } from './types.ts'

const MOST_FAULTS = 100

function fileFault(message: string): TariffError {
  return new TariffError([{ path: '', message }])
}

export function tooLarge(): TariffError {
  return fileFault(`is over the limit of ${LIMITS.fileBytes / 1024} kB. Make it smaller.`)
}

function whereIn(text: string, { message }: Error): string {
  const position = /position (\d+)/.exec(message)?.[1]
  const mend = 'Look for a missing or extra comma, quote or bracket, or for a comment.'
  if (position === undefined) return `is not JSON (${message.replace(/\s+/g, ' ')}). ${mend}`
  const before = text.slice(0, Number(position))
  const line = before.split('\n').length
  return /\d,\d*$/.test(before) && /\d/.test(text.charAt(Number(position)))
    ? `has a decimal comma on line ${line}. Write the number with a point.`
    : `is not JSON from line ${line}. ${mend}`
}

function readJson(source: unknown): unknown {
  let text: string
  try {
    text = typeof source === 'string' ? source : (JSON.stringify(source) ?? 'null')
  } catch {
    throw fileFault('is not plain JSON data. Pass the text of the file, or its parsed value.')
  }
  // The length alone settles a huge text, without the cost of encoding it.
  const { fileBytes } = LIMITS
  if (text.length > fileBytes || new TextEncoder().encode(text).length > fileBytes) throw tooLarge()
  text = text.replace(/^\uFEFF/, '')
  try {
    return JSON.parse(text)
  } catch (error) {
    throw fileFault(whereIn(text, error as Error))
  }
}

/** Checks a tariff file, given as text or as parsed JSON. Throws a `TariffError` with its faults. */
export function parseTariff(source: unknown): Tariff {
  const result = z.safeParse(tariffSchema, readJson(source), { reportInput: true })
  if (!result.success) {
    throw new TariffError(schemaFaults(result.error.issues).slice(0, MOST_FAULTS))
  }

  const issues: TariffIssue[] = []
  const report = (path: string, message: string): void => {
    issues.push({ path, message })
    if (issues.length === MOST_FAULTS) throw new TariffError(issues)
  }
  const prepared = prepare(result.data)
  checkNames(prepared, report)
  for (const [name, table] of prepared.tables) checkTable(table, prepared, `tables.${name}`, report)
  checkLists(prepared, report)
  checkFormulas(prepared, report)
  if (issues.length > 0) throw new TariffError(issues)
  return result.data
}
