import type { Month } from '../common/month.ts'
import type { questions, refusals } from './error.ts'

export type UsageUnit = 'MWh' | 'm3'
export type FileUnit = 'Wh' | 'kWh' | 'MWh' | 'l' | 'm3'
export type DateOrder = 'dmy' | 'mdy' | 'ymd'
export type DecimalMark = ',' | '.'
/** A `restarting` counter goes back to zero each day, month or year. */
export type ValueKind = 'consumption' | 'readings' | 'dailyRate' | 'restarting'
export type Resolution = 'minutes' | 'quarterHour' | 'hour' | 'day' | 'month' | 'uneven'
/** Whether a row's time is the start or the end of its period, or only names its month. */
export type TimeMarks = 'start' | 'end' | 'month'

/** Each option is a person's answer or correction. Columns count from 0. */
export interface MeterOptions {
  /** The file's unit, where the file names none. */
  unit?: FileUnit
  /** The file's unit, whatever the file names. */
  unitOverride?: FileUnit
  /** Heat or water: a hint for choosing among sheets, columns and series. */
  expect?: UsageUnit
  sheet?: string
  /** Numbered as a spreadsheet shows it. Here and below, `null` is for none. */
  headerRow?: number | null
  timeColumn?: number
  /** The time of day, the period's end, the year and the day, where they have columns of their own. */
  clockColumn?: number | null
  endColumn?: number | null
  yearColumn?: number | null
  dayColumn?: number | null
  /** Several are added up. */
  valueColumn?: number | number[]
  returnTemperatureColumn?: number | null
  dateOrder?: DateOrder
  decimalMark?: DecimalMark
  kind?: ValueKind
  /** The year of the earliest date, where dates have none. */
  year?: number
  timeMarks?: TimeMarks
  /** Which meter or quantity to read, where the rows hold several. `null` adds them up. */
  series?: string | null
  /** Whether zeros in the last months are months with no use, or months not yet read. */
  lastZeros?: 'unused' | 'unread'
  /** What to do with rows that give the same time different values. */
  duplicates?: 'first' | 'last' | 'sum'
  onProgress?: (fraction: number) => void
}

export interface MeterMonth {
  month: Month
  usage: string
  complete: boolean
}

export interface MeterDay {
  /** `YYYY-MM-DD` in Finland. */
  date: string
  usage: string
  /** The length of the day: 23, 24 or 25. */
  hours: number
  complete: boolean
  /** The usage is a share of a longer period, not a measurement of this day. */
  spread: boolean
  /** In kW, for a whole measured day of heat. */
  meanPower?: string
  /** The mean in °C, over `returnTemperatureHours`. */
  returnTemperature?: string
  returnTemperatureHours?: number
}

/** Finnish time as `YYYY-MM-DDTHH:mm`. `to` is the moment when the data resumes. */
export interface MeterGap {
  from: string
  to: string
}

export type NoticeCode =
  | 'incompleteMonths'
  | 'missingValues'
  | 'negativeValues'
  | 'estimatedValues'
  | 'unusualValues'
  | 'noHeatInWinter'
  | 'duplicates'
  | 'conflictingDuplicates'
  | 'summedDuplicates'
  | 'overlappingPeriods'
  | 'unreadableDates'
  | 'totalRows'
  | 'secondTable'
  | 'otherColumns'
  | 'meterChange'
  | 'strayReadings'
  | 'spread'
  | 'risingValues'
  | 'mixedResolution'
  | 'noClockChange'
  | 'maybeEndTimes'
  | 'strayTemperatures'
  | 'electricity'
  | 'otherUtility'

/** At most one notice of each code. */
export interface MeterNotice {
  code: NoticeCode
  /** How many rows (for `incompleteMonths`, months) it concerns in all. */
  count?: number
  /** The first of them, numbered as a spreadsheet shows them. */
  rows?: number[]
  months?: Month[]
}

export interface MeterColumn {
  index: number
  /** Empty where the file has none. */
  header: string
  sample: string
  /** Whether it holds numbers, and so could be the usage or the return temperature. */
  numeric: boolean
}

/** What was understood. A field named like an option is corrected through that option. */
export interface MeterLayout {
  format: 'text' | 'xlsx' | 'xls' | 'ods'
  /** Empty for text. */
  sheets: string[]
  sheet: string | null
  /** With `across`, time runs along a row, and `columns` are the sheet's rows. */
  orientation: 'down' | 'across'
  columns: MeterColumn[]
  timeColumn: number
  /** The first of `valueColumns`. */
  valueColumn: number
  valueColumns: number[]
  returnTemperatureColumn: number | null
  /** Corrected through `unitOverride`. */
  fileUnit: FileUnit
  unitSource: 'file' | 'option'
  kind: ValueKind
  resolution: Resolution
  timeMarks: TimeMarks
  /** `null` where the dates or the numbers can be read in one way only. */
  dateOrder: DateOrder | null
  decimalMark: DecimalMark | null
  /** `null` unless the months have no year of their own. */
  year: number | null
  /** `null` and empty unless the rows hold several meters or quantities. */
  series: string | null
  seriesChoices: string[]
  /** The first and the last day with usage, as `YYYY-MM-DD`. */
  firstDate: string
  lastDate: string
  rowCount: number
}

export interface MeterData {
  unit: UsageUnit
  /** Consecutive, oldest first. */
  months: MeterMonth[]
  /** Oldest first. A day with no data is left out, and a monthly file has no days. */
  days: MeterDay[]
  notices: MeterNotice[]
  /** The first of `gapCount` gaps. */
  gaps: MeterGap[]
  gapCount: number
  layout: MeterLayout
}

/** The options that a question may ask for. */
export type QuestionOption = keyof typeof questions

export interface MeterChoice {
  value: string | number | number[] | null
  /** The file's own words: a header, a sheet's name, a meter's number. */
  label?: string
  /** A cell of that column, or what the ambiguous cell means under this choice. */
  sample?: string
}

/** Set `options[option]` to a choice's value and read again. `year` has no choices: type it in. */
export interface MeterQuestion {
  option: QuestionOption
  choices: MeterChoice[]
}

/** Each refusal has its code and its message in one table. */
export type MeterErrorCode = 'question' | keyof typeof refusals

export type MeterErrorDetails = Record<string, string | number>

/** A `MeterError` as plain JSON, from its `toJSON()`: an Error loses its fields between threads. */
export interface MeterFailure {
  code: MeterErrorCode
  message: string
  details: MeterErrorDetails
  /** Present when `code` is `question`. */
  question?: MeterQuestion
}

export interface BillingBasis {
  /** The usage power in kW; `null` when no whole measured day lies in the heating seasons. */
  power: string | null
  /** The mean in °C over the same heating seasons. */
  returnTemperature: string | null
  /** The 36 months, both ends included. */
  window: { from: Month; to: Month }
  /** The days from 1 October to 31 March in the window, and the whole measured ones of those. */
  seasonDays: number
  coveredDays: number
  /** Up to ten, highest first. */
  highestDays: { date: string; power: string }[]
}
