import type { PriceList, Tariff } from '../pricing/tariff/types.ts'
import { TARIFF_IDS } from './catalogue.ts'
import { FUEL_TARIFFS } from './fuels.ts'
import { type Town, TOWNS } from './towns.ts'

const files = import.meta.glob<Tariff>('./files/*.json', { eager: true, import: 'default' })

/** The built-in tariffs by id. The tests run `parseTariff` on each, so no user waits for it. */
export const tariffs: Readonly<Record<string, Tariff>> = Object.fromEntries(
  TARIFF_IDS.map((id) => [id, files[`./files/${id}.json`] as Tariff]),
)

/** A range is our estimate, and no part of the tariff format. */
function asFile({ lists, ...tariff }: Tariff): Tariff {
  return { ...tariff, lists: lists?.map(({ spread, ...list }: PriceList) => list) }
}

/** With those of the fuels, which no utility sells and no form offers. */
export const allTariffs: Readonly<Record<string, Tariff>> = {
  ...tariffs,
  ...Object.fromEntries(Object.values(FUEL_TARIFFS).map((each) => [each.id, asFile(each)])),
}

/** Finland's municipalities by id. */
export const towns: Readonly<Record<string, Town>> = Object.fromEntries(
  [...TOWNS].sort(([a], [b]) => a.localeCompare(b)),
)
