import { memo, type ReactNode } from 'react'
import type { Priced } from '../../../answers/cost.ts'
import { isRough } from '../../../answers/total.ts'
import { type WhatIf, whatIfs } from '../../../answers/what-if.ts'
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

export const WhatIfs = memo(function WhatIfs({ costs, withVat }: Props): ReactNode {
  const words = useWords()
  const { t, euros } = words
  const rows = costs.flatMap((cost) =>
    whatIfs({ ...cost, rough: isRough(costs) }, withVat).map((change) => ({
      name: describe(change, cost.tariff.service, words),
      saves: change.difference.startsWith('-'),
      amount: euros(change.difference.replace('-', '')),
    })),
  )
  if (rows.length === 0) return null
  return (
    <Section title={t('whatIf.title')}>
      <dl className="pairs">
        {rows.map(({ name, saves, amount }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{t(saves ? 'whatIf.saves' : 'whatIf.costs', { amount })}</dd>
          </div>
        ))}
      </dl>
    </Section>
  )
})
