import { HOUR } from '../calendar.ts'
import { parseClock } from '../cells/clock.ts'
import * as words from '../cells/words.ts'
import { refusal } from '../error.ts'
import type { MeterOptions } from '../types.ts'
import { chosenColumn, columnDoubt, prefer } from './columns.ts'
import type { Column } from './columns.ts'

export interface TimeColumns {
  start: Column
  end: Column | undefined
  /** The time of day, where it has a column of its own. */
  clock: Column | undefined
  endClock: Column | undefined
  /** The offset of times that have none, where the header names it. */
  offset: number | null
}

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

function headerOffset({ name }: Column): number | null {
  const match = /\b(?:utc|gmt)(?: ?([+-]\d\d?))?/.exec(name)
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

function findStart(dated: Column[]): Column {
  const own = prefer(dated, ({ name }) => !words.PAPERWORK.test(name))
  const starts = prefer(own, ({ name }) => !words.END.test(name))
  const most = Math.max(...starts.map(distinctTimes))
  const varied = starts.filter((column) => distinctTimes(column) > most * 0.7)
  const withYear = prefer(varied, ({ stamps }) =>
    stamps.some((stamp) => stamp && stamp.precision !== 'monthOnly'),
  )
  const left = prefer(
    prefer(withYear, ({ name }) => words.START.test(name)),
    isAbsolute,
  )
  const [first] = left
  if (!first) throw refusal('noDates')
  const end = findEnd(first, left)
  const agree = left.every(
    (other) => other === end || leads(first, other).every((lead) => lead === 0),
  )
  if (!agree) throw columnDoubt('timeColumn', dated)
  return first
}

function isClock({ name, cells, stamps }: Column): boolean {
  if (stamps.length > 0) return false
  const named = words.HOUR_OF_DAY.test(name) && !words.CONSUMPTION.test(name)
  const clocks = cells.filter(
    (cell) =>
      (named || /:|^\d\d\.\d\d ?-|^klo/.test(cell)) && parseClock(clockText(cell))?.rest === '',
  )
  const dotted = cells.length > 3 && cells.every((cell) => /^[012]\d\.(?:00|15|30|45)$/.test(cell))
  return clocks.length > cells.length / 2 || (dotted && cells.some((cell) => /^0/.test(cell)))
}

/** A folded cell of a clock column, as it would follow a date. */
export function clockText(cell: string): string {
  return ` klo ${cell.replace(/^klo?\.? ?/, '')}`
}

export function findTimeColumns(columns: Column[], options: MeterOptions): TimeColumns {
  const dated = columns.filter(({ stamps }) => stamps.length > 0)
  const start =
    options.timeColumn === undefined
      ? findStart(dated)
      : chosenColumn(dated, 'timeColumn', options.timeColumn)
  const end = findEnd(start, dated)
  const timed = start.stamps.some(
    (stamp) => stamp?.precision === 'clock' && stamp.wall % (24 * HOUR) !== 0,
  )
  const [clock, second] = timed ? [] : columns.filter(isClock)
  const endClock = second && (end || words.END.test(second.name)) ? second : undefined
  return {
    start,
    end,
    clock,
    endClock,
    offset: headerOffset(start) ?? (clock ? headerOffset(clock) : null),
  }
}
