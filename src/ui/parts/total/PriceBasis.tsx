import type { ReactNode } from 'react'
import { type Cost, isPriced, linesOf } from '../../../answers/cost.ts'
import { priceAge } from '../../../answers/quotes.ts'
import type { Line } from '../../../pricing/results.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import type { Correction } from '../../../scenario/scenario.ts'
import { isTypical } from '../../../tariffs/catalogue.ts'
import { standInText } from '../../context/language/stand-in.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'

export interface PricedLines {
  tariff: Tariff
  /** Empty while there is no result. */
  lines: readonly Line[]
  correction?: Correction
  meanGap?: number
}

export function pricedLines({ form, result }: Cost): PricedLines {
  return isPriced(result) ? { ...result, lines: linesOf(result.estimate) } : { ...form, lines: [] }
}

/** Why the range of a real list is wider than its age alone would make it. */
function listCaveats({ lines, meanGap }: PricedLines, { t }: Words): string[] {
  const has = (status: Line['status']): boolean => lines.some((line) => line.status === status)
  return [
    ...(has('typical') ? [t('prices.pastList')] : []),
    ...(meanGap && has('carried') ? [t(meanGap > 0 ? 'prices.meanOver' : 'prices.meanUnder')] : []),
  ]
}

/** What the prices rest on, in a line. */
export function PriceBasis({ parts }: { parts: readonly PricedLines[] }): ReactNode {
  const words = useWords()
  const { t, text, month, list, quantity, period } = words
  const scenario = useScenario()
  const { site } = useWorkspace()
  const standIns = parts.flatMap(
    (part) => standInText({ ...part, scenario, isOnly: !site }, words) ?? [],
  )
  const real = parts.filter(({ tariff, correction }) => !isTypical(tariff.id) && !correction)
  const dates = real.flatMap(({ tariff, lines }) => {
    const { oldest, newest = '' } = priceAge(lines)
    const starts = oldest ? [...new Set([oldest, newest])].map(month) : []
    return oldest ? `${text(tariff.name).replace(/,.*/, '')} ${list(starts)}` : []
  })
  // Beside a stand-in, a list must not seem to price both services.
  const listedOnly = standIns.length > 0 && real[0]?.tariff.service
  const { aged } = priceAge(parts.flatMap(({ lines }) => lines))
  const { status } = priceAge(real.flatMap(({ lines }) => lines))
  const { hasOwn } = priceAge(parts.flatMap(({ lines, correction }) => (correction ? [] : lines)))
  const bills = parts.flatMap(({ tariff, correction }) =>
    correction
      ? t(`prices.fromBill.${tariff.service}`, { period: period(correction.from, correction.to) })
      : [],
  )
  // On its own site it is the utility that speaks, and it does know its newer prices.
  const byList = aged === 'flat' && !site ? 'asPrinted' : aged
  const hasOldList = real.some(({ lines }) => priceAge(lines).aged)
  const ageing = aged === 'indexed' && !hasOldList ? 'otherYears' : byList
  const rise = aged === 'risen' ? quantity(scenario.yearlyRise, '%') : ''
  const sentences = [
    ...bills,
    ...standIns,
    dates.length > 0 &&
      t(listedOnly ? `prices.datedFor.${listedOnly}` : 'prices.dated', { dates: dates.join('; ') }),
    ageing && t(`prices.${ageing}`, { rise }),
    ...real.flatMap((part) => listCaveats(part, words)),
    status === 'forecast' && t('prices.forecast'),
    hasOwn && t(standIns.length + dates.length > 0 ? 'prices.someOwn' : 'prices.allOwn'),
  ]

  return <p>{sentences.filter(Boolean).join(' ')}</p>
}
