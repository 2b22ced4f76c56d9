import { Decimal, sum } from '../src/common/decimal.ts'
import { toMonth } from '../src/common/month.ts'
import type { Estimate } from '../src/pricing/results.ts'
import type { Service, Tariff } from '../src/pricing/tariff/types.ts'
import { pricesService } from '../src/home/cost/choose-tariff.ts'
import { climateOf, typeBill } from '../src/home/cost/type-bill.ts'
import { tariffs } from '../src/tariffs/all.ts'
import { LISTS } from '../src/tariffs/catalogue.ts'
import type { TypeBuilding } from '../src/tariffs/type-buildings.ts'

/** The utilities' own lists that have running prices for the service. */
export function realLists(service: Service): Tariff[] {
  return [...LISTS.keys()].flatMap((key) => tariffs[key] ?? []).filter(pricesService(service))
}

/** A type building's calendar year under a list. */
export function calendarBill(
  tariff: Tariff,
  type: TypeBuilding,
  year: number,
  { indexed = true, station = climateOf(tariff) } = {},
): Estimate {
  return typeBill(tariff, type, toMonth(year, 1), { indexed, station })
}

export function median(values: readonly Decimal[]): Decimal {
  const sorted = values.toSorted((a, b) => a.comparedTo(b))
  const middle = sorted.slice(Math.floor((sorted.length - 1) / 2), sorted.length / 2 + 1)
  return sum(middle).div(middle.length)
}

/** How far an amount is from the true one, as a share of that. */
export function miss(amount: string, truth: string): number {
  return Decimal.div(amount, truth).minus(1).toNumber()
}
