import type { ReactNode } from 'react'
import { useWorkspace, type View } from './workspace.ts'

/** A button, as an embedded calculator has no address to link to. */
export function ViewLink({ view, children }: { view: View; children: ReactNode }): ReactNode {
  const { go } = useWorkspace()
  return (
    <button type="button" className="link" onClick={() => go(view)}>
      {children}
    </button>
  )
}

export function OutLink({ href, children }: { href?: string; children: ReactNode }): ReactNode {
  if (!href) return children
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  )
}
