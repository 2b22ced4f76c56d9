import type { ReactNode } from 'react'
import type { Priced } from '../../../home/cost/cost.ts'
import { dwellingsOf, sharesOf } from '../../../home/cost/shares.ts'
import { homeEntries, isCompany } from '../../../home/facts.ts'
import { useEntered, useFacts } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'

/** For a terrace or a block: a month's cost as a housing company budgets it. */
export function Shares({ costs }: { costs: readonly Priced[] }): ReactNode {
  const { t, euros, number, quantity } = useWords()
  const facts = useFacts()
  const withVat = useEntered((home) => home.withVat)
  if (!isCompany(facts)) return null
  const { perDwelling, perArea, rough } = sharesOf(costs, facts, withVat)
  const { count = '', guess } = dwellingsOf(facts)
  const share = (name: string, amount: string, isRough: boolean): ReactNode => (
    <div>
      <dt>{name}</dt>
      <dd>
        {isRough && t('total.about')} <b>{euros(amount)}</b>
      </dd>
    </div>
  )
  return (
    <dl className="shares">
      {perDwelling &&
        share(t('shares.dwelling', { dwellings: number(count) }), perDwelling, rough || !!guess)}
      {perArea &&
        share(
          t('shares.area', { area: quantity(homeEntries(facts).floorArea, 'm²') }),
          perArea,
          rough,
        )}
    </dl>
  )
}
