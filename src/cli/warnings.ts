import type { Month } from '../common/month.ts'
import { prepare } from '../pricing/prepared.ts'
import type { Standing } from '../pricing/price-book.ts'
import type { Tariff } from '../pricing/tariff/types.ts'

function ageOf(standing: Standing | undefined): string | undefined {
  if (standing?.status === 'forecast') return 'are only a forecast by now. Add the next publication'
  if (standing?.status !== 'carried') return undefined
  return `ran out after ${standing.last}. Add a newer list, or a later "to" if they still hold`
}

/** What is no fault, but worth the editor's time. */
export function warningsOf(tariff: Tariff, today: Month): string[] {
  const prepared = prepare(tariff)
  const aged = new Map<string, string[]>()
  for (const name of prepared.listings.keys()) {
    const age = ageOf(prepared.standing(name, today))
    if (age) aged.set(age, [...(aged.get(age) ?? []), name])
  }
  const warnings = [...aged].map(([age, names]) => `The prices of ${names.join(', ')} ${age}.`)
  if (today < prepared.firstMonth) {
    warnings.push(`The first list starts in ${prepared.firstMonth}. No earlier month is priced.`)
  }
  return warnings
}
