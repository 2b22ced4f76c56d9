import { useEffect } from 'react'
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
  const present = yearOf(useWorkspace().today)
  const { madeIn, thisYear, rises = {} } = useScenario().budget ?? {}
  const edit = useEdit()
  const needsYear = !madeIn && Object.values(rises).some(Boolean)
  useEffect(() => {
    if (needsYear) edit({ type: 'typed', path: 'budget.madeIn', value: String(present) })
  }, [needsYear, present, edit])

  const first = Number(madeIn ?? present)
  function pick(year: number): void {
    const isOwn = year === first || year === first + 1
    // The rises were announced for another year.
    if (!isOwn) edit({ type: 'pricesDropped', paths: ['budget.rises', 'budget.madeIn'] })
    edit({ type: 'typed', path: 'budget.thisYear', value: year === (isOwn ? first : present) })
  }
  const years = [...new Set([first, first + 1, present, present + 1])].sort((a, b) => a - b)
  return { year: thisYear ? first : first + 1, years, pick }
}
