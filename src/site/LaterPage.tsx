import type { ReactNode } from 'react'
import type { Page } from '../state/state.ts'
import { ViewBody } from '../ui/app/ViewBody.tsx'
import { Deferred, Loading } from '../ui/context/Deferred.tsx'
import { onDemand, part } from '../ui/context/on-demand.tsx'
import { WithAllTariffs } from '../ui/context/Unreachable.tsx'
import { BillView } from '../ui/views/bill/BillView.tsx'
import { BudgetView } from '../ui/views/budget/BudgetView.tsx'
import { JoiningView } from '../ui/views/joining/JoiningView.tsx'

const Builder = onDemand(
  part('Builder', () => import('./builder/Builder.tsx')),
  (module) => module.default,
)

/** Any page but the opening one. */
export function LaterPage({ page }: { page: Exclude<Page, 'home'> }): ReactNode {
  const isQuestion = page === 'bill' || page === 'budget' || page === 'joining'
  if (!isQuestion && page !== 'embed') return <ViewBody view={page} />
  return (
    <Deferred key={page} placeholder={<Loading />}>
      <WithAllTariffs>
        {page === 'bill' && <BillView />}
        {page === 'budget' && <BudgetView />}
        {page === 'joining' && <JoiningView />}
        {page === 'embed' && <Builder />}
      </WithAllTariffs>
    </Deferred>
  )
}
