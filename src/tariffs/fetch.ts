import { fetchJson } from '../common/fetch-json.ts'
import type { Tariff } from '../pricing/tariff/types.ts'
import type { Tariffs } from './catalogue.ts'
import { TYPICAL_TARIFFS } from './typical.ts'

const addresses = import.meta.glob<string>(['./files/*.json', '!./files/typical-*'], {
  eager: true,
  query: '?url',
  import: 'default',
})

async function fetchBuiltIn(id: string): Promise<Tariff | undefined> {
  const address = addresses[`./files/${id}.json`]
  if (address) return fetchJson<Tariff>(address).catch(() => undefined)
  return Object.values(TYPICAL_TARIFFS).find((tariff) => tariff.id === id)
}

/** Fetches built-in tariffs, so that a page pays only for those that it shows. Gives those that arrive. */
export async function fetchTariffs(ids: readonly string[]): Promise<Tariffs> {
  const fetched = await Promise.all(ids.map(fetchBuiltIn))
  return new Map(fetched.flatMap((tariff) => (tariff ? [[tariff.id, tariff]] : [])))
}
