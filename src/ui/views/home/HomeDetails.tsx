import { memo, type ReactNode } from 'react'
import type { Priced } from '../../../answers/cost.ts'
import type { HomeCost } from '../../../answers/home-cost.ts'
import { ledgerOf } from '../../../answers/ledger.ts'
import { Bill } from '../../parts/bill/Bill.tsx'
import { Shares } from '../../parts/bill/Shares.tsx'
import { MonthChart } from '../../parts/charts/CostCharts.tsx'
import { Actions } from '../../parts/export/Actions.tsx'
import { WhatIfs } from '../../parts/bill/WhatIfs.tsx'
import { useSettled } from '../../kit/use-settled.ts'
import { useEntered } from '../../context/scenario-form.tsx'
import { ObstacleList } from '../../parts/total/ObstacleList.tsx'

interface Slow {
  priced: readonly Priced[]
  withVat: boolean
}

const SlowChart = memo(function SlowChart({ priced, withVat }: Slow): ReactNode {
  return <MonthChart ledger={ledgerOf(priced, withVat)} />
})

export default function HomeDetails({ costs, priced }: HomeCost): ReactNode {
  const withVat = useEntered((scenario) => scenario.withVat)
  const settled = useSettled(priced)
  const slow = { priced: settled.length > 0 ? settled : priced, withVat }
  return (
    <>
      <ObstacleList of={costs.map(({ result }) => result)} />
      {priced.length > 0 && (
        <>
          <Shares costs={priced} />
          <SlowChart {...slow} />
          <Bill costs={priced} />
          <WhatIfs costs={slow.priced} withVat={withVat} />
        </>
      )}
      <Actions costs={priced} />
    </>
  )
}
