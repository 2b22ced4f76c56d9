import type { ReactNode } from 'react'
import type { Priced } from '../../../answers/cost.ts'
import { dwellingsOf, sharesOf } from '../../../answers/shares.ts'
import { homeEntries, isCompany } from '../../../scenario/home.ts'
import { useWords } from '../../context/language/words.ts'
import { useEntered } from '../../context/scenario-form.tsx'

/** For a terrace or a block: a month's cost as a housing company budgets it. */
export function Shares({ costs }: { costs: readonly Priced[] }): ReactNode {
  const { t, euros, number, quantity } = useWords()
  const home = useEntered((scenario) => scenario.home)
  const withVat = useEntered((scenario) => scenario.withVat)
  if (!isCompany(home)) return null
  const { perDwelling, perArea, rough } = sharesOf(costs, home, withVat)
  const { count = '', guess } = dwellingsOf(home)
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
          t('shares.area', { area: quantity(homeEntries(home).floorArea, 'm²') }),
          perArea,
          rough,
        )}
    </dl>
  )
}
