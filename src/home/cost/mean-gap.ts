import { laterOf, toMonth } from '../../common/month.ts'
import { remember } from '../../common/remember.ts'
import { prepare } from '../../pricing/prepared.ts'
import type { Building, Tariff } from '../../pricing/tariff/types.ts'
import { suits, townOf } from '../../tariffs/catalogue.ts'
import { HEAT_STATISTICS } from '../../tariffs/town-prices.ts'
import { townTariff } from '../../tariffs/town-tariff.ts'
import { TYPE_BUILDINGS } from '../../tariffs/type-buildings.ts'
import { climateOf, typeBill } from './type-bill.ts'

/** A list and its town's mean price agree if they lie within this share of each other. */
const AGREEMENT = 0.1

/** What each type building pays by the list, over what it pays by the town's mean. */
export function ratiosToMean(list: Tariff): { building: Building; ratio: number }[] {
  const from = laterOf(toMonth(HEAT_STATISTICS.year, 1), prepare(list).firstMonth)
  const options = { indexed: true, station: climateOf(list) }
  return TYPE_BUILDINGS.heat.flatMap((type) => {
    const { building } = type
    const byMean = townTariff('heat', townOf(list) ?? '', building)
    if (!byMean || list.service !== 'heat' || !suits(list, building)) return []
    const paid = (tariff: Tariff): number => Number(typeBill(tariff, type, from, options).net)
    return [{ building, ratio: paid(list) / paid(byMean) }]
  })
}

const known = new WeakMap<Tariff, number>()

/**
 * How far the mean lies over the list, or under it, at most: as a share of the list, rounded
 * outwards to a per cent. It is 0 if they agree for the type terrace, which the mean fits best.
 */
export function meanGapOf(list: Tariff): number {
  if (!suits(list, 'terraced')) return 0
  return remember(known, list, () => {
    const ratios = ratiosToMean(list)
    const terrace = ratios.find(({ building }) => building === 'terraced')?.ratio ?? 1
    if (Math.abs(terrace - 1) <= AGREEMENT) return 0
    const gaps = ratios.map(({ ratio }) => 100 / ratio - 100)
    return (terrace < 1 ? Math.ceil(Math.max(...gaps)) : Math.floor(Math.min(...gaps))) / 100
  })
}
