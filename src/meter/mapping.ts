import type { Zone } from './calendar.ts'
import type { TimeForm } from './cells/dates.ts'
import type { DateOrder, DecimalMark, FileUnit, MeterLayout, MeterOptions } from './types.ts'

/** The columns that make up a row's time, and how they are written. */
export interface TimeMapping {
  date: number
  form?: TimeForm
  year?: number
  day?: number
  clock?: number
  end?: number
  endClock?: number
  /** A length such as PT15M. */
  duration?: number
  order: DateOrder
  /** Minutes ahead of UTC of times that do not say; `null` for Finnish time. */
  offset: number | null
  /** Finnish time, with or without summer time. */
  zone: Zone
  newestFirst: boolean
  /** Whether January is 1.1.–31.1. rather than 1.1.–1.2. */
  inclusiveEnds: boolean
  /**
   * For dates with no year: the first row's, and what it moves by when they turn to another year.
   * With `headings`, a row that holds only a year sets it.
   */
  years?: { first: number; step: -1 | 0 | 1; headings?: boolean }
}

export interface FigureColumn {
  column: number
  /** The unit of figures that have none beside them. */
  unit?: string
  year?: number
}

/** Which cells hold dated figures. Rows and columns count from 0. */
export interface RowMapping {
  firstRow: number
  /** The first row past the table. */
  endRow?: number
  time: TimeMapping
  values: FigureColumn[]
  /** Parts and hours are added up; each year has its own dates; meters follow one another. */
  valuesAre: 'parts' | 'hours' | 'years' | 'meters'
  /** The years are such as 2024–25, so a column moves on to the next at the New Year. */
  yearsTurn?: boolean
  /** By column, the mark that parts thousands in a figure such as 1,234. */
  groupings?: Map<number, DecimalMark>
  temperature?: number
  unitColumn?: number
  /** Set where the figures are in several units. */
  convertTo?: FileUnit
  qualityColumns: number[]
  /** Where this is empty, a formula has had no reading to work on. */
  readingColumn?: number
  /** Only the rows that have this label, of those found in these columns, are read. */
  series?: { columns: number[]; label: string; choices: string[] }
  /** Empty rows lie between the values, and are no gaps. */
  skipEmpty?: boolean
  /** The header's cells, where a cell more means that commas part decimals too. */
  width?: number
}

export type Restart = 'day' | 'month' | 'year'

/** How the rows that do not give their own ends are spaced in time. */
export interface Spacing {
  /** The distinct instants, and the minutes between them. */
  times: Int32Array
  gaps: Int32Array
  /** The commonest gap. */
  step: number
  /** `monthStart` and `monthEnd` are dates a month apart on such days. `none` has no such rows. */
  pattern: 'none' | 'clock' | 'day' | 'monthStart' | 'monthEnd' | 'uneven'
  /** The distinct days, unless the pattern is `clock`. */
  days: number[]
}

/** What the dated figures mean: all that it takes to turn them into usage. */
export interface Mapping extends Pick<MeterLayout, 'fileUnit' | 'kind' | 'timeMarks'> {
  spacing: Spacing
  restart: Restart
  duplicates: MeterOptions['duplicates']
  /** The values from this instant on have not been read from the meter. */
  unreadFrom: number
  /** Tells a new meter by its number. */
  meterColumn?: number
}
