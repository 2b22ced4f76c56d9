import { createContext, useContext } from 'react'
import type { Problem } from '../../home/problems.ts'

/** Always the same list, so that the context does not change while all is well. */
export const NO_PROBLEMS: readonly Problem[] = []

/** What pricing finds wrong, such as a size that the tariff refuses. A form's schema has the rest. */
export const ProblemsContext = createContext(NO_PROBLEMS)

export function useProblem(isMeant: (name: string) => boolean): Problem | undefined {
  return useContext(ProblemsContext).find(({ name }) => isMeant(name))
}

export function useHasProblem(isInside: (name: string) => boolean): boolean {
  return useProblem(isInside) !== undefined
}
