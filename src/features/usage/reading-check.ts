import { daysBetween } from '../../common/day.ts'
import { Decimal } from '../../common/decimal.ts'
import type { MeterReading } from '../../home/home.ts'
import { identityOf } from '../../home/records.ts'
import { inOrder } from '../../home/usage/readings.ts'

/** Why a reading is asked about before it is added. `other` is the reading that it does not fit. */
export interface ReadingQuery {
  code: 'lower' | 'higher' | 'leap' | 'sameDay'
  other: MeterReading
}

/** Ours: this many times a home's mean daily use may well be a wrong digit. */
const LEAP = 8

/** `yearUsage` is what such a home would use. */
export function queryOn(
  reading: MeterReading,
  saved: readonly MeterReading[],
  yearUsage: string | undefined,
): ReadingQuery | undefined {
  const same = saved.find((each) => identityOf(each) === identityOf(reading))
  const all = inOrder([...saved.filter((each) => each !== same), reading])
  const place = all.indexOf(reading)
  const earlier = all[place - 1]
  const later = all[place + 1]
  const value = new Decimal(reading.value)
  if (earlier && value.lt(earlier.value)) return { code: 'lower', other: earlier }
  if (later && !later.isNewMeter && value.gt(later.value)) return { code: 'higher', other: later }
  const isLeap = (from: MeterReading, to: MeterReading): boolean =>
    (Number(to.value) - Number(from.value)) / Math.max(1, daysBetween(from.date, to.date)) >
    (Number(yearUsage) * LEAP) / 365
  if (earlier && isLeap(earlier, reading)) return { code: 'leap', other: earlier }
  if (later && !later.isNewMeter && isLeap(reading, later)) return { code: 'leap', other: later }
  return same && !value.eq(same.value) ? { code: 'sameDay', other: same } : undefined
}

/** What a reading that was asked about turned out to be. */
export type ReadingAnswer = 'accepted' | 'otherIsWrong'

/** The readings to save for a new one, and the saved ones that they take the place of. */
export function readingChange(
  reading: MeterReading,
  saved: readonly MeterReading[],
  query?: ReadingQuery & { answer: ReadingAnswer },
): { records: MeterReading[]; replaced: MeterReading[] } {
  const isAccepted = (code: ReadingQuery['code']): boolean =>
    query?.code === code && query.answer === 'accepted'
  const record = isAccepted('lower') ? { ...reading, isNewMeter: true } : reading
  const records = [record]
  const replaced = saved.filter((each) => identityOf(each) === identityOf(record))
  const next = saved.find(({ date }) => date > record.date)
  if (query?.answer === 'otherIsWrong') replaced.push(query.other)
  // An old meter's reading makes the next one the new meter's first, and an earlier first undoes that.
  else if (next && (isAccepted('higher') || (record.isNewMeter && next.isNewMeter))) {
    replaced.push(next)
    records.push({ ...next, isNewMeter: isAccepted('higher') })
  }
  return { records, replaced }
}
