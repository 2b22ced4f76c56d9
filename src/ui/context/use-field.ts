import { createContext, useContext, useId, useLayoutEffect } from 'react'
import { type FieldPathValue, useController } from 'react-hook-form'
import type { Fault } from '../../pricing/input-checks.ts'
import { FIGURE_RULES } from '../../scenario/figure-rules.ts'
import type { Problem } from '../../scenario/problems.ts'
import type { Scenario, ScenarioPath } from '../../scenario/scenario.ts'
import { useScenarioForm } from './scenario-form.tsx'

/** Always the same list, so that the context does not change while all is well. */
export const NO_PROBLEMS: readonly Problem[] = []
/** What the tariff in use finds wrong. The form's resolver has the rules that hold under any. */
export const ProblemsContext = createContext(NO_PROBLEMS)

export function useHasProblem(isInside: (name: ScenarioPath) => boolean): boolean {
  return useContext(ProblemsContext).some(({ name }) => isInside(name))
}

export interface BoundField<Held> {
  id: string
  /** Nullish while untouched. */
  value: Held | null | undefined
  fault: Fault | undefined
  change(value: Held): void
}

/** Ties a control to its place in the form, which may be one that a tariff file names. */
export function useField<Path extends ScenarioPath, Held = FieldPathValue<Scenario, Path>>(
  name: Path,
): BoundField<Held> {
  const { control, track } = useScenarioForm()
  const { field, fieldState } = useController({ control, name })
  useLayoutEffect(() => track(name), [track, name])
  const code = fieldState.error?.message as Fault['code'] | undefined
  const problem = useContext(ProblemsContext).find((each) => each.name === name)
  return {
    id: useId(),
    value: field.value as Held,
    fault: problem ?? (code && { ...FIGURE_RULES[name], code }),
    change: field.onChange,
  }
}
