import { type DragEvent, type ReactNode, useMemo, useState } from 'react'
import { SERVICES } from '../../scenario/scenario.ts'
import { Deferred, Loading } from '../context/Deferred.tsx'
import { type Words, WordsContext } from '../context/language/words.ts'
import { onDemand, part } from '../context/on-demand.tsx'
import { ScenarioFormProvider } from '../context/scenario-form.tsx'
import { type Host, type Workspace, WorkspaceContext } from '../context/workspace.ts'
import { Dialog } from '../kit/Dialog.tsx'

const MeterDialog = onDemand(
  part('MeterDialog', () => import('../parts/meter/MeterDialog.tsx')),
  (module) => module.default,
)

interface Props {
  host: Host
  words: Words
  theme: 'light' | 'dark' | 'auto'
  children: ReactNode
}

/** What a meter file is likely to hold: the service of the view, or of an embed's one tariff. */
function serviceInView({ store, offered, tariffs }: Host): 'water' | 'heat' | undefined {
  const { page } = store.current()
  const [only, other] = offered
  if (only && !other) return tariffs.get(only)?.service
  return page === 'outlook' ? 'heat' : SERVICES.find((service) => service === page)
}

/** The root of a calculator: what its views share, and a place to drop a meter file. */
export function Shell({ host, words, theme, children }: Props): ReactNode {
  const { t } = words
  const [meter, setMeter] = useState<{ file?: File; turn: number }>()
  const workspace = useMemo(
    (): Workspace => ({
      ...host,
      go: (page) => host.store.send({ type: 'navigated', page }),
      openMeterFile: () => setMeter({ turn: 0 }),
    }),
    [host],
  )
  const onClose = (): void => setMeter(undefined)

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return
    event.preventDefault()
    const file = event.dataTransfer.files[0]
    if (event.type === 'drop' && file) setMeter({ file, turn: (meter?.turn ?? 0) + 1 })
  }

  return (
    <WordsContext value={words}>
      <WorkspaceContext value={workspace}>
        <ScenarioFormProvider>
          <div
            className={`taksa ${theme}`}
            lang={words.language}
            onDragOver={onDrag}
            onDrop={onDrag}
          >
            {children}
            {meter && !host.openingOnly && (
              <Dialog title={t('meter.title')} cancel={t('meter.cancel')} onClose={onClose}>
                {(close) => (
                  <Deferred key={meter.turn} placeholder={<Loading />}>
                    <MeterDialog
                      dropped={meter.file}
                      service={serviceInView(host)}
                      onDone={close}
                    />
                  </Deferred>
                )}
              </Dialog>
            )}
          </div>
        </ScenarioFormProvider>
      </WorkspaceContext>
    </WordsContext>
  )
}
