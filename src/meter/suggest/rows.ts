import { DAY, dayOf } from '../calendar.ts'
import { filledCells, fold, rowAt, rowsBetween } from '../cells/cell.ts'
import { ANY_YEAR, yearsIn } from '../cells/dates.ts'
import { isFigure, mentionsTotal, unitsIn, usageOf, yearHeading } from '../cells/figures.ts'
import { invalidOption } from '../error.ts'
import { MAX_LISTED } from '../limits.ts'
import { differences, range } from '../lists.ts'
import type { Mapping, RowMapping, TimeMapping } from '../mapping.ts'
import type { Entries } from '../read/entries.ts'
import { type DatedRows, labelOf } from '../read/rows.ts'
import { hasOwnYear, timeReader } from '../read/times.ts'
import type { ValueKind } from '../types.ts'
import { named, rowNumber } from './clues.ts'
import type { Clues, Column, RowClues, ValueClues } from './clues.ts'
import * as words from './words.ts'

const MOST_ROWS = 100_000

/** The day of printing and a street's number say nothing of the dates' year. */
function yearsNamed(text: string): number[] {
  const undated = fold(text).replace(/(?:tulost|luotu|print|creat|export|utskri|paivit)[^|]*/g, '')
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

/** A header that differs from the table's own, over other numbers. */
export function findSecondTable({ rows, wordRows }: DatedRows, value: Column): number | undefined {
  const namesFigures = named(words.CONSUMPTION, words.READING, words.MONEY, words.TEMPERATURE)
  return wordRows.find((at) => {
    const row = rowAt(rows, at)
    const name = fold(row[value.index])
    if (value.name.includes(name) || row.some(isFigure) || /\d[.,]\d/.test(name)) return false
    const isHeader = namesFigures({ name }) || unitsIn(name).length > 0
    return filledCells(row).length > 1 && isHeader && !mentionsTotal(row)
  })
}

/** A value for each day or month, in a table that has a row for each hour or day. */
export function hasEmptyFiller({ entries, zone }: DatedRows): boolean {
  const walls: number[] = []
  for (let at = 0; at < entries.length && walls.length <= entries.length / 12; at++)
    if (entries.value(at) >= 0 && entries.end(at) === 0)
      walls.push(entries.start(at) + zone(entries.start(at)))
  if (walls.length < 2 || walls.length > entries.length / 12) return false
  const gaps = differences(walls).map((gap) => gap / DAY)
  const isHourly = entries.start(1) - entries.start(0) < DAY / 2
  const regular = gaps.filter((gap) => (isHourly && gap === 1) || (gap >= 28 && gap <= 31))
  return gaps.every(Number.isInteger) && regular.length > gaps.length / 2
}

/** The places of the entries that have the same period as the one before. */
function repeatsIn(entries: Entries): number[] {
  const repeats: number[] = []
  for (let at = 1; at < entries.length; at++)
    if (entries.start(at) === entries.start(at - 1) && entries.end(at) === entries.end(at - 1))
      repeats.push(at)
  return repeats
}

/** Rows in the hour that spring skips, where the next hour has rows of its own. */
export function ignoresSummerTime({ entries, skippedRows }: DatedRows): boolean {
  const skips = (at: number): boolean => skippedRows.includes(entries.at(at).row)
  return skippedRows.length > 0 && repeatsIn(entries).some((at) => skips(at) !== skips(at - 1))
}

/** What to do with rows that give one time different values. */
export function findDuplicates(clues: RowClues, kind: ValueKind): Mapping['duplicates'] {
  const { table, options, value, ask } = clues
  const { entries } = clues.dated
  const given = options.series === null ? 'sum' : options.duplicates
  const differs = (at: number): boolean => Math.abs(entries.value(at) - entries.value(at - 1)) > 0
  const conflicts = repeatsIn(entries).filter(differs)
  // A meter change, or a counter's restart, is two values at one time.
  const [least, share] = kind === 'readings' ? [2, 5] : [1, kind === 'restarting' ? 2 : 20]
  if (given || conflicts.length <= Math.max(least, entries.length / share)) return given
  const row = rowNumber(table, entries.at(conflicts[0] ?? 0).row, value.index)
  ask('duplicates', ['first', 'last', 'sum'], { row })
}

/** The labels in these columns, if they tell the rows of one time apart. */
function labelsIn(columns: number[], entries: Entries, { table, options }: Clues): string[] {
  const labels = new Map<string, number>()
  const ofRow = new Uint16Array(table.rows.length)
  entries.forEach(({ row }) => (ofRow[row] = 1))
  // In the file's order, since a text is cut into rows a block at a time.
  for (let row = 0; row < ofRow.length; row++) {
    if (!ofRow[row]) continue
    const label = labelOf(rowAt(table.rows, row), columns)
    if (!labels.has(label) && labels.set(label, labels.size).size > 10 * MAX_LISTED) return []
    ofRow[row] = labels.get(label) ?? 0
  }
  const lastTimes: number[] = []
  let [left, turns, last] = [0, 0, 0]
  entries.forEach(({ row, start }) => {
    const label = ofRow[row] ?? 0
    if (lastTimes[label] === start) left++
    if (label !== last) turns++
    lastTimes[(last = label)] = start
  })
  // Meters that follow one another do not take turns.
  const successive = turns <= labels.size && options.series === undefined
  const tellApart = labels.size <= entries.length / 2 && left <= repeatsIn(entries).length / 10
  return tellApart && !successive ? [...labels.keys()] : []
}

function quantityOf(label: string): string | undefined {
  const [unit] = unitsIn(fold(label))
  return usageOf(unit) ?? unit
}

/** Which rows to read, where they hold several meters or quantities. For their sum, it is the first's. */
export function findSeries({ entries }: DatedRows, clues: ValueClues): RowMapping['series'] {
  const { series: given, expect } = clues.options
  const texts = clues.columns
    .filter((each) => each.stamps.length === 0 && ![clues.clock, ...clues.values].includes(each))
    .filter(({ numeric, name }) => !numeric || name === '' || words.IDENTIFIER.test(name))
  // A clock change or a meter change repeats a time too, but only here and there.
  const sharesTimes = repeatsIn(entries).length >= Math.max(2, entries.length / 20)
  const meters = texts.filter(named(words.METER, words.SENSOR))
  const alone = sharesTimes ? texts : meters.filter(({ cells }) => new Set(cells).size > 1)
  for (const tried of [...alone.map((each) => [each]), ...(sharesTimes ? [texts] : [])]) {
    const columns = tried.map(({ index }) => index)
    const choices = labelsIn(columns, entries, clues)
    if (choices[0] === undefined) continue
    const isValid = given === null ? sharesTimes : given === undefined || choices.includes(given)
    if (!isValid) throw invalidOption('series', given)
    const expected = choices.filter((label) => (quantityOf(label) ?? expect) === expect)
    const label = given === undefined && expect && expected.length === 1 ? expected[0] : given
    const all = sharesTimes && new Set(choices.map(quantityOf)).size === 1 ? [{ value: null }] : []
    if (label === undefined)
      clues.ask('series', [...choices.map((value) => ({ value, label: value })), ...all])
    return { columns, label: label ?? choices[0], choices }
  }
  if (typeof given === 'string') throw invalidOption('series', given)
}
