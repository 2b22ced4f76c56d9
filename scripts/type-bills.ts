import { Decimal, sum } from '../src/common/decimal.ts'
import { monthsFrom, toMonth } from '../src/common/month.ts'
import { estimate } from '../src/pricing/estimate.ts'
import type { Estimate } from '../src/pricing/results.ts'
import type { Service, Tariff } from '../src/pricing/tariff/types.ts'
import { pricesService } from '../src/scenario/choose-tariff.ts'
import { typeBuildingInputs } from '../src/scenario/fields.ts'
import { tariffs } from '../src/tariffs/all.ts'
import { LISTS } from '../src/tariffs/catalogue.ts'
import { PLACES } from '../src/tariffs/towns.ts'
import type { Station } from '../src/usage/climate.ts'
import { HOT_WATER_SHARE, spreadByClimate, spreadEvenly } from '../src/usage/spread.ts'
import type { TypeBuilding } from '../src/usage/type-buildings.ts'

/** The utilities' own lists that have running prices for the service. */
export function realLists(service: Service): Tariff[] {
  return [...LISTS.keys()].flatMap((key) => tariffs[key] ?? []).filter(pricesService(service))
}

/** The climate of the first town that the list is sold in. */
export function climateOf({ id }: Tariff): Station {
  return PLACES.get(LISTS.get(id)?.towns[0] ?? '')?.station as Station
}

/** A type building's calendar year under a list. */
export function typeBill(
  tariff: Tariff,
  type: TypeBuilding,
  year: number,
  { indexed = true, station = climateOf(tariff) } = {},
): Estimate {
  const from = toMonth(year, 1)
  const months = monthsFrom(from, 12)
  const usage =
    tariff.service === 'water'
      ? spreadEvenly(type.usage, months)
      : spreadByClimate(type.usage, months, station, HOT_WATER_SHARE)
  const inputs = typeBuildingInputs({ key: tariff.id, tariff }, type, from)
  return estimate(tariff, { from, usage, inputs, indexed })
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
