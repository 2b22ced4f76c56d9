import { type ReactNode, useId } from 'react'
import { calendarMonth, type Month, toMonth, yearOf } from '../../../common/month.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { FIRST_VAT_MONTH } from '../../../pricing/vat.ts'
import { faultText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { type Option, Select } from '../../kit/controls.tsx'
import { Frame } from '../../kit/Frame.tsx'
import { NumberField } from './NumberField.tsx'
import { useField } from '../../context/use-field.ts'

const YEARS_AHEAD = 10

interface MonthProps {
  name?: 'from' | 'joining.from'
  label: string
}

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

export function MonthField({ name = 'from', label }: MonthProps): ReactNode {
  const words = useWords()
  const { today } = useWorkspace()
  const { value, fault, change } = useField(name)
  return (
    <MonthPicker
      label={label}
      value={value || today}
      error={fault && faultText(label, fault, words)}
      lastYear={yearOf(today) + YEARS_AHEAD}
      onPick={(month) => change(month === today ? '' : month)}
    />
  )
}

export function RiseField({ service }: { service?: Service }): ReactNode {
  const { t } = useWords()
  const { indexed } = useWorkspace()
  const hints = [
    t(indexed ? 'form.riseIndexed' : 'form.riseFlat'),
    service === 'water' && t('form.riseWater'),
  ]
  return (
    <NumberField
      name="yearlyRise"
      label={t('fields.yearlyRise')}
      hint={hints.filter(Boolean).join(' ')}
      signed
      per="year"
      standIn={indexed ? undefined : '0'}
      unit="%"
    />
  )
}
