import { Decimal } from '../common/decimal.ts'
import { remember } from '../common/remember.ts'
import data from './price-index.json'
import type { Indexing } from './results.ts'
import type { Service } from './tariff/types.ts'

const yearsOf = (service: Service): number[] => Object.keys(data[service]).map(Number)

/** The years that Statistics Finland has given, oldest first. */
export const INDEX_YEARS: Record<Service, readonly number[]> = {
  water: yearsOf('water'),
  heat: yearsOf('heat'),
}

const projected = new Map<string, string>()

/** A year's mean without VAT. Past its last year it runs on at the mean change of its last two. */
export function indexOf(service: Service, year: number): string {
  const means: Partial<Record<number, string>> = data[service]
  const first = INDEX_YEARS[service][0] ?? 0
  const last = INDEX_YEARS[service].at(-1) ?? 0
  const mean = (each: number): string => means[each] as string
  if (year <= last) return mean(Math.max(year, first))
  return remember(projected, service + year, () => {
    const change = (each: number): Decimal => Decimal.div(mean(each), mean(each - 1))
    const yearly = change(last)
      .plus(change(last - 1))
      .div(2)
    return yearly
      .pow(year - last)
      .times(mean(last))
      .toFixed(2)
  })
}

export function indexing(service: Service, knownYear: number, year: number): Indexing {
  return {
    from: { year: knownYear, index: indexOf(service, knownYear) },
    to: { year, index: indexOf(service, year) },
    projected: !INDEX_YEARS[service].includes(year),
    source: data.source,
  }
}
