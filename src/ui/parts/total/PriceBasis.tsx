import type { ReactNode } from 'react'
import { priceAge } from '../../../answers/quotes.ts'
import type { Line } from '../../../pricing/results.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import { useTownName } from '../form/TownField.tsx'
import { useWords } from '../../context/language/words.ts'
import { useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { type Cost, isPriced, linesOf } from '../../../answers/cost.ts'
import type { Correction } from '../../../scenario/scenario.ts'

export interface PricedLines {
  tariff: Tariff
  /** Empty while there is no result. */
  lines: readonly Line[]
  correction?: Correction
}

export function pricedLines({ form, result }: Cost): PricedLines {
  return { ...form, lines: isPriced(result) ? linesOf(result.estimate) : [] }
}

/** Says that typical prices stand in, and why: no list is known, or the visitor chose them. */
function useTypicalNote(parts: readonly PricedLines[]): string | undefined {
  const { t } = useWords()
  const { site } = useWorkspace()
  const scenario = useScenario()
  const town = useTownName()
  const [first, second] = parts.map(({ tariff }) => tariff.service)
  if (!first) return undefined
  const which = second ? 'both' : first
  const isChosen =
    !site || parts.some(({ tariff }) => scenario[tariff.service].tariff === tariff.id)
  return t(isChosen ? `prices.typicalChosen.${which}` : `prices.typical.${which}`, { town })
}

/** What the prices rest on, in a line. */
export function PriceBasis({ parts }: { parts: readonly PricedLines[] }): ReactNode {
  const { t, text, month, list, quantity, period } = useWords()
  const { yearlyRise } = useScenario()
  const { site } = useWorkspace()
  const isTypical = ({ lines }: PricedLines): boolean => priceAge(lines).status === 'typical'
  const typical = useTypicalNote(parts.filter(isTypical))
  const real = parts.filter((part) => !isTypical(part) && !part.correction)
  const dates = real.flatMap(({ tariff, lines }) => {
    const { oldest, newest = '' } = priceAge(lines)
    const starts = oldest ? [...new Set([oldest, newest])].map(month) : []
    return oldest ? `${text(tariff.name).replace(/,.*/, '')} ${list(starts)}` : []
  })
  const { status, aged } = priceAge(parts.flatMap((part) => (isTypical(part) ? [] : part.lines)))
  const { hasOwn } = priceAge(parts.flatMap(({ lines, correction }) => (correction ? [] : lines)))
  const bills = parts.flatMap(({ tariff, correction }) =>
    correction
      ? t(`prices.fromBill.${tariff.service}`, { period: period(correction.from, correction.to) })
      : [],
  )
  // On its own site it is the utility that speaks, and it does know its newer prices.
  const byList = aged === 'flat' && !site ? 'asPrinted' : aged
  const isOnlyBill = aged === 'indexed' && !real.some(({ lines }) => priceAge(lines).aged)
  const ageing = isOnlyBill ? 'billIndexed' : byList
  const sentences = [
    ...bills,
    typical,
    dates.length > 0 && t('prices.dated', { dates: dates.join('; ') }),
    ageing && t(`prices.${ageing}`, { rise: aged === 'risen' ? quantity(yearlyRise, '%') : '' }),
    status === 'forecast' && t('prices.forecast'),
    hasOwn && t(typical || dates.length > 0 ? 'prices.someOwn' : 'prices.allOwn'),
  ]

  return <p>{sentences.filter(Boolean).join(' ')}</p>
}
