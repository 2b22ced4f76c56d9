import type { Service } from '../pricing/tariff/types.ts'
import heat from './town-heat-prices.json'
import water from './town-water-prices.json'

/** A town's largest network in Finnish Energy's statistics. */
export interface TownHeat {
  seller: string
  /** €/MWh that all its customers paid, with fixed fees and VAT. */
  mean?: string
  /** The fixed fees' part of the mean, in per cent. */
  fixedShare?: string
}

/** €/m³, apart or for both services together. */
type WaterPrices = { water: string; wastewater: string } | { both: string }

export type TownWater = WaterPrices & {
  seller?: string
  year: number
  /** Set where the source had no date, and its VAT rate gave the year. */
  undated?: boolean
  includesVat: string
  /** € a year, for both services. */
  houseFee?: string
  url: string
}

export const HEAT_STATISTICS = { url: heat.url, year: heat.year, includesVat: heat.includesVat }
export const TOWN_HEAT: ReadonlyMap<string, TownHeat> = new Map(Object.entries(heat.towns))
export const TOWN_WATER: ReadonlyMap<string, TownWater> = new Map(Object.entries(water.towns))

export function hasTownPrice(service: Service, town: string): boolean {
  return service === 'water' ? TOWN_WATER.has(town) : TOWN_HEAT.get(town)?.mean !== undefined
}
