import { type Month, monthsFrom } from '../../common/month.ts'
import { estimate } from '../../pricing/estimate.ts'
import type { Estimate } from '../../pricing/results.ts'
import type { Tariff } from '../../pricing/tariff/types.ts'
import { townOf } from '../../tariffs/catalogue.ts'
import { PLACES } from '../../tariffs/towns.ts'
import type { Station } from '../usage/climate.ts'
import { byClimate, HOT_WATER_SHARE, spreadEvenly } from '../usage/spread.ts'
import type { TypeBuilding } from '../../tariffs/type-buildings.ts'
import { typeBuildingInputs } from './fields.ts'

export function climateOf(tariff: Tariff): Station {
  return (PLACES.get(townOf(tariff) ?? '')?.station as Station | undefined) ?? 'Jyväskylä'
}

/** A type building's twelve months. */
export function typeBill(
  tariff: Tariff,
  type: TypeBuilding,
  from: Month,
  { indexed = false, station = climateOf(tariff), ticked = {} } = {},
): Estimate {
  const months = monthsFrom(from, 12)
  const usage =
    tariff.service === 'water'
      ? spreadEvenly(type.usage, months)
      : byClimate(months, station, HOT_WATER_SHARE)(type.usage)
  return estimate(tariff, {
    from,
    usage,
    inputs: { ...typeBuildingInputs(tariff, type, from), ...ticked },
    indexed,
  })
}
