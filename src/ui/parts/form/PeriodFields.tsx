import { type ReactNode, useId } from 'react'
import * as z from 'zod/mini'
import { calendarMonth, type Month, toMonth, yearOf } from '../../../common/month.ts'
import { RISE_BOUNDS } from '../../../pricing/request.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { FIRST_VAT_MONTH } from '../../../pricing/vat.ts'
import { useEdit, useEntered } from '../../context/home.tsx'
import { faultText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { type Option, Select } from '../../kit/controls.tsx'
import { Frame } from '../../kit/Frame.tsx'
import { Form, useField } from './Form.tsx'
import { NumberField } from './NumberField.tsx'
import { figureSchema } from './schemas.ts'

const YEARS_AHEAD = 10

interface PickerProps {
  label: string
  value: Month
  error?: string
  lastYear: number
  onPick(month: Month): void
}

export function MonthPicker({ label, value, error, lastYear, onPick }: PickerProps): ReactNode {
  const { t, monthName } = useWords()
  const counting = (first: number, last: number, name: (each: number) => string): Option[] =>
    Array.from({ length: last - first + 1 }, (_, i) => [String(first + i), name(first + i)])
  return (
    <Frame id={useId()} label={label} error={error} group>
      <div className="control">
        <Select
          aria-label={t('fields.month')}
          value={String(calendarMonth(value))}
          options={counting(1, 12, (calendar) => monthName(calendar))}
          onPick={(calendar) => onPick(toMonth(yearOf(value), Number(calendar)))}
        />
        <Select
          aria-label={t('fields.year')}
          value={String(yearOf(value))}
          options={counting(yearOf(FIRST_VAT_MONTH), Math.max(lastYear, yearOf(value)), String)}
          onPick={(year) => onPick(toMonth(Number(year), calendarMonth(value)))}
        />
      </div>
    </Frame>
  )
}

/** A month of a form. With `followsToday` the present one is kept as '', and so moves on with time. */
export function MonthField({
  name,
  label,
  followsToday,
}: {
  name: string
  label: string
  followsToday?: boolean
}): ReactNode {
  const words = useWords()
  const { today } = useWorkspace()
  const sharedIn = useEntered((home) => home.sharedIn)
  const { value, fault, change } = useField<string>(name)
  return (
    <MonthPicker
      label={label}
      value={value || sharedIn || today}
      error={fault && faultText(label, fault, words)}
      lastYear={yearOf(today) + YEARS_AHEAD}
      onPick={(month) => change(followsToday && month === today && !sharedIn ? '' : month)}
    />
  )
}

const schema = z.object({ from: z.string(), yearlyRise: figureSchema(RISE_BOUNDS) })

interface PeriodProps {
  service?: Service
  /** Set where the view shows the home's own period. */
  withStart?: boolean
}

/** The period's start, and what old prices are raised by. */
export function PeriodFields({ service, withStart }: PeriodProps): ReactNode {
  const { t } = useWords()
  const { indexed } = useWorkspace()
  const edit = useEdit()
  const from = useEntered((home) => home.from)
  const yearlyRise = useEntered((home) => home.yearlyRise)
  const hints = [
    t(indexed ? 'form.riseIndexed' : 'form.riseFlat'),
    service === 'water' && t('form.riseWater'),
  ]
  return (
    <Form
      schema={schema}
      scope="home"
      values={{ from, yearlyRise }}
      onChange={(values, [name]) =>
        edit({
          type: 'settingsChanged',
          settings: name === 'from' ? { from: values.from } : { yearlyRise: values.yearlyRise },
        })
      }
    >
      {withStart && <MonthField name="from" label={t('fields.from')} followsToday />}
      <NumberField
        name="yearlyRise"
        label={t('fields.yearlyRise')}
        hint={hints.filter(Boolean).join(' ')}
        signed
        per="year"
        standIn={indexed ? undefined : '0'}
        unit="%"
      />
    </Form>
  )
}
