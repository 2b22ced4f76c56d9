import { calendarMonth, type Month, toMonth, yearOf } from '../common/month.ts'
import { estimate } from '../pricing/estimate.ts'
import { prepare } from '../pricing/prepared.ts'
import { ifPriced } from './attempt.ts'
import { linesOf, type Priced } from './cost.ts'
import { type Cell, ledgerOf } from './ledger.ts'

export interface PastYear {
  year: number
  /** Unset where no price of that year is known. */
  cell?: Cell
}

/** The same building and usage in each calendar year, at the utility's own prices. */
export function yearByYear(cost: Priced, withVat: boolean, today: Month): PastYear[] {
  const { tariff, request } = cost
  if (!tariff.lists) return []
  const sinceJanuary = 13 - calendarMonth(cost.from)
  const usage = [...request.usage.slice(sinceJanuary), ...request.usage.slice(0, sinceJanuary)]
  const years: PastYear[] = []
  for (let year = yearOf(prepare(tariff).firstMonth); year <= yearOf(today); year++) {
    const from = toMonth(year, 1)
    const past = ifPriced(() => estimate(tariff, { from, usage, inputs: request.inputs }))
    if (!past) continue
    const known = linesOf(past).some(({ status }) => status !== 'carried')
    const { amount, status } = ledgerOf([{ ...cost, estimate: past }], withVat)
    years.push(known ? { year, cell: { amount, status } } : { year })
  }
  return years
}
