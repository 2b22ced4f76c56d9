import type { ReactNode } from 'react'

interface Props {
  id: string
  label: string
  hint?: ReactNode
  error?: ReactNode
  /** Follows the control: the reasoning of an estimate, or a warning. */
  after?: ReactNode
  /** For several controls under one label. */
  group?: boolean
  children: ReactNode
}

export function describedBy(id: string): string {
  return `${id}-hint ${id}-unit ${id}-after`
}

/** A label, its hint and its error around a control that names `describedBy(id)`. */
export function Frame({ id, label, hint, error, after, group, children }: Props): ReactNode {
  const className = error ? 'field faulty' : 'field'
  const body = (
    <>
      {hint && (
        <p className="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
      {children}
      <div id={`${id}-after`}>
        {error && <div className="error">{error}</div>}
        {after}
      </div>
    </>
  )
  return group ? (
    <fieldset className={className} aria-describedby={describedBy(id)}>
      <legend>{label}</legend>
      {body}
    </fieldset>
  ) : (
    <div className={className}>
      <label htmlFor={id}>{label}</label>
      {body}
    </div>
  )
}
