import { type ComponentProps, memo, type ReactNode, useId } from 'react'
import { describedBy, Frame } from './Frame.tsx'

export type Option = readonly [value: string, label: string]

type SelectProps = Omit<ComponentProps<'select'>, 'onChange'> & {
  value: string
  options: readonly Option[]
  onPick(value: string): void
}

/** Lists are made anew at each keystroke, but seldom differ. */
const Options = memo(
  ({ options }: { options: readonly Option[] }): ReactNode =>
    options.map(([value, label]) => (
      <option key={value} value={value}>
        {label}
      </option>
    )),
  (before, after) => before.options.join() === after.options.join(),
)

export function Select({ options, onPick, ...rest }: SelectProps): ReactNode {
  const known = options.some(([value]) => value === rest.value)
  return (
    <select {...rest} onChange={({ target }) => onPick(target.value)}>
      {/* Otherwise the browser would show the first option as if it were chosen. */}
      {!known && <option value={rest.value} />}
      <Options options={options} />
    </select>
  )
}

export interface PickProps {
  label: string
  hint?: ReactNode
  error?: ReactNode
  after?: ReactNode
  value: string
  options: readonly Option[]
  /** Shows the options as radio buttons, in a column, side by side or two abreast. */
  radios?: 'column' | 'row' | 'grid'
  onPick(value: string): void
}

/** One of several, with its label. */
export function Pick({ label, hint, error, after, radios, ...choice }: PickProps): ReactNode {
  const id = useId()
  return (
    <Frame
      id={id}
      label={label}
      hint={hint}
      error={error}
      after={after}
      group={radios !== undefined}
    >
      {radios ? (
        <div className={`options ${radios === 'grid' ? 'row grid' : radios}`}>
          {choice.options.map(([value, text]) => (
            <label key={value} className="option">
              <input
                type="radio"
                name={id}
                checked={value === choice.value}
                onChange={() => choice.onPick(value)}
              />
              {text}
            </label>
          ))}
        </div>
      ) : (
        <Select id={id} aria-describedby={describedBy(id)} aria-invalid={!!error} {...choice} />
      )}
    </Frame>
  )
}

export interface TickProps {
  label: string
  hint?: string
  checked: boolean
  onTick(checked: boolean): void
}

export function Tick({ label, hint, checked, onTick }: TickProps): ReactNode {
  const id = useId()
  return (
    <div className="tick">
      <label className="option">
        <input
          type="checkbox"
          checked={checked}
          aria-describedby={hint && id}
          onChange={({ target }) => onTick(target.checked)}
        />
        {label}
      </label>
      {hint && (
        <p className="hint" id={id}>
          {hint}
        </p>
      )}
    </div>
  )
}

/** An action that reads as a link in its sentence. */
export function TextButton(props: ComponentProps<'button'>): ReactNode {
  return <button type="button" className="link" {...props} />
}
