import { dayNumber, daysInMonth } from '../calendar.ts'
import type { DateOrder } from '../types.ts'

export interface ParsedDate {
  /** The day, or the first day of a month. */
  day: number
  precision: 'day' | 'month' | 'monthOnly'
  /** What follows the date. */
  rest: string
  /** The mark between three numbers whose order the date itself does not fix. */
  looseMark?: string
}

export const FIRST_YEAR = 1980
export const LAST_YEAR = 2099
/** Holds a month that has no year until it is given one. */
const NO_YEAR = 2000

/** Finnish stems, then English and Swedish. */
const MONTH_NAMES = [
  ['tammi', 'tam|jan|january|januari'],
  ['helmi', 'hel|feb|febr|february|februari'],
  ['maalis', 'maa|maal|mar|march|mars'],
  ['huhti', 'huh|apr|april'],
  ['touko', 'tou|may|maj'],
  ['kesa', 'kes|jun|june|juni'],
  ['heina', 'hei|jul|july|juli'],
  ['elo', 'aug|august|augusti'],
  ['syys', 'syy|sep|sept|september'],
  ['loka', 'lok|oct|okt|october|oktober'],
  ['marras', 'marr|nov|november'],
  ['joulu', 'jou|dec|december'],
].map(([stem, others]) => new RegExp(`^(?:${stem}(?:k|kuu|kuuta|kuun|kuussa)?|${others})$`))

const WEEKDAY =
  '(?:ma|ti|ke|to|pe|la|su|(?:maanan|tiis|tors|perjan|lauan|sunnun)tai(?:na)?|keskiviikko(?:na)?|' +
  '(?:mon|tues?|wed|wednes|thu|thurs?|fri|sat|satur|sun)(?:day)?|' +
  '(?:man|tis|ons|tors?|fre|lor|son)(?:dag|dagen)?)(?![a-z])'
const LEADING_WEEKDAY = new RegExp(`^${WEEKDAY}[., ]*(?:den )?`)
export const TRAILING_WEEKDAY = new RegExp(`^[ ,(]+${WEEKDAY}[.)]*`)

const YEAR_FIRST = /^(\d{4})([-./])(\d\d?)\2(\d\d?)(?!\d)/
const LOOSE = /^(\d\d?)([-./]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d:])/
const DAY_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-./ ]*([a-z]{3,})[-./, ]*(\d{4}|\d\d)(?![\d:])/
const NAME_DAY = /^([a-z]{3,})[-./ ]*(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4})(?!\d)/
const YEAR_MONTH = /^(\d{4})(?:-|\/|m| \/ )(\d\d?)(?![\d.,:/]|-\d\d?(?!\d))/
const MONTH_YEAR = /^(\d\d?)(?:[-./]| \/ )(\d{4})(?!\d)/
const NAME_YEAR = /^([a-z]{3,})[-./,' ]*(\d{4}|\d\d)(?![\d:])/
const YEAR_NAME = /^(\d{4})[-./, ]*([a-z]{3,})\.?/
const NAME = /^([a-z]{3,})\.?$/

type Part = string | number | undefined

export function monthNumber(name: string | undefined): number {
  return MONTH_NAMES.findIndex((pattern) => pattern.test(name ?? '')) + 1
}

function validDay(yearPart: Part, monthPart: Part, dayPart: Part): number | null {
  const [written, month, day] = [Number(yearPart), Number(monthPart), Number(dayPart)]
  const year = written >= 100 ? written : written + (written < 80 ? 2000 : 1900)
  if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1) return null
  return day <= 28 || day <= daysInMonth(year, month) ? dayNumber(year, month, day) : null
}

function looseDay(
  [, first, , second, third = '']: RegExpExecArray,
  order: DateOrder,
): number | null {
  if (order === 'ymd') return third.length === 2 ? validDay(first, second, third) : null
  return order === 'dmy' ? validDay(third, second, first) : validDay(third, first, second)
}

const forms: [
  pattern: RegExp,
  precision: ParsedDate['precision'],
  day: (match: RegExpExecArray, order: DateOrder) => number | null,
][] = [
  [YEAR_FIRST, 'day', (match) => validDay(match[1], match[3], match[4])],
  [LOOSE, 'day', looseDay],
  [DAY_NAME, 'day', (match) => validDay(match[3], monthNumber(match[2]), match[1])],
  [NAME_DAY, 'day', (match) => validDay(match[3], monthNumber(match[1]), match[2])],
  [YEAR_MONTH, 'month', (match) => validDay(match[1], match[2], 1)],
  [MONTH_YEAR, 'month', (match) => validDay(match[2], match[1], 1)],
  [NAME_YEAR, 'month', (match) => validDay(match[2], monthNumber(match[1]), 1)],
  [YEAR_NAME, 'month', (match) => validDay(match[1], monthNumber(match[2]), 1)],
  [NAME, 'monthOnly', (match) => validDay(NO_YEAR, monthNumber(match[1]), 1)],
]

/** The date or month that folded text starts with. */
export function parseDate(folded: string, order: DateOrder): ParsedDate | null {
  const text = folded.charCodeAt(0) > 57 ? folded.replace(LEADING_WEEKDAY, '') : folded
  for (const [pattern, precision, dayFrom] of forms) {
    const match = pattern.exec(text)
    if (!match) continue
    const day = dayFrom(match, order)
    if (day === null) return null
    const looseMark = pattern === LOOSE ? match[2] : undefined
    return { day, precision, rest: text.slice(match[0].length), looseMark }
  }
  return null
}
