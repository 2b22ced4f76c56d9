import { lazy, type ReactNode } from 'react'
import { useWords } from '../language/words.ts'
import { Deferred } from './Deferred.tsx'
import type { View } from './workspace.ts'

const ServiceView = lazy(() => import('../service/ServiceView.tsx'))
const OutlookView = lazy(() => import('../outlook/OutlookView.tsx'))
const ConnectionView = lazy(() => import('../connection/ConnectionView.tsx'))
const CompareView = lazy(() => import('../compare/CompareView.tsx'))

export function Loading(): ReactNode {
  return <p className="hint">{useWords().t('page.loading')}</p>
}

/** Any view but the opening one, loaded on demand. */
export function ViewBody({ view }: { view: Exclude<View, 'home'> }): ReactNode {
  return (
    <Deferred key={view} placeholder={<Loading />}>
      {(view === 'water' || view === 'heat') && <ServiceView service={view} />}
      {view === 'outlook' && <OutlookView />}
      {view === 'connection' && <ConnectionView />}
      {view === 'compare' && <CompareView />}
    </Deferred>
  )
}
