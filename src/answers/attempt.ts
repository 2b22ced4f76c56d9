import { InputError, TariffError } from '../pricing/errors.ts'
import type { Field } from '../scenario/fields.ts'
import type { Problem } from '../scenario/problems.ts'

/** Why there is no figure. */
export interface Obstacles {
  problems: Problem[]
  /** What is wrong with the tariff file itself, such as a division by zero. */
  failure?: string
}

/** Runs the engine, turning what it refuses into problems at the fields that they concern. */
export function attempt<Result>(
  obstacles: Obstacles,
  fields: readonly Field[],
  work: () => Result,
): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof TariffError) obstacles.failure = error.message
    else if (!(error instanceof InputError)) throw error
    else {
      for (const issue of error.issues) {
        const field = fields.find(({ id }) => id === issue.field)
        if (field) obstacles.problems.push({ ...issue, name: field.name, label: field.input.label })
        else if (issue.first) obstacles.problems.push({ ...issue, name: 'from', label: 'from' })
        else obstacles.failure = error.message
      }
    }
    return undefined
  }
}

/** For a side answer, which is simply left out where the list gives no price. */
export function ifPriced<Result>(work: () => Result): Result | undefined {
  return attempt({ problems: [] }, [], work)
}
