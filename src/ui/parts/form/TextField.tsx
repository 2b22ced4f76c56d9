import type { ReactNode } from 'react'
import { MAX_NAME, type ScenarioPath } from '../../../scenario/scenario.ts'
import { faultText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { useField } from '../../context/use-field.ts'
import { TextBox } from '../../kit/TextBox.tsx'

interface Props {
  name: ScenarioPath
  label: string
  placeholder?: string
  isDate?: boolean
}

export function TextField({ name, label, placeholder, isDate }: Props): ReactNode {
  const words = useWords()
  const { value, fault, change } = useField<ScenarioPath, string>(name)
  return (
    <TextBox
      label={label}
      error={fault && faultText(label, fault, words)}
      inputMode={isDate ? 'decimal' : undefined}
      maxLength={MAX_NAME}
      value={value ?? ''}
      placeholder={placeholder}
      onChange={change}
    />
  )
}
