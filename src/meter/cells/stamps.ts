import { DAY, civilDate, monthStart } from '../calendar.ts'
import type { DateOrder } from '../types.ts'
import { fold } from './cell.ts'
import type { Cell } from './cell.ts'
import { parseClock } from './clock.ts'
import type { Clock } from './clock.ts'
import { TRAILING_WEEKDAY, parseDate } from './dates.ts'
import type { ParsedDate } from './dates.ts'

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
const RANGE_MARK = /^\.? ?(?:-+|\/|\.\.+|to|till) ?/
/** 1.–31.1.2025 and 1.1.–31.3.2025 borrow the rest from their ends. */
const SHORT_RANGE = /^(\d\d?)\.(?:(\d\d?)\.?)? ?- ?(\d\d?\.(\d\d?)\.(\d{4}))$/
const MAX_REMEMBERED = 5000

export function atClock(day: number, { minutes, offset, length }: Clock): Stamp {
  const wall = day * DAY + minutes
  const until: Stamp | null =
    length > 0 ? { wall: wall + length, offset, precision: 'clock', until: null } : null
  return { wall, offset, precision: 'clock', until }
}

function wholeRange(text: string): string {
  const [, day, month, end, endMonth, year] = SHORT_RANGE.exec(text) ?? []
  if (end === undefined) return text
  const startYear = Number(year) - (Number(month) > Number(endMonth) ? 1 : 0)
  return `${day}.${month ?? endMonth}.${startYear}-${end}`
}

function parseFolded(text: string, order: DateOrder): Stamp | null {
  const date = parseDate(wholeRange(text), order)
  if (!date) return null
  const after = date.rest.replace(TRAILING_WEEKDAY, '')
  const clock = date.precision === 'day' ? parseClock(after) : null
  const isWhole = clock !== null && !(after.startsWith(' - ') && clock.rest !== '')
  const stamp: Stamp = isWhole
    ? atClock(date.day, clock)
    : { wall: date.day * DAY, offset: null, precision: date.precision, until: null }
  const rest = isWhole ? clock.rest.replace(TRAILING_WEEKDAY, '') : after
  if (/^[.* ]*$/.test(rest)) return stamp
  const mark = RANGE_MARK.exec(rest)
  const until = mark && parseFolded(rest.slice(mark[0].length), order)
  return until && until.wall >= stamp.wall && !until.until ? { ...stamp, until } : null
}

export function parseStamp(cell: Cell | undefined, order: DateOrder): Stamp | null {
  return typeof cell === 'string' && cell.length < 100 ? parseFolded(fold(cell), order) : null
}

/** A cell read in the first order of day and month that makes it a date. */
export function anyStamp(cell: Cell | undefined): Stamp | null {
  const first = parseStamp(cell, 'dmy')
  if (first || typeof cell !== 'string' || !/\d[-./]\d+[-./]\d/.test(cell)) return first
  return parseStamp(cell, 'mdy') ?? parseStamp(cell, 'ymd')
}

export function isMonthEnd(day: number): boolean {
  return civilDate(day + 1).day === 1
}

export function nextMonth(wall: number): number {
  return monthStart(Math.floor(wall / DAY), 1) * DAY
}

export type StampReader = (cell: Cell | undefined) => Stamp | null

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
  let [dateText, day] = ['', 0]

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

  return (cell) => {
    if (typeof cell !== 'string') return null
    const sameDay = dateText !== '' && cell.length > dateText.length && hasAt(cell, dateText, 0)
    let clock = sameDay ? clockAfterDate(cell) : null
    if (!clock) {
      const date = parseDate(cell.toLowerCase(), order)
      if (date?.precision !== 'day') return parseStamp(cell, order)
      day = date.day
      if (date.rest === '') {
        dateText = cell
        return { wall: day * DAY, offset: null, precision: 'day', until: null }
      }
      dateText = cell.slice(0, cell.length - date.rest.length)
      clock = clockAfterDate(cell)
    }
    return clock ? atClock(day, clock) : parseStamp(cell, order)
  }
}
