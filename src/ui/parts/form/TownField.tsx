import { memo, type ReactNode } from 'react'
import { useEntered } from '../../context/home.tsx'
import { townName } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { useField } from './Form.tsx'
import { TownPicker } from './TownPicker.tsx'

/** The name of the home's town. */
export function useTownName(): string {
  const town = useEntered(({ facts }) => facts.town)
  return townName(town, useWords())
}

export const TownField = memo(function TownField(): ReactNode {
  const { t } = useWords()
  const { value: town, change } = useField<string>('town')
  const name = useTownName()
  return (
    <TownPicker
      town={town ?? ''}
      name={name}
      unknown={(typed) => t('town.unknown', { label: t('fields.town'), typed, town: name })}
      onPick={change}
    />
  )
})
