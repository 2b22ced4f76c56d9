import type { MouseEvent, ReactNode } from 'react'
import type { HomeCost } from '../../home/cost/home-cost.ts'
import { hasOutlook } from '../../home/prices/publication.ts'
import { useEntered } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { useUsualYear } from '../../ui/parts/form/UsualYearForm.tsx'
import { ViewLink } from '../../ui/parts/form/ViewLink.tsx'
import { AddBill } from '../../ui/parts/total/AddBill.tsx'

/** A flat gets no bill from a utility, but it often has a water meter of its own. */
function AddFlatWater(): ReactNode {
  const { t } = useWords()
  const included = useEntered(({ water }) => water.included)
  const [{ byMonth, total }] = useUsualYear('water')
  if (!included || byMonth || total !== '') return null
  const toField = ({ currentTarget }: MouseEvent): void =>
    currentTarget.closest('.layout')?.querySelector<HTMLElement>('.supply.water input')?.focus()
  return (
    <button type="button" className="primary" onClick={toField}>
      {t('links.ownWater')}
    </button>
  )
}

/** The main action, and the views that look closer at this home. The outlook is offered where its utility has one. */
export function NextSteps({ costs, priced }: HomeCost): ReactNode {
  const { t } = useWords()
  const isFlat = useEntered(({ facts }) => facts.building === 'flat')
  const hasOne = costs.some(({ form }) => hasOutlook(form.tariff))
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
