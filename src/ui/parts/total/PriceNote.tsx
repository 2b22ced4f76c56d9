import type { ReactNode } from 'react'
import { type Cost, isPriced, linesOf } from '../../../answers/cost.ts'
import type { Chosen } from '../../../scenario/choose-tariff.ts'
import { hasOwnPrices, type OwnPlace } from '../../../scenario/own-prices.ts'
import { useHasProblem } from '../../context/use-field.ts'
import { useWords } from '../../context/language/words.ts'
import { Deferred } from '../../context/Deferred.tsx'
import { Fold } from '../../kit/Fold.tsx'
import { useEdit, useScenario } from '../../context/scenario-form.tsx'
import { PriceBasis, type PricedLines } from './PriceBasis.tsx'
import { onDemand, part } from '../../context/on-demand.tsx'
import { townWithPrices } from '../../../scenario/home-changes.ts'
import { PLACES } from '../../../tariffs/towns.ts'
import { TextButton } from '../../kit/controls.tsx'

const OwnPrices = onDemand(
  part('OwnPrices', () => import('../own-prices/OwnPrices.tsx')),
  (module) => module.default,
)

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
  const edit = useEdit()
  const scenario = useScenario()
  const open = parts.flatMap(({ own, ...rest }) => (own ? [{ ...rest, own }] : []))
  const faulty = useHasProblem((name) => open.some(({ own }) => name.startsWith(`${own.name}.`)))
  const isRunning = (own: OwnPlace): boolean => own.name.endsWith('.own')
  const owned = open.filter(
    ({ key, own }) =>
      hasOwnPrices(own.entered) || (isRunning(own) && scenario.tariffs[key]?.publication),
  )
  const lender = townWithPrices(
    scenario,
    parts.map(({ key }) => key),
  )

  function undo(): void {
    const paths = owned.flatMap(({ key, own }) =>
      isRunning(own) ? [own.name, `tariffs.${key}.publication` as const] : own.name,
    )
    edit({ type: 'pricesDropped', paths })
  }

  return (
    <>
      <p>
        <PriceBasis parts={parts} />{' '}
        {owned.length > 0 && <TextButton onClick={undo}>{t('prices.undoAll')}</TextButton>}
        {lender && (
          <TextButton onClick={() => edit({ type: 'pricesBorrowed', town: lender })}>
            {t('prices.borrow', { town: PLACES.get(lender)?.name.fi ?? t('home.elsewhere') })}
          </TextButton>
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
