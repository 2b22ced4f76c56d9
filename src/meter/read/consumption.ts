import { DAY } from '../calendar.ts'
import type { Mapping } from '../mapping.ts'
import type { Notices } from '../notices.ts'
import { type Dated, Entries } from './entries.ts'
import { tidy } from './figures.ts'
import { lengthener } from './lengths.ts'
import type { DatedRows } from './rows.ts'
import type { Spacing } from './spacing.ts'

/** The entry that counts, of two for the same time. */
export function merged(one: Dated, other: Dated, mapping: Mapping, notices: Notices): Dated {
  const [first, last] = one.row < other.row ? [one, other] : [other, one]
  if (mapping.duplicates === 'sum') {
    notices.add('summedDuplicates', last.row)
    return { ...first, value: tidy(one.value + other.value) }
  }
  const [winner, loser] = mapping.duplicates === 'last' ? [last, first] : [first, last]
  notices.add(one.value === other.value ? 'duplicates' : 'conflictingDuplicates', loser.row)
  return winner
}

export function isRead(entry: Dated, { unreadFrom }: Mapping, notices: Notices): boolean {
  if (entry.start >= unreadFrom) notices.add('missingValues', entry.row)
  return entry.value >= 0 && entry.start < unreadFrom
}

/** Rows of use or of a daily rate, as periods in order of time, none over another. */
export function periodsOfUse(
  { entries, zone }: DatedRows,
  spacing: Spacing,
  mapping: Mapping,
  notices: Notices,
): Entries {
  const lengthen = lengthener(spacing, mapping.timeMarks, zone)
  const periods = new Entries(entries.length)
  let reached = 0
  entries.forEach((entry) => {
    if (!isRead(entry, mapping, notices)) return
    if (entry.end === 0) lengthen(entry)
    const { start, end } = entry
    if (mapping.kind === 'dailyRate')
      entry.value = tidy((entry.value * (end + zone(end) - start - zone(start))) / DAY)
    if (start >= reached) periods.push(entry)
    else {
      const kept = periods.last() as Dated
      const same = start === kept.start && end === kept.end
      // The longer one is most often a subtotal.
      const shorter = start >= kept.start && end - start < kept.end - kept.start
      if (!same) notices.add('overlappingPeriods', shorter ? kept.row : entry.row)
      if (!same && !shorter) return
      periods.set(periods.length - 1, same ? merged(kept, entry, mapping, notices) : entry)
    }
    reached = end
  })
  return periods
}
