import { type ReactNode, useMemo } from 'react'
import { isPriced } from '../../answers/cost.ts'
import { outlookOf } from '../../answers/outlook.ts'
import { addMonths } from '../../common/month.ts'
import { candidates, type Chosen } from '../../scenario/choose-tariff.ts'
import { hasOutlook } from '../../scenario/publication.ts'
import { Actions } from '../export/Actions.tsx'
import { UtilityField } from '../form/UtilityField.tsx'
import { useWords } from '../language/words.ts'
import { PastePrices } from '../own-prices/PastePrices.tsx'
import { ServiceForm } from '../service/ServiceForm.tsx'
import { Deferred } from '../shell/Deferred.tsx'
import { Layout } from '../shell/Layout.tsx'
import { OutLink } from '../shell/links.tsx'
import { useScenario, useWorkspace } from '../shell/workspace.ts'
import { ObstacleList } from '../total/ObstacleList.tsx'
import { TotalCard } from '../total/TotalCard.tsx'
import { OutlookDetails } from './OutlookDetails.tsx'

/** A publication's twelve prices, and what they mean for this building. */
export default function OutlookView(): ReactNode {
  const { t, text, period, month } = useWords()
  const { tariffs, today } = useWorkspace()
  const scenario = useScenario()
  const { among, outlook } = useMemo(() => {
    const found = candidates(scenario, tariffs, scenario.heat.tariff, hasOutlook)
    return { among: found, outlook: outlookOf(scenario, found[0] as Chosen, today) }
  }, [scenario, tariffs, today])
  const { cost, total, energyOnly, outdated } = outlook
  const { from, source } = outlook.publication.list
  const subject = energyOnly ? t('outlook.energyOnly') : text(cost.tariff.name)

  return (
    <Layout
      tone={cost.tariff.service}
      problems={cost.problems}
      total={
        <TotalCard
          title={`${subject}, ${period(from, addMonths(from, 11))}`}
          total={total}
          per="year"
          result={energyOnly ? outlook.energy : cost.estimate}
          obstacles={[cost]}
        />
      }
      note={
        <>
          <p>
            {t(outdated ? 'outlook.outdated' : 'outlook.current', { from: month(from) })}{' '}
            <OutLink href={cost.tariff.pricesUrl ?? source.url}>
              {(cost.tariff.pricesUrl ?? source.url) && t('own.current')}
            </OutLink>
          </p>
          <PastePrices key={cost.key} chosen={cost} />
        </>
      }
      form={
        <>
          <UtilityField name={`${cost.tariff.service}.tariff`} value={cost.key} among={among} />
          <ServiceForm cost={cost} />
        </>
      }
    >
      <ObstacleList of={[cost]} />
      <Deferred>
        <OutlookDetails outlook={outlook} />
      </Deferred>
      <Actions costs={!energyOnly && isPriced(cost) ? [cost] : []} />
    </Layout>
  )
}
