import type { ReactNode } from 'react'
import { problemText } from '../language/messages.ts'
import { useWords } from '../language/words.ts'
import { Pick, type PickProps, Tick, type TickProps } from './controls.tsx'
import { useField } from './use-field.ts'

type ChoiceProps = Omit<PickProps, 'onPick' | 'error'> & {
  name: string
  /** For a choice that changes other fields too. */
  onPick?(value: string): void
}

export function ChoiceField({ name, onPick, ...rest }: ChoiceProps): ReactNode {
  const words = useWords()
  const { problem, change } = useField(name)
  const error = problem && problemText(problem, words, rest.label)
  return <Pick {...rest} error={error} onPick={onPick ?? change} />
}

export function CheckField({
  name,
  ...rest
}: Omit<TickProps, 'onTick'> & { name: string }): ReactNode {
  const { change } = useField(name)
  return <Tick {...rest} onTick={change} />
}
