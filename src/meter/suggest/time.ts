import { DAY, dayOf, HOUR, isMonthEnd } from '../calendar.ts'
import { clockAlone, type Stamp } from '../cells/stamps.ts'
import { refusal } from '../error.ts'
import { prefer } from '../lists.ts'
import type { TimeMapping } from '../mapping.ts'
import { DURATION, timeReader } from '../read/row-times.ts'
import { asChoice, chosenColumn, type Column } from './columns.ts'
import type { Clues } from './context.ts'
import { findDateOrder } from './date-order.ts'
import * as words from './words.ts'

function distinctTimes({ stamps }: Column): number {
  return new Set(stamps.flatMap((stamp) => (stamp ? [stamp.wall] : []))).size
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
  return (
    headerOffset(column) !== null || column.stamps.some((stamp) => stamp && stamp.offset !== null)
  )
}

function findEnd(start: Column, dated: Column[]): Column | undefined {
  return dated.find((column) => {
    if (column === start || isAbsolute(column) !== isAbsolute(start)) return false
    if (words.END.test(column.name)) return !words.END.test(start.name)
    const unnamed = column.name === '' && column.index === start.index + 1
    return unnamed && leads(start, column).every((lead) => lead >= 0)
  })
}

function findStart(dated: Column[], { ask }: Clues): Column {
  let left = prefer(dated, ({ name }) => !words.PAPERWORK.test(name))
  left = prefer(left, ({ name }) => !words.END.test(name))
  left = prefer(left, ({ name }) => !words.WEEK.test(name) && !words.QUARTER.test(name))
  const most = Math.max(...left.map(distinctTimes))
  left = left.filter((column) => distinctTimes(column) > most * 0.7)
  left = prefer(left, ({ cells }) => cells.some((cell) => /\d\D+\d|\d{4}/.test(cell)))
  left = prefer(
    prefer(left, ({ name }) => words.START.test(name)),
    isAbsolute,
  )
  const [first] = left
  if (!first) throw refusal('noDates')
  const end = findEnd(first, left)
  const agrees = (other: Column): boolean => other === end || !leads(first, other).some(Boolean)
  if (!left.every(agrees)) ask('timeColumn', dated.map(asChoice))
  return first
}

function isClock({ name, cells, stamps }: Column): boolean {
  if (stamps.length > 0) return false
  const named = words.HOUR_OF_DAY.test(name) && !words.CONSUMPTION.test(name)
  const clocks = cells.filter(
    (cell) => (named || /:|^\d\d\.\d\d ?-|^klo/.test(cell)) && clockAlone(cell),
  )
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

export interface FoundTime {
  time: TimeMapping
  start: Column
  clock: Column | undefined
  /** The times of the first rows. */
  stamps: Stamp[]
  /** Whether the dates can be read in more orders than one. */
  isLoose: boolean
}

export function findTime(clues: Clues): FoundTime {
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
  const named = (word: RegExp): Column | undefined => others.find(({ name }) => word.test(name))
  const end = role('end', findEnd(start, dated))
  const timed = start.stamps.some((stamp) => stamp?.precision === 'clock' && stamp.wall % DAY !== 0)
  const [firstClock, second] = timed ? [] : others.filter(isClock)
  const clock = role('clock', firstClock)
  const isMonth = start.cells.every((cell) => !/\d\D+\d|\d{4}/.test(cell))
  const day = role('day', isMonth ? named(words.DAY_OF_MONTH) : undefined)
  const order = findDateOrder(end ? [start, end] : [start], clues)
  const time: TimeMapping = {
    date: start.index,
    form: day ? 'month' : (table.forms[start.index] ?? 'date'),
    year: role('year', named(words.YEAR))?.index,
    day: day?.index,
    clock: clock?.index,
    end: end?.index,
    endClock: clock && second && (end || words.END.test(second.name)) ? second.index : undefined,
    duration: others.find(({ cells }) => DURATION.test(cells[0] ?? ''))?.index,
    order: order ?? 'dmy',
    offset: timed || clock ? (headerOffset(start) ?? headerOffset(clock)) : null,
    summerTime: true,
    newestFirst: false,
    inclusiveEnds: true,
  }
  const read = timeReader(table.rows, time)
  const stamps = table.head
    .slice(table.first)
    .flatMap((cells, at) => read(cells, table.first + at) ?? [])
  const rises = stamps.reduce(
    (sum, { wall }, at) => sum + Math.sign(wall - (stamps[at - 1]?.wall ?? wall)),
    0,
  )
  time.newestFirst = rises < 0
  time.inclusiveEnds = !timed && !clock && endsAreInclusive(stamps)
  return { time, start, clock, stamps, isLoose: order !== null }
}
