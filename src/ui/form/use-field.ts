import { createContext, useContext, useId } from 'react'
import type { UseFormReturn } from 'react-hook-form'
import type { Problem } from '../../scenario/problems.ts'
import { useWorkspace } from '../shell/workspace.ts'

/** Always the same list, so that the context does not change while all is well. */
export const NO_PROBLEMS: readonly Problem[] = []
export const ProblemsContext = createContext(NO_PROBLEMS)

export function useHasProblem(isInside: (name: string) => boolean): boolean {
  return useContext(ProblemsContext).some(({ name }) => isInside(name))
}

export interface BoundField {
  id: string
  problem: Problem | undefined
  change(value: unknown): void
}

/**
 * Ties a control to its place in the form, which may be one that a tariff file names. The control
 * shows an answer worked out from the whole scenario, so it is not handed to `register`.
 */
export function useField(name: string): BoundField {
  const { setValue } = useWorkspace().form as unknown as UseFormReturn
  const problem = useContext(ProblemsContext).find((each) => each.name === name)
  return { id: useId(), problem, change: (value) => setValue(name, value) }
}
