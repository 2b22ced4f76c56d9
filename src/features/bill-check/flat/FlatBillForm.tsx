import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { valueAt, withValue } from '../../../common/tree.ts'
import { useAnswer, useEdit, useEntered } from '../../../ui/context/home.tsx'
import { useWords } from '../../../ui/context/language/words.ts'
import { Pick, TextButton } from '../../../ui/kit/controls.tsx'
import { Form } from '../../../ui/parts/form/Form.tsx'
import { NumberField, type NumberProps } from '../../../ui/parts/form/NumberField.tsx'
import { figureSchema } from '../../../ui/parts/form/schemas.ts'
import { BillChoice } from '../BillChoice.tsx'
import { FLAT_BOUNDS, type FlatFigure, USUAL_MONTHS } from './flat-bill.ts'

const FIGURES = Object.keys(FLAT_BOUNDS) as FlatFigure[]
const schema = z.object(
  Object.fromEntries(FIGURES.map((name) => [name, figureSchema(FLAT_BOUNDS[name])])),
)

function Figure({ name, ...rest }: { name: FlatFigure } & Omit<NumberProps, 'label'>): ReactNode {
  const { t } = useWords()
  return <NumberField name={name} label={t(`labels.flat.${name}`)} {...rest} />
}

function SettlementFields({ residents }: { residents?: string }): ReactNode {
  const { t } = useWords('check')
  return (
    <>
      <p className="hint">{t('check:flatBill.readingsHint')}</p>
      {(['cold', 'hot'] as const).map((kind) => (
        <div key={kind} className="abreast">
          <Figure name={`${kind}First`} unit="m³" />
          <Figure name={`${kind}Last`} unit="m³" />
        </div>
      ))}
      <div className="abreast">
        <Figure name="coldPrice" unit="€/m³" />
        <Figure name="hotPrice" unit="€/m³" />
      </div>
      <Figure name="advance" unit="€/month" />
      <div className="abreast">
        <Figure name="people" standIn={residents} />
        <Figure name="months" standIn={USUAL_MONTHS} />
      </div>
      <Figure name="advances" hint={t('check:flatBill.advancesHint')} unit="€" />
      <Figure name="other" hint={t('check:flatBill.otherHint')} unit="€" signed />
      <Figure name="total" hint={t('check:flatBill.totalHint')} unit="€" signed />
    </>
  )
}

export function FlatBillForm({ residents }: { residents?: string }): ReactNode {
  const { t } = useWords('check')
  const answer = useAnswer()
  const edit = useEdit()
  const entries = useEntered(({ questions }) => questions.flatBill)
  return (
    <>
      <BillChoice />
      <Pick
        label={t('check:flatBill.paidBy')}
        value={entries?.isByHead ? 'head' : 'meters'}
        options={(['meters', 'head'] as const).map((each) => [
          each,
          t(`check:flatBill.by.${each}`),
        ])}
        radios="row"
        onPick={(by) => answer({ flatBill: { ...entries, isByHead: by === 'head' } })}
      />
      <Form
        schema={schema}
        scope="flat"
        values={Object.fromEntries(FIGURES.map((name) => [name, entries?.[name] ?? '']))}
        onChange={(values, path) =>
          answer({ flatBill: withValue(entries ?? {}, path, valueAt(values, path)) })
        }
      >
        {entries?.isByHead ? (
          <Figure name="headFee" unit="€/month" />
        ) : (
          <SettlementFields residents={residents} />
        )}
      </Form>
      {entries && (
        <p>
          <TextButton onClick={() => edit({ type: 'billCleared', bill: 'flat' })}>
            {t('check:another')}
          </TextButton>
        </p>
      )}
    </>
  )
}
