import type { ReactNode } from 'react'
import { SERVICES } from '../../home/home.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { shownHome } from '../../storage/state.ts'
import { Deferred, Loading } from '../context/Deferred.tsx'
import { importChunk } from '../context/import-chunk.ts'
import { useWords } from '../context/language/words.ts'
import { retryableLazy } from '../context/lazy.tsx'
import { type Host, useWorkspace } from '../context/workspace.ts'
import { Dialog } from '../kit/Dialog.tsx'

const MeterDialog = retryableLazy(() =>
  importChunk('MeterDialog', () => import('../parts/meter/MeterDialog.tsx')),
)

/** What a meter file is likely to hold: the service of the view, or of an embed's one tariff. */
function serviceInView({ store, offered, tariffs }: Host): Service | undefined {
  const { page } = store.current()
  const [only, other] = offered
  if (only && !other) return tariffs.get(only)?.service
  if (page === 'use') return shownHome(store.current()).questions.usageService ?? 'water'
  return page === 'outlook' ? 'heat' : SERVICES.find((service) => service === page)
}

interface Props {
  file?: File
  /** Counts the files dropped, so that each starts the reading anew. */
  turn: number
  onClose(): void
}

/** The dialog opens at once, so that a failure to load its contents shows where one is looking. */
export function MeterEntry({ file, turn, onClose }: Props): ReactNode {
  const { t } = useWords()
  const host = useWorkspace()
  return (
    <Dialog title={t('meter.title')} cancel={t('meter.cancel')} onClose={onClose}>
      {(close) => (
        <Deferred key={turn} placeholder={<Loading />}>
          <MeterDialog dropped={file} service={serviceInView(host)} onDone={close} />
        </Deferred>
      )}
    </Dialog>
  )
}
