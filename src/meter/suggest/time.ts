import { dateText, DAY, dayOf, FINLAND, HOUR, isMonthEnd } from '../calendar.ts'
import { fold, rowAt, rowsBetween } from '../cells/cell.ts'
import { ANY_YEAR, parseDate, yearsIn } from '../cells/dates.ts'
import { yearHeading } from '../cells/figures.ts'
import { anyStamp, clockAlone, DATE_ORDERS, type Stamp } from '../cells/stamps.ts'
import { refusal } from '../error.ts'
import { differences, prefer, range } from '../lists.ts'
import type { TimeMapping } from '../mapping.ts'
import { DURATION, hasOwnYear, timeReader } from '../read/times.ts'
import type { DateOrder, MeterChoice } from '../types.ts'
import { asChoice, chosenColumn, named, rowNumber, unnamed } from './clues.ts'
import type { Clues, Column, TimeClues, ValueClues } from './clues.ts'
import type { FoundTable } from './table.ts'
import * as words from './words.ts'

const MOST_ROWS = 100_000
const FIVE_YEARS = 5 * 365
const CLOCK_MARK = /:|^\d\d\.\d\d ?-|^klo/
const LOOSE = /(?<!\d)\d\d?([-./]) ?\d\d?\1 ?(?:\d{4}|\d\d)(?![\d:])/g

/** Each date as it is written, and its first row. A day past the 12th in one place settles it. */
function distinctDates(table: FoundTable, columns: Column[]): Map<string, number> {
  const dates = new Map<string, number>()
  for (let row = table.first; row < table.rows.length && dates.size < 400; row++) {
    for (const { index } of columns) {
      for (const text of String(rowAt(table.rows, row)[index]).match(LOOSE) ?? [])
        if (!dates.has(text) && anyStamp(text)) dates.set(text, rowNumber(table, row, index))
    }
  }
  return dates
}

/** The orders that make every date valid, without stretching a few weeks over decades. */
function possibleOrders(dates: string[]): DateOrder[] {
  function span(order: DateOrder): number {
    const days = dates.map((text) => parseDate(text, order)?.day ?? NaN)
    return Math.max(...days) - Math.min(...days)
  }
  const valid = DATE_ORDERS.filter((order) => !Number.isNaN(span(order)))
  const limit = Math.max(FIVE_YEARS, 3 * Math.min(...valid.map(span)))
  return valid.length > 0 ? valid.filter((order) => span(order) <= limit) : ['dmy', 'mdy']
}

/** `null` where the dates can be read in one way only. */
function findDateOrder(columns: Column[], { table, options, ask }: Clues): DateOrder | null {
  const cells = columns.flatMap((column) => column.cells.flatMap((cell) => cell.match(LOOSE) ?? []))
  const sampled = cells.filter(anyStamp)
  if (sampled.length === 0) return null
  if (options.dateOrder) return options.dateOrder
  // With dots the day comes first, unless the dates themselves say otherwise.
  const unread = sampled.filter((text) => !parseDate(text, 'dmy'))
  if (sampled.every((text) => text.includes('.')) && unread.length < 2) return 'dmy'
  const dates = distinctDates(table, columns)
  const orders = possibleOrders([...dates.keys()])
  const meanings = (text: string): MeterChoice[] =>
    orders.map((value) => {
      const date = parseDate(text, value)
      return date ? { value, sample: dateText(date.day) } : { value }
    })
  const differs = (text: string): boolean => new Set(meanings(text).map((at) => at.sample)).size > 1
  const differing = [...dates.keys()].filter(differs)
  const [sample] = prefer(differing, (text) => meanings(text).every((each) => each.sample))
  if (sample) ask('dateOrder', meanings(sample), { sample, row: dates.get(sample) ?? 0 })
  return orders[0] ?? 'dmy'
}

/** How far `other` is ahead of `one` in each sampled row. */
function leads(one: Column, other: Column): number[] {
  return one.stamps.flatMap((stamp, row) => {
    const beside = other.stamps[row]
    return stamp && beside ? [beside.wall - stamp.wall] : []
  })
}

function headerOffset(column: Column | undefined): number | null {
  const match = /\b(?:utc|gmt)(?: ?([+-]\d\d?))?/.exec(column?.name ?? '')
  return match && Number(match[1] ?? 0) * HOUR
}

function isAbsolute(column: Column): boolean {
  return headerOffset(column) !== null || column.stamps.some((at) => at && at.offset !== null)
}

/** More than a month's name or number. */
function hasWholeDates({ cells }: Column): boolean {
  return cells.some((cell) => /\d\D+\d|\d{4}/.test(cell))
}

function findEnd(start: Column, dated: Column[]): Column | undefined {
  return dated.find((column) => {
    if (column === start || isAbsolute(column) !== isAbsolute(start)) return false
    if (words.END.test(column.name)) return !words.END.test(start.name)
    const isNext = column.name === '' && column.index === start.index + 1
    return isNext && leads(start, column).every((lead) => lead >= 0)
  })
}

function findStart(dated: Column[], { ask }: Clues): Column {
  const distinctTimes = ({ stamps }: Column): number =>
    new Set(stamps.flatMap((at) => at?.wall ?? [])).size
  let left = prefer(dated, unnamed(words.PAPERWORK), unnamed(words.END))
  left = prefer(left, unnamed(words.WEEK, words.QUARTER))
  const most = Math.max(...left.map(distinctTimes))
  left = left.filter((column) => distinctTimes(column) > most * 0.7)
  left = prefer(left, hasWholeDates, named(words.START), isAbsolute)
  const [first] = left
  if (!first) throw refusal('noDates')
  const end = findEnd(first, left)
  const agrees = (other: Column): boolean => other === end || !leads(first, other).some(Boolean)
  if (!left.every(agrees)) ask('timeColumn', dated.map(asChoice))
  return first
}

function isClock({ name, cells, stamps }: Column): boolean {
  if (stamps.length > 0) return false
  const isNamed = words.HOUR_OF_DAY.test(name) && !words.CONSUMPTION.test(name)
  const clocks = cells.filter(clockAlone).filter((cell) => isNamed || CLOCK_MARK.test(cell))
  const dotted = cells.length > 3 && cells.every((cell) => /^[012]\d\.(?:00|15|30|45)$/.test(cell))
  return clocks.length > cells.length / 2 || (dotted && cells.some((cell) => /^0/.test(cell)))
}

/** Whether 1.1.–31.1. or 1.1.–1.2. is January: the next period's start tells. */
function endsAreInclusive(stamps: Stamp[]): boolean {
  const starts = new Set(stamps.map(({ wall }) => wall))
  let votes = 0
  for (const { wall, until } of stamps) {
    if (until?.precision !== 'day') continue
    if (until.wall === wall) votes++
    else if (starts.has(until.wall)) votes--
    else if (starts.has(until.wall + DAY)) votes++
    else votes += isMonthEnd(dayOf(until.wall) - 1) ? -0.1 : 0.1
  }
  return votes >= 0
}

export function findTime(clues: Clues): TimeClues {
  const { table, columns, options } = clues
  const dated = columns.filter(({ stamps }) => stamps.length > 0)
  const chosen = options.timeColumn
  const start =
    chosen === undefined ? findStart(dated, clues) : chosenColumn(dated, 'timeColumn', chosen)
  const others = columns.filter((column) => column !== start)
  function role(name: 'clock' | 'end' | 'year' | 'day', guess?: Column): Column | undefined {
    const index = options[`${name}Column`]
    if (index === undefined || index === null) return index === null ? undefined : guess
    return chosenColumn(others, `${name}Column`, index)
  }
  const end = role('end', findEnd(start, dated))
  const timed = start.stamps.some((stamp) => stamp?.precision === 'clock' && stamp.wall % DAY !== 0)
  const [firstClock, second] = timed ? [] : others.filter(isClock)
  const clock = role('clock', firstClock)
  const day = role('day', hasWholeDates(start) ? undefined : others.find(named(words.DAY_OF_MONTH)))
  const order = findDateOrder(end ? [start, end] : [start], clues)
  const time: TimeMapping = {
    date: start.index,
    form: day ? 'month' : table.forms[start.index],
    year: role('year', others.find(named(words.YEAR)))?.index,
    day: day?.index,
    clock: clock?.index,
    end: end?.index,
    endClock: clock && second && (end || words.END.test(second.name)) ? second.index : undefined,
    duration: others.find(({ cells }) => DURATION.test(cells[0] ?? ''))?.index,
    order: order ?? 'dmy',
    offset: timed || clock ? (headerOffset(start) ?? headerOffset(clock)) : null,
    zone: FINLAND,
    newestFirst: false,
    inclusiveEnds: true,
  }
  const read = timeReader(table.rows, time)
  const stamps = table.head.flatMap((cells, row) => (row >= table.first && read(cells, row)) || [])
  const moves = differences(stamps.map(({ wall }) => wall))
  time.newestFirst = moves.reduce((sum, move) => sum + Math.sign(move), 0) < 0
  time.inclusiveEnds = !timed && !clock && endsAreInclusive(stamps)
  return { ...clues, time, start, clock, stamps, dateOrder: order }
}

/** The day of printing, the year of building, an area and an id say nothing of the dates' year. */
const OTHER_NUMBER =
  /(?:tulost|luotu|print|creat|export|utskri|paivit)[^|]*|(?:rakenn(?:ettu|usvuosi)|built|byggd|paikka|nro|numero|\bid)\W*\d+|\d+ ?m2/g

function yearsNamed(text: string): number[] {
  const undated = fold(text).replace(OTHER_NUMBER, '')
  const dates = undated.match(/\d+[./]\d+[./]\d{4}|\d{4}-\d\d-\d\d/g) ?? []
  return yearsIn(dates.length === 1 ? undated.replace(dates[0], '') : undated)
}

/** Which way days of no year run, and how often they turn to another. In no order, they do not. */
function turnsIn(days: number[]): { step: -1 | 0 | 1; turns: number } {
  const moves = differences(days).filter(Boolean)
  const isBack = (move: number): boolean => (move + 366) % 366 > 186
  const step = moves.filter(isBack).length > moves.length / 2 ? -1 : 1
  const orderly = moves.every((move) => isBack(move) === step < 0)
  if (!orderly && new Set(days).size === moves.length + 1) return { step: 0, turns: 0 }
  return { step, turns: moves.filter((move) => move * step < 0).length }
}

/** How dates with no year get one, and the year of the earliest where that can be corrected. */
export function findYears(clues: ValueClues): { years?: TimeMapping['years']; earliest?: number } {
  const { table, options, columns, time, value, start, ask } = clues
  if (clues.valuesAre === 'years') return {}
  const read = timeReader(table.rows, time)
  const top = range(table.first, table.first + 20).filter((at) => read(rowAt(table.head, at), at))
  const yearless = top.findIndex((row) => !hasOwnYear(read, rowAt(table.head, row), row))
  if (yearless < 0) return {}
  // A notebook has the year on its first date, and perhaps at each New Year.
  if (yearless > 0) return { years: { first: ANY_YEAR, step: time.newestFirst ? -1 : 1 } }
  const [inColumn] = yearsIn(columns.find(({ index }) => index === time.year)?.cells[0] ?? '')
  if (inColumn) return { years: { first: inColumn, step: 0 } }
  const rows = rowsBetween(table.rows, 0, MOST_ROWS)
  const stamps = rows.map((cells, row) => (row < table.first ? null : read(cells, row)))
  const headings = rows.map((cells, row) => (stamps[row] ? undefined : yearHeading(cells)))
  const heading = headings.slice(0, stamps.findIndex(Boolean)).findLast(Boolean)
  if (heading && headings.slice(table.first).some((year) => year && year !== heading))
    return { years: { first: heading, step: 0, headings: true } }
  const dated = stamps.filter((stamp) => stamp !== null)
  const { step, turns } = turnsIn(dated.map(({ wall, until }) => dayOf(until?.wall ?? wall)))
  const around = [value.header, start.header, table.title, table.name ?? '']
  const written = around.map(yearsNamed).find((years) => years[0])
  const fits = written && (written.at(-1) ?? 0) - (written[0] ?? 0) === turns
  const earliest = options.year ?? (fits ? written[0] : undefined)
  if (earliest === undefined) ask('year', [])
  return { years: { first: (earliest ?? ANY_YEAR) + (step < 0 ? turns : 0), step }, earliest }
}
