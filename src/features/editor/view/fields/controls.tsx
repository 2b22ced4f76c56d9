import { type ReactNode, useId } from 'react'
import { useWords } from '../../../../ui/context/language/words.ts'
import { Pick, type PickProps, Tick, type TickProps } from '../../../../ui/kit/controls.tsx'
import { TextBox } from '../../../../ui/kit/TextBox.tsx'
import { NumberControl, type NumberProps } from '../../../../ui/parts/form/NumberField.tsx'
import { useDraftField } from './editing.ts'

interface Placed {
  path: string
  /** For a field whose place does not exist until it is typed in. */
  onChange?(value: string): void
}

export function DraftNumber({ path, onChange, ...props }: Placed & NumberProps): ReactNode {
  const { value, fault, change } = useDraftField<unknown>(path)
  return (
    <NumberControl {...props} field={{ id: useId(), value, fault, change: onChange ?? change }} />
  )
}

export function DraftText({
  path,
  onChange,
  ...props
}: Placed & { label: string; hint?: string }): ReactNode {
  const { value = '', error, change } = useDraftField(path, props.label)
  return <TextBox {...props} value={value} error={error} onChange={onChange ?? change} />
}

export function DraftPick({
  path,
  ...props
}: { path: string } & Omit<PickProps, 'value' | 'onPick'>): ReactNode {
  const { value, change } = useDraftField<string>(path)
  return <Pick {...props} value={value} onPick={change} />
}

export function DraftTick({
  path,
  ...props
}: { path: string } & Omit<TickProps, 'checked' | 'onTick'>): ReactNode {
  const { value, change } = useDraftField<boolean>(path)
  return <Tick {...props} checked={value} onTick={change} />
}

export function VatPick({ path, mayBeFree }: { path: string; mayBeFree?: boolean }): ReactNode {
  const { t } = useWords('editor')
  const choices = ['excluded', 'included', ...(mayBeFree ? (['none'] as const) : [])] as const
  return (
    <DraftPick
      path={path}
      label={t('editor:vat.label')}
      options={choices.map((each) => [each, t(`editor:vat.${each}`)])}
      radios={mayBeFree ? undefined : 'row'}
    />
  )
}

export function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="supply">
      <legend className="utility">{title}</legend>
      {children}
    </fieldset>
  )
}
