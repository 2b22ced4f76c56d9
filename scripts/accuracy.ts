import { linesOf } from '../src/home/cost/cost.ts'
import { TYPICAL_SPREAD } from '../src/home/cost/uncertainty.ts'
import { yearOf } from '../src/common/month.ts'
import { INDEX_YEARS } from '../src/pricing/price-index.ts'
import type { Building, Service, Tariff } from '../src/pricing/tariff/types.ts'
import { ratiosToMean } from '../src/home/cost/mean-gap.ts'
import { MEAN_SPREAD } from '../src/tariffs/town-tariff.ts'
import { suits } from '../src/tariffs/catalogue.ts'
import { TYPE_BUILDINGS, type TypeBuilding } from '../src/tariffs/type-buildings.ts'
import { climateOf } from '../src/home/cost/type-bill.ts'
import { miss, realLists, calendarBill } from './type-bills.ts'
import { typicalTariff } from './typical.ts'

export interface Hindcast {
  list: string
  building: Building
  /** The last year whose lists were left in sight. */
  known: number
  year: number
  /** The misses of the type building's bill, as shares of the true one. */
  indexed: number
  flat: number
}

/** Prices each year that has a list from each earlier such year, with the lists after that hidden. */
export function hindcasts(tariff: Tariff, type: TypeBuilding): Hindcast[] {
  const { id, lists = [] } = tariff
  const listed = [...new Set(lists.map(({ from }) => yearOf(from)))]
    .sort()
    .filter((year) =>
      linesOf(calendarBill(tariff, type, year)).some(({ status }) => status === 'confirmed'),
    )
  return listed.flatMap((known, index) => {
    const hidden = { ...tariff, lists: lists.filter(({ from }) => yearOf(from) <= known) }
    return listed.slice(index + 1).map((year) => {
      const truth = calendarBill(tariff, type, year).net
      const at = (indexed: boolean): number =>
        miss(calendarBill(hidden, type, year, { indexed }).net, truth)
      return { list: id, building: type.building, known, year, indexed: at(true), flat: at(false) }
    })
  })
}

export function meanMiss(misses: readonly number[]): number {
  return misses.reduce((all, each) => all + Math.abs(each), 0) / misses.length
}

export interface ByMean {
  list: string
  building: Building
  /** The real bill against the one made from the town's mean price. */
  off: number
  inside: boolean
}

/** Sets each heat list against the tariff made from its town's mean price alone. */
export function listsAgainstMeans(): ByMean[] {
  return realLists('heat').flatMap((list) =>
    ratiosToMean(list).map(({ building, ratio }) => {
      const off = ratio - 1
      return { list: list.id, building, off, inside: Math.abs(off) <= MEAN_SPREAD[building] }
    }),
  )
}

export interface LeftOut {
  list: string
  building: Building
  /** The real bill against the typical one of the other lists. */
  off: number
  inside: boolean
}

/** Sets each list against the typical tariff made without it. */
export function leftOutInTurn(service: Service): LeftOut[] {
  const lists = realLists(service)
  const year = INDEX_YEARS[service].at(-1) as number
  return lists.flatMap((list) => {
    const typical = typicalTariff(
      service,
      lists.filter((other) => other !== list),
    )
    return TYPE_BUILDINGS[service]
      .filter(({ building }) => suits(list, building))
      .map((type) => {
        const expected = calendarBill(typical, type, year, { station: climateOf(list) })
        const off = miss(calendarBill(list, type, year).net, expected.net)
        const inside = off >= -TYPICAL_SPREAD.under && off <= TYPICAL_SPREAD.over
        return { list: list.id, building: type.building, off, inside }
      })
  })
}
