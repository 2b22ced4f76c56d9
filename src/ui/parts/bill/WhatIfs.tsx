import { memo, type ReactNode } from 'react'
import type { Priced } from '../../../home/cost/cost.ts'
import { isRough } from '../../../home/cost/total.ts'
import { type WhatIf, whatIfs } from '../../../home/cost/what-if.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { Section } from '../../kit/Section.tsx'

function describe(change: WhatIf, service: Service, { t, text, quantity }: Words): string {
  if (!('input' in change)) {
    return change.kind === 'less' ? t(`whatIf.less.${service}`) : t(`whatIf.${change.kind}`)
  }
  const { label, unit } = change.input
  const [from, to, by] = [change.from, change.to, change.by].map((each) => quantity(each, unit))
  return t(`whatIf.${change.kind}`, { label: text(label), from, to, by })
}

interface Props {
  costs: readonly Priced[]
  withVat: boolean
}

/** Each runs the engine several times, so a key may come in between water's and heat's. */
const Rows = memo(function Rows({
  cost,
  rough,
  withVat,
}: {
  cost: Priced
  rough: boolean
  withVat: boolean
}): ReactNode {
  const words = useWords()
  const { t, euros } = words
  return whatIfs({ ...cost, rough }, withVat).map((change, index) => (
    <div key={index}>
      <dt>{describe(change, cost.tariff.service, words)}</dt>
      <dd>
        {t(change.difference.startsWith('-') ? 'whatIf.saves' : 'whatIf.costs', {
          amount: euros(change.difference.replace('-', '')),
        })}
      </dd>
    </div>
  ))
})

export function WhatIfs({ costs, withVat }: Props): ReactNode {
  const { t } = useWords()
  return (
    <div className="what-ifs">
      <Section title={t('whatIf.title')}>
        <dl className="pairs">
          {costs.map((cost) => (
            <Rows key={cost.tariff.service} cost={cost} rough={isRough(costs)} withVat={withVat} />
          ))}
        </dl>
      </Section>
    </div>
  )
}
