import type { ReactNode } from 'react'
import type { Month } from '../../common/month.ts'
import type { HomeCost } from '../../home/cost/home-cost.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { HomeFigures } from '../../ui/parts/form/HomeFigures.tsx'
import { MoreOptions } from '../../ui/parts/form/MoreOptions.tsx'
import { PeriodFields } from '../../ui/parts/form/PeriodFields.tsx'
import { RecordsFold } from '../../ui/parts/records/RecordsFold.tsx'
import { OwnPricesFold } from '../../ui/parts/total/OwnPricesFold.tsx'

/** What would make the total surer than the five answers can. */
export function HomeMore({ costs, from }: Pick<HomeCost, 'costs'> & { from: Month }): ReactNode {
  const { t } = useWords()
  const forms = costs.map(({ form }) => form)
  return (
    <>
      <h2>{t('figures.title')}</h2>
      <HomeFigures forms={forms} />
      <OwnPricesFold forms={forms} from={from} />
      <RecordsFold />
      <MoreOptions>
        <PeriodFields withStart />
      </MoreOptions>
    </>
  )
}
