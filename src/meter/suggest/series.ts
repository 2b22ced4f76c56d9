import { fold, rowAt } from '../cells/cell.ts'
import { unitsIn, usageOf } from '../cells/figures.ts'
import { invalidOption } from '../error.ts'
import { MAX_LISTED } from '../limits.ts'
import type { RowMapping } from '../mapping.ts'
import type { Entries } from '../read/entries.ts'
import { labelOf } from '../read/rows.ts'
import type { Clues } from './context.ts'
import * as words from './words.ts'

/** How many entries repeat the time before them, and the rows of those with another value. */
export function repeatsIn(entries: Entries): { count: number; conflicts: number[] } {
  const conflicts: number[] = []
  let count = 0
  for (let at = 1; at < entries.length; at++) {
    if (entries.start(at) !== entries.start(at - 1)) continue
    const [before, { end, value, row }] = [entries.at(at - 1), entries.at(at)]
    if (end !== before.end) continue
    count++
    if (Math.abs(value - before.value) > 0) conflicts.push(row)
  }
  return { count, conflicts }
}

/** The labels in these columns, if they tell the rows of one time apart. */
function labelsIn(
  entries: Entries,
  repeats: number,
  columns: number[],
  { table, options }: Clues,
): string[] | null {
  const labels = new Map<string, number>()
  const ofRow = new Uint16Array(table.rows.length)
  entries.forEach(({ row }) => (ofRow[row] = 1))
  // In the file's order, since a text is cut into rows a block at a time.
  for (let row = 0; row < ofRow.length; row++) {
    if (!ofRow[row]) continue
    const label = labelOf(rowAt(table.rows, row), columns)
    if (!labels.has(label) && labels.set(label, labels.size).size > 10 * MAX_LISTED) return null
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
  return labels.size > entries.length / 2 || left > repeats / 10 || successive
    ? null
    : [...labels.keys()]
}

function quantityOf(label: string): string | undefined {
  const [unit] = unitsIn(fold(label))
  return usageOf(unit) ?? unit
}

/** Which rows to read, where they hold several meters or quantities. None is picked for their sum. */
export function findSeries(
  entries: Entries,
  rows: RowMapping,
  clues: Clues,
): { series?: RowMapping['series']; choices: string[] } {
  const { options, ask } = clues
  const { count } = repeatsIn(entries)
  const taken = [rows.time.clock, ...rows.values.map(({ column }) => column)]
  const texts = clues.columns
    .filter(({ stamps, index }) => stamps.length === 0 && !taken.includes(index))
    .filter(({ numeric, name }) => !numeric || name === '' || words.IDENTIFIER.test(name))
    .map(({ index }) => index)
  // A clock change or a meter change repeats a time too, but only here and there.
  const sharesTimes = count >= 2 && count >= entries.length / 20
  const named = clues.columns.filter(
    ({ index, name, cells }) =>
      texts.includes(index) &&
      (words.METER.test(name) || words.SENSOR.test(name)) &&
      new Set(cells).size > 1,
  )
  const tried = sharesTimes
    ? [...texts.map((each) => [each]), texts]
    : named.map(({ index }) => [index])
  for (const columns of tried) {
    const choices = labelsIn(entries, count, columns, clues)
    if (!choices) continue
    if (options.series === null && sharesTimes)
      return { choices, series: { columns, label: choices[0] ?? '' } }
    if (options.series === null) throw invalidOption('series', null)
    const expected = choices.filter(
      (label) => (quantityOf(label) ?? options.expect) === options.expect,
    )
    const label =
      options.series ?? (options.expect && expected.length === 1 ? expected[0] : undefined)
    if (label !== undefined && !choices.includes(label)) throw invalidOption('series', label)
    const all = sharesTimes && new Set(choices.map(quantityOf)).size === 1 ? [{ value: null }] : []
    if (label === undefined)
      ask('series', [...choices.map((value) => ({ value, label: value })), ...all])
    return { series: { columns, label: label ?? choices[0] ?? '' }, choices }
  }
  if (typeof options.series === 'string') throw invalidOption('series', options.series)
  return { choices: [] }
}
