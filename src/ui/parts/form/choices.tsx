import type { ReactNode } from 'react'
import type { ScenarioPath } from '../../../scenario/scenario.ts'
import { faultText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { useField } from '../../context/use-field.ts'
import { Pick, type PickProps, Tick, type TickProps } from '../../kit/controls.tsx'

type ChoiceProps = Omit<PickProps, 'onPick' | 'error' | 'value'> & {
  name: ScenarioPath
  /** The option in force, where it does not follow from the field's own value alone. */
  value?: string
  /** For a choice that changes other fields too. */
  onPick?(value: string): void
}

export function ChoiceField({ name, value, onPick, ...rest }: ChoiceProps): ReactNode {
  const words = useWords()
  const field = useField<ScenarioPath, string>(name)
  const error = field.fault && faultText(rest.label, field.fault, words)
  return (
    <Pick
      {...rest}
      value={value ?? field.value ?? ''}
      error={error}
      onPick={onPick ?? field.change}
    />
  )
}

type CheckProps = Omit<TickProps, 'onTick' | 'checked'> & {
  name: ScenarioPath
  /** What it holds until it is touched. */
  opening?: boolean
}

export function CheckField({ name, opening = false, ...rest }: CheckProps): ReactNode {
  const { value, change } = useField<ScenarioPath, unknown>(name)
  return <Tick {...rest} checked={typeof value === 'boolean' ? value : opening} onTick={change} />
}
