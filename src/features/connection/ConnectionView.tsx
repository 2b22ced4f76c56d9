import { type ReactNode, useMemo } from 'react'
import type { Chosen } from '../../home/cost/choose-tariff.ts'
import { isPriced, problemsOf } from '../../home/cost/cost.ts'
import { totalOf } from '../../home/cost/total.ts'
import { Deferred } from '../../ui/context/Deferred.tsx'
import { useEntered, useHome } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { WithTariffs } from '../../ui/context/tariffs.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { useTownName } from '../../ui/parts/form/TownField.tsx'
import { UtilityField } from '../../ui/parts/form/UtilityField.tsx'
import { Layout } from '../../ui/parts/total/Layout.tsx'
import { ObstacleList } from '../../ui/parts/total/ObstacleList.tsx'
import { OwnPricesFold } from '../../ui/parts/total/OwnPricesFold.tsx'
import { PriceBasis } from '../../ui/parts/total/PriceBasis.tsx'
import { TotalCard } from '../../ui/parts/total/TotalCard.tsx'
import { type ConnectionLists, connectionLists, connectionOf } from './connection.ts'
import { ConnectionDetails } from './ConnectionDetails.tsx'
import { ConnectionFields, useConnectionAnswers } from './ConnectionFields.tsx'

function ListField(props: { inUse: string; among: readonly Chosen[] }): ReactNode {
  const [{ tariff: picked }, change] = useConnectionAnswers()
  return (
    <UtilityField {...props} picked={picked} withService onPick={(tariff) => change({ tariff })} />
  )
}

function ChosenFee({ chosen, lists }: { chosen: Chosen; lists: ConnectionLists }): ReactNode {
  const { t, text } = useWords('connection')
  const context = useWorkspace()
  const home = useHome()
  const town = useTownName()
  const { form, result, priced, total } = useMemo(() => {
    const connection = connectionOf(home, chosen, context)
    const fee = isPriced(connection.result) ? connection.result : undefined
    return { ...connection, priced: fee, total: fee && totalOf([fee], home.withVat, 1) }
  }, [home, chosen, context])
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
            {!lists.isLocal && <p className="warning">{t('connection:otherTown', { town })}</p>}
            {home.facts.building === 'flat' && <p className="warning">{t('connection:notFlat')}</p>}
            {context.site && lists.isLocal && lacking && (
              <p className="lead">{t(`connection:lacking.${lacking}`, { town })}</p>
            )}
            <PriceBasis supplies={[{ tariff, lines: priced?.estimate.lines ?? [] }]} />
          </div>
        </TotalCard>
      }
      more={
        <OwnPricesFold
          forms={[form]}
          from={form.month}
          months={1}
          isConnection
          title={t('connection:enterPrices')}
        />
      }
      form={
        <>
          <ListField inUse={key} among={lists.among} />
          <ConnectionFields form={form} />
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
      form={<ListField inUse="" among={among} />}
    />
  )
}

function Fee(): ReactNode {
  const context = useWorkspace()
  const home = useHome()
  const lists = useMemo(() => connectionLists(home, context), [home, context])
  if (lists.chosen) return <ChosenFee chosen={lists.chosen} lists={lists} />
  return <NoList among={lists.among} />
}

export default function ConnectionView(): ReactNode {
  const picked = useEntered(({ questions }) => questions.connection?.tariff ?? '')
  return (
    <WithTariffs alsoNeeded={[picked]}>
      <Fee />
    </WithTariffs>
  )
}
