import { estimate, estimateTotal } from '../../pricing/estimate.ts'
import type { Estimate, Line } from '../../pricing/results.ts'
import { attempt, ifPriced, type Unpriced } from './job.ts'
import type { Problem } from '../problems.ts'
import type { CostForm, CostJob, ResolvedCost } from './resolve-cost.ts'
import { uncertaintyOf, isUncertain } from './uncertainty.ts'
import type { UncertainSum } from './total.ts'

/** A job with its bill. */
export interface Priced extends CostJob, UncertainSum {
  kind: 'priced'
  estimate: Estimate
}

/** What one tariff makes of a home: its form, and its bill or what stands in the way. */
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
  const bounds = Object.values(job.bounds ?? {}).map((bound) =>
    ifPriced(() => estimateTotal(tariff, bound)),
  )
  const uncertainty = uncertaintyOf(likely.result, linesOf(likely.result), bounds, job.meanGap)
  // A guess that the bill does not hang on, such as a power under a typed fee, leaves it exact.
  const rough = isUncertain(uncertainty) || job.isShare || (usage.guess !== undefined && !meter)
  return { ...job, kind: 'priced', estimate: likely.result, uncertainty, rough }
}

export function costOf({ form, task }: ResolvedCost): Cost {
  return { form, result: task.kind === 'ready' ? priceCost(task.job) : task }
}
