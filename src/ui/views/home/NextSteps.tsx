import { type MouseEvent, type ReactNode } from 'react'
import type { HomeCost } from '../../../answers/home-cost.ts'
import { useWords } from '../../context/language/words.ts'
import { ViewLink } from '../../parts/form/ViewLink.tsx'
import { useEntered } from '../../context/scenario-form.tsx'
import { AddBill } from '../../parts/total/AddBill.tsx'
import { hasOutlook } from '../../../scenario/publication.ts'
import { useWorkspace } from '../../context/workspace.ts'

/** A flat gets no bill from a utility, but it often has a water meter of its own. */
function AddFlatWater(): ReactNode {
  const { t } = useWords()
  const { included, mode, year } = useEntered(({ water }) => water)
  if (!included || mode !== 'year' || year !== '') return null
  const toField = ({ currentTarget }: MouseEvent): void =>
    currentTarget.closest('.layout')?.querySelector<HTMLElement>('.part.water input')?.focus()
  return (
    <button type="button" className="primary" onClick={toField}>
      {t('links.ownWater')}
    </button>
  )
}

/** The main action, and the views that look closer at this home. The outlook is offered where its utility has one. */
export function NextSteps({ costs, priced }: HomeCost): ReactNode {
  const { t } = useWords()
  const { tariffs } = useWorkspace()
  const isFlat = useEntered(({ home }) => home.building === 'flat')
  const hasOne = costs.some(({ form }) => hasOutlook(tariffs.get(form.key) ?? form.tariff))
  return (
    <>
      {isFlat ? <AddFlatWater /> : <AddBill costs={priced} />}
      <p className="links">
        {hasOne && <ViewLink view="outlook">{t('links.outlook')}</ViewLink>}
        <ViewLink view="compare">{t('links.compare')}</ViewLink>
        {!isFlat && <ViewLink view="connection">{t('links.connection')}</ViewLink>}
      </p>
    </>
  )
}
