import { type ReactNode, useEffect } from 'react'
import { useWords } from '../language/words.ts'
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
  const { shelf, site } = useWorkspace()
  const failed = keys.filter((key) => shelf?.failed.includes(key))
  const hasFailed = failed.length > 0
  useEffect(() => void (hasFailed && site?.reload(true)), [hasFailed, site])
  if (!hasFailed) return null
  return (
    <p className="notice" role="alert">
      {t('page.listFailed')}{' '}
      <button type="button" className="link" onClick={() => shelf?.fetch(failed)}>
        {t('page.retry')}
      </button>
    </p>
  )
}
