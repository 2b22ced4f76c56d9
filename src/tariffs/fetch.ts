import { fetchJson } from '../common/fetch-json.ts'
import type { Tariff } from '../pricing/tariff/types.ts'
import type { Tariffs } from './catalogue.ts'

const files = import.meta.glob<string>('./files/*.json', {
  eager: true,
  query: '?url',
  import: 'default',
})

const addresses = new Map(
  Object.entries(files).map(([path, address]) => [path.slice('./files/'.length, -5), address]),
)

/** Fetches built-in tariffs, so that a page pays only for those that it shows. Gives those that arrive. */
export async function fetchTariffs(ids: readonly string[]): Promise<Tariffs> {
  const wanted = [...addresses].filter(([id]) => ids.includes(id))
  const fetched = await Promise.allSettled(
    wanted.map(async ([id, address]) => [id, await fetchJson<Tariff>(address)] as const),
  )
  return new Map(fetched.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : [])))
}
