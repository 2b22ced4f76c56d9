import { createContext, useContext, useId } from 'react'
import { useController, type UseFormReturn } from 'react-hook-form'
import type { Problem } from '../../scenario/problems.ts'
import { useWorkspace } from '../shell/workspace.ts'

export const ProblemsContext = createContext<readonly Problem[]>([])

export function useHasProblem(isInside: (name: string) => boolean): boolean {
  return useContext(ProblemsContext).some(({ name }) => isInside(name))
}

export interface BoundField {
  id: string
  problem: Problem | undefined
  change(value: unknown): void
  focus(): void
  attach(element: HTMLElement | null): void
}

/** Ties a control to its place in the form. The place may be one that a tariff file names. */
export function useField(name: string): BoundField {
  const { control, setFocus } = useWorkspace().form as unknown as UseFormReturn
  const { field } = useController({ name, control })
  const problem = useContext(ProblemsContext).find((each) => each.name === name)
  return {
    id: useId(),
    problem,
    change: field.onChange,
    attach: field.ref,
    focus: () => setFocus(name),
  }
}
