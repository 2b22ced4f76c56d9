import type { ReactNode } from 'react'
import { type Field, restsOnUsage } from '../../../scenario/fields.ts'
import type { ConnectionForm } from '../../../scenario/resolve-connection.ts'
import { Pick } from '../../kit/controls.tsx'
import { MonthField, RiseField } from '../../parts/form/PeriodFields.tsx'
import { MoreOptions, TariffFields } from '../../parts/form/TariffFields.tsx'
import { Assumptions } from '../../parts/form/UsageFields.tsx'
import { useField } from '../../context/use-field.ts'
import { useWords } from '../../context/language/words.ts'
import { useScenario } from '../../context/scenario-form.tsx'

function FieldGroup({ title, fields }: { title: string; fields: readonly Field[] }): ReactNode {
  return (
    <fieldset className="part">
      <legend className="utility">{title}</legend>
      <TariffFields fields={fields} />
    </fieldset>
  )
}

export function ConnectionFields({ form }: { form: ConnectionForm }): ReactNode {
  const { t } = useWords('connection')
  const scenario = useScenario()
  const { change } = useField('connection.change')
  const { tariff, fields, changed } = form
  const usesEstimate = fields.some(restsOnUsage)
  return (
    <>
      {tariff.additionalConnection && (
        <Pick
          label={t('connection:kind')}
          value={changed ? 'change' : 'new'}
          options={(['new', 'change'] as const).map((kind) => [kind, t(`connection:${kind}`)])}
          radios="row"
          onPick={(kind) => change(kind === 'change')}
        />
      )}
      {changed ? (
        <>
          <FieldGroup title={t('connection:before')} fields={fields} />
          <FieldGroup title={t('connection:after')} fields={changed} />
        </>
      ) : (
        <TariffFields fields={fields.filter(({ input }) => !input.rare)} />
      )}
      {usesEstimate && !scenario[tariff.service].year && <Assumptions form={form} />}
      <MonthField label={t('connection:month')} />
      <MoreOptions fields={changed ? [] : fields} names={['yearlyRise']}>
        <RiseField service={tariff.service} />
      </MoreOptions>
    </>
  )
}
