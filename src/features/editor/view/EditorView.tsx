import type { ReactNode } from 'react'
import { WithTariffs } from '../../../ui/context/tariffs.tsx'
import './editor.css'
import { Workbench } from './Workbench.tsx'

export default function EditorView(): ReactNode {
  return (
    <WithTariffs>
      <Workbench />
    </WithTariffs>
  )
}
