import type { ReactNode } from 'react'
import { linesOf, type Priced } from '../../../home/cost/cost.ts'
import { priceAge } from '../../../home/prices/quotes.ts'
import { fuelOfTariff } from '../../../tariffs/fuels.ts'
import { useAnswer } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'

/** The one step that would make a total surest. It is gone once there is nothing left for it to do. */
export function AddBill({ costs }: { costs: readonly Priced[] }): ReactNode {
  const { t } = useWords()
  const { site, go } = useWorkspace()
  const answer = useAnswer()
  const uncertain = costs.filter(
    ({ key, rough, estimate, meter, isShare }) =>
      rough &&
      !fuelOfTariff(key) &&
      !meter &&
      !isShare &&
      priceAge(linesOf(estimate)).bills.length === 0,
  )
  const [only, other] = uncertain
  if (!site || !only) return null
  function open(): void {
    if (!other) answer({ billService: only?.tariff.service })
    go('bill')
  }
  return (
    <button type="button" className="primary" onClick={open}>
      {t('links.addBill')}
    </button>
  )
}
