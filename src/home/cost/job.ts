import { InputError, TariffError } from '../../pricing/errors.ts'
import type { Chosen } from './choose-tariff.ts'
import type { Field } from './fields.ts'
import type { Problem } from '../problems.ts'
import type { Bound } from '../usage/read-usage.ts'

/** All that the engine needs for one answer. */
export interface Job<Request> extends Chosen {
  request: Request
  /** The same request with every guess at its lowest and at its highest; unset if none is made. */
  bounds?: Record<'low' | 'high', Request>
  /** Where the request's inputs came from, so that a refusal can point there. */
  fields: readonly Field[]
}

/** Why there is no figure. */
export type Unpriced =
  /** Prices from the user's bill are still to be typed, which is no mistake. */
  | { kind: 'incomplete' }
  /** An entry is at fault. */
  | { kind: 'invalid'; problems: Problem[] }
  /** The entries are sound, but the list has no price for them. */
  | { kind: 'refused'; problems: Problem[] }
  /** The tariff file is at fault, as by a division by zero. */
  | { kind: 'failed'; failure: string }

/** What was entered, as the form to show and the job to do. */
export interface Resolved<Form, Work> {
  form: Form
  task: { kind: 'ready'; job: Work } | Unpriced
}

export function requestsOf<Request>(
  at: (bound: Bound) => Request,
  guesses: boolean,
): Pick<Job<Request>, 'request' | 'bounds'> {
  return {
    request: at('value'),
    bounds: guesses ? { low: at('low'), high: at('high') } : undefined,
  }
}

/** The job with the same change made to its likely request and to both bounds. */
export function varied<Request, Work extends Job<Request>>(
  job: Work & Job<Request>,
  change: (request: Request) => Request,
): Work {
  const bounds = job.bounds && { low: change(job.bounds.low), high: change(job.bounds.high) }
  return { ...job, request: change(job.request), bounds }
}

/** Runs the engine, turning what it refuses into problems at the fields that they concern. */
export function attempt<Result>(
  fields: readonly Field[],
  work: () => Result,
): { kind: 'done'; result: Result } | Unpriced {
  try {
    return { kind: 'done', result: work() }
  } catch (error) {
    if (!(error instanceof TariffError || error instanceof InputError)) throw error
    const failed = { kind: 'failed', failure: error.message } as const
    if (error instanceof TariffError) return failed
    const problems = error.issues.flatMap((issue): Problem[] => {
      const field = fields.find(({ id }) => id === issue.field)
      if (field) return [{ ...issue, name: field.name, label: field.input.label }]
      return issue.first ? [{ ...issue, name: 'home.from', label: 'from' }] : []
    })
    return problems.length > 0 ? { kind: 'refused', problems } : failed
  }
}

/** For a side answer, which is simply left out where the list gives no price. */
export function ifPriced<Result>(work: () => Result): Result | undefined {
  const tried = attempt([], work)
  return tried.kind === 'done' ? tried.result : undefined
}
