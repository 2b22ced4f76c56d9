import { Decimal } from '../common/decimal.ts'
import { toMonth } from '../common/month.ts'
import { remember } from '../common/remember.ts'
import { prepare } from '../pricing/prepared.ts'
import type { Building, PriceList, Service, Tariff, Text } from '../pricing/tariff/types.ts'
import { TYPE_TERRACE } from './type-buildings.ts'
import { isTypical } from './catalogue.ts'
import { HEAT_STATISTICS, TOWN_HEAT, TOWN_WATER, type TownWater } from './town-prices.ts'
import { heatSource, MEAN_FEE_NOTICE, SCALED_FEE_SOURCE, waterSource } from './town-sources.ts'
import { TOWNS } from './towns.ts'
import { TYPICAL_TARIFFS } from './typical.ts'

// The method and the measurements behind these figures are in docs/estimates.md.

/** In per cent: the median of the towns whose share is known. */
const MEDIAN_FIXED_SHARE = '21.5'
/** How far a building's heat bill may lie from what the town's mean gives. */
export const MEAN_SPREAD: Record<Building, number> = { detached: 0.15, terraced: 0.1, flats: 0.12 }

function typicalPrice(service: Service, name: string): string {
  return TYPICAL_TARIFFS[service].lists?.at(-1)?.prices?.[name] as string
}

/** One basic fee worked from another, in the proportion of the typical fees. */
function scaledFee(service: Service, fee: Decimal | string, from: string, to: string): string {
  return Decimal.mul(fee, typicalPrice(service, to)).div(typicalPrice(service, from)).toFixed(2)
}

function inAllLanguages(name: string): Text {
  return { fi: name, sv: name, en: name }
}

type TownFigures = Pick<Tariff, 'name' | 'lists' | 'charges'>

function heatFigures(town: string, building: Building): TownFigures | undefined {
  const { seller, mean, fixedShare: knownShare } = TOWN_HEAT.get(town) ?? {}
  if (!seller || !mean) return undefined
  const fixedShare = knownShare ?? MEDIAN_FIXED_SHARE
  const energy = Decimal.sub(100, fixedShare).times(mean).div(100).toFixed(2)
  const terraceFee = Decimal.sub(mean, energy).times(TYPE_TERRACE.usage)
  const list: PriceList = {
    from: toMonth(HEAT_STATISTICS.year, 1),
    source: heatSource({ seller, mean, fixedShare, isShareAssumed: !knownShare }),
    includesVat: HEAT_STATISTICS.includesVat,
    typical: true,
    local: true,
    spread: { under: MEAN_SPREAD[building], over: MEAN_SPREAD[building] },
    prices: {
      energy,
      houseFee: scaledFee('heat', terraceFee, 'terraceFee', 'houseFee'),
      terraceFee: terraceFee.toFixed(2),
      blockFee: scaledFee('heat', terraceFee, 'terraceFee', 'blockFee'),
    },
  }
  const notices = [{ id: 'scaledFromMean', text: MEAN_FEE_NOTICE }]
  const charges = TYPICAL_TARIFFS.heat.charges?.map((charge) =>
    charge.id === 'basic' ? { ...charge, notices } : charge,
  )
  return { name: inAllLanguages(seller), lists: [list], charges }
}

function unitPrices(prices: TownWater): Record<'water' | 'wastewater', string> {
  if (!('both' in prices)) return { water: prices.water, wastewater: prices.wastewater }
  const typicalWater = typicalPrice('water', 'water')
  const typicalBoth = Decimal.add(typicalWater, typicalPrice('water', 'wastewater'))
  const water = Decimal.mul(prices.both, typicalWater).div(typicalBoth).toFixed(2)
  return { water, wastewater: Decimal.sub(prices.both, water).toFixed(2) }
}

function typicalWaterFees(): PriceList[] {
  return (TYPICAL_TARIFFS.water.lists ?? []).map((list) => {
    const { water, wastewater, ...fees } = list.prices ?? {}
    return { ...list, prices: fees }
  })
}

function waterFigures(town: string): TownFigures | undefined {
  const prices = TOWN_WATER.get(town)
  const townName = TOWNS.get(town)?.name
  if (!prices || !townName) return undefined
  const { seller, year, includesVat, houseFee } = prices
  const name = seller ? inAllLanguages(seller) : { ...townName, en: townName.fi }
  const shared = { from: toMonth(year, 1), includesVat, typical: true, local: true } as const
  const published: PriceList = {
    ...shared,
    source: waterSource(name, prices),
    spread: { under: 0, over: 0 },
    prices: { ...unitPrices(prices), ...(houseFee && { houseFee }) },
  }
  if (!houseFee) return { name, lists: [published, ...typicalWaterFees()] }
  const blockFee = scaledFee('water', houseFee, 'houseFee', 'blockFee')
  return {
    name,
    lists: [published, { ...shared, source: SCALED_FEE_SOURCE, prices: { blockFee } }],
  }
}

const made = new Map<string, Tariff | undefined>()

/**
 * The typical tariff with a town's published figures as its prices; unset if the town has none.
 * It keeps the typical one's id and price names, so prices typed over either hold under both.
 */
export function townTariff(service: Service, town: string, building: Building): Tariff | undefined {
  return remember(made, `${service} ${town} ${building}`, () => {
    const typical = TYPICAL_TARIFFS[service]
    const figures = service === 'water' ? waterFigures(town) : heatFigures(town, building)
    return figures && { ...typical, ...figures, from: prepare(typical).firstMonth }
  })
}

/** Whether it has the national typical prices, and so no seller to name. */
export function isNational(tariff: Tariff): boolean {
  return isTypical(tariff.id) && !isTownTariff(tariff)
}

export function isTownTariff({ lists }: Tariff): boolean {
  return lists?.some(({ local }: PriceList) => local) ?? false
}
