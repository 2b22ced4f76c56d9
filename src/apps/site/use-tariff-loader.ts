import { useCallback, useMemo, useRef, useState } from 'react'
import type { Tariffs } from '../../tariffs/catalogue.ts'
import { fetchTariffs } from '../../tariffs/fetch.ts'
import type { TariffLoader } from '../../ui/context/workspace.ts'

/** The tariffs at hand, and the way to fetch more as a town or a view calls for them. */
export function useTariffLoader(first: Tariffs): { tariffs: Tariffs; loader: TariffLoader } {
  const [{ tariffs, failed }, setState] = useState({ tariffs: first, failed: [] as string[] })
  const underWay = useRef(new Set<string>())
  const load = useCallback((wanted: readonly string[]): void => {
    const keys = wanted.filter((key) => !underWay.current.has(key))
    if (keys.length === 0) return
    for (const key of keys) underWay.current.add(key)
    setState((now) => ({ ...now, failed: now.failed.filter((key) => !keys.includes(key)) }))
    void fetchTariffs(keys).then((arrived) => {
      for (const key of keys) underWay.current.delete(key)
      setState((now) => ({
        tariffs: new Map([...arrived, ...now.tariffs]),
        failed: [...now.failed, ...keys.filter((key) => !arrived.has(key))],
      }))
    })
  }, [])
  return useMemo(() => ({ tariffs, loader: { failed, load } }), [tariffs, failed, load])
}
