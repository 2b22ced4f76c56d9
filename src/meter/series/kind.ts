import { spaced } from '../cells/cell.ts'
import * as words from '../cells/words.ts'
import { doubt } from '../error.ts'
import type { Notices } from '../notices.ts'
import type { Column } from '../table/columns.ts'
import type { Sample } from '../table/entries.ts'
import { namesReadings } from '../table/value-columns.ts'
import type { ValueKind } from '../types.ts'
import { differences } from './spacing.ts'
import type { Spacing } from './spacing.ts'

/** Heat can rise month after month from July to January, but hardly for longer. */
const LONGEST_NATURAL_RISE = 7
const SAMPLED_ROWS = 2000

/** Whether the values are consumption or a meter's readings: the header's word, if the figures agree. */
export function findKind(
  entries: Sample[],
  column: Column,
  spacing: Spacing,
  notices: Notices,
): ValueKind {
  const values = spaced(entries, SAMPLED_ROWS)
    .map(({ value }) => value)
    .filter((value) => value >= 0)
  const steps = differences(values)
  const rises = steps.filter((step) => step > 0).length
  const falls = steps.filter((step) => step < 0).length
  const question = doubt.bind(null, 'kind', [{ value: 'consumption' }, { value: 'readings' }])
  if (namesReadings(column)) {
    if (falls > 2 ? falls > rises / 3 : falls === 2 && rises === 0) throw question()
    return 'readings'
  }
  // A meter change is one fall, to a fraction of the reading before it.
  const changes = steps.filter((step, at) => -step > (values[at] ?? 0) * 0.8).length
  const steady = falls === 0 || falls <= rises / 50 || (falls === 1 && changes === 1 && rises > 2)
  if (rises === 0 || !steady || (rises < steps.length / 2 && rises < 20)) return 'consumption'
  const creeping =
    steps.filter((step, at) => step < (values[at] ?? 0) / 5).length > steps.length * 0.7
  const sparse = spacing.pattern !== 'clock' && spacing.pattern !== 'day'
  const dated = sparse && spacing.pattern !== 'month' && !entries.some(({ until }) => until)
  const suspect =
    rises > LONGEST_NATURAL_RISE ||
    (dated && (creeping || spacing.pattern === 'uneven')) ||
    (sparse && creeping && rises > 2)
  if (suspect && !words.CONSUMPTION.test(column.name)) throw question()
  if (falls === 0 ? rises > 3 || (creeping && rises > 1) : suspect) notices.add('risingValues')
  return 'consumption'
}
