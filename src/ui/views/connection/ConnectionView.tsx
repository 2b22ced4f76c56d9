import { type ReactNode, useMemo } from 'react'
import { type ConnectionLists, connectionLists, connectionOf } from '../../../answers/connection.ts'
import { isPriced, problemsOf } from '../../../answers/cost.ts'
import { totalOf } from '../../../answers/total.ts'
import type { Chosen } from '../../../scenario/choose-tariff.ts'
import { useTownName } from '../../parts/form/TownField.tsx'
import { UtilityField } from '../../parts/form/UtilityField.tsx'
import { useWords } from '../../context/language/words.ts'
import { Deferred } from '../../context/Deferred.tsx'
import { Layout } from '../../parts/total/Layout.tsx'
import { WithTariffs } from '../../context/tariffs.tsx'
import { ScenarioFormProvider, useEntered, useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { ObstacleList } from '../../parts/total/ObstacleList.tsx'
import { TotalCard } from '../../parts/total/TotalCard.tsx'
import { ConnectionDetails } from './ConnectionDetails.tsx'
import { ConnectionFields } from './ConnectionFields.tsx'
import { TrialNote } from '../../parts/form/TrialNote.tsx'
import { PriceBasis } from '../../parts/total/PriceBasis.tsx'
import { OwnPricesFold } from '../../parts/total/OwnPricesFold.tsx'

function ChosenFee({ chosen, lists }: { chosen: Chosen; lists: ConnectionLists }): ReactNode {
  const { t, text } = useWords('connection')
  const market = useWorkspace()
  const scenario = useScenario()
  const town = useTownName()
  const { form, result, priced, total } = useMemo(() => {
    const connection = connectionOf(scenario, chosen, market)
    const fee = isPriced(connection.result) ? connection.result : undefined
    return { ...connection, priced: fee, total: fee && totalOf([fee], scenario.withVat, 1) }
  }, [scenario, chosen, market])
  const { key, tariff, terms, changed } = form
  const subject = t(`connection:${changed ? 'additionalFee' : 'fee'}.${tariff.service}`)
  const [lacking] = lists.lacking

  return (
    <Layout
      tone={tariff.service}
      problems={problemsOf([result])}
      answer={
        <TotalCard
          title={`${subject}, ${text(tariff.name)}`}
          total={total}
          per="once"
          result={priced?.estimate}
          outcomes={[result]}
          lead={priced?.unknown[0] && 'range'}
          vat={terms.vat === 'none' ? t('connection:vatFree') : undefined}
        >
          <div className="note">
            {!lists.isLocal && <p className="doubt">{t('connection:otherTown', { town })}</p>}
            {scenario.home.building === 'flat' && (
              <p className="doubt">{t('connection:notFlat')}</p>
            )}
            {market.site && lists.isLocal && lacking && (
              <p className="lead">{t(`connection:lacking.${lacking}`, { town })}</p>
            )}
            <PriceBasis parts={[{ tariff, lines: priced?.estimate.lines ?? [] }]} />
          </div>
        </TotalCard>
      }
      more={<OwnPricesFold forms={[form]} title={t('connection:enterPrices')} />}
      form={
        <>
          <UtilityField name="connection.tariff" value={key} among={lists.among} withService />
          <ConnectionFields form={form} />
          <TrialNote of="connection" />
        </>
      }
    >
      <ObstacleList of={[result]} />
      <Deferred>{priced && <ConnectionDetails form={form} priced={priced} />}</Deferred>
    </Layout>
  )
}

function NoList({ among }: Pick<ConnectionLists, 'among'>): ReactNode {
  const { t } = useWords('connection')
  const town = useTownName()
  return (
    <Layout
      problems={[]}
      answer={
        <TotalCard
          title={t('pages.connection.title')}
          total={undefined}
          per="once"
          outcomes={[]}
          waiting={t('connection:noList', { town })}
        >
          <div className="note">
            <p>{t('connection:askUtility')}</p>
          </div>
        </TotalCard>
      }
      form={<UtilityField name="connection.tariff" value="" among={among} withService />}
    />
  )
}

function Fee(): ReactNode {
  const market = useWorkspace()
  const scenario = useScenario()
  const lists = useMemo(() => connectionLists(scenario, market), [scenario, market])
  if (lists.chosen) return <ChosenFee chosen={lists.chosen} lists={lists} />
  return <NoList among={lists.among} />
}

export default function ConnectionView(): ReactNode {
  const picked = useEntered(({ connection }) => connection.tariff)
  return (
    <ScenarioFormProvider view="connection">
      <WithTariffs alsoNeeded={[picked]}>
        <Fee />
      </WithTariffs>
    </ScenarioFormProvider>
  )
}
