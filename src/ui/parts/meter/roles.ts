import type { ReaderOptions } from '../../context/reader-protocol.ts'

/** What a column can be, each by the option that says so. */
export const ROLES = [
  'timeColumn',
  'valueColumn',
  'clockColumn',
  'endColumn',
  'yearColumn',
  'dayColumn',
  'returnTemperatureColumn',
] as const
export type Role = (typeof ROLES)[number]

/** No column has this place, so the reader refuses, and the page asks for a column of dates. */
const NO_TIME = -1

function columnsOf(role: Role, options: ReaderOptions): number[] {
  return [options[role] ?? []].flat()
}

export function roleOf(column: number, options: ReaderOptions): Role | undefined {
  return ROLES.find((role) => columnsOf(role, options).includes(column))
}

/** The options that take a column out of its role and give it another. Only usage has several. */
export function withRole(
  column: number,
  role: Role | undefined,
  now: ReaderOptions,
): ReaderOptions {
  const before = roleOf(column, now)
  const values = columnsOf('valueColumn', now).filter((each) => each !== column)
  const vacated = before === 'valueColumn' ? values : before === 'timeColumn' ? NO_TIME : null
  return {
    ...(before && { [before]: vacated }),
    ...(role && {
      [role]: role === 'valueColumn' ? [...values, column].sort((a, b) => a - b) : column,
    }),
  }
}

/** As a spreadsheet heads it: A to Z, then AA. */
export function columnLetter(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26))
  return column < 26 ? letter : columnLetter(Math.floor(column / 26) - 1) + letter
}
