import type { ReactNode } from 'react'
import { type Cost, isPriced, linesOf } from '../../../home/cost/cost.ts'
import { priceAge } from '../../../home/prices/quotes.ts'
import { isOwn } from '../../../pricing/quote.ts'
import type { Line } from '../../../pricing/results.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import { isTypical } from '../../../tariffs/catalogue.ts'
import { fuelOfTariff } from '../../../tariffs/fuels.ts'
import { useHome } from '../../context/home.tsx'
import { standInText } from '../../context/language/stand-in.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'

export interface PricedLines {
  tariff: Tariff
  /** Empty while there is no result. */
  lines: readonly Line[]
  meanGap?: number
}

export function pricedLines({ form, result }: Cost): PricedLines {
  return isPriced(result) ? { ...result, lines: linesOf(result.estimate) } : { ...form, lines: [] }
}

function hasOldList(lines: readonly Line[]): boolean {
  return lines.some(({ prices }) =>
    prices.some((quote) => quote.status === 'carried' && !isOwn(quote)),
  )
}

/** Why the range of a real list is wider than its age alone would make it. */
function listCaveats({ lines, meanGap }: PricedLines, { t }: Words): string[] {
  return [
    ...(lines.some(({ status }) => status === 'typical') ? [t('prices.pastList')] : []),
    ...(meanGap && hasOldList(lines)
      ? [t(meanGap > 0 ? 'prices.meanOver' : 'prices.meanUnder')]
      : []),
  ]
}

/** What the prices rest on, in a line. */
export function PriceBasis({ supplies }: { supplies: readonly PricedLines[] }): ReactNode {
  const words = useWords()
  const { t, text, month, list, quantity, period } = words
  const home = useHome()
  const { site } = useWorkspace()
  const standIns = supplies.flatMap(
    (supply) => standInText({ ...supply, home, isOnly: !site }, words) ?? [],
  )
  const real = supplies.filter(({ tariff }) => !isTypical(tariff.id) && !fuelOfTariff(tariff.id))
  const dates = real.flatMap(({ tariff, lines }) => {
    const { oldest, newest = '' } = priceAge(lines)
    const starts = oldest ? [...new Set([oldest, newest])].map(month) : []
    return oldest ? `${text(tariff.name).replace(/,.*/, '')} ${list(starts)}` : []
  })
  // Beside a stand-in, a list must not seem to price both services.
  const listedOnly = standIns.length > 0 && real[0]?.tariff.service
  const { aged, hasOwn, hasRise } = priceAge(supplies.flatMap(({ lines }) => lines))
  const { status } = priceAge(real.flatMap(({ lines }) => lines))
  const bills = supplies.flatMap(({ tariff, lines }) =>
    priceAge(lines).bills.map(({ from, to }) =>
      t(`prices.fromBill.${tariff.service}`, { period: period(from, to) }),
    ),
  )
  // On its own site it is the utility that speaks, and it does know its newer prices.
  const byList = aged === 'flat' && !site ? 'asPrinted' : aged
  const isAnyListOld = real.some(({ lines }) => hasOldList(lines))
  const ageing = aged === 'indexed' && !isAnyListOld ? 'otherYears' : byList
  const rise = aged === 'risen' ? quantity(home.yearlyRise, '%') : ''
  const sentences = [
    ...new Set(bills),
    ...standIns,
    dates.length > 0 &&
      t(listedOnly ? `prices.datedFor.${listedOnly}` : 'prices.dated', { dates: dates.join('; ') }),
    ageing && t(`prices.${ageing}`, { rise }),
    ...real.flatMap((supply) => listCaveats(supply, words)),
    status === 'forecast' && t('prices.forecast'),
    hasOwn &&
      t(standIns.length + dates.length + bills.length > 0 ? 'prices.someOwn' : 'prices.allOwn'),
    supplies.some(({ tariff }) => fuelOfTariff(tariff.id) === 'electricity') &&
      t('heating.householdLeftOut'),
    hasRise && t('prices.announced'),
  ]

  return <p>{sentences.filter(Boolean).join(' ')}</p>
}
