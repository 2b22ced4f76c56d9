import { dayNumber, daysInMonth } from '../calendar.ts'
import type { DateOrder } from '../types.ts'

export interface ParsedDate {
  /** The day, or the first day of a month. */
  day: number
  precision: 'day' | 'month'
  /** The last day of a week or a quarter. */
  lastDay?: number
  /** What follows the date. */
  rest: string
  /** The mark between three numbers whose order the date itself does not fix. */
  looseMark?: string
}

export const FIRST_YEAR = 1980
export const LAST_YEAR = 2099
/** Stands for a year that is not known: it has a leap day and a week 53. */
export const ANY_YEAR = 2020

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
/** "to" is a Finnish Thursday only at the end or before a time of day. */
const ENGLISH_TO = ' to (?!\\d\\d?[:.]\\d\\d(?![.\\d])|klo)'
export const TRAILING_WEEKDAY = new RegExp(`^(?!${ENGLISH_TO})[ ,(]+${WEEKDAY}[.)]*`)

const YEAR_FIRST = /^(\d{4})([-./])(\d\d?)\2(\d\d?)(?!\d)/
const LOOSE = /^(\d\d?)([-./]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d:])/
const DAY_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-./ ]*([a-z]{3,})[-./, ]*(\d{4}|\d\d)(?![\d:])/
const NAME_DAY = /^([a-z]{3,})[-./ ]*(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4})(?!\d)/
const YEAR_MONTH = /^(\d{4})(?:-|\/|m| \/ )(\d\d?)(?![\d.,:/]|-\d\d?(?!\d))/
const MONTH_YEAR = /^(\d\d?)(?:[-./]| \/ )(\d{4})(?!\d)/
const NAME_YEAR = /^([a-z]{3,})[-./,' ]*(\d{4}|\d\d)(?![\d:])/
const YEAR_NAME = /^(\d{4})[-./, ]*([a-z]{3,})\.?/
const NAME = /^([a-z]{3,})\.?$/
const DAY_MONTH = /^(\d\d?)\.(\d\d?)\.(?!\d)/
const DAY_NAME_ALONE = /^(\d\d?)[-. ]*([a-z]{3,})\.?$/
/** 2025-W05, vko 5/2025, Q1 2025, or one of them with no year. */
const NUMBERED =
  /^(?:(\d{4})[-/ ]*)?(?:(wk?|week|vko?|viikko|v|vecka)|q|kv|kvartal|kvartaali)\.? ?(\d\d?)(?:[-/,. ]+(\d{4}))?$/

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
  day: (match: RegExpExecArray, order: DateOrder, year: number) => number | null,
][] = [
  [YEAR_FIRST, 'day', (match) => validDay(match[1], match[3], match[4])],
  [LOOSE, 'day', looseDay],
  [DAY_NAME, 'day', (match) => validDay(match[3], monthNumber(match[2]), match[1])],
  [NAME_DAY, 'day', (match) => validDay(match[3], monthNumber(match[1]), match[2])],
  [YEAR_MONTH, 'month', (match) => validDay(match[1], match[2], 1)],
  [MONTH_YEAR, 'month', (match) => validDay(match[2], match[1], 1)],
  [NAME_YEAR, 'month', (match) => validDay(match[2], monthNumber(match[1]), 1)],
  [YEAR_NAME, 'month', (match) => validDay(match[1], monthNumber(match[2]), 1)],
  [NAME, 'month', (match, _, year) => validDay(year, monthNumber(match[1]), 1)],
  [DAY_MONTH, 'day', (match, _, year) => validDay(year, match[2], match[1])],
  [DAY_NAME_ALONE, 'day', (match, _, year) => validDay(year, monthNumber(match[2]), match[1])],
]

/** A week is ISO 8601's, as in Finnish calendars: the first one holds 4 January. */
function weekOrQuarter(isWeek: boolean, count: number, year: number): ParsedDate | null {
  const fourth = validDay(year, 1, 4)
  if (fourth === null || count < 1 || count > (isWeek ? 53 : 4)) return null
  const monday = fourth - ((fourth + 3) % 7) + 7 * (count - 1)
  const day = isWeek ? monday : dayNumber(year, 3 * count - 2, 1)
  const lastDay = isWeek ? day + 6 : dayNumber(year, 3 * count + 1, 0)
  return { day, precision: 'day', lastDay, rest: '' }
}

/** The date or month that folded text starts with. One that has no year is given `year`. */
export function parseDate(folded: string, order: DateOrder, year = ANY_YEAR): ParsedDate | null {
  const text = folded.charCodeAt(0) > 57 ? folded.replace(LEADING_WEEKDAY, '') : folded
  const [, before, week, count, after] = NUMBERED.exec(text) ?? []
  if (count) return weekOrQuarter(!!week, Number(count), Number(before ?? after ?? year))
  for (const [pattern, precision, dayFrom] of forms) {
    const match = pattern.exec(text)
    if (!match) continue
    const day = dayFrom(match, order, year)
    if (day === null) return null
    const looseMark = pattern === LOOSE ? match[2] : undefined
    return { day, precision, rest: text.slice(match[0].length), looseMark }
  }
  return null
}

/** The years that a text names, in order. */
export function yearsIn(text: string): number[] {
  const years = text.match(/(?<!\d[.,]?)(?:19[89]|20\d)\d(?!\d)|(?<=\d\.)20\d\d\b/g) ?? []
  return [...new Set(years.map(Number))].sort((one, other) => one - other)
}
