import { memo, type MouseEvent, type ReactNode } from 'react'
import type { Priced } from '../../../answers/cost.ts'
import type { HomeCost } from '../../../answers/home-cost.ts'
import { ledgerOf } from '../../../answers/ledger.ts'
import { Bill } from '../../parts/bill/Bill.tsx'
import { Shares } from '../../parts/bill/Shares.tsx'
import { MonthChart } from '../../parts/charts/CostCharts.tsx'
import { Actions } from '../../parts/export/Actions.tsx'
import { MonthField, RiseField } from '../../parts/form/PeriodFields.tsx'
import { MoreOptions } from '../../parts/form/TariffFields.tsx'
import { useWords } from '../../context/language/words.ts'
import { WhatIfs } from '../../parts/bill/WhatIfs.tsx'
import { ViewLink } from '../../parts/form/ViewLink.tsx'
import { useSettled } from '../../kit/use-settled.ts'
import { useScenario } from '../../context/scenario-form.tsx'
import { AddBill } from '../../parts/total/AddBill.tsx'
import { ObstacleList } from '../../parts/total/ObstacleList.tsx'
import { HomeFigures } from '../../parts/form/HomeFigures.tsx'
import { OwnPricesFold } from '../../parts/total/OwnPricesFold.tsx'
import { hasOutlook } from '../../../scenario/publication.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { Deferred } from '../../context/Deferred.tsx'

/** A flat gets no bill from a utility, but it often has a water meter of its own. */
function AddFlatWater(): ReactNode {
  const { t } = useWords()
  const { included, mode, year } = useScenario().water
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
  const isFlat = useScenario().home.building === 'flat'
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

/** What would make the total surer than the five answers can. */
export function HomeMore({ costs }: Pick<HomeCost, 'costs'>): ReactNode {
  const { t } = useWords()
  const forms = costs.map(({ form }) => form)
  return (
    <>
      <h2>{t('figures.title')}</h2>
      <HomeFigures forms={forms} />
      <OwnPricesFold forms={forms} />
      <MoreOptions fields={[]} names={['yearlyRise']} watched={['from']}>
        <MonthField label={t('fields.from')} />
        <RiseField />
      </MoreOptions>
    </>
  )
}

interface Slow {
  priced: readonly Priced[]
  withVat: boolean
}

const SlowChart = memo(function SlowChart({ priced, withVat }: Slow): ReactNode {
  return <MonthChart ledger={ledgerOf(priced, withVat)} />
})

export function HomeDetails({ costs, priced }: HomeCost): ReactNode {
  const { withVat } = useScenario()
  const settled = useSettled(priced)
  const slow = { priced: settled.length > 0 ? settled : priced, withVat }
  return (
    <Deferred>
      <ObstacleList of={costs.map(({ result }) => result)} />
      {priced.length > 0 && (
        <>
          <Shares costs={priced} />
          <SlowChart {...slow} />
          <Bill costs={priced} />
          <WhatIfs costs={slow.priced} withVat={withVat} />
        </>
      )}
      <Actions costs={priced} />
    </Deferred>
  )
}
