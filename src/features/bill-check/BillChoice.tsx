import type { ReactNode } from 'react'
import type { Home, Questions } from '../../home/home.ts'
import { useAnswer, useEntered } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { Pick } from '../../ui/kit/controls.tsx'
import { HomeSummary } from '../../ui/parts/form/HomeSummary.tsx'

type BillKind = NonNullable<Questions['billService']>

/** A flat opens on its own form, unless a bill has been copied into the other. */
export function billKindOf({ facts, questions }: Home): BillKind {
  return (
    questions.billService ?? (facts.building === 'flat' && !questions.waterBill ? 'flat' : 'water')
  )
}

export function BillChoice(): ReactNode {
  const { t } = useWords('check')
  const answer = useAnswer()
  const kind = useEntered(billKindOf)
  return (
    <>
      <Pick
        onPick={(picked) => answer({ billService: picked as BillKind })}
        label={t('check:service')}
        value={kind}
        options={[
          ['water', t('services.water')],
          ['heat', t('services.heat')],
          ['flat', t('check:flatBill.name')],
        ]}
        radios="row"
      />
      <HomeSummary />
    </>
  )
}
