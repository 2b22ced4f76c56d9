import { civilDate, DAY } from '../calendar.ts'
import type { DateOrder } from '../types.ts'
import { type Cell, fold } from './cell.ts'
import { type Clock, parseClock } from './clock.ts'
import { ANY_YEAR, parseDate, type ParsedDate, TRAILING_WEEKDAY } from './dates.ts'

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
const MAX_REMEMBERED = 5000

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
export function parseStamp(
  cell: Cell | undefined,
  order: DateOrder,
  year = ANY_YEAR,
): Stamp | null {
  if (typeof cell !== 'string' || cell.length >= 100) return null
  const text = fold(cell).replace(RANGE_WORDS, '')
  return parseShortRange(text, order, year) ?? parseFolded(text, order, year)
}

/** A cell read in the first order of day and month that makes it a date. */
export function anyStamp(cell: Cell | undefined): Stamp | null {
  const first = parseStamp(cell, 'dmy')
  if (first || typeof cell !== 'string' || !/\d[-./]\d+[-./]\d/.test(cell)) return first
  return parseStamp(cell, 'mdy') ?? parseStamp(cell, 'ymd')
}

type StampReader = (cell: Cell | undefined, year: number) => Stamp | null

interface KnownClock {
  text: string
  clock: Clock | null
  /** The time that came after this one last. */
  next: KnownClock | undefined
}

function hasAt(cell: string, part: string, from: number): boolean {
  for (let at = part.length - 1; at >= 0; at--) {
    if (cell.charCodeAt(from + at) !== part.charCodeAt(at)) return false
  }
  return true
}

/** Rows repeat a day's date and every day's times, so each is parsed once and then recognised. */
export function stampReader(order: DateOrder): StampReader {
  const clocks = new Map<string, KnownClock>()
  let last: KnownClock = { text: '', clock: null, next: undefined }
  let [dateText, dateYear, day] = ['', 0, 0]

  function clockAfterDate(cell: string): Clock | null {
    const from = dateText.length
    let known = last.next
    if (!known || from + known.text.length !== cell.length || !hasAt(cell, known.text, from)) {
      const text = cell.slice(from)
      known = clocks.get(text)
      if (!known) {
        const clock = parseClock(text.toLowerCase().trimEnd())
        known = { text, clock: clock?.rest === '' ? clock : null, next: undefined }
        if (clocks.size < MAX_REMEMBERED) clocks.set(text, known)
      }
      last.next = known
    }
    last = known
    return known.clock
  }

  return (cell, year) => {
    if (typeof cell !== 'string') return null
    const sameDay = dateText !== '' && cell.length > dateText.length && hasAt(cell, dateText, 0)
    let clock = sameDay && year === dateYear ? clockAfterDate(cell) : null
    if (!clock) {
      const date = parseDate(cell.toLowerCase(), order, year)
      if (date?.precision !== 'day' || date.lastDay) return parseStamp(cell, order, year)
      day = date.day
      dateYear = year
      dateText = cell.slice(0, cell.length - date.rest.length)
      if (date.rest === '') return onDay(day, 'day')
      clock = clockAfterDate(cell)
    }
    return clock ? atClock(day, clock) : parseStamp(cell, order, year)
  }
}
