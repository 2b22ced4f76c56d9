import type { Service } from '../src/pricing/tariff/types.ts'
import { LISTS } from '../src/tariffs/catalogue.ts'
import { hasTownPrice } from '../src/tariffs/town-prices.ts'
import populations from './populations.json'
import { realLists } from './type-bills.ts'

const BASES = ['list', 'town price', 'typical'] as const

export interface Coverage {
  service: Service
  basis: (typeof BASES)[number]
  towns: number
  /** As a share of Finland's. */
  people: number
}

/** How many towns and people get each kind of price. A list for any kind of home counts. */
export function coverage(service: Service): Coverage[] {
  const listed = realLists(service).flatMap(({ id }) => LISTS.get(id)?.towns ?? [])
  const basisOf = (town: string): Coverage['basis'] =>
    listed.includes(town) ? 'list' : hasTownPrice(service, town) ? 'town price' : 'typical'
  const all = Object.entries(populations.towns)
  const peopleIn = (towns: typeof all): number => towns.reduce((sum, [, count]) => sum + count, 0)
  return BASES.map((basis) => {
    const towns = all.filter(([town]) => basisOf(town) === basis)
    return { service, basis, towns: towns.length, people: peopleIn(towns) / peopleIn(all) }
  })
}
