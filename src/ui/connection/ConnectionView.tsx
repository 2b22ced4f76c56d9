import { type ReactNode, useMemo } from 'react'
import { type Connection, connectionOf } from '../../answers/connection.ts'
import { candidates, type Chosen } from '../../scenario/choose-tariff.ts'
import { type Field, restsOnUsage } from '../../scenario/fields.ts'
import { TOWNS } from '../../tariffs/catalogue.ts'
import { Pick } from '../form/controls.tsx'
import { MonthField, RiseField } from '../form/PeriodFields.tsx'
import { MoreOptions, TariffFields } from '../form/TariffFields.tsx'
import { Assumptions } from '../form/UsageFields.tsx'
import { useField } from '../form/use-field.ts'
import { UtilityField } from '../form/UtilityField.tsx'
import { useWords } from '../language/words.ts'
import { Deferred } from '../shell/Deferred.tsx'
import { Layout } from '../shell/Layout.tsx'
import { useScenario, useWorkspace } from '../shell/workspace.ts'
import { ObstacleList } from '../total/ObstacleList.tsx'
import { PriceNote } from '../total/PriceNote.tsx'
import { TotalCard } from '../total/TotalCard.tsx'
import { ConnectionDetails } from './ConnectionDetails.tsx'

function FieldGroup({ title, fields }: { title: string; fields: readonly Field[] }): ReactNode {
  return (
    <fieldset className="part">
      <legend className="utility">{title}</legend>
      <TariffFields fields={fields} />
    </fieldset>
  )
}

function ConnectionForm({ connection }: { connection: Connection }): ReactNode {
  const { t } = useWords()
  const scenario = useScenario()
  const { change } = useField('connection.change')
  const { tariff, fields, changed } = connection
  const usesEstimate = fields.some(restsOnUsage)
  return (
    <>
      {tariff.additionalConnection && (
        <Pick
          label={t('connection.kind')}
          value={changed ? 'change' : 'new'}
          options={(['new', 'change'] as const).map((kind) => [kind, t(`connection.${kind}`)])}
          radios="row"
          onPick={(kind) => change(kind === 'change')}
        />
      )}
      {changed ? (
        <>
          <FieldGroup title={t('connection.before')} fields={fields} />
          <FieldGroup title={t('connection.after')} fields={changed} />
        </>
      ) : (
        <TariffFields fields={fields.filter(({ input }) => !input.rare)} />
      )}
      {usesEstimate && !scenario[tariff.service].year && <Assumptions cost={connection} />}
      <MonthField label={t('connection.month')} />
      <MoreOptions fields={changed ? [] : fields} names={['yearlyRise']}>
        <RiseField />
      </MoreOptions>
    </>
  )
}

export default function ConnectionView(): ReactNode {
  const { t, text } = useWords()
  const { tariffs, today, site } = useWorkspace()
  const scenario = useScenario()
  const { among, connection } = useMemo(() => {
    const picked = scenario.connection.tariff || scenario.water.tariff
    const found = candidates(scenario, tariffs, picked, (tariff) => 'connection' in tariff)
    return { among: found, connection: connectionOf(scenario, found[0] as Chosen, today) }
  }, [scenario, tariffs, today])
  const { key, tariff, fee, total, terms, changed, unknown } = connection
  const isOwn = [
    scenario.connection.tariff,
    scenario.water.tariff,
    ...(TOWNS.get(scenario.home.town)?.tariffs ?? []),
  ].includes(key)

  return (
    <Layout
      tone={tariff.service}
      problems={connection.problems}
      total={
        <TotalCard
          title={`${text(tariff.name)}, ${t(changed ? 'connection.additionalFee' : 'connection.fee')}`}
          total={total}
          per="once"
          result={fee}
          obstacles={[connection]}
          rangeLeads={unknown !== undefined}
          vat={terms.vat === 'none' ? t('connection.vatFree') : undefined}
        />
      }
      note={
        <>
          {site && !isOwn && <p className="doubt">{t('connection.otherTown')}</p>}
          <PriceNote
            parts={[{ ...connection, lines: fee?.lines ?? [] }]}
            title={t('connection.enterPrices')}
          />
        </>
      }
      form={
        <>
          <UtilityField name="connection.tariff" value={key} among={among} />
          <ConnectionForm connection={connection} />
        </>
      }
    >
      <ObstacleList of={[connection]} />
      <Deferred>{fee && <ConnectionDetails connection={connection} fee={fee} />}</Deferred>
    </Layout>
  )
}
