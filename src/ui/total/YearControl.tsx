import type { ReactNode } from 'react'
import { toMonth, yearOf } from '../../common/month.ts'
import { type Option, Select } from '../form/controls.tsx'
import { useField } from '../form/use-field.ts'
import { useWords } from '../language/words.ts'
import { useScenario, useWorkspace } from '../shell/workspace.ts'

/** The next twelve months, this year or next year. Any other start is under "More options". */
export function YearControl(): ReactNode {
  const { t, month } = useWords()
  const { today } = useWorkspace()
  const { from } = useScenario()
  const { change } = useField('from')
  const options: Option[] = [
    ['', t('period.coming')],
    [toMonth(yearOf(today), 1), t('period.thisYear')],
    [toMonth(yearOf(today) + 1, 1), t('period.nextYear')],
  ]
  const isOffered = options.some(([start]) => start === from)
  // A link writes the present month out.
  const value = !isOffered && from === today ? '' : from
  if (!isOffered && value) options.push([from, t('period.from', { month: month(from) })])
  return <Select aria-label={t('period.label')} value={value} options={options} onPick={change} />
}
