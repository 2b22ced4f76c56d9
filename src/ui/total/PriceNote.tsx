import { lazy, type ReactNode } from 'react'
import { type Cost, isPriced, linesOf } from '../../answers/cost.ts'
import type { Chosen } from '../../scenario/choose-tariff.ts'
import { hasOwnPrices, type OwnPlace } from '../../scenario/own-prices.ts'
import { useHasProblem } from '../form/use-field.ts'
import { useWords } from '../language/words.ts'
import { Deferred } from '../shell/Deferred.tsx'
import { Fold } from '../shell/Fold.tsx'
import { useScenario, useWorkspace } from '../shell/workspace.ts'
import { PriceBasis, type PricedLines } from './PriceBasis.tsx'

const OwnPrices = lazy(() => import('../own-prices/OwnPrices.tsx'))

export interface PricedPart extends Chosen, PricedLines {
  own?: OwnPlace
}

export function pricedPart({ form, result }: Cost): PricedPart {
  return { ...form, lines: isPriced(result) ? linesOf(result.estimate) : [] }
}

interface Props {
  parts: readonly PricedPart[]
  /** Of the fold for newer prices, where those are not on a bill. */
  title?: string
}

/** The one quiet line on what the prices rest on, and the way to put in one's own. */
export function PriceNote({ parts, title }: Props): ReactNode {
  const { t } = useWords()
  const { update } = useWorkspace()
  const scenario = useScenario()
  const open = parts.flatMap(({ own, ...part }) => (own ? [{ ...part, own }] : []))
  const faulty = useHasProblem((name) => open.some(({ own }) => name.startsWith(`${own.name}.`)))
  const isRunning = (own: OwnPlace): boolean => own.name.endsWith('.own')
  const owned = open.filter(
    ({ key, own }) =>
      hasOwnPrices(own.entered) || (isRunning(own) && scenario.tariffs[key]?.publication),
  )

  function undo(): void {
    update((next) => {
      for (const { key, own } of owned) {
        const cleared = isRunning(own) ? { own: {}, publication: null } : { ownConnection: {} }
        next.tariffs[key] = { ...next.tariffs[key], ...cleared }
      }
      return next
    })
  }

  return (
    <>
      <p>
        <PriceBasis parts={parts} />{' '}
        {owned.length > 0 && (
          <button type="button" className="link" onClick={undo}>
            {t('prices.undoAll')}
          </button>
        )}
      </p>
      {open.length > 0 && (
        <Fold title={title ?? t('prices.enter')} demand={faulty}>
          <Deferred>
            {open.map(({ key, tariff, own }) => (
              <OwnPrices key={key} chosen={{ key, tariff }} place={own} />
            ))}
          </Deferred>
        </Fold>
      )}
    </>
  )
}
