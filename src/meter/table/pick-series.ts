import { fold, rowAt, textOf } from '../cells/cell.ts'
import { UNITS, isFileUnit, unitsIn } from '../cells/units.ts'
import * as words from '../cells/words.ts'
import { doubt } from '../error.ts'
import { MAX_LISTED } from '../limits.ts'
import { invalidOption } from '../options.ts'
import type { MeterOptions } from '../types.ts'
import type { Column } from './columns.ts'
import type { Sample } from './entries.ts'
import type { Plan } from './plan.ts'

export interface MeterSeries {
  entries: Sample[]
  name: string | null
  choices: string[]
}

function repeats(entries: Sample[]): number {
  const times = new Int32Array(entries.length)
  let [sorted, previous] = [true, 0]
  entries.forEach(({ wall, offset }, at) => {
    times[at] = wall - (offset ?? 0)
    sorted &&= wall >= previous
    previous = wall
  })
  if (!sorted) times.sort()
  let count = 0
  for (let at = 1; at < times.length; at++) if (times[at] === times[at - 1]) count++
  return count
}

function groupBy(
  entries: Sample[],
  { table }: Plan,
  columns: Column[],
): Map<string, Sample[]> | null {
  const groups = new Map<string, Sample[]>()
  for (const entry of entries) {
    const label = columns
      .map(({ index }) => textOf(rowAt(table.rows, entry.index)[index]))
      .join(' ')
    const group = groups.get(label) ?? []
    group.push(entry)
    if (groups.set(label, group).size > 10 * MAX_LISTED) return null
  }
  return groups
}

/** The labels that tell apart rows of the same time, such as a meter's number or a quantity. */
function findGroups(entries: Sample[], plan: Plan): Map<string, Sample[]> | null {
  const repeated = repeats(entries)
  // A clock change or a meter change repeats a time too, but only here and there.
  if (repeated < 2 || repeated < entries.length / 20) return null
  const labels = plan.columns.filter(
    (column) =>
      column.stamps.length === 0 &&
      column !== plan.time.clock &&
      !plan.values.includes(column) &&
      (!column.numeric || column.name === '' || words.IDENTIFIER.test(column.name)),
  )
  for (const columns of [...labels.map((column) => [column]), labels]) {
    const groups = groupBy(entries, plan, columns)
    if (!groups || groups.size > entries.length / 2) continue
    const left = [...groups.values()].reduce((total, group) => total + repeats(group), 0)
    if (left <= repeated / 10 && !areSuccessive([...groups.values()])) return groups
  }
  return null
}

/** One meter after another, sharing only the day of the change. */
function areSuccessive(groups: Sample[][]): boolean {
  const spans = groups
    .map((group) => Int32Array.from(group, ({ wall }) => wall).sort())
    .sort((one, other) => (one[0] ?? 0) - (other[0] ?? 0))
  return spans.every((span, at) => (span[0] ?? 0) >= (spans[at - 1]?.at(-1) ?? 0))
}

export function pickSeries(entries: Sample[], plan: Plan, options: MeterOptions): MeterSeries {
  const groups = findGroups(entries, plan)
  if (!groups) {
    if (options.series !== undefined) throw invalidOption('series', options.series)
    return { entries, name: null, choices: [] }
  }
  const choices = [...groups.keys()]
  for (const [label, group] of groups) {
    const [unit] = unitsIn(fold(label))
    for (const entry of group) entry.unit ??= plan.values[0].unit ?? unit
  }
  const expected = choices.filter((label) => {
    const unit = groups.get(label)?.[0]?.unit
    return unit === undefined || (isFileUnit(unit) && UNITS[unit].usage === options.expect)
  })
  const name = options.series ?? (options.expect && expected.length === 1 ? expected[0] : undefined)
  if (name === undefined)
    throw doubt(
      'series',
      choices.map((value) => ({ value, label: value })),
    )
  const picked = groups.get(name)
  if (!picked) throw invalidOption('series', name)
  return { entries: picked, name, choices }
}
