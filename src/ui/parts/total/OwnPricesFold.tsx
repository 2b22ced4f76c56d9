import type { ReactNode } from 'react'
import { addMonths, type Month } from '../../../common/month.ts'
import { hasFigures } from '../../../home/records.ts'
import { Deferred } from '../../context/Deferred.tsx'
import { useEdit } from '../../context/home.tsx'
import { importChunk } from '../../context/import-chunk.ts'
import { useWords } from '../../context/language/words.ts'
import { retryableLazy } from '../../context/lazy.tsx'
import { useHasProblem } from '../../context/problems.ts'
import { TextButton } from '../../kit/controls.tsx'
import { Fold } from '../../kit/Fold.tsx'
import type { PricedForm } from '../own-prices/OwnPrices.tsx'

const OwnPrices = retryableLazy(() =>
  importChunk('OwnPrices', () => import('../own-prices/OwnPrices.tsx')),
)

interface Props {
  forms: readonly PricedForm[]
  /** The first month that the answer is for, and how many it has. */
  from: Month
  months?: number
  isConnection?: boolean
  /** Of the fold, where the prices are not on a bill. */
  title?: string
}

/** The way to put in one's own prices, and the way back from them. */
export function OwnPricesFold({ forms, from, months = 12, isConnection, title }: Props): ReactNode {
  const { t } = useWords()
  const edit = useEdit()
  const faulty = useHasProblem((name) => /^(water|heat)\.prices\./.test(name))
  const replaceable = forms.filter(({ findPrices }) => findPrices)
  const entered = forms.map(
    ({ tariff, priceRecords }) => [tariff.service, priceRecords.filter(hasFigures)] as const,
  )
  return (
    <div className="own-fold">
      {replaceable.length > 0 && (
        <Fold title={title ?? t('own.enter')} demand={faulty}>
          <Deferred>
            <OwnPrices
              forms={replaceable}
              shown={{ from, to: addMonths(from, months - 1) }}
              isConnection={isConnection}
            />
          </Deferred>
        </Fold>
      )}
      {entered.some(([, records]) => records.length > 0) && (
        <TextButton
          onClick={() => edit({ type: 'recordsRemoved', records: Object.fromEntries(entered) })}
        >
          {t('own.undoAll')}
        </TextButton>
      )}
    </div>
  )
}
