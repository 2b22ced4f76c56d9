import { type DragEvent, lazy, type ReactNode, useMemo, useState } from 'react'
import { SERVICES } from '../../scenario/scenario.ts'
import { type Words, WordsContext } from '../language/words.ts'
import { Deferred } from './Deferred.tsx'
import type { ScenarioForm } from './use-scenario-form.ts'
import { type Host, type View, type Workspace, WorkspaceContext } from './workspace.ts'

const MeterDialog = lazy(() => import('../meter/MeterDialog.tsx'))

interface Props {
  host: Host
  words: Words
  entries: ScenarioForm
  view: View
  theme: 'light' | 'dark' | 'auto'
  children: ReactNode
}

/** The root of a calculator: what its views share, and a place to drop a meter file. */
export function Shell({ host, words, entries, view, theme, children }: Props): ReactNode {
  const [meter, setMeter] = useState<{ file?: File; turn: number }>()
  const workspace = useMemo(
    (): Workspace => ({
      ...host,
      ...entries,
      update: (change) => entries.form.reset(change(structuredClone(entries.current()))),
      openMeterFile: () => setMeter({ turn: 0 }),
    }),
    [host, entries],
  )

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return
    event.preventDefault()
    const file = event.dataTransfer.files[0]
    if (event.type === 'drop' && file) setMeter({ file, turn: (meter?.turn ?? 0) + 1 })
  }

  return (
    <WordsContext value={words}>
      <WorkspaceContext value={workspace}>
        <div className={`taksa ${theme}`} lang={words.language} onDragOver={onDrag} onDrop={onDrag}>
          {children}
          {meter && (
            <Deferred key={meter.turn}>
              <MeterDialog
                dropped={meter.file}
                service={view === 'outlook' ? 'heat' : SERVICES.find((service) => service === view)}
                onClose={() => setMeter(undefined)}
              />
            </Deferred>
          )}
        </div>
      </WorkspaceContext>
    </WordsContext>
  )
}
