import { dayNumber, serialText, wallText } from '../calendar.ts'
import type { DateOrder } from '../types.ts'
import { type Cell, fold } from './cell.ts'

export interface ParsedDate {
  /** The day, or the first day of a month. */
  day: number
  precision: 'day' | 'month'
  /** The last day of a week or a quarter. */
  lastDay?: number
  /** What follows the date. */
  rest: string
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

/** Three numbers whose order the date itself does not fix. They are named here as for `dmy`. */
const LOOSE = /^(?<day>\d\d?)([-./]) ?(?<month>\d\d?)\2 ?(?<year>\d{4}|\d\d)(?![\d:])/
/** The first that fits counts. One with no day is a month. */
const DATE_FORMS = [
  /^(?<year>\d{4})([-./])(?<month>\d\d?)\2(?<day>\d\d?)(?!\d)/,
  LOOSE,
  /^(?<day>\d\d?)(?:st|nd|rd|th)?[-./ ]*(?<month>[a-z]{3,})[-./, ]*(?<year>\d{4}|\d\d)(?![\d:])/,
  /^(?<month>[a-z]{3,})[-./ ]*(?<day>\d\d?)(?:st|nd|rd|th)?[-/, ]+(?<year>\d{4})(?!\d)/,
  /^(?<year>\d{4})(?:-|\/|m| \/ )(?<month>\d\d?)(?![\d.,:/]|-\d\d?(?!\d))/,
  /^(?<month>\d\d?)(?:[-./]| \/ )(?<year>\d{4})(?!\d)/,
  /^(?<month>[a-z]{3,})[-./,' ]*(?<year>\d{4}|\d\d)(?![\d:])/,
  /^(?<year>\d{4})[-./, ]*(?<month>[a-z]{3,})\.?/,
  /^(?<month>[a-z]{3,})\.?$/,
  /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?!\d)/,
  /^(?<day>\d\d?)[-. ]*(?<month>[a-z]{3,})\.?$/,
]
/** 2025-W05, vko 5/2025, Q1 2025, or one of them with no year. */
const NUMBERED =
  /^(?:(\d{4})[-/ ]*)?(?:(wk?|week|vko?|viikko|v|vecka)|q|kv|kvartal|kvartaali)\.? ?(\d\d?)(?:[-/,. ]+(\d{4}))?$/

type Part = string | number

/** From a number or a name; 0 if it is neither. */
function monthNumber(month: Part): number {
  return Number(month) || MONTH_NAMES.findIndex((pattern) => pattern.test(String(month))) + 1
}

function validDay(yearPart: Part, monthPart: Part, dayPart: Part): number | null {
  const written = Number(yearPart)
  const month = monthNumber(monthPart)
  const day = Number(dayPart)
  const year = written >= 100 ? written : written + (written < 80 ? 2000 : 1900)
  if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1) return null
  const found = dayNumber(year, month, day)
  return day <= 28 || found < dayNumber(year, month + 1, 1) ? found : null
}

/** A week is ISO 8601's, as in Finnish calendars: the first one holds 4 January. */
function weekOrQuarter(isWeek: boolean, count: number, year: number): ParsedDate | null {
  const fourth = validDay(year, 1, 4)
  if (fourth === null || count < 1 || count > (isWeek ? 53 : 4)) return null
  const monday = fourth - ((fourth + 3) % 7) + 7 * (count - 1)
  const day = isWeek ? monday : dayNumber(year, 3 * count - 2, 1)
  const lastDay = isWeek ? day + 6 : dayNumber(year, 3 * count + 1, 0)
  return { day, precision: 'day', lastDay, rest: '' }
}

/** The date or month that folded text starts with. One that has no year is given `inYear`. */
export function parseDate(folded: string, order: DateOrder, inYear = ANY_YEAR): ParsedDate | null {
  const text = folded.charCodeAt(0) > 57 ? folded.replace(LEADING_WEEKDAY, '') : folded
  const [, before, week, count, after] = NUMBERED.exec(text) ?? []
  if (count) return weekOrQuarter(!!week, Number(count), Number(before ?? after ?? inYear))
  const form = DATE_FORMS.find((each) => each.test(text))
  const match = form?.exec(text)
  if (!match?.groups) return null
  const { year = inYear, month = 0, day = 1 } = match.groups
  const used = form === LOOSE ? order : 'dmy'
  if (used === 'ymd' && String(year).length > 2) return null
  const [first, second] = used === 'mdy' ? [month, day] : [day, month]
  const found = used === 'ymd' ? validDay(first, second, year) : validDay(year, second, first)
  const precision = match.groups.day ? 'day' : 'month'
  return found === null ? null : { day: found, precision, rest: text.slice(match[0].length) }
}

/** The years that a text names, in order. */
export function yearsIn(text: string): number[] {
  const years = text.match(/(?<!\d[.,]?)(?:19[89]|20\d)\d(?!\d)|(?<=\d\.)20\d\d\b/g) ?? []
  return [...new Set(years.map(Number))].sort((one, other) => one - other)
}

/** What a column's bare numbers stand for. Only a header can tell: 1/2025 may be a week. */
export type TimeForm = 'number' | 'month' | 'week' | 'quarter' | 'year'

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const ROMAN = ['i', 'ii', 'iii', 'iv']

/** 202501, 20250131, 31.1, a spreadsheet's day count, or Unix time in seconds or milliseconds. */
function numberAsDate(text: string): string | undefined {
  const [, year, month, day, hour, minute] =
    /^(20\d\d)(0[1-9]|1[0-2])(?:(\d\d)(?:[t ]?(\d\d):?(\d\d)?(?::?00)?)?)?$/.exec(text) ?? []
  if (year)
    return `${year}-${month}${day ? `-${day}` : ''}${hour ? ` ${hour}:${minute ?? '00'}` : ''}`
  if (/^[345]\d{4}(?:[.,]\d+)?$/.test(text)) return serialText(Number(text.replace(',', '.')))
  if (/^1\d{9}(?:\d{3})?$/.test(text)) return `${wallText(Math.round(+text.slice(0, 10) / 60))}Z`
  return /^\d\d?\.\d\d?$/.test(text) ? `${text}.` : undefined
}

function counted(letter: string, text: string): string | undefined {
  const digits = text.replace(/^i[iv]?i?\b/, (numeral) => String(ROMAN.indexOf(numeral) + 1))
  const counts = digits.match(/\b\d\d?\b/g)
  return counts?.length === 1 ? `${letter}${counts[0]} ${yearsIn(text)[0] ?? ''}` : undefined
}

function monthAsDate(text: string, day: Cell | undefined): string | undefined {
  const month = /^(?:\d\d?\.?|[a-z]+)$/.test(text) ? monthNumber(text) : 0
  const dayNumber = /^\d\d?(?=\.?$)/.exec(fold(day))?.[0]
  return month && dayNumber ? `${dayNumber}.${month}.` : (MONTHS[month - 1] ?? numberAsDate(text))
}

/** The cell as a time that can be read without its header. `day` is the cell of a column of days. */
export function spellOut(cell: Cell | undefined, form?: TimeForm, day?: Cell): Cell | undefined {
  if (!form) return cell
  const text = fold(cell)
  if (form === 'year') return /^\d{4}$/.test(text) ? `1-12/${text}` : cell
  if (form === 'number') return numberAsDate(text) ?? cell
  if (form === 'month') return monthAsDate(text, day) ?? cell
  return counted(form === 'week' ? 'w' : 'q', text) ?? cell
}
