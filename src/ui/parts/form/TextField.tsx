import { type ReactNode, useState } from 'react'
import { MAX_NAME, type ScenarioPath } from '../../../scenario/scenario.ts'
import { faultText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { useField } from '../../context/use-field.ts'
import { describedBy, Frame } from '../../kit/Frame.tsx'

interface Props {
  name: ScenarioPath
  label: string
  placeholder?: string
  isDate?: boolean
}

export function TextField({ name, label, placeholder, isDate }: Props): ReactNode {
  const words = useWords()
  const { id, value, fault, change } = useField<ScenarioPath, string>(name)
  // A date is faulty at nearly every key on the way to a sound one.
  const [isTyping, setTyping] = useState(false)
  const error = fault && !isTyping && faultText(label, fault, words)
  return (
    <Frame id={id} label={label} error={error}>
      <input
        id={id}
        type="text"
        className="words"
        inputMode={isDate ? 'decimal' : undefined}
        autoComplete="off"
        maxLength={MAX_NAME}
        value={value ?? ''}
        placeholder={placeholder}
        aria-invalid={!!error}
        aria-describedby={describedBy(id)}
        onChange={({ target }) => {
          setTyping(true)
          change(target.value)
        }}
        onBlur={() => setTyping(false)}
      />
    </Frame>
  )
}
