import type { ReactNode } from 'react'
import type { ComparedWays, HeatingVerdict } from '../../home/heating/comparison.ts'
import type { HeatingOption } from '../../home/heating/options.ts'
import { isWaterBorne } from '../../home/heating/ways.ts'
import { weigh } from '../../home/heating/weigh.ts'
import { useWords, type Words } from '../../ui/context/language/words.ts'
import type { Headline } from '../../ui/kit/AnswerCard.tsx'
import { roughEuros } from './figures.ts'

function nameOf({ way, outlay }: HeatingOption, { t }: Words<'heating'>): string {
  return t(`heating:${outlay?.basis === 'staying' ? 'staying' : 'changing'}.${way}`)
}

function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

function verdictText(
  { cheaper, dearer, isTooClose }: HeatingVerdict,
  words: Words<'heating'>,
): string {
  const sides = { cheaper: nameOf(cheaper, words), dearer: nameOf(dearer, words) }
  return sentence(words.t(isTooClose ? 'heating:tooClose' : 'heating:isCheaper', sides))
}

export function heatingHeadline(
  { verdict }: ComparedWays,
  words: Words<'heating'>,
): Headline | undefined {
  return verdict && { figure: verdictText(verdict, words), isLong: true }
}

function gainText(
  { gain, cheaper, dearer, isTooClose }: HeatingVerdict,
  years: number,
  words: Words<'heating'>,
): string {
  const { value = 0, low = 0, high = 0 } = gain ?? {}
  const [amount, least, most] = [value, low, high].map((each) => words.euros(roughEuros(each)))
  const likely = sentence(
    words.t('heating:gain', {
      cheaper: nameOf(cheaper, words),
      dearer: nameOf(dearer, words),
      amount,
      years,
    }),
  )
  if (least === most) return likely
  return `${likely} ${words.t(isTooClose ? 'heating:gainEither' : 'heating:gainRange', { least, most })}`
}

/** With no price for any other way, what the best of them could cost and still pay. */
function MostOutlay({ present, options, scales }: ComparedWays): ReactNode {
  const words = useWords('heating')
  const [best] = options
    .filter((option) => option !== present)
    .map((option) => ({ option, ...weigh(option, present, scales) }))
    .sort((a, b) => b.mostOutlay - a.mostOutlay)
  if (!best || best.mostOutlay <= 0) return <p>{words.t('heating:noneSaves')}</p>
  const figures = {
    way: nameOf(best.option, words),
    amount: words.euros(roughEuros(best.mostOutlay)),
    years: scales.years,
  }
  return <p>{sentence(words.t('heating:mostOutlay', figures))}</p>
}

export function Reasons({ compared }: { compared: ComparedWays }): ReactNode {
  const words = useWords('heating')
  const { t, quantity, euros } = words
  const { verdict, betweenQuotes, terms, present, oddEntry } = compared
  if (oddEntry) return null
  if (!verdict) return <MostOutlay {...compared} />
  const { cheaper, dearer, turnsAt, isTooClose } = verdict
  const rival = cheaper === present ? dearer : cheaper
  const lacksRadiators = isWaterBorne(rival.way) && !isWaterBorne(present.way) && !terms.radiators
  const credit = rival.outlay?.credit
  return (
    <>
      <p>{gainText(verdict, terms.years, words)}</p>
      {turnsAt && (
        <p>
          {t(turnsAt.isAbove ? 'heating:turnsAbove' : 'heating:turnsBelow', {
            price: quantity(turnsAt.price.toFixed(1), 'c/kWh'),
          })}
        </p>
      )}
      {betweenQuotes && (
        <p>
          <b>{t('heating:betweenQuotes')}</b>
          {gainText(betweenQuotes, terms.years, words)}
        </p>
      )}
      {credit?.gt(0) && <p>{t('heating:credited', { amount: euros(credit.toFixed(0)) })}</p>}
      {isTooClose &&
        [cheaper, dearer].some(({ way, byPrice }) => way === 'district' && byPrice.over > 0) && (
          <p>{t('heating:askPrices')}</p>
        )}
      {rival.outlay?.basis === 'guide' && <p className="warning">{t('heating:onGuide')}</p>}
      {lacksRadiators && <p className="warning">{t('heating:noRadiators')}</p>}
    </>
  )
}
