import { type ComponentProps, type ReactNode, useId, useState } from 'react'
import { describedBy, Frame } from './Frame.tsx'

interface TextProps extends Pick<
  ComponentProps<'input'>,
  'inputMode' | 'maxLength' | 'placeholder'
> {
  label: string
  hint?: string
  error?: string
  type?: 'text' | 'url' | 'color'
  value: string
  onChange(value: string): void
}

export function TextBox({
  label,
  hint,
  error,
  type = 'text',
  value,
  onChange,
  ...rest
}: TextProps): ReactNode {
  const id = useId()
  // A date, an address or a band is faulty at many a key on the way to a sound one.
  const [isTyping, setTyping] = useState(false)
  const shown = isTyping ? undefined : error
  return (
    <Frame id={id} label={label} hint={hint} error={shown}>
      <input
        {...rest}
        id={id}
        type={type}
        className={type === 'color' ? undefined : 'words'}
        value={value}
        autoComplete="off"
        aria-invalid={shown !== undefined}
        aria-describedby={describedBy(id)}
        onChange={({ target }) => {
          setTyping(true)
          onChange(target.value)
        }}
        onKeyDown={({ key }) => key === 'Enter' && setTyping(false)}
        onBlur={() => setTyping(false)}
      />
    </Frame>
  )
}
