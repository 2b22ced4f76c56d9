import type { ReactNode } from 'react'
import { faultText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import {
  type Option,
  Pick,
  type PickProps,
  Select,
  Tick,
  type TickProps,
} from '../../kit/controls.tsx'
import { useField } from './Form.tsx'

type ChoiceProps = Omit<PickProps, 'onPick' | 'error' | 'value'> & {
  name: string
  /** The option in force while the field is empty. */
  opening?: string
  /** Gives true for an option that changes something else in place of this field. */
  takeOver?(value: string): boolean
}

export function ChoiceField({ name, opening = '', takeOver, ...rest }: ChoiceProps): ReactNode {
  const words = useWords()
  const { value, fault, change } = useField<unknown>(name)
  return (
    <Pick
      {...rest}
      value={(typeof value === 'string' && value) || opening}
      error={fault && faultText(rest.label, fault, words)}
      onPick={(picked) => takeOver?.(picked) || change(picked)}
    />
  )
}

type CheckProps = Omit<TickProps, 'onTick' | 'checked'> & {
  name: string
  /** What it holds until it is touched. */
  opening?: boolean
}

export function CheckField({ name, opening = false, ...rest }: CheckProps): ReactNode {
  const { value, change } = useField<unknown>(name)
  return <Tick {...rest} checked={typeof value === 'boolean' ? value : opening} onTick={change} />
}

interface UnitProps {
  name: string
  label: string
  options: readonly Option[]
}

/** A choice that stands beside a number, in place of its unit. */
export function UnitField({ name, label, options }: UnitProps): ReactNode {
  const { value, change } = useField<string>(name)
  return (
    <Select
      className="unit"
      aria-label={label}
      value={value ?? ''}
      options={options}
      onPick={change}
    />
  )
}
