import type { Month } from '../../src/common/month.ts'

export const SOURCES = ['index', 'heat', 'degree-days'] as const
export type Source = (typeof SOURCES)[number]

/** All that a refresh takes from its surroundings. */
export interface Context {
  /** The project's folder. */
  root: string
  /** Where the command was typed, for relative paths: npm runs scripts in the project's folder. */
  typedIn: string
  now: Month
  publishers: Record<Source, string>
  timeoutMs: number
}

/** A data file's new content, checked but not yet written. */
export interface Update {
  /** From the project's folder. */
  path: string
  data: unknown
  changes: string[]
  /** What a maintainer should look at before committing. */
  warnings: string[]
}
