import type { ReactNode } from 'react'
import { calendarMonth, toMonth, yearOf } from '../../../common/month.ts'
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

export function MonthField({ name = 'from', label }: MonthProps): ReactNode {
  const words = useWords()
  const { t } = words
  const { today } = useWorkspace()
  const { id, value, fault, change } = useField(name)
  const from = value || today
  const pick = (year: number, calendar: number): void => {
    const month = toMonth(year, calendar)
    change(month === today ? '' : month)
  }
  const counting = (first: number, last: number, name: (each: number) => string): Option[] =>
    Array.from({ length: last - first + 1 }, (_, i) => [String(first + i), name(first + i)])
  const lastYear = Math.max(yearOf(today) + YEARS_AHEAD, yearOf(from))
  return (
    <Frame id={id} label={label} error={fault && faultText(label, fault, words)} group>
      <div className="control">
        <Select
          aria-label={t('fields.month')}
          value={String(calendarMonth(from))}
          options={counting(1, 12, (calendar) => words.monthName(calendar))}
          onPick={(calendar) => pick(yearOf(from), Number(calendar))}
        />
        <Select
          aria-label={t('fields.year')}
          value={String(yearOf(from))}
          options={counting(yearOf(FIRST_VAT_MONTH), lastYear, String)}
          onPick={(year) => pick(Number(year), calendarMonth(from))}
        />
      </div>
    </Frame>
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
