import { type Month, toMonth, yearOf } from '../../common/month.ts'
import { estimate } from '../../pricing/estimate.ts'
import { prepare } from '../../pricing/prepared.ts'
import { ifPriced } from '../../home/cost/job.ts'
import { isTypical } from '../../tariffs/catalogue.ts'
import { linesOf, type Priced } from '../../home/cost/cost.ts'
import { type LedgerAmount, ledgerOf } from '../../home/cost/ledger.ts'
import { startingIn } from '../../home/cost/vary.ts'

export interface PastYear {
  year: number
  /** Unset where no price of that year is known. */
  cell?: LedgerAmount
}

/** The same building and usage in each calendar year, at the utility's own prices. */
export function yearByYear(cost: Priced, withVat: boolean, today: Month): PastYear[] {
  const { tariff, request } = cost
  if (!tariff.lists || isTypical(cost.key)) return []
  const asListed = {
    from: request.from,
    usage: request.usage,
    inputs: request.inputs,
    feeShare: request.feeShare,
  }
  // Only years with a list are shown, so the uncertainty about prices does not count.
  const rough =
    cost.isShare || cost.usage.guess !== undefined || cost.uncertainty.net.usage.over > 0
  const years: PastYear[] = []
  for (let year = yearOf(prepare(tariff).firstMonth); year <= yearOf(today); year++) {
    const past = ifPriced(() => estimate(tariff, startingIn(asListed, toMonth(year, 1))))
    if (!past) continue
    const known = linesOf(past).some(({ status }) => status !== 'carried')
    const { amount, status } = ledgerOf([{ ...cost, estimate: past, rough }], withVat)
    years.push(known ? { year, cell: { amount, status } } : { year })
  }
  return years
}
