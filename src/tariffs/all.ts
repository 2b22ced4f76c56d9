import type { Tariff } from '../pricing/tariff/types.ts'
import { TARIFF_IDS } from './catalogue.ts'
import { type Town, TOWNS } from './towns.ts'

const files = import.meta.glob<Tariff>('./files/*.json', { eager: true, import: 'default' })

/** The built-in tariffs by id. The tests run `parseTariff` on each, so no user waits for it. */
export const tariffs: Readonly<Record<string, Tariff>> = Object.fromEntries(
  TARIFF_IDS.map((id) => [id, files[`./files/${id}.json`] as Tariff]),
)

/** Finland's municipalities by id. */
export const towns: Readonly<Record<string, Town>> = Object.fromEntries(
  [...TOWNS].sort(([a], [b]) => a.localeCompare(b)),
)
