import { type ReactNode, useState } from 'react'

interface Props {
  title: ReactNode
  className?: string
  startOpen?: boolean
  /** Opens it, and leaves it open: a fault must never be out of sight. */
  demand?: boolean
  children: ReactNode
}

/** Draws what is folded away once it is first opened, and then keeps it, with anything typed in it. */
export function Fold({ title, className = 'fold', startOpen, demand, children }: Props): ReactNode {
  const [open, setOpen] = useState(startOpen ?? false)
  const [wasOpen, setWasOpen] = useState(false)
  if (demand && !open) setOpen(true)
  if (open && !wasOpen) setWasOpen(true)
  return (
    <details className={className} open={open}>
      <summary
        onClick={(event) => {
          event.preventDefault()
          setOpen(!open)
        }}
      >
        {title}
      </summary>
      {wasOpen && <div className="folded">{children}</div>}
    </details>
  )
}
