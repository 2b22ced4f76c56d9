import type { Month } from '../../common/month.ts'
import type { Home, HomeRecord } from '../home.ts'
import { placeOf, withRecords } from '../records.ts'
import { fuelPriceRecord } from './bought.ts'

/**
 * Formats 1 and 2 kept a fuel and its quotes apart from the home. This makes them the home's own.
 * It moves the home's total, so it is saved only when the user asks.
 */
export function withJoiningEntries(home: Home, today: Month): Home {
  const { joining, ...questions } = home.questions
  if (!joining) return home
  const { fuel = 'oil', fees, equipment: investment } = joining
  const way = fuel === 'electricity' ? 'electric' : fuel
  const { amount = '', price } = joining[fuel] ?? {}
  const place = placeOf(home.facts)
  const records: HomeRecord[] = [
    { type: 'bought', ...place, source: 'typed', entered: today, way, amount },
  ]
  for (const each of ['oil', 'electricity', 'pellets'] as const) {
    const typed = each === fuel ? price : joining[each]?.price
    if (typed) records.push(fuelPriceRecord(place, each, typed, today))
  }
  const offers = { district: { investment }, ...questions.heating?.offers }
  return {
    ...home,
    facts: { ...home.facts, heating: way },
    heat: { ...withRecords(home.heat, records), included: true },
    questions: { ...questions, heating: { fees, ...questions.heating, offers } },
  }
}
