import type { ReactNode } from 'react'
import type { Priced } from '../../../answers/cost.ts'
import { useWords } from '../../context/language/words.ts'
import { useEdit } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'

/** The one step that would make a total surest. It is gone once there is nothing left for it to do. */
export function AddBill({ costs }: { costs: readonly Priced[] }): ReactNode {
  const { t } = useWords()
  const { site, go } = useWorkspace()
  const edit = useEdit()
  const doubtful = costs.filter(
    ({ rough, correction, meter, isShare }) => rough && !correction && !meter && !isShare,
  )
  const [only, other] = doubtful
  if (!site || !only) return null
  function open(): void {
    if (!other) edit({ type: 'typed', path: 'bills.service', value: only?.tariff.service })
    go('bill')
  }
  return (
    <button type="button" className="primary" onClick={open}>
      {t('links.addBill')}
    </button>
  )
}
