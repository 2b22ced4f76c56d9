import { DAY } from '../calendar.ts'
import { differences, spaced } from '../lists.ts'
import type { Restart } from '../mapping.ts'
import type { Notices } from '../notices.ts'
import { countedBetween } from '../read/readings.ts'
import type { DatedRows } from '../read/rows.ts'
import type { Spacing } from '../read/spacing.ts'
import type { ValueKind } from '../types.ts'
import type { Clues } from './context.ts'
import type { FoundValues } from './values.ts'
import * as words from './words.ts'

const SAMPLED_ROWS = 1000
/** Use may rise so many times running by chance, or with the season. */
const NATURAL_RISES = 3

/** The period within which the values only rise, and after which they fall. */
export function findRestart({ entries, zone, timed }: DatedRows): Restart | undefined {
  const head = Array.from({ length: Math.min(entries.length, SAMPLED_ROWS) }, (_, at) =>
    entries.at(at),
  )
  const read = head.filter(({ value }) => value >= 0)
  return (['day', 'month', 'year'] as const).find((restart) => {
    let [rises, turns, restarts, next] = [0, 0, 0, 0]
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

interface Trend {
  rises: number
  falls: number
  /** They hardly ever fall, dropouts to zero and new meters aside. */
  steady: boolean
  /** Each step is small beside the value, as on a meter that has long been running. */
  creeping: boolean
}

function trendOf(values: number[]): Trend {
  const steps = differences(values)
  const at = (place: number): number => values[place] ?? NaN
  const count = (test: (step: number, from: number) => boolean): number => steps.filter(test).length
  const [rises, falls] = [count((step) => step > 0), count((step) => step < 0)]
  const small = count((step, from) => step !== 0 && Math.abs(step) < at(from) / 5)
  const creeping = small >= (rises + falls) * 0.7
  const newMeters = count((step, from) => -step > at(from) * 0.8)
  // A slip of the pen is one value out of line, between two that are in order.
  const slips = count(
    (step, from) => step < 0 && (at(from + 2) >= at(from) || at(from + 1) >= at(from - 1)),
  )
  const steady =
    newMeters <= (rises <= 2 ? 0 : Math.max(1, rises / (creeping ? 4 : 10))) &&
    falls - newMeters - (creeping ? Math.min(slips, Math.floor(rises / 6)) : 0) <= rises / 20
  return { rises, falls, creeping, steady }
}

/** What the values are: the header's word, if the figures bear it out. */
export function findKind(
  dated: DatedRows,
  spacing: Spacing,
  { values: [column], readings }: FoundValues,
  { ask }: Clues,
  notices: Notices,
): ValueKind {
  const sampled = spaced(0, dated.entries.length, SAMPLED_ROWS)
  const values = sampled.map((at) => dated.entries.value(at)).filter((value) => value > 0)
  const { rises, falls, steady, creeping } = trendOf(values)
  const isRate = words.PER_DAY.test(column.name) && !['day', 'clock'].includes(spacing.pattern)
  const asUse = isRate ? 'dailyRate' : 'consumption'
  if (findRestart(dated)) {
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
  const suspect = likeReadings
    ? rises > 1 || (creeping && values.length > (rises > 0 ? 1 : 2))
    : rises > NATURAL_RISES - Number(values.length > 6) ||
      (creeping && rises > 0 && values.length > 2)
  if (suspect) ask('kind', [asUse, 'readings', ...(creeping ? [] : ['restarting'])])
  else if (rises > 2) notices.add('risingValues')
  return suspect ? 'readings' : asUse
}
