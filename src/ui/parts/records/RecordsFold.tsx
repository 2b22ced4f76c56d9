import type { ReactNode } from 'react'
import { SERVICES } from '../../../home/home.ts'
import { hasFigures, isAt, recordsOf } from '../../../home/records.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { Deferred } from '../../context/Deferred.tsx'
import { useEntered } from '../../context/home.tsx'
import { importChunk } from '../../context/import-chunk.ts'
import { useWords } from '../../context/language/words.ts'
import { retryableLazy } from '../../context/lazy.tsx'
import { Fold } from '../../kit/Fold.tsx'

const RecordLists = retryableLazy(() =>
  importChunk('RecordLists', () => import('./RecordLists.tsx')),
)

/** Everything entered of use and prices, once there is anything. */
export function RecordsFold({ services = SERVICES }: { services?: readonly Service[] }): ReactNode {
  const { t } = useWords()
  const count = useEntered(
    (home) =>
      services
        .flatMap((service) => recordsOf(home[service]))
        .filter(isAt(home.facts))
        .filter(hasFigures).length,
  )
  if (count === 0) return null
  return (
    <Fold title={t('record.open', { total: count })} className="fold records">
      <Deferred>
        <RecordLists services={services} />
      </Deferred>
    </Fold>
  )
}
