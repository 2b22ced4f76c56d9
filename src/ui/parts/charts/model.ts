import type { Status } from '../../../pricing/results.ts'

export interface Series {
  name: string
  /** A class that sets the colour, such as `water-1`. */
  tone: string
}

export interface ChartValue {
  amount: string
  /** What to draw, if not the amount. */
  exact?: string
  status?: Status
  /** Drawn as a whisker over a column. */
  range?: { low: string; high: string }
}

export interface ChartRow {
  name: string
  /** On the axis: the first where there is room, the second where there is little. */
  ticks?: readonly [wide: string, narrow: string]
  /** A second line on the axis, such as the year where it changes. */
  under?: string
  /** Overrides the colour of the series. */
  tone?: string
  /** One for each series; unset where it is not known. */
  values: readonly (ChartValue | undefined)[]
}

export interface ChartProps {
  title: string
  series: readonly Series[]
  rows: readonly ChartRow[]
  write(amount: string): string
  /** Marks each value on a line, so that one with no neighbour shows too. */
  hasDots?: boolean
  /** What a standing is called here, if not by its usual name. */
  statusNames?: Partial<Record<Status, string>>
}

export interface CurveProps extends Pick<ChartProps, 'title' | 'write'> {
  points: readonly { x: string; y: string }[]
  here: { x: string; y: string }
  corners: readonly string[]
  stepped?: boolean
  writeX(x: string): string
}

/** Lines differ in dash as well as in colour. */
export const DASHES = ['', '7 4', '2 4', '10 4 2 4', '14 6']

const PATTERNED = ['forecast', 'carried', 'typical'] as const

/** The standings that get a pattern: only where one series has months of different standing. */
export function patternsIn(rows: readonly ChartRow[]): Status[] {
  const mixed = (rows[0]?.values ?? [])
    .map((_, index) => new Set(rows.flatMap(({ values }) => values[index]?.status ?? [])))
    .some(({ size }) => size > 1)
  const has = (status: Status): boolean =>
    rows.some(({ values }) => values.some((value) => value?.status === status))
  return mixed ? PATTERNED.filter(has) : []
}
