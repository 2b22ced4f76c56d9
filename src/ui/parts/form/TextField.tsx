import type { ReactNode } from 'react'
import { MAX_NAME } from '../../../home/home.ts'
import { faultText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { TextBox } from '../../kit/TextBox.tsx'
import { useField } from './Form.tsx'

interface Props {
  name: string
  label: string
  placeholder?: string
  isDate?: boolean
}

export function TextField({ name, label, placeholder, isDate }: Props): ReactNode {
  const words = useWords()
  const { value, fault, change } = useField<string>(name)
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
