import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { restsOnUsage } from '../../home/cost/fields.ts'
import type { ConnectionForm } from '../../home/cost/resolve-connection.ts'
import { type Questions, startOf } from '../../home/home.ts'
import { useAnswer, useEntered } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { Pick } from '../../ui/kit/controls.tsx'
import { Form } from '../../ui/parts/form/Form.tsx'
import { MoreOptions } from '../../ui/parts/form/MoreOptions.tsx'
import { MonthField, PeriodFields } from '../../ui/parts/form/PeriodFields.tsx'
import { SetAsideNotice } from '../../ui/parts/form/SetAsideNotice.tsx'
import { AnswerFields, TariffFields } from '../../ui/parts/form/TariffFields.tsx'
import { Assumptions } from '../../ui/parts/form/UsageFields.tsx'
import { useUsualYear } from '../../ui/parts/form/UsualYearForm.tsx'

function FieldGroup({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="supply">
      <legend className="utility">{title}</legend>
      {children}
    </fieldset>
  )
}

type ConnectionAnswers = NonNullable<Questions['connection']>

export function useConnectionAnswers(): [ConnectionAnswers, (changes: ConnectionAnswers) => void] {
  const answer = useAnswer()
  const connection = useEntered(({ questions }) => questions.connection) ?? {}
  return [connection, (changes) => answer({ connection: { ...connection, ...changes } })]
}

const schema = z.object({ month: z.string() })

export function ConnectionFields({ form }: { form: ConnectionForm }): ReactNode {
  const { t } = useWords('connection')
  const { site, today } = useWorkspace()
  const start = useEntered((home) => startOf(home, today))
  const [connection, change] = useConnectionAnswers()
  const { key, tariff, fields, changed } = form
  const [{ total }] = useUsualYear(tariff.service)
  const changes = connection.changed?.[key]
  return (
    <>
      {tariff.additionalConnection && (
        <Pick
          label={t('connection:kind')}
          value={connection.isChange ? 'change' : 'new'}
          options={(['new', 'change'] as const).map((kind) => [kind, t(`connection:${kind}`)])}
          radios="row"
          onPick={(kind) => change({ isChange: kind === 'change' })}
        />
      )}
      {changed ? (
        <>
          <FieldGroup title={t('connection:before')}>
            <TariffFields of={form} fields={fields} />
          </FieldGroup>
          <FieldGroup title={t('connection:after')}>
            <AnswerFields
              scope={`changed.${key}`}
              fields={changed}
              answers={changes}
              onAnswer={(answers) =>
                change({ changed: { ...connection.changed, [key]: { ...changes, ...answers } } })
              }
            />
          </FieldGroup>
        </>
      ) : (
        <TariffFields of={form} fields={fields.filter(({ input }) => !input.rare)} />
      )}
      {site && <SetAsideNotice />}
      {fields.some(restsOnUsage) && !total && <Assumptions form={form} />}
      <Form
        schema={schema}
        scope="connection"
        values={{ month: connection.month || start }}
        onChange={change}
      >
        <MonthField name="month" label={t('connection:month')} />
      </Form>
      <MoreOptions form={changed ? undefined : form}>
        <PeriodFields service={tariff.service} />
      </MoreOptions>
    </>
  )
}
