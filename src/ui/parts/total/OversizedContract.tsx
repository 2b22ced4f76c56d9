import type { ReactNode } from 'react'
import type { Priced } from '../../../home/cost/cost.ts'
import { oversizedIn } from '../../../home/cost/oversized.ts'
import { useEntered } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'

export function OversizedContract({ cost }: { cost: Priced }): ReactNode {
  const { t, text, quantity, euros } = useWords()
  const { site } = useWorkspace()
  const withVat = useEntered((home) => home.withVat)
  // A utility's own calculator shows its list as it is, with no advice of ours.
  if (!site) return null
  return oversizedIn(cost, withVat).map(({ input, given, suggested, amount }) => (
    <p key={input.label.en} className="warning">
      {t('total.oversized', {
        label: text(input.label),
        given: quantity(given, input.unit),
        suggested: quantity(suggested, input.unit),
        amount: euros(amount),
      })}
    </p>
  ))
}
