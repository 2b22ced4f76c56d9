import { civilDate, DAY, HOUR, SUMMER_OFFSET, WINTER_OFFSET } from '../calendar.ts'
import type { DateOrder } from '../types.ts'
import { type Cell, fold, remembered } from './cell.ts'
import { ANY_YEAR, parseDate, type ParsedDate, TRAILING_WEEKDAY } from './dates.ts'

export interface Clock {
  /** Minutes after midnight, up to and including 24:00. */
  minutes: number
  /** Minutes ahead of UTC, where the text says. */
  offset: number | null
  /** The length of a range such as 13:00–14:00, or 0. */
  length: number
  rest: string
}

const TIME = /^(\d\d?)(?:[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?)?(?!\d)(?: ?([ap])\.?m\.?)?/
const LEAD = /^(?:t|\.?[ ,]+(?:- )?)(klo?\.? ?|kello |at )?/
const ZONE =
  /^ ?\(?(?:(z|utc|gmt|eet|eest)(?![a-z]| ?[+-])|(?:utc|gmt)? ?([+-])(0?\d|1[0-4])(?::?([03]0|45))?(?![\d.:]))\)?(?:\[.*\])?/
const RANGE_END = /^ ?- ?(?=\d\d?(?:[:.]\d\d){0,2}(?: ?[ap]m)?$)/
const ZONES: Record<string, number> = { eet: WINTER_OFFSET, eest: SUMMER_OFFSET }

function parseTime(text: string): { minutes: number; bare: boolean; rest: string } | null {
  const match = TIME.exec(text)
  if (!match) return null
  const [all, hours, minutes, seconds = 0, half] = match
  if (Number(minutes) > 59 || (half && Number(hours) > 12)) return null
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours)
  const total = (hour * HOUR + Number(minutes ?? 0) + Math.round(Number(seconds) / 60)) | 0
  const bare = minutes === undefined && !half
  return total > DAY ? null : { minutes: total, bare, rest: text.slice(all.length) }
}

/** The time of day in a cell that holds nothing else. */
export function clockAlone(cell: Cell | undefined): Clock | null {
  const clock = parseClock(` klo ${fold(cell).replace(/^klo?\.? ?/, '')}`)
  return clock?.rest === '' ? clock : null
}

/** The time of day in the folded text that follows a date. */
function parseClock(text: string): Clock | null {
  const lead = LEAD.exec(text)
  const time = lead && parseTime(text.slice(lead[0].length))
  if (!time) return null
  const dash = RANGE_END.exec(time.rest)
  const end = dash && parseTime(time.rest.slice(dash[0].length))
  // 01:00-02:00 is a range, but T01:00:00-05:00 is a time in America.
  if (end && lead[0] !== 't' && !/:\d\d:\d\d\S*-\d\d:?\d\d$/.test(text)) {
    const until = end.minutes % 15 === 14 ? end.minutes + 1 : end.minutes
    const length = (until - time.minutes + DAY) % DAY || (time.minutes === 0 ? DAY : 0)
    return { minutes: time.minutes, offset: null, length, rest: '' }
  }
  // A lone number after a date is more likely a value than an hour.
  if (time.bare && !lead[1] && lead[0] !== 't') return null
  const [zone, name, sign, hours, minutes = 0] = ZONE.exec(time.rest) ?? ['']
  const ahead = (Number(hours) * HOUR + Number(minutes)) * (sign === '-' ? -1 : 1)
  const offset = name ? (ZONES[name] ?? 0) : sign ? ahead : null
  return { minutes: time.minutes, length: 0, offset, rest: time.rest.slice(zone.length) }
}

/** What a cell of the time column says. */
export interface Stamp {
  /** As written, in minutes since 1970. */
  wall: number
  offset: number | null
  precision: ParsedDate['precision'] | 'clock'
  /** The end of a range, as written. */
  until: Stamp | null
}

export const DATE_ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd']
const RANGE_WORDS = /^(?:from|between|ajalta|ajalla|alkaen|fran|fr\.?o\.?m\.?) | (?:asti|saakka)$/g
const RANGE_MARK = /^\.? ?(?:-+|\/|\.\.+|t\.o\.m\.?|to|till|until|through|and) ?/
/** 1.–31.1.2025, 1.1.–31.3.25, 1–3/2025 and tammi–maaliskuu 2025 borrow the rest from their ends. */
const SHORT_RANGE =
  /^(?:(\d\d?)\.?|(\d\d?\.\d\d?)\.?|((?:\d\d?\.? ?)?[a-z]{3,})\.?)(?: ?- ?| to | till )([^-]+)$/

export function atClock(day: number, { minutes, offset, length }: Clock): Stamp {
  const wall = day * DAY + minutes
  const until: Stamp | null =
    length > 0 ? { wall: wall + length, offset, precision: 'clock', until: null } : null
  return { wall, offset, precision: 'clock', until }
}

function onDay(day: number, precision: Stamp['precision'], until: Stamp | null = null): Stamp {
  return { wall: day * DAY, offset: null, precision, until }
}

function parseShortRange(text: string, order: DateOrder, year: number): Stamp | null {
  const [, number, dayMonth, named, last] = SHORT_RANGE.exec(text) ?? []
  const end = last && parseDate(last.replace(/^\d\d?\.\d\d?$/, '$&.'), order, year)
  if (!end || !/^\.?$/.test(end.rest) || (number && !/^\d/.test(last))) return null
  const { month, year: endYear } = civilDate(end.day)
  const startIn = (each: number): ParsedDate | null => {
    const borrowed = end.precision === 'month' ? `${number}/${each}` : `${number}.${month}.`
    return parseDate(named ?? (dayMonth ? `${dayMonth}.` : borrowed), order, each)
  }
  const sameYear = startIn(endYear)
  const start = sameYear && sameYear.day > end.day ? startIn(endYear - 1) : sameYear
  if (!start || (start !== sameYear && number && end.precision === 'day')) return null
  return onDay(start.day, start.precision, onDay(end.day, end.precision))
}

function parseFolded(text: string, order: DateOrder, year: number): Stamp | null {
  const date = parseDate(text, order, year)
  if (!date) return null
  if (date.lastDay) return onDay(date.day, 'day', onDay(date.lastDay, 'day'))
  const after = date.rest.replace(TRAILING_WEEKDAY, '')
  const clock = date.precision === 'day' ? parseClock(after) : null
  const isWhole = clock !== null && !(after.startsWith(' - ') && clock.rest !== '')
  const stamp: Stamp = isWhole ? atClock(date.day, clock) : onDay(date.day, date.precision)
  const rest = isWhole ? clock.rest.replace(TRAILING_WEEKDAY, '') : after
  if (/^[.* ]*$/.test(rest)) return stamp
  const mark = RANGE_MARK.exec(rest)
  const until = mark && parseFolded(rest.slice(mark[0].length), order, year)
  return until && until.wall >= stamp.wall && !until.until ? { ...stamp, until } : null
}

/** A time that has no year is given `year`; in a range, that is the year of its end. */
function parseStamp(cell: string, order: DateOrder, year = ANY_YEAR): Stamp | null {
  if (cell.length >= 100) return null
  const text = fold(cell).replace(RANGE_WORDS, '')
  return parseShortRange(text, order, year) ?? parseFolded(text, order, year)
}

/** A cell read in the first order of day and month that makes it a date. */
export function anyStamp(cell: Cell | undefined): Stamp | null {
  if (typeof cell !== 'string') return null
  const first = parseStamp(cell, 'dmy')
  if (first || !/\d[-./]\d+[-./]\d/.test(cell)) return first
  return parseStamp(cell, 'mdy') ?? parseStamp(cell, 'ymd')
}

/** Rows repeat a day's date and every day's times, so each is parsed once and then recognised. */
export function stampReader(order: DateOrder): (cell?: Cell, year?: number) => Stamp | null {
  let dateText = ''
  let dateYear = 0
  let day = 0
  const clockAfterDate = remembered((text: string) => {
    const clock = parseClock(text.toLowerCase().trimEnd())
    return clock?.rest === '' ? clock : null
  })
  return (cell, year = ANY_YEAR) => {
    if (typeof cell !== 'string') return null
    // V8 runs startsWith a character at a time, which shows in a file of hours.
    const sameDay = year === dateYear && cell.indexOf(dateText) === 0
    let clock = sameDay ? clockAfterDate(cell.slice(dateText.length)) : null
    if (!clock) {
      const date = parseDate(cell.toLowerCase(), order, year)
      if (date?.precision !== 'day' || date.lastDay) return parseStamp(cell, order, year)
      day = date.day
      dateYear = year
      dateText = cell.slice(0, cell.length - date.rest.length)
      if (date.rest === '') return onDay(day, 'day')
      clock = clockAfterDate(date.rest)
    }
    return clock ? atClock(day, clock) : parseStamp(cell, order, year)
  }
}
