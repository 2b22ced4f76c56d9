import { civilDate, dateText, DAY, HOUR, isMonthEnd, monthStart } from '../calendar.ts'
import { textOf } from '../cells/cell.ts'
import { invalidOption } from '../error.ts'
import { commonest, differences, range, spaced } from '../lists.ts'
import type { Mapping, Restart, Spacing } from '../mapping.ts'
import { countedBetween } from '../read/periods.ts'
import { type DatedRows, readRows } from '../read/rows.ts'
import type { TimeMarks, ValueKind } from '../types.ts'
import { named, type RowClues, rowNumber, type TimeClues } from './clues.ts'
import { repeatsIn } from './rows.ts'
import * as words from './words.ts'

const SAMPLED_ROWS = 1000
/** Use may rise so many times running by chance, or with the season. */
const NATURAL_RISES = 3
const SHORTEST_DAY = 23 * HOUR

function datePattern(days: number[]): Spacing['pattern'] {
  const gaps = differences(days)
  if (gaps.length === 0) return days.length > 0 ? 'day' : 'none'
  const monthly = gaps.filter((gap) => gap <= 31).length >= gaps.length / 2
  if (monthly && days.every((day) => civilDate(day).day === 1)) return 'monthStart'
  if (monthly && days.every(isMonthEnd)) return 'monthEnd'
  const next = gaps.filter((gap) => gap <= 1).length
  return next >= gaps.length / 2 || (next > 2 && commonest(gaps) === 1) ? 'day' : 'uneven'
}

export function measureSpacing({ entries, zone, timed }: DatedRows): Spacing {
  const starts = new Int32Array(entries.length)
  let count = 0
  for (let at = 0; at < entries.length; at++)
    if (entries.end(at) === 0 && entries.start(at) !== starts[Math.max(0, count - 1)])
      starts[count++] = entries.start(at)
  const times = starts.subarray(0, count)
  const gaps = times.slice(1)
  let short = 0
  for (let at = 0; at < gaps.length; at++)
    if ((gaps[at] = (gaps[at] as number) - (times[at] as number)) < SHORTEST_DAY) short++
  const step = commonest(gaps)
  if ((count === 1 && timed) || (short > 0 && (short >= gaps.length / 2 || short > 20)))
    return { times, gaps, step: step || HOUR, pattern: 'clock', days: [] }
  const days = [...new Set(Array.from(times, (time) => zone.day(time)))]
  return { times, gaps, step, pattern: datePattern(days), days }
}

/** The period within which the values only rise, and after which they fall. */
function findRestart({ entries, zone, timed }: DatedRows): Restart | undefined {
  const head = range(0, Math.min(entries.length, SAMPLED_ROWS)).map((at) => entries.at(at))
  const read = head.filter(({ value }) => value >= 0)
  return (['day', 'month', 'year'] as const).find((restart) => {
    let rises = 0
    let turns = 0
    let restarts = 0
    let next = 0
    for (const [at, { start, end, value }] of read.entries()) {
      const step = value - (read[at - 1]?.value ?? value)
      const moment = end || (timed ? start : start + DAY / 2)
      if (moment > next || (moment === next && timed && step < 0)) {
        next = countedBetween(moment + Number(timed), restart, zone)[1]
        turns += Number(at > 0)
        restarts += Number(step < 0)
      } else if (step < 0) return false
      else rises += Number(step > 0)
    }
    return restarts > 0 && restarts >= turns / 2 && rises > NATURAL_RISES && rises >= 2 * restarts
  })
}

/**
 * Values are `steady` if they hardly ever fall, dropouts to zero and new meters aside, and
 * `creeping` if each step is small beside the value, as on a meter that has long been running.
 */
type Trend = Record<'rises' | 'falls', number> & Record<'steady' | 'creeping', boolean>

function trendOf(values: number[]): Trend {
  const steps = differences(values)
  const at = (place: number): number => values[place] ?? NaN
  const count = (test: (step: number, from: number) => boolean): number => steps.filter(test).length
  const rises = count((step) => step > 0)
  const falls = count((step) => step < 0)
  const small = count((step, from) => step !== 0 && Math.abs(step) < at(from) / 5)
  const creeping = small >= (rises + falls) * 0.7
  const newMeters = count((step, from) => -step > at(from) * 0.8)
  // A slip of the pen is one value out of line, between two that are in order.
  const isSlip = (from: number): boolean => at(from + 2) >= at(from) || at(from + 1) >= at(from - 1)
  const slips = creeping ? count((step, from) => step < 0 && isSlip(from)) : 0
  const steady =
    newMeters <= (rises <= 2 ? 0 : Math.max(1, rises / (creeping ? 4 : 10))) &&
    falls - newMeters - Math.min(slips, Math.floor(rises / 6)) <= rises / 20
  return { rises, falls, creeping, steady }
}

/** What the values of one meter are: the header's word, if the figures bear it out. */
function findKind(meter: DatedRows, clues: RowClues): ValueKind {
  const { value: column, spacing, readings, ask } = clues
  const sampled = spaced(0, meter.entries.length, SAMPLED_ROWS)
  const values = sampled.map((at) => meter.entries.value(at)).filter((value) => value > 0)
  const { rises, falls, steady, creeping } = trendOf(values)
  const isRate = words.PER_DAY.test(column.name) && !['day', 'clock'].includes(spacing.pattern)
  const asUse = isRate ? 'dailyRate' : 'consumption'
  if (findRestart(meter)) {
    ask('kind', [asUse, 'readings', 'restarting'])
    return 'restarting'
  }
  if (readings.includes(column)) {
    if (falls > 2 ? falls > rises / 3 : falls === 2 && rises === 0) ask('kind', [asUse, 'readings'])
    return 'readings'
  }
  if (!steady) return asUse
  // Dates now and then, under a header that does not name use, are how readings are kept.
  const likeReadings =
    !words.CONSUMPTION.test(column.name) && !['none', 'day', 'clock'].includes(spacing.pattern)
  const rising = likeReadings
    ? rises > 1 || (creeping && values.length > (rises > 0 ? 1 : 2))
    : rises > NATURAL_RISES - Number(values.length > 6) ||
      (creeping && rises > 0 && values.length > 2)
  const suspect = rising || words.SO_FAR.test(column.name)
  if (suspect) ask('kind', [asUse, 'readings', ...(creeping ? [] : ['restarting'])])
  else if (rises > 2) clues.dated.notices.add('risingValues')
  return suspect ? 'readings' : asUse
}

/** The header says so, the times are such as 23:59:59, or the hours run from 1 to 24. */
function namesEnds({ table, start, clock }: TimeClues): boolean {
  const { name, index, sample } = clock ?? start
  if (words.END.test(name) || /\d[:.](?:14|29|44|59)[:.]59\b/.test(sample)) return true
  const cells = table.head.slice(table.first).map((row) => textOf(row[index]))
  const has = (hour: RegExp): boolean => cells.some((cell) => hour.test(cell))
  return clock ? has(/^24/) && !has(/^0+(?:[:.]00)*$/) : has(/[ t]24[:.]00(?:[:.]00)?$/i)
}

/** Whether each row's time starts or ends its period, or names its month. */
function findTimeMarks(clues: RowClues, kind: ValueKind): TimeMarks {
  const { table, options, start, stamps, value, ask } = clues
  const { entries, zone, timed, notices } = clues.dated
  const { pattern, days, step } = clues.spacing
  const given = options.timeMarks
  const first = entries.at(0)
  const byMonth = stamps.some(({ precision, until }) => precision === 'month' && !until)
  function unsure(choices: TimeMarks[]): TimeMarks {
    const sample = dateText(zone.day(first.start)).slice(0, byMonth ? 7 : 10)
    ask('timeMarks', choices, { sample, row: rowNumber(table, first.row, start.index) })
    return 'end'
  }
  if (kind === 'restarting') return 'end'
  if (kind === 'readings') {
    if (given) return given === 'start' ? given : 'end'
    if (byMonth && words.AT_START.test(value.name)) return 'start'
    if (byMonth) return words.AT_END.test(value.name) ? 'end' : unsure(['start', 'end'])
    // Readings on the last day of every month close those months.
    return pattern === 'none' || (!timed && days.every(isMonthEnd)) ? 'end' : 'start'
  }
  if (pattern === 'none') return byMonth ? 'month' : 'start'
  if (pattern === 'clock' && given === 'month') throw invalidOption('timeMarks', given)
  if (given) return given
  if (pattern === 'clock') {
    if (namesEnds(clues)) return 'end'
    const ofDay = (at: number): number => zone.wall(entries.start(at)) % DAY
    if (stamps[0]?.offset === null && ofDay(0) === step && ofDay(entries.length - 1) === 0)
      notices.add('maybeEndTimes')
    return 'start'
  }
  const oneEach = new Set(days.map((day) => monthStart(day))).size === days.length
  const namesMonth = words.MONTH.test(start.name) && clues.time.day === undefined
  if (pattern === 'monthEnd' || (namesMonth && oneEach && pattern !== 'monthStart')) return 'month'
  if (namesEnds(clues) && (pattern !== 'day' || stamps[0]?.precision === 'clock')) return 'end'
  const looksBack = pattern === 'monthStart' && words.LOOKS_BACK.test(start.name + value.name)
  if (pattern !== 'uneven' && !looksBack) return 'start'
  return unsure(oneEach ? ['start', 'end', 'month'] : ['start', 'end'])
}

/** The instant from which a sheet's formulas give zero for want of a reading; Infinity if none. */
function findUnread(clues: RowClues, kind: ValueKind): number {
  const { table, options, value, ask } = clues
  const { entries, notices } = clues.dated
  let from = entries.length
  while (from > 0 && !(entries.value(from - 1) > 0)) from--
  const tail = range(from, Math.min(entries.length, from + 50)).map((at) => entries.at(at))
  const [zero, another] = tail.filter((entry) => entry.value === 0)
  if (!zero || from === 0 || kind === 'restarting' || options.lastZeros === 'unused')
    return Infinity
  // No meter falls to zero and stays there, and a formula that runs out of readings turns negative.
  const turnsNegative = tail.some(({ row }) => notices.rows.get('negativeValues')?.includes(row))
  if (kind === 'readings' || turnsNegative || options.lastZeros) return zero.start
  if (another && zero.start - entries.start(from - 1) > 27 * DAY)
    ask('lastZeros', ['unused', 'unread'], { row: rowNumber(table, zero.row, value.index) })
  return Infinity
}

/** What to do with rows that give one time different values. */
function findDuplicates(clues: RowClues, kind: ValueKind): Mapping['duplicates'] {
  const { table, options, value, ask } = clues
  const { entries } = clues.dated
  const isSum = options.series === null || (clues.valuesAre === 'meters' && kind !== 'readings')
  const given = isSum ? 'sum' : options.duplicates
  const differs = (at: number): boolean => Math.abs(entries.value(at) - entries.value(at - 1)) > 0
  const conflicts = repeatsIn(entries).filter(differs)
  // A meter change, or a counter's restart, is two values at one time.
  const [least, share] = kind === 'readings' ? [2, 5] : [1, kind === 'restarting' ? 2 : 20]
  if (given || conflicts.length <= Math.max(least, entries.length / share)) return given
  const row = rowNumber(table, entries.at(conflicts[0] ?? 0).row, value.index)
  ask('duplicates', ['first', 'last', 'sum'], { row })
}

/** What the figures that were read stand for. */
export function findMeaning(clues: RowClues): Mapping {
  const { columns, options, value, readings, dated, spacing, series, fileUnit } = clues
  // Of several meters that are added up, one shows what kind their values are.
  const isSum = series && options.series === null
  const one = isSum ? readRows(dated.rows, { ...dated.mapping, series }) : dated
  const kind = options.kind ?? findKind(one, clues)
  const timeMarks = findTimeMarks(clues, kind)
  const duplicates = findDuplicates(clues, kind)
  const unreadFrom = findUnread(clues, kind)
  const usual = spacing.pattern === 'clock' ? 'day' : spacing.pattern === 'day' ? 'month' : 'year'
  const restart = (kind === 'restarting' && findRestart(dated)) || usual
  const others = columns.filter((column) => column !== value && !readings.includes(column))
  const meter = others.filter(named(words.METER)).find(named(words.IDENTIFIER))
  const meterColumn = duplicates === 'sum' ? undefined : meter?.index
  return { spacing, fileUnit, kind, restart, timeMarks, duplicates, unreadFrom, meterColumn }
}
