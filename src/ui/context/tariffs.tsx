import { type ReactNode, useEffect } from 'react'
import { neededKeys } from '../../home/cost/choose-tariff.ts'
import { Loading, NotLoaded } from './Deferred.tsx'
import { useHome } from './home.tsx'
import { useWords } from './language/words.ts'
import { useWorkspace } from './workspace.ts'

/** Has these tariffs loaded, and tells how far that has come. Nothing is priced before 'loaded'. */
export function useTariffs(keys: readonly string[]): 'loading' | 'failed' | 'loaded' {
  const { tariffs, loader } = useWorkspace()
  const absent = keys.filter((key) => !tariffs.has(key))
  const awaited = absent.filter((key) => !loader?.failed.includes(key)).join()
  const load = loader?.load
  useEffect(() => {
    if (awaited) load?.(awaited.split(','))
  }, [load, awaited])
  return awaited ? 'loading' : absent.length > 0 ? 'failed' : 'loaded'
}

/** Says that a tariff did not arrive, and offers to fetch it again. */
export function TariffFailure(): ReactNode {
  const { t } = useWords()
  const { loader } = useWorkspace()
  return <NotLoaded text={t('page.listFailed')} onRetry={() => loader?.load(loader.failed)} />
}

interface Props {
  /** The tariffs that it prices by, beyond those of the home on the page. */
  alsoNeeded?: readonly string[]
  children: ReactNode
}

/** For a view that offers every tariff. One that fails is left out, unless the view prices by it. */
export function WithTariffs({ alsoNeeded = [], children }: Props): ReactNode {
  const context = useWorkspace()
  const keys = [...neededKeys(useHome(), context), ...alsoNeeded]
  const needed = useTariffs(keys.filter((key) => context.offered.includes(key)))
  const all = useTariffs(context.offered)
  if (all === 'loading') return <Loading />
  return needed === 'failed' ? <TariffFailure /> : <>{children}</>
}
