import type { Building, Tariff } from '../pricing/tariff/types.ts'
import catalogue from './catalogue.json'

export interface Town {
  name: string
  station: string
  /** The tariffs sold there, the likeliest first. */
  tariffs: string[]
}

/** The tariffs at hand, by key. They arrive one by one, so any may be missing for a moment. */
export type Tariffs = ReadonlyMap<string, Tariff>

export const TOWNS: ReadonlyMap<string, Town> = new Map(Object.entries(catalogue.towns))
export const OPENING_TOWN = catalogue.openingTown

/** Tariffs that take their prices from the user's bill, for where no list is known. */
export const STAND_INS: readonly string[] = catalogue.standIns

/** Repeats what these tariffs say of themselves, so that a house need not fetch them to learn it. */
export const NOT_FOR_HOUSES: readonly string[] = catalogue.notForHouses

export function suits(tariff: Tariff, building: Building): boolean {
  return tariff.buildings?.includes(building) ?? true
}

export function townOf(key: string): [id: string, town: Town] | undefined {
  return [...TOWNS].find(([, town]) => town.tariffs.includes(key))
}
