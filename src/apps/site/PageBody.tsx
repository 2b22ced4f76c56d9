import { type ReactNode, useDeferredValue } from 'react'
import { useTranslation } from 'react-i18next'
import { HomeView } from '../../features/cost/HomeView.tsx'
import type { Page } from '../../storage/state.ts'
import { Deferred, Loading } from '../../ui/context/Deferred.tsx'
import { useHome } from '../../ui/context/home.tsx'
import type { Namespace } from '../../ui/context/language/i18n.ts'
import { retryableLazy } from '../../ui/context/lazy.tsx'
import { useTariffs } from '../../ui/context/tariffs.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'

const ServiceView = retryableLazy(() => import('../../features/cost/ServiceView.tsx'))
const OutlookView = retryableLazy(() => import('../../features/outlook/OutlookView.tsx'))
const ConnectionView = retryableLazy(() => import('../../features/connection/ConnectionView.tsx'))
const CompareView = retryableLazy(() => import('../../features/compare/CompareView.tsx'))
const UsageView = retryableLazy(() => import('../../features/usage/UsageView.tsx'))
const BillView = retryableLazy(() => import('../../features/bill-check/BillView.tsx'))
const BudgetView = retryableLazy(() => import('../../features/budget/BudgetView.tsx'))
const HeatingView = retryableLazy(() => import('../../features/heating/HeatingView.tsx'))
const EditorView = retryableLazy(() => import('../../features/editor/view/EditorView.tsx'))

const VIEWS: Record<Exclude<Page, 'home'>, { view: ReactNode; namespace: Namespace }> = {
  water: { view: <ServiceView service="water" />, namespace: 'service' },
  heat: { view: <ServiceView service="heat" />, namespace: 'service' },
  outlook: { view: <OutlookView />, namespace: 'outlook' },
  connection: { view: <ConnectionView />, namespace: 'connection' },
  compare: { view: <CompareView />, namespace: 'compare' },
  use: { view: <UsageView />, namespace: 'review' },
  bill: { view: <BillView />, namespace: 'check' },
  budget: { view: <BudgetView />, namespace: 'budget' },
  heating: { view: <HeatingView />, namespace: 'heating' },
  embed: { view: <EditorView />, namespace: 'editor' },
}

/** Starts loading a view's texts and tariffs beside its code, and not after it. */
function Preload({ namespace }: { namespace: Namespace }): ReactNode {
  useTranslation(namespace, { useSuspense: false })
  useTariffs(useWorkspace().offered)
  return null
}

export function PageBody({ page }: { page: Page }): ReactNode {
  // The first total is drawn before the details under it start to load.
  const hasDrawn = useDeferredValue(true, false)
  // Another home gets forms of its own, with nothing half typed in them.
  const homeId = useHome().id
  return (
    <>
      {page !== 'home' && <Preload namespace={VIEWS[page].namespace} />}
      <Deferred key={page === 'compare' ? page : `${page} ${homeId}`} placeholder={<Loading />}>
        {page === 'home' ? <HomeView withDetails={hasDrawn} /> : VIEWS[page].view}
      </Deferred>
    </>
  )
}
