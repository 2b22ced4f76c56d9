import type { ReactNode } from 'react'
import { linesOf, type Priced } from '../../home/cost/cost.ts'
import { totalOf } from '../../home/cost/total.ts'
import type { Home } from '../../home/home.ts'
import { priceAge } from '../../home/prices/quotes.ts'
import { isTypical } from '../../tariffs/catalogue.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { Fold } from '../../ui/kit/Fold.tsx'
import { atEachUtility } from './other-utilities.ts'

interface Props {
  cost: Priced
  home: Home
}

function EachUtility({ cost, home }: Props): ReactNode {
  const { t, text, euros, month } = useWords('service')
  const all = atEachUtility(cost, home, useWorkspace())
  return (
    <>
      <p className="hint">
        {t(all.length > 1 ? 'service:utilities.caveat' : 'service:utilities.none')}
      </p>
      <dl className="pairs">
        {all.map((each) => {
          const name = text(each.tariff.name)
          const { newest, status } = priceAge(linesOf(each.estimate))
          const { amount, rough } = totalOf([each], home.withVat, 12)
          const isDated = newest && !isTypical(each.key)
          return (
            <div key={each.key} className={each === cost ? 'sum-row' : undefined}>
              <dt>
                {each === cost ? t('service:utilities.yours', { name }) : name}
                {isDated && (
                  <small>{t('service:utilities.listOf', { month: month(newest) })}</small>
                )}
                {isTypical(each.key) && status === 'typical' && (
                  <small>{t('status.typical')}</small>
                )}
              </dt>
              <dd>
                {rough && t('total.about')} {euros(amount)}
              </dd>
            </div>
          )
        })}
      </dl>
    </>
  )
}

/** The same building for a year at each utility that can price it, the cheapest first. */
export function Utilities(props: Props): ReactNode {
  const { t } = useWords('service')
  if (useWorkspace().offered.length < 2) return null
  return (
    <Fold title={t('service:utilities.title')}>
      <EachUtility {...props} />
    </Fold>
  )
}
