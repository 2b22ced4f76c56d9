import { zodResolver } from '@hookform/resolvers/zod'
import type { ReactNode } from 'react'
import { FormProvider, useFieldArray, useForm } from 'react-hook-form'
import type { HomeRecord } from '../../../home/home.ts'
import type { RecordFigure } from '../../context/language/record-texts.ts'
import { useWords } from '../../context/language/words.ts'
import { CheckField } from '../form/choices.tsx'
import { NumberField } from '../form/NumberField.tsx'
import { MonthField } from '../form/PeriodFields.tsx'
import { TextField } from '../form/TextField.tsx'
import {
  hasOwnSpan,
  recordSchema,
  type RecordValues,
  recordValuesOf,
  withRecordValues,
} from './record-values.ts'

interface Props {
  record: HomeRecord
  figures: readonly RecordFigure[]
  onSave(record: HomeRecord): void
}

/** Changes one record. Nothing is saved until all of it is sound. */
export function RecordForm({ record, figures, onSave }: Props): ReactNode {
  const { t } = useWords('records')
  const form = useForm<RecordValues>({
    resolver: zodResolver(recordSchema(record)),
    defaultValues: recordValuesOf(record, figures),
    mode: 'onChange',
  })
  const { fields } = useFieldArray({ control: form.control, name: 'figures' })
  const save = form.handleSubmit((values) => onSave(withRecordValues(record, figures, values)))
  const hasDays = record.type === 'period'
  return (
    <FormProvider {...form}>
      <form className="form" onSubmit={(event) => void save(event)}>
        {record.type === 'reading' && <TextField name="from" label={t('record.date')} isDate />}
        {hasOwnSpan(record) &&
          (['from', 'to'] as const).map((end) =>
            hasDays ? (
              <TextField key={end} name={end} label={t(`labels.bill.${end}`)} isDate />
            ) : (
              <MonthField key={end} name={end} label={t(`records:${end}`)} />
            ),
          )}
        <div
          className={
            record.type === 'months' || record.type === 'year' ? 'months wide' : 'price-fields'
          }
        >
          {fields.map(({ id }, index) => (
            <NumberField
              key={id}
              name={`figures.${index}.value`}
              label={figures[index]?.label ?? ''}
              unit={figures[index]?.unit}
              signed={record.type === 'rise'}
            />
          ))}
        </div>
        {(hasDays || record.type === 'months' || record.type === 'reading') && (
          <CheckField name="isCounted" label={t('records:counted')} />
        )}
        <p>
          <button className="primary">{t('records:save')}</button>
        </p>
      </form>
    </FormProvider>
  )
}
