import { lazy, type ReactNode } from 'react'
import { priceAge } from '../../answers/quotes.ts'
import type { Line } from '../../pricing/results.ts'
import type { Chosen } from '../../scenario/choose-tariff.ts'
import { hasOwnPrices, type Listed } from '../../scenario/own-prices.ts'
import { useHasProblem } from '../form/use-field.ts'
import { useWords } from '../language/words.ts'
import { Deferred } from '../shell/Deferred.tsx'
import { Fold } from '../shell/Fold.tsx'
import { useScenario, useWorkspace } from '../shell/workspace.ts'

const OwnPrices = lazy(() => import('../own-prices/OwnPrices.tsx'))

export interface PricedPart extends Chosen {
  /** Empty while there is no result. */
  lines: readonly Line[]
  listed?: Listed
}

interface Props {
  parts: readonly PricedPart[]
  /** Of the fold for newer prices, where those are not on a bill. */
  title?: string
}

function Age({ parts }: Props): ReactNode {
  const { t, text, month, list, quantity } = useWords()
  const { yearlyRise } = useScenario()
  const lines = parts.flatMap((part) => part.lines)
  const { status, hasOwn } = priceAge(lines)
  const dates = parts.flatMap(({ tariff, lines: own }) => {
    const { oldest, newest = '' } = priceAge(own)
    const starts = oldest ? [...new Set([oldest, newest])].map(month) : []
    return oldest ? `${text(tariff.name).replace(/,.*/, '')} ${list(starts)}` : []
  })
  const rises = lines.some(({ prices }) => prices.some(({ rise }) => rise))
  return [
    dates.length > 0 && t('prices.dated', { dates: dates.join('; ') }),
    hasOwn && t(dates.length > 0 ? 'prices.someOwn' : 'prices.allOwn'),
    status === 'forecast' && t('prices.forecast'),
    status === 'carried' &&
      (rises ? t('prices.risen', { rise: quantity(yearlyRise, '%') }) : t('prices.carried')),
  ]
    .filter(Boolean)
    .join(' ')
}

/** The one quiet line on how old the prices are, and the way to put in newer ones. */
export function PriceNote({ parts, title }: Props): ReactNode {
  const { t } = useWords()
  const { update } = useWorkspace()
  const scenario = useScenario()
  const open = parts.filter(({ listed }) => listed)
  const faulty = useHasProblem((name) => open.some((p) => name.startsWith(`${p.listed?.name}.`)))
  const owned = open.filter(
    ({ key, listed }) =>
      hasOwnPrices(listed?.own) || (listed?.fees.length && scenario.tariffs[key]?.publication),
  )

  function undo(): void {
    update((next) => {
      for (const { key, listed } of owned) {
        const cleared = listed?.name.endsWith('.own')
          ? { own: {}, publication: null }
          : { ownConnection: {} }
        next.tariffs[key] = { ...next.tariffs[key], ...cleared }
      }
      return next
    })
  }

  return (
    <>
      <p>
        <Age parts={parts} />{' '}
        {owned.length > 0 && (
          <button type="button" className="link" onClick={undo}>
            {t('prices.undoAll')}
          </button>
        )}
      </p>
      {open.length > 0 && (
        <Fold title={title ?? t('prices.enter')} demand={faulty}>
          <Deferred>
            {open.map(({ key, tariff, listed }) => (
              <OwnPrices key={key} chosen={{ key, tariff }} listed={listed as Listed} />
            ))}
          </Deferred>
        </Fold>
      )}
    </>
  )
}
