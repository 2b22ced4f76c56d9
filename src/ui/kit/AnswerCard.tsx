import { type ReactNode, useRef, useState } from 'react'
import { useSettled } from './use-settled.ts'

/** An answer as one phrase: "about", a large figure, and "a year". */
export interface Headline {
  before?: string
  figure: string
  after?: string
  /** For a figure that is a phrase or a range, and so needs smaller type. */
  isLong?: boolean
}

interface Props {
  label: string
  title: string
  /** Stands beside the title. */
  control?: ReactNode
  headline: Headline | undefined
  /** Why there is no answer yet. */
  waiting: string
  /** Said aloud after `waiting`, since the field at fault may be out of hearing. */
  fault?: string
  /** Leads the one line that stays in sight on a phone. */
  short?: string
  children?: ReactNode
}

/** Says a new answer once, after typing has paused. */
function Announcement({ text }: { text: string }): ReactNode {
  const [opening] = useState(text)
  const settled = useSettled(text, 900)
  const [changed, setChanged] = useState(false)
  if (settled !== opening && !changed) setChanged(true)
  return (
    <p className="unseen" role="status">
      {changed && settled}
    </p>
  )
}

/** A view's one answer, and the line that repeats it where the card may be out of sight. */
export function AnswerCard(props: Props): ReactNode {
  const { title, headline, waiting } = props
  const card = useRef<HTMLElement>(null)
  const { before = '', figure, after = '' } = headline ?? {}
  const spoken = headline
    ? `${title}: ${before} ${figure} ${after}`
    : `${waiting} ${props.fault ?? ''}`
  return (
    <>
      <section className="total" aria-label={props.label} ref={card} tabIndex={-1}>
        <div className="total-head">
          <h2>{title}</h2>
          {props.control}
        </div>
        {headline ? (
          <p className={headline.isLong ? 'figure span' : 'figure'}>
            {before} <strong>{figure}</strong> {after}
          </p>
        ) : (
          <p className="no-figure">{waiting}</p>
        )}
        {props.children}
        <Announcement text={spoken} />
      </section>
      <button type="button" className="total-line" onClick={() => card.current?.focus()}>
        {headline ? (
          <>
            {props.short} {before} <b>{figure}</b> {after}
          </>
        ) : (
          waiting
        )}
      </button>
    </>
  )
}
