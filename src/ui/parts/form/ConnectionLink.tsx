import type { ReactNode } from 'react'
import { useEdit } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton } from '../../kit/controls.tsx'

/** Opens the connection fee of one list, whichever was last looked at there. */
export function ConnectionLink({
  list,
  children,
}: {
  list: string
  children: ReactNode
}): ReactNode {
  const { go } = useWorkspace()
  const edit = useEdit()
  function open(): void {
    edit({ type: 'typed', path: 'connection.tariff', value: list })
    go('connection')
  }
  return <TextButton onClick={open}>{children}</TextButton>
}
