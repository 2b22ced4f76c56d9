import type * as z from 'zod/mini'
import { isSame } from '../../common/tree.ts'
import type { TariffIssue } from '../errors.ts'

type Issue = z.core.$ZodIssue
type Path = readonly PropertyKey[]

export function writePath(path: Path): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key).slice(0, 60)}`))
    .join('')
    .replace(/^\./, '')
}

const KINDS: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
}

const UNITS: Record<string, string> = { array: ' entries', string: ' characters' }

function isWrongKind(issue: Issue): boolean {
  if (issue.path.length > 0) return false
  if (issue.code === 'invalid_union') return issue.errors.flat().every(isWrongKind)
  return issue.code === 'invalid_type'
}

function kindsIn(issue: Issue): string[] {
  if (issue.code === 'invalid_union') return issue.errors.flat().flatMap(kindsIn)
  return issue.code === 'invalid_type' ? [KINDS[issue.expected] ?? issue.expected] : []
}

/** Prices go in quotes, so it is an easy slip to quote a month, a count or a yes too. */
function isQuoted(issue: Issue): boolean {
  const { input } = issue
  if (typeof input !== 'string') return false
  if (issue.code === 'invalid_value') return issue.values.some((value) => String(value) === input)
  if (issue.code !== 'invalid_type') return false
  if (issue.expected === 'boolean') return /^(true|false)$/.test(input)
  return issue.expected === 'number' && /^\d+$/.test(input)
}

function mendOf(issue: Issue, path: Path): string {
  if (issue.input === undefined) return 'is missing. Add it.'
  if (isQuoted(issue)) return `is in quotes. Write it without them: ${issue.input}.`
  switch (issue.code) {
    case 'invalid_type':
    case 'invalid_union':
      return kindsIn(issue).length > 0
        ? `must be ${kindsIn(issue).join(', or ')}.`
        : 'must be one of "number", "choice", "set", "list" or "boolean".'
    case 'invalid_value':
      return path.join() === 'version'
        ? 'must be 1. A file of a later version needs a later release of Taksa.'
        : `must be one of ${issue.values.map((value) => JSON.stringify(value)).join(', ')}.`
    case 'too_big':
      return `is over the limit of ${issue.maximum}${UNITS[issue.origin] ?? ''}. Make it smaller.`
    case 'too_small':
      if (issue.minimum === 1 && UNITS[issue.origin]) return 'is empty. Fill it in.'
      return `is under the least of ${issue.minimum}${UNITS[issue.origin] ?? ''}. Make it larger.`
    case 'invalid_key':
      return issue.issues[0]?.message ?? issue.message
    default:
      return issue.message
  }
}

/** Puts zod's findings into words that say how to mend each. */
export function schemaFaults(issues: readonly Issue[], within: Path = []): TariffIssue[] {
  return issues.flatMap((issue) => {
    const path = [...within, ...issue.path]
    // zod measures the length even of a value of the wrong kind.
    const isMistyped = (each: Issue): boolean =>
      each.code === 'invalid_type' && isSame(each.path, issue.path)
    if (issue.code.startsWith('too_') && issues.some(isMistyped)) return []
    if (issue.code === 'unrecognized_keys') {
      const message = 'is not a field of the format here. Check its spelling, or remove it.'
      return issue.keys.map((key) => ({ path: writePath([...path, key]), message }))
    }
    // Of the forms that a field may take, the one of the right kind is the one that was meant.
    const meant = issue.code === 'invalid_union' && issue.errors.find((b) => !b.every(isWrongKind))
    if (meant) return schemaFaults(meant, path)
    return { path: writePath(path), message: mendOf(issue, path) }
  })
}
