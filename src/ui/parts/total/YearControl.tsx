import type { ReactNode } from 'react'
import { toMonth, yearOf } from '../../../common/month.ts'
import { type Option, Select } from '../../kit/controls.tsx'
import { useField } from '../../context/use-field.ts'
import { useWords } from '../../context/language/words.ts'
import { presentMonth } from '../../context/today.ts'
import { useWorkspace } from '../../context/workspace.ts'

/** The next twelve months, this year or next year. Any other start is under "More options". */
export function YearControl(): ReactNode {
  const { t, month } = useWords()
  const { today } = useWorkspace()
  const field = useField('from')
  const from = field.value ?? ''
  const year = yearOf(today)
  // An embedded list that has yet to begin may have moved `today` into a later year.
  const isLater = year > yearOf(presentMonth())
  const options: Option[] = [
    ['', isLater ? t('period.from', { month: month(today) }) : t('period.coming')],
    [toMonth(year, 1), isLater ? String(year) : t('period.thisYear')],
    [toMonth(year + 1, 1), isLater ? String(year + 1) : t('period.nextYear')],
  ]
  if (isLater && today === toMonth(year, 1)) options.splice(0, 2, ['', String(year)])
  const isOffered = options.some(([start]) => start === from)
  // A link writes the present month out.
  const value = !isOffered && from === today ? '' : from
  if (!isOffered && value) options.push([from, t('period.from', { month: month(from) })])
  return (
    <Select aria-label={t('period.label')} value={value} options={options} onPick={field.change} />
  )
}
