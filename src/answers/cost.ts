import { estimate, estimateTotal } from '../pricing/estimate.ts'
import type { Estimate, Line } from '../pricing/results.ts'
import { attempt, ifPriced, type Unpriced } from '../scenario/job.ts'
import type { Problem } from '../scenario/problems.ts'
import type { CostForm, CostJob, ResolvedCost } from '../scenario/resolve-cost.ts'
import { doubtOf, isInDoubt } from './doubt.ts'
import type { Weighed } from './total.ts'

/** A job with its bill. */
export interface Priced extends CostJob, Weighed {
  kind: 'priced'
  estimate: Estimate
}

/** What one tariff makes of a scenario: its form, and its bill or what stands in the way. */
export interface Cost {
  form: CostForm
  result: Priced | Unpriced
}

/** Any result, as far as the form and the total card care. */
export type Outcome = { kind: 'priced' } | Unpriced

export function isPriced<Result extends Outcome>(
  result: Result,
): result is Extract<Result, { kind: 'priced' }> {
  return result.kind === 'priced'
}

export function problemsOf(results: readonly Outcome[]): Problem[] {
  return results.flatMap((result) => ('problems' in result ? result.problems : []))
}

export function linesOf({ months }: Estimate): Line[] {
  return months.flatMap(({ lines }) => lines)
}

export function priceCost(job: CostJob): Priced | Unpriced {
  const { tariff, request, fields, usage, meter } = job
  const likely = attempt(fields, () => estimate(tariff, request))
  if (likely.kind !== 'done') return likely
  const ends = Object.values(job.ends ?? {}).map((end) =>
    ifPriced(() => estimateTotal(tariff, end)),
  )
  const doubt = doubtOf(likely.result, linesOf(likely.result), ends, job.meanGap)
  // A guess that the bill does not hang on, such as a power under a typed fee, leaves it exact.
  const rough = isInDoubt(doubt) || job.isShare || (usage.guess !== undefined && !meter)
  return { ...job, kind: 'priced', estimate: likely.result, doubt, rough }
}

export function costOf({ form, task }: ResolvedCost): Cost {
  return { form, result: task.kind === 'ready' ? priceCost(task.job) : task }
}
