import { lazy, type ReactNode } from 'react'
import { useWords } from '../language/words.ts'
import { Deferred } from './Deferred.tsx'
import { useWanted } from './Unreachable.tsx'
import { useWorkspace, type View } from './workspace.ts'

const ServiceView = lazy(() => import('../service/ServiceView.tsx'))
const OutlookView = lazy(() => import('../outlook/OutlookView.tsx'))
const ConnectionView = lazy(() => import('../connection/ConnectionView.tsx'))
const CompareView = lazy(() => import('../compare/CompareView.tsx'))

export function Loading(): ReactNode {
  return <p className="hint">{useWords().t('page.loading')}</p>
}

/** Every view but the opening one offers or compares all the lists. */
export function WithAllTariffs({ children }: { children: ReactNode }): ReactNode {
  return useWanted(useWorkspace().offered) ? <Loading /> : children
}

/** Any view but the opening one, loaded on demand. */
export function ViewBody({ view }: { view: Exclude<View, 'home'> }): ReactNode {
  return (
    <Deferred key={view} placeholder={<Loading />}>
      <WithAllTariffs>
        {(view === 'water' || view === 'heat') && <ServiceView service={view} />}
        {view === 'outlook' && <OutlookView />}
        {view === 'connection' && <ConnectionView />}
        {view === 'compare' && <CompareView />}
      </WithAllTariffs>
    </Deferred>
  )
}
