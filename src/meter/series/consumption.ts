import { spaced } from '../cells/cell.ts'
import { doubt } from '../error.ts'
import type { MeterError } from '../error.ts'
import type { Notices } from '../notices.ts'
import type { Sample } from '../table/entries.ts'
import type { MeterOptions } from '../types.ts'

/** Usage between two instants: `value` less `before`, kept apart until they can be subtracted exactly. */
export type Period = Pick<Sample, 'start' | 'end' | 'value' | 'temperature' | 'row' | 'guessed'> & {
  before?: number
}

const UNUSUAL_FACTOR = 50
const SAMPLED_PERIODS = 500

export function duplicatesDoubt(row: number): MeterError {
  return doubt('duplicates', [{ value: 'first' }, { value: 'last' }, { value: 'sum' }], { row })
}

export function areMany(conflicts: number, rows: number): boolean {
  return conflicts > Math.max(1, rows / 20)
}

/** The rows with a value that can be usage. The others leave gaps. */
export function usable(entries: Sample[], notices: Notices): Sample[] {
  if (entries.every(({ value, estimated }) => value >= 0 && !estimated)) return entries
  return entries.filter(({ value, row, estimated }) => {
    if (Number.isNaN(value)) notices.add('missingValues', row)
    else if (value < 0) notices.add('negativeValues', row)
    else if (estimated) notices.add('estimatedValues', row)
    return value >= 0
  })
}

/** Leaves in `kept` the value that counts, of two rows for the same time. */
export function merge(
  kept: Sample,
  entry: Sample,
  rule: MeterOptions['duplicates'],
  notices: Notices,
): void {
  const [first, last] = kept.index < entry.index ? [kept, entry] : [entry, kept]
  if (rule === 'sum') {
    notices.add('summedDuplicates', last.row)
    kept.value = Number((kept.value + entry.value).toPrecision(15))
    return
  }
  const [winner, loser] = rule === 'last' ? [last, first] : [first, last]
  notices.add(kept.value === entry.value ? 'duplicates' : 'conflictingDuplicates', loser.row)
  Object.assign(kept, winner)
}

/** Periods in order of time, none over another. */
export function distinctPeriods(
  entries: Sample[],
  options: MeterOptions,
  notices: Notices,
): Period[] {
  const rows = usable(entries, notices)
  const apart = rows.every((entry, at) => at === 0 || entry.start >= (rows[at - 1] as Sample).end)
  if (apart) return rows
  rows.sort((one, other) => one.start - other.start || one.end - other.end)
  const periods: Sample[] = []
  const conflicts: number[] = []
  for (const entry of rows) {
    const kept = periods.at(-1)
    if (!kept || entry.start >= kept.end) periods.push(entry)
    else if (entry.start === kept.start && entry.end === kept.end) {
      if (entry.value !== kept.value) conflicts.push(entry.row)
      merge(kept, entry, options.duplicates, notices)
    } else if (entry.end - entry.start < kept.end - kept.start) {
      // The longer one is most often a subtotal.
      notices.add('overlappingPeriods', kept.row)
      periods[periods.length - 1] = entry
    } else notices.add('overlappingPeriods', entry.row)
  }
  if (!options.duplicates && areMany(conflicts.length, rows.length))
    throw duplicatesDoubt(conflicts[0] ?? 0)
  return periods
}

/** A slipped decimal mark, or a total with a date, stands far above the rest. */
export function noteUnusual(periods: Period[], notices: Notices): void {
  const rate = ({ value, before = 0, start, end }: Period): number =>
    (value - before) / (end - start)
  const rates = Float64Array.from(spaced(periods, SAMPLED_PERIODS).map(rate).filter(Boolean)).sort()
  const high = rates[Math.floor((rates.length - 1) * 0.9)] ?? Infinity
  const limit = high * (rates.length < 100 ? UNUSUAL_FACTOR / 10 : UNUSUAL_FACTOR)
  for (const period of periods) if (rate(period) > limit) notices.add('unusualValues', period.row)
}
