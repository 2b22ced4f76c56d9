import { DAY } from '../calendar.ts'
import { filledCells, fold, rowAt } from '../cells/cell.ts'
import { isFigure, mentionsTotal } from '../cells/figures.ts'
import { unitsIn, usageOf } from '../cells/units.ts'
import { invalidOption } from '../error.ts'
import { MAX_LISTED } from '../limits.ts'
import { differences } from '../lists.ts'
import type { RowMapping } from '../mapping.ts'
import type { Entries } from '../read/entries.ts'
import { type DatedRows, labelOf } from '../read/rows.ts'
import { type Column, named, type ValueClues } from './clues.ts'
import * as words from './words.ts'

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
    if (entries.value(at) >= 0 && entries.end(at) === 0) walls.push(zone.wall(entries.start(at)))
  if (walls.length < 2 || walls.length > entries.length / 12) return false
  const gaps = differences(walls).map((gap) => gap / DAY)
  const isHourly = entries.start(1) - entries.start(0) < DAY / 2
  const regular = gaps.filter((gap) => (isHourly && gap === 1) || (gap >= 28 && gap <= 31))
  return gaps.every(Number.isInteger) && regular.length > gaps.length / 2
}

/** The places of the entries that have the same period as the one before. */
export function repeatsIn(entries: Entries): number[] {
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

/** The labels in these columns, if they tell the rows of one time apart. */
function labelsIn(columns: number[], { entries, rows }: DatedRows, mayFollow: boolean): string[] {
  const labels = new Map<string, number>()
  const ofRow = new Uint16Array(rows.length)
  entries.forEach(({ row }) => (ofRow[row] = 1))
  // In the file's order, since a text is cut into rows a block at a time.
  for (let row = 0; row < ofRow.length; row++) {
    if (!ofRow[row]) continue
    const label = labelOf(rowAt(rows, row), columns)
    if (!labels.has(label) && labels.set(label, labels.size).size > 10 * MAX_LISTED) return []
    ofRow[row] = labels.get(label) ?? 0
  }
  const lastTimes: number[] = []
  let left = 0
  let turns = 0
  let last = 0
  entries.forEach(({ row, start }) => {
    const label = ofRow[row] ?? 0
    if (lastTimes[label] === start) left++
    if (label !== last) turns++
    lastTimes[(last = label)] = start
  })
  // Meters that follow one another do not take turns.
  const successive = mayFollow && turns <= labels.size
  const tellApart = labels.size <= entries.length / 2 && left <= repeatsIn(entries).length / 10
  return tellApart && !successive ? [...labels.keys()] : []
}

function quantityOf(label: string): string | undefined {
  const [unit] = unitsIn(fold(label))
  return usageOf(unit) ?? unit
}

/** Which rows to read, where they hold several meters or quantities. For their sum, it is the first's. */
export function findSeries(dated: DatedRows, clues: ValueClues): RowMapping['series'] {
  const { series: given, expect } = clues.options
  const texts = clues.columns
    .filter((each) => each.stamps.length === 0 && ![clues.clock, ...clues.values].includes(each))
    .filter(({ numeric, name }) => !numeric || name === '' || words.IDENTIFIER.test(name))
  // A clock change or a meter change repeats a time too, but only here and there.
  const sharesTimes = repeatsIn(dated.entries).length >= Math.max(2, dated.entries.length / 20)
  const meters = texts.filter(named(words.METER, words.SENSOR, words.PLACE))
  const alone = sharesTimes ? texts : meters.filter(({ cells }) => new Set(cells).size > 1)
  for (const tried of [...alone.map((each) => [each]), ...(sharesTimes ? [texts] : [])]) {
    const columns = tried.map(({ index }) => index)
    const arePlaces = tried.some(named(words.PLACE))
    const choices = labelsIn(columns, dated, given === undefined && !arePlaces)
    if (choices[0] === undefined) continue
    const addsUp = sharesTimes || arePlaces
    const isValid = given === null ? addsUp : given === undefined || choices.includes(given)
    if (!isValid) throw invalidOption('series', given)
    const expected = choices.filter((label) => (quantityOf(label) ?? expect) === expect)
    const label = given === undefined && expect && expected.length === 1 ? expected[0] : given
    const all = addsUp && new Set(choices.map(quantityOf)).size === 1 ? [{ value: null }] : []
    if (label === undefined)
      clues.ask('series', [...choices.map((value) => ({ value, label: value })), ...all])
    return { columns, label: label ?? choices[0], choices }
  }
  if (typeof given === 'string') throw invalidOption('series', given)
}
