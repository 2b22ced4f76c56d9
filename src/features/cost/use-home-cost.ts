import { useMemo } from 'react'
import type { Cost } from '../../home/cost/cost.ts'
import { readDemand } from '../../home/cost/demand.ts'
import { type HomeCost, supplyCost, together } from '../../home/cost/home-cost.ts'
import { type Home, startOf } from '../../home/home.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'

function useSupplyCost(home: Home, service: Service, isLoaded: boolean): Cost | undefined {
  const context = useWorkspace()
  const { facts, created, yearlyRise, [service]: supply } = home
  const from = startOf(home, context.today)
  return useMemo(() => {
    if (!isLoaded || !supply.included) return undefined
    const demand = readDemand({ service, supply, facts, created, yearlyRise, from }, context)
    return supplyCost(demand, context)
  }, [isLoaded, service, supply, facts, created, yearlyRise, from, context])
}

/** As `homeCost`, but a key in one supply does not price the other again. */
export function useHomeCost(home: Home, isLoaded: boolean): HomeCost {
  const water = useSupplyCost(home, 'water', isLoaded)
  const heat = useSupplyCost(home, 'heat', isLoaded)
  return useMemo(() => together([water, heat].filter((cost) => !!cost)), [water, heat])
}
