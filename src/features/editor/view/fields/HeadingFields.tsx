import type { ReactNode } from 'react'
import { yearOf } from '../../../../common/month.ts'
import { townName } from '../../../../ui/context/language/messages.ts'
import { useWords } from '../../../../ui/context/language/words.ts'
import { useWorkspace } from '../../../../ui/context/workspace.ts'
import { MonthPicker } from '../../../../ui/parts/form/PeriodFields.tsx'
import { TownPicker } from '../../../../ui/parts/form/TownPicker.tsx'
import { DraftText } from './controls.tsx'
import { useDraftField } from './editing.ts'

export function StartField(): ReactNode {
  const { t } = useWords('editor')
  const { today } = useWorkspace()
  const label = t('editor:from')
  const { value, error, change } = useDraftField<string>('from', label)
  return (
    <MonthPicker
      label={label}
      value={value}
      error={error}
      lastYear={yearOf(today) + 2}
      onPick={change}
    />
  )
}

export function NameFields(): ReactNode {
  const words = useWords('editor')
  const { t } = words
  const { value, error, change } = useDraftField<string>('town', t('fields.town'))
  return (
    <>
      <DraftText path="name" label={t('editor:name')} />
      <TownPicker
        town={value}
        name={value && townName(value, words)}
        error={error}
        unknown={(typed) => t('editor:unknownTown', { typed })}
        onPick={change}
      />
    </>
  )
}

export function LinkField(): ReactNode {
  const { t } = useWords('editor')
  return <DraftText path="url" label={t('editor:url')} hint={t('editor:urlHint')} />
}
