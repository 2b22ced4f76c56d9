import type { ReactNode } from 'react'

interface Props {
  title: string
  /** Stands at the end of the title's row. */
  aside?: ReactNode
  children: ReactNode
}

export function Section({ title, aside, children }: Props): ReactNode {
  return (
    <section className="section">
      <div className="section-head">
        <h2>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  )
}
