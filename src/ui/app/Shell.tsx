import { type DragEvent, type ReactNode, useMemo, useState } from 'react'
import { HomeProvider } from '../context/home.tsx'
import { useWords } from '../context/language/words.ts'
import { type Host, type Workspace, WorkspaceContext } from '../context/workspace.ts'
import { MeterEntry } from './MeterEntry.tsx'

interface Props {
  host: Host
  theme: 'light' | 'dark' | 'auto'
  children: ReactNode
}

/** The root of a calculator: what its views share, and a place to drop a meter file. */
export function Shell({ host, theme, children }: Props): ReactNode {
  const { language } = useWords()
  const [meter, setMeter] = useState<{ file?: File; turn: number }>()
  const workspace = useMemo(
    (): Workspace => ({
      ...host,
      go: (page) => host.store.send({ type: 'navigated', page }),
      openMeterFile: () => setMeter({ turn: 0 }),
    }),
    [host],
  )

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return
    event.preventDefault()
    const file = event.dataTransfer.files[0]
    if (event.type === 'drop' && file) setMeter({ file, turn: (meter?.turn ?? 0) + 1 })
  }

  return (
    <WorkspaceContext value={workspace}>
      <HomeProvider>
        <div className={`taksa ${theme}`} lang={language} onDragOver={onDrag} onDrop={onDrag}>
          {children}
          {meter && <MeterEntry {...meter} onClose={() => setMeter(undefined)} />}
        </div>
      </HomeProvider>
    </WorkspaceContext>
  )
}
