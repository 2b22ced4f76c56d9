import { memo, type ReactNode } from 'react'
import { townName } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { useEdit, useEntered } from '../../context/scenario-form.tsx'
import { TownPicker } from './TownPicker.tsx'

/** The name of the home's town. */
export function useTownName(): string {
  const town = useEntered(({ home }) => home.town)
  return townName(town, useWords())
}

export const TownField = memo(function TownField(): ReactNode {
  const { t } = useWords()
  const edit = useEdit()
  const town = useEntered(({ home }) => home.town)
  const name = useTownName()
  return (
    <TownPicker
      town={town}
      name={name}
      unknown={(typed) => t('town.unknown', { label: t('fields.town'), typed, town: name })}
      onPick={(picked) => edit({ type: 'townChosen', town: picked })}
    />
  )
})
