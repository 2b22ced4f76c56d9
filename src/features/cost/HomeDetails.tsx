import { memo, type ReactNode } from 'react'
import type { Priced } from '../../home/cost/cost.ts'
import type { HomeCost } from '../../home/cost/home-cost.ts'
import { ledgerOf } from '../../home/cost/ledger.ts'
import { useEntered } from '../../ui/context/home.tsx'
import { useSettled } from '../../ui/kit/use-settled.ts'
import { Bill } from '../../ui/parts/bill/Bill.tsx'
import { Shares } from '../../ui/parts/bill/Shares.tsx'
import { WhatIfs } from '../../ui/parts/bill/WhatIfs.tsx'
import { MonthChart } from '../../ui/parts/charts/CostCharts.tsx'
import { Actions } from '../../ui/parts/export/Actions.tsx'
import { ObstacleList } from '../../ui/parts/total/ObstacleList.tsx'

interface Slow {
  priced: readonly Priced[]
  withVat: boolean
}

const SlowChart = memo(function SlowChart({ priced, withVat }: Slow): ReactNode {
  return <MonthChart ledger={ledgerOf(priced, withVat)} />
})

export default function HomeDetails({ costs, priced }: HomeCost): ReactNode {
  const withVat = useEntered((home) => home.withVat)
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
