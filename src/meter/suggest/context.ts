import type { MeterChoice, MeterErrorDetails, MeterOptions, QuestionOption } from '../types.ts'
import type { Column } from './columns.ts'
import type { FoundTable } from './table.ts'

/** Notes a doubt. Whoever asks then goes on with a best guess, which is shown but never used. */
export type Ask = (
  option: QuestionOption,
  choices: (MeterChoice | string)[],
  details?: MeterErrorDetails,
) => void

/** What every guess may look at. An option is a person's word, and outranks the guess. */
export interface Clues {
  table: FoundTable
  columns: Column[]
  options: MeterOptions
  ask: Ask
}

/** The row of a cell as a spreadsheet numbers it. */
export function rowNumber(table: FoundTable, row: number, column: number): number {
  return (table.across ? column : row) + 1
}
