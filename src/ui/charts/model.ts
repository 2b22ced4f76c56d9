import type { Status } from '../../pricing/results.ts'

export interface Series {
  name: string
  /** A class that sets the colour, such as `water-1`. */
  tone: string
}

export interface Value {
  amount: string
  /** What to draw, if not the amount. */
  exact?: string
  status?: Status
}

export interface Row {
  name: string
  /** On the axis: the first where there is room, the second where there is little. */
  ticks?: readonly [wide: string, narrow: string]
  /** Overrides the colour of the series. */
  tone?: string
  /** One for each series; unset where it is not known. */
  values: readonly (Value | undefined)[]
}

export interface ChartProps {
  title: string
  series: readonly Series[]
  rows: readonly Row[]
  write(amount: string): string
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
