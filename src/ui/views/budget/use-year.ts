import { useEffect } from 'react'
import { riseYear } from '../../../answers/budget-years.ts'
import { yearOf } from '../../../common/month.ts'
import { useEdit, useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'

interface BudgetYear {
  year: number
  years: number[]
  pick(year: number): void
}

/** A budget with an announced rise keeps its year over the New Year, as one in a link does. */
export function useBudgetYear(): BudgetYear {
  const [scenario, market] = [useScenario(), useWorkspace()]
  const present = yearOf(market.today)
  const { madeIn, year, thisYear, rises = {} } = scenario.budget ?? {}
  const edit = useEdit()
  const needsYear = !madeIn && Object.values(rises).some(Boolean)
  useEffect(() => {
    if (needsYear) edit({ type: 'typed', path: 'budget.madeIn', value: String(present) })
  }, [needsYear, present, edit])

  const next = riseYear(scenario, market)
  const shown = Number(year ?? (thisYear ? next - 1 : next))
  return {
    year: shown,
    years: [...new Set([next - 1, next, present, present + 1, shown])].sort((a, b) => a - b),
    pick: (picked) => edit({ type: 'typed', path: 'budget.year', value: String(picked) }),
  }
}
