import type { ReactNode } from 'react'
import { addMonths } from '../../common/month.ts'
import { linesOf } from '../../home/cost/cost.ts'
import { totalOf } from '../../home/cost/total.ts'
import { leastSure } from '../../pricing/results.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { useEntered } from '../../ui/context/home.tsx'
import { aboutEuros, rangeEnds } from '../../ui/context/language/messages.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { StatusTag } from '../../ui/parts/bill/StatusTag.tsx'
import type { ComparedHome } from './comparison.ts'

interface Props {
  column: ComparedHome
  /** The name of the home that differences are from. */
  base: string
  /** Set when the homes have just this service in common. */
  only?: Service
  facts?: string[]
}

function Difference({ column: { total, apart, isTooClose }, base, only }: Props): ReactNode {
  const words = useWords('compare')
  const { t } = words
  if (!total || !apart) return null
  const size = Number(apart)
  const amount = aboutEuros(apart.replace('-', ''), total.rough, words)
  const said = t(`compare:${size > 0 ? 'more' : size < 0 ? 'less' : 'equal'}`, { amount, base })
  return (
    <>
      <p>{only ? `${t(`pages.${only}.name`)}: ${said}` : said}</p>
      {isTooClose && <p className="hint">{t('compare:tooClose')}</p>}
    </>
  )
}

/** A home's total, and what sets it apart from the others. */
export function CardFigures(props: Props): ReactNode {
  const { column, facts = [] } = props
  const words = useWords('compare')
  const { t, text, euros, period } = words
  const withVat = useEntered((home) => home.withVat)
  const { priced } = column
  const [first, second] = priced
  if (!first) return <p className="hint">{t('compare:noTotal')}</p>
  const total = totalOf(priced, withVat, 12)
  const supplies = priced.map(
    (cost) =>
      `${t(`pages.${cost.tariff.service}.name`)} ${euros(totalOf([cost], withVat, 12).amount)}`,
  )
  const { from } = first.request
  return (
    <>
      <p>
        {total.rough && t('total.about')} <b className="big">{euros(total.amount)}</b>{' '}
        {t('total.year')}
      </p>
      <p className="hint">
        {second ? supplies.join(' + ') : t(`home.only.${first.tariff.service}`)}
      </p>
      {total.range && <p className="hint">{t('total.range', rangeEnds(total.range, words))}</p>}
      <Difference {...props} />
      <p className="hint">
        {priced.map(({ tariff }) => text(tariff.name)).join(' + ')},{' '}
        {period(from, addMonths(from, 11))}{' '}
        <StatusTag status={leastSure(priced.flatMap(({ estimate }) => linesOf(estimate)))} />
      </p>
      {facts.length > 0 && (
        <ul className="hint">
          {facts.map((fact) => (
            <li key={fact}>{fact}</li>
          ))}
        </ul>
      )}
    </>
  )
}
