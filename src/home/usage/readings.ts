import { addDays } from '../../common/day.ts'
import { Decimal } from '../../common/decimal.ts'
import type { MeterReading, Supply, UsagePeriod } from '../home.ts'
import { isAt, type Place, placeOf } from '../records.ts'

export const READING_BOUNDS = { min: '0', max: '1000000000' }

export interface ReadingPeriod {
  earlier: MeterReading
  later: MeterReading
  period: UsagePeriod
}

/** Oldest first. On the day of a change, the old meter comes before the new. */
export function inOrder(readings: readonly MeterReading[]): MeterReading[] {
  const rank = ({ date, isNewMeter }: MeterReading): string => `${date} ${isNewMeter ? 1 : 0}`
  return readings.toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1))
}

export function readingsIn({ usage }: Supply, place: Place): MeterReading[] {
  return inOrder(usage.filter((record) => record.type === 'reading').filter(isAt(place)))
}

/** The use between each two readings in order. A reading ends its own day. */
export function readingPeriods(readings: readonly MeterReading[]): ReadingPeriod[] {
  return readings.flatMap((later, index) => {
    const earlier = readings[index - 1]
    if (!earlier || later.isNewMeter) return []
    const used = Decimal.sub(later.value, earlier.value)
    if (used.isNegative() || later.date === earlier.date) return []
    const period: UsagePeriod = {
      type: 'period',
      ...placeOf(later),
      source: later.source,
      from: addDays(earlier.date, 1),
      to: later.date,
      quantity: used.toFixed(),
      isLeftOut: later.isLeftOut,
    }
    return { earlier, later, period }
  })
}
