import { type ReactNode, useDeferredValue } from 'react'
import type { Page } from '../state/state.ts'
import { Deferred, Loading } from '../ui/context/Deferred.tsx'
import { retryableLazy } from '../ui/context/lazy.tsx'
import { HomeView } from '../ui/views/home/HomeView.tsx'

const ServiceView = retryableLazy(() => import('../ui/views/service/ServiceView.tsx'))
const OutlookView = retryableLazy(() => import('../ui/views/outlook/OutlookView.tsx'))
const ConnectionView = retryableLazy(() => import('../ui/views/connection/ConnectionView.tsx'))
const CompareView = retryableLazy(() => import('../ui/views/compare/CompareView.tsx'))
const BillView = retryableLazy(() => import('../ui/views/bill/BillView.tsx'))
const BudgetView = retryableLazy(() => import('../ui/views/budget/BudgetView.tsx'))
const JoiningView = retryableLazy(() => import('../ui/views/joining/JoiningView.tsx'))
const EditorView = retryableLazy(() => import('./builder/EditorView.tsx'))

const VIEWS: Record<Exclude<Page, 'home'>, ReactNode> = {
  water: <ServiceView service="water" />,
  heat: <ServiceView service="heat" />,
  outlook: <OutlookView />,
  connection: <ConnectionView />,
  compare: <CompareView />,
  bill: <BillView />,
  budget: <BudgetView />,
  joining: <JoiningView />,
  embed: <EditorView />,
}

export function PageBody({ page }: { page: Page }): ReactNode {
  // The first total is drawn before the details under it start to load.
  const hasDrawn = useDeferredValue(true, false)
  return (
    <Deferred key={page} placeholder={<Loading />}>
      {page === 'home' ? <HomeView withDetails={hasDrawn} /> : VIEWS[page]}
    </Deferred>
  )
}
