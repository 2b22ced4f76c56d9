import type { ReactNode } from 'react'
import type { Chosen } from '../../../scenario/choose-tariff.ts'
import { townWithPrices } from '../../../scenario/other-towns.ts'
import { hasOwnPrices, type OwnPlace } from '../../../scenario/own-prices.ts'
import type { Correction } from '../../../scenario/scenario.ts'
import { Deferred } from '../../context/Deferred.tsx'
import { townName } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { importChunk } from '../../context/import-chunk.ts'
import { retryableLazy } from '../../context/lazy.tsx'
import { useEdit, useScenario } from '../../context/scenario-form.tsx'
import { useHasProblem } from '../../context/use-field.ts'
import { TextButton } from '../../kit/controls.tsx'
import { Fold } from '../../kit/Fold.tsx'

const OwnPrices = retryableLazy(() =>
  importChunk('OwnPrices', () => import('../own-prices/OwnPrices.tsx')),
)

interface Props {
  forms: readonly (Chosen & { own?: OwnPlace; correction?: Correction })[]
  /** Of the fold, where the prices are not on a bill. */
  title?: string
}

/** The way to put in one's own prices, and the ways back from them. */
export function OwnPricesFold({ forms, title }: Props): ReactNode {
  const words = useWords()
  const { t, period } = words
  const edit = useEdit()
  const scenario = useScenario()
  const open = forms.flatMap(({ own, ...rest }) => (own ? [{ ...rest, own }] : []))
  const faulty = useHasProblem((name) => open.some(({ own }) => name.startsWith(`${own.name}.`)))
  const entered = open.flatMap(({ key, own }) => [
    ...(hasOwnPrices(own.entered) ? [own.name] : []),
    ...(own.name.endsWith('.own') && scenario.tariffs[key]?.publication
      ? [`tariffs.${key}.publication` as const]
      : []),
  ])
  const lender = townWithPrices(
    scenario,
    open.map(({ key }) => key),
  )

  return (
    <div className="own-fold">
      {open.length > 0 && (
        <Fold title={title ?? t('own.enter')} demand={faulty}>
          <Deferred>
            {open.map(({ key, tariff, own }) => (
              <OwnPrices key={key} chosen={{ key, tariff }} place={own} />
            ))}
          </Deferred>
        </Fold>
      )}
      {entered.length > 0 && (
        <TextButton onClick={() => edit({ type: 'pricesDropped', paths: entered })}>
          {t('own.undoAll')}
        </TextButton>
      )}
      {forms.map(
        ({ tariff: { service }, correction }) =>
          correction && (
            <TextButton
              key={service}
              onClick={() => edit({ type: 'pricesDropped', paths: [`corrections.${service}`] })}
            >
              {t(`own.dropBill.${service}`, { period: period(correction.from, correction.to) })}
            </TextButton>
          ),
      )}
      {lender && (
        <TextButton onClick={() => edit({ type: 'pricesBorrowed', town: lender })}>
          {t('own.borrow', { town: townName(lender, words) })}
        </TextButton>
      )}
    </div>
  )
}
