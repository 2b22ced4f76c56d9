import { dateText, DAY, isMonthEnd, localDay, monthStart } from '../calendar.ts'
import { fold } from '../cells/cell.ts'
import { invalidOption } from '../error.ts'
import type { Notices } from '../notices.ts'
import type { DatedRows } from '../read/rows.ts'
import type { Spacing } from '../read/spacing.ts'
import type { TimeMarks, ValueKind } from '../types.ts'
import type { Column } from './columns.ts'
import { type Clues, rowNumber } from './context.ts'
import type { FoundTime } from './time.ts'
import * as words from './words.ts'

/** The header says so, or the hours run from 1 to 24. */
function namesEnds({ start, clock }: FoundTime, { table }: Clues): boolean {
  const { name, index } = clock ?? start
  const cells = table.head.slice(table.first).map((row) => fold(row[index]))
  const has = (hour: RegExp): boolean => cells.some((cell) => hour.test(cell))
  const toTwentyFour = clock
    ? has(/^24/) && !has(/^0+(?:[:.]00)*$/)
    : has(/[ t]24[:.]00(?:[:.]00)?$/)
  return toTwentyFour || words.END.test(name)
}

/** Whether each row's time starts or ends its period, or names its month. */
export function findTimeMarks(
  { entries, zone, timed }: DatedRows,
  { pattern, days, step }: Spacing,
  kind: ValueKind,
  time: FoundTime,
  { name }: Column,
  clues: Clues,
  notices: Notices,
): TimeMarks {
  const given = clues.options.timeMarks
  const first = entries.at(0)
  const byMonth = time.stamps.some(({ precision, until }) => precision === 'month' && !until)
  function unsure(choices: TimeMarks[]): TimeMarks {
    const sample = dateText(localDay(first.start, zone)).slice(0, byMonth ? 7 : 10)
    clues.ask('timeMarks', choices, {
      sample,
      row: rowNumber(clues.table, first.row, time.start.index),
    })
    return 'end'
  }
  if (kind === 'restarting') return 'end'
  if (kind === 'readings') {
    if (given) return given === 'start' ? given : 'end'
    if (byMonth && words.AT_START.test(name)) return 'start'
    if (byMonth) return words.AT_END.test(name) ? 'end' : unsure(['start', 'end'])
    // Readings on the last day of every month close those months.
    return pattern === 'none' || (!timed && days.every(isMonthEnd)) ? 'end' : 'start'
  }
  if (pattern === 'none') return byMonth ? 'month' : 'start'
  if (pattern === 'clock' && given === 'month') throw invalidOption('timeMarks', given)
  if (given) return given
  if (pattern === 'clock') {
    if (namesEnds(time, clues)) return 'end'
    const ofDay = (instant: number): number => (instant + zone(instant)) % DAY
    const isLocal = time.stamps[0]?.offset === null
    if (isLocal && ofDay(first.start) === step && ofDay(entries.start(entries.length - 1)) === 0)
      notices.add('maybeEndTimes')
    return 'start'
  }
  const oneEach = new Set(days.map((day) => monthStart(day))).size === days.length
  const namesMonth = words.MONTH.test(time.start.name) && time.time.day === undefined
  if (pattern === 'monthEnd' || (namesMonth && oneEach && pattern !== 'monthStart')) return 'month'
  const hasClock = time.stamps[0]?.precision === 'clock'
  if (namesEnds(time, clues) && (pattern !== 'day' || hasClock)) return 'end'
  const looksBack = pattern === 'monthStart' && words.LOOKS_BACK.test(time.start.name + name)
  if (pattern !== 'uneven' && !looksBack) return 'start'
  return unsure(oneEach ? ['start', 'end', 'month'] : ['start', 'end'])
}

/** The instant from which a sheet's formulas give zero for want of a reading; Infinity if none. */
export function findUnread(
  { entries, notices }: DatedRows,
  kind: ValueKind,
  column: number,
  { table, options, ask }: Clues,
): number {
  let from = entries.length
  while (from > 0 && !(entries.value(from - 1) > 0)) from--
  const tail = Array.from({ length: Math.min(entries.length - from, 50) }, (_, at) =>
    entries.at(from + at),
  )
  const zero = tail.find(({ value }) => value === 0)
  if (!zero || from === 0 || kind === 'restarting' || options.lastZeros === 'unused')
    return Infinity
  // No meter falls to zero and stays there, and a formula that runs out of readings turns negative.
  const isSure =
    kind === 'readings' || tail.some(({ row }) => notices.rows.get('negativeValues')?.includes(row))
  if (isSure || options.lastZeros) return zero.start
  const isMonthly = zero.start - entries.start(from - 1) > 27 * DAY
  if (isMonthly && tail.filter(({ value }) => value === 0).length > 1)
    ask('lastZeros', ['unused', 'unread'], { row: rowNumber(table, zero.row, column) })
  return Infinity
}
