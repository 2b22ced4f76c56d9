import { type ReactNode, useEffect, useState } from 'react'
import { Loading, NotLoaded } from './Deferred.tsx'
import { useWords } from './language/words.ts'
import { useWorkspace } from './workspace.ts'

/** Asks the host for these tariffs, and tells whether any is still on its way. */
export function useWanted(keys: readonly string[]): boolean {
  const { tariffs, shelf } = useWorkspace()
  const awaited = keys.filter((key) => !tariffs.has(key) && !shelf?.failed.includes(key))
  const fetch = shelf?.fetch
  const list = awaited.join()
  useEffect(() => void (list && fetch?.(list.split(','))), [fetch, list])
  return awaited.length > 0
}

/** Says so if one of these tariffs did not arrive, and offers to fetch it again. */
export function Unreachable({ keys }: { keys: readonly string[] }): ReactNode {
  const { t } = useWords()
  const { shelf } = useWorkspace()
  const failed = keys.filter((key) => shelf?.failed.includes(key))
  if (failed.length === 0) return null
  return <NotLoaded text={t('page.listFailed')} onRetry={() => shelf?.fetch(failed)} />
}

/** Waits until every tariff has arrived or failed, for a view that offers or compares them all. */
export function WithAllTariffs({ children }: { children: ReactNode }): ReactNode {
  const [wasReady, setWasReady] = useState(false)
  const isLoading = useWanted(useWorkspace().offered)
  if (!isLoading && !wasReady) setWasReady(true)
  return isLoading && !wasReady ? <Loading /> : children
}
