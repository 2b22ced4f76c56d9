import type { ReactNode } from 'react'
import type { View } from '../../state/state.ts'
import { Deferred } from '../context/Deferred.tsx'
import { ScenarioFormProvider } from '../context/scenario-form.tsx'
import { WithAllTariffs } from '../context/Unreachable.tsx'
import CompareView from '../views/compare/CompareView.tsx'
import ConnectionView from '../views/connection/ConnectionView.tsx'
import OutlookView from '../views/outlook/OutlookView.tsx'
import ServiceView from '../views/service/ServiceView.tsx'

/** Any view but the opening one. */
export function ViewBody({ view }: { view: Exclude<View, 'home'> }): ReactNode {
  return (
    <Deferred key={view}>
      <WithAllTariffs>
        {(view === 'water' || view === 'heat') && <ServiceView service={view} />}
        {view === 'compare' && <CompareView />}
        {(view === 'outlook' || view === 'connection') && (
          <ScenarioFormProvider view={view}>
            {view === 'outlook' ? <OutlookView /> : <ConnectionView />}
          </ScenarioFormProvider>
        )}
      </WithAllTariffs>
    </Deferred>
  )
}
