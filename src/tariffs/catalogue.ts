import type { Building, Service, Tariff } from '../pricing/tariff/types.ts'
import catalogue from './catalogue.json'

/** The tariffs at hand, by key. */
export type Tariffs = ReadonlyMap<string, Tariff>

/** Repeats a little of what a tariff says of itself, so that a page fetches only what it needs. */
export interface CatalogueEntry {
  service: Service
  towns: readonly string[]
  buildings?: readonly Building[]
}

/** The utilities' real lists, by key. */
export const LISTS: ReadonlyMap<string, CatalogueEntry> = new Map(
  Object.entries(catalogue.lists as Record<string, CatalogueEntry>),
)

/** The middle of the real lists, for where none is known. */
export const TYPICAL: Record<Service, string> = { water: 'typical-water', heat: 'typical-heat' }

/** Tariffs that take every price from the user's bill. */
export const FROM_BILL: Record<Service, string> = { water: 'own-water', heat: 'own-heat' }

/** The key of every built-in tariff. */
export const TARIFF_IDS: readonly string[] = [
  ...LISTS.keys(),
  ...Object.values(TYPICAL),
  ...Object.values(FROM_BILL),
].sort()

export function isTypical(key: string): boolean {
  return Object.values(TYPICAL).includes(key)
}

export function isFromBill(key: string): boolean {
  return Object.values(FROM_BILL).includes(key)
}

export function suits(
  { buildings }: Pick<CatalogueEntry, 'buildings'>,
  building: Building,
): boolean {
  return buildings?.includes(building) ?? true
}

/** The town that a tariff names, or else the first in which the built-in list of its id is sold. */
export function townOf({ id, town }: Pick<Tariff, 'id' | 'town'>): string | undefined {
  return town ?? LISTS.get(id)?.towns[0]
}

export function listsIn(town: string): [key: string, listing: CatalogueEntry][] {
  return [...LISTS].filter(([, { towns }]) => towns.includes(town))
}
