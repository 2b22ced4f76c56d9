import { type ReactNode } from 'react'
import type { HomeCost } from '../../../answers/home-cost.ts'
import { MonthField, RiseField } from '../../parts/form/PeriodFields.tsx'
import { MoreOptions } from '../../parts/form/TariffFields.tsx'
import { useWords } from '../../context/language/words.ts'
import { HomeFigures } from '../../parts/form/HomeFigures.tsx'
import { OwnPricesFold } from '../../parts/total/OwnPricesFold.tsx'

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
