import type { ReactNode } from 'react'
import { toMonth, yearOf } from '../../../common/month.ts'
import { useEdit, useEntered } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'
import { presentMonth } from '../../context/today.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { type Option, Select } from '../../kit/controls.tsx'

/** The next twelve months, this year or next year. Any other start is under "More options". */
export function YearControl(): ReactNode {
  const { t, month } = useWords()
  const { today } = useWorkspace()
  const edit = useEdit()
  const from = useEntered((home) => home.from || (home.sharedIn ?? ''))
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
  // A shared link stays at the month in which it was made.
  const value = !isOffered && from === today ? '' : from
  if (!isOffered && value) options.push([from, t('period.from', { month: month(from) })])
  return (
    <Select
      aria-label={t('period.label')}
      value={value}
      options={options}
      onPick={(picked) => edit({ type: 'settingsChanged', settings: { from: picked } })}
    />
  )
}
