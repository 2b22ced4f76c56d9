import type { ReactNode } from 'react'
import type { View } from '../../../storage/state.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton } from '../../kit/controls.tsx'

/** A button, as an embedded calculator has no address to link to. */
export function ViewLink({ view, children }: { view: View; children: ReactNode }): ReactNode {
  const { go } = useWorkspace()
  return <TextButton onClick={() => go(view)}>{children}</TextButton>
}
