import type { ReactNode } from 'react'

export function OutLink({ href, children }: { href?: string; children: ReactNode }): ReactNode {
  if (!href) return <span>{children}</span>
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  )
}
