import { MAX_CELLS } from './limits.ts'
import type { MeterChoice, MeterErrorDetails, MeterFailure, MeterOptions } from './types.ts'

export const refusals = {
  empty: 'The file is empty. Download it again, or paste the cells.',
  tooLarge: 'The file is too large: the limit is {limit} MB. Download a shorter period.',
  unpacksTooLarge:
    'The workbook is too large: it unpacks past the limit of {limit} MB. Save the sheet of usage as CSV.',
  tooManyCells:
    'The table is too large: the limit is {limit} million cells. Keep only the time and usage columns.',
  pdf: 'This is a PDF, which cannot be read. Download the usage as CSV or xlsx, or paste the cells.',
  oldExcel:
    'This file has a password, or is an Office file that cannot be read. Save it as .xlsx or CSV, with no password.',
  otherFormat: 'This is not a CSV file or a workbook. Save the table as CSV or xlsx.',
  damagedWorkbook: 'The workbook is damaged or cut short. Download it again, or save it as CSV.',
  noDates:
    'No dates with numbers beside them were found. Give each row a date or a month, such as 31.1.2025 or 2025-01, and its usage.',
  noValues: 'No usage was found beside the dates. Check that the file has a column of usage.',
  tooFewReadings: 'Usage needs two readings of one meter at different times. Add a reading.',
  splitDecimals:
    'Row {row} has more cells than the header: commas seem to part both columns and decimals. Save the file with semicolons.',
  unsupportedUnit: 'The unit {unit} cannot be read. Convert it to Wh, kWh, MWh, litres or m³.',
  mixedUnits: 'Row {row} mixes heat and water in one column. Keep the rows of one meter only.',
  invalidOption: 'The option {option} cannot be {value} for this file. Leave it out or change it.',
}

export const questions = {
  unit: 'The file does not name the unit of its usage.',
  sheet: 'Several sheets hold usage.',
  timeColumn: 'Several columns could be the time of the usage.',
  valueColumn: 'It is not clear which column is the usage.',
  returnTemperatureColumn: 'Several columns could be the return temperature.',
  dateOrder: 'The order of day and month in "{sample}" on row {row} is in doubt.',
  decimalMark: 'The mark in "{sample}" on row {row} could part decimals or thousands.',
  kind: 'The values could be consumption or the readings of a counter.',
  year: 'The dates have no year.',
  lastZeros: 'The zeros from row {row} on could be months with no use, or months not yet read.',
  timeMarks: 'The date "{sample}" on row {row} could start or end the period of its value.',
  series: 'The rows hold several meters or quantities.',
  duplicates: 'Many rows, such as row {row}, repeat a time with another value.',
} satisfies { [Option in keyof MeterOptions]: string }

/** A file that cannot be read, or cannot be read without an answer to `question`. */
export class MeterError extends Error implements MeterFailure {
  override readonly name = 'MeterError'
  readonly code: MeterFailure['code']
  readonly details: MeterErrorDetails
  readonly question?: MeterFailure['question']

  constructor({ code, message, details, question }: MeterFailure) {
    super(message)
    this.code = code
    this.details = details
    if (question) this.question = question
  }

  toJSON(): MeterFailure {
    const { code, message, details, question } = this
    return { code, message, details, ...(question && { question }) }
  }
}

function fill(template: string, details: MeterErrorDetails): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string) => String(details[name]))
}

export function refusal(code: keyof typeof refusals, details: MeterErrorDetails = {}): MeterError {
  return new MeterError({ code, details, message: fill(refusals[code], details) })
}

export function invalidOption(option: keyof MeterOptions, value: unknown): MeterError {
  return refusal('invalidOption', { option, value: String(value) })
}

export function checkCellCount(cells: number): void {
  if (cells > MAX_CELLS) throw refusal('tooManyCells', { limit: MAX_CELLS / 1e6 })
}

/** What is asked, the possible answers, and the details that the question's text names. */
export type Asked = [keyof typeof questions, (MeterChoice | string)[], MeterErrorDetails?]

export function questionError(...[option, answers, details = {}]: Asked): MeterError {
  const choices = answers.map((each) => (typeof each === 'string' ? { value: each } : each))
  const listed = choices.map(({ value, label }) =>
    label && label !== value ? `${JSON.stringify(value)} (${label})` : JSON.stringify(value),
  )
  const mend = `Set the option ${option}${listed.length > 0 ? ` to one of ${listed.join(', ')}` : ''}.`
  const message = `${fill(questions[option], details)} ${mend}`
  return new MeterError({ code: 'question', details, message, question: { option, choices } })
}
