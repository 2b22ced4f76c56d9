import { Decimal, sum, ZERO } from '../../common/decimal.ts'
import type { Month } from '../../common/month.ts'
import type { Priced } from '../../home/cost/cost.ts'
import { ifPriced } from '../../home/cost/job.ts'
import { ledgerOf, roundInTurn } from '../../home/cost/ledger.ts'
import { written } from '../../home/cost/total.ts'
import type { Questions } from '../../home/home.ts'
import { spreadEvenly } from '../../home/usage/spread.ts'
import { estimate } from '../../pricing/estimate.ts'
import { checkNumber } from '../../pricing/input-checks.ts'
import { USAGE_BOUNDS } from '../../pricing/request.ts'
import type { Billing } from '../../pricing/tariff/types.ts'

export interface Invoice {
  from: Month
  to: Month
  basis: 'estimate' | 'settlement' | 'reading'
  /** This period's charges with VAT; negative for a credit. */
  charged: string
  broughtForward: string
  /** The two together. */
  balance: string
  outcome: 'paid' | 'carried' | 'refunded' | 'waived'
}

export type InvoiceTerms = NonNullable<Questions['invoices']>

export const USUAL_TERMS: InvoiceTerms = { advance: '', large: false, final: false }

function outcomeOf(balance: Decimal, isFinal: boolean, rules: Billing): Invoice['outcome'] {
  const isCredit = balance.lt(0)
  if (isFinal) {
    if (balance.abs().lt(rules.waiveFinalBillUnder)) return 'waived'
    return isCredit ? 'refunded' : 'paid'
  }
  if (isCredit) return balance.abs().gt(rules.refundCreditsOver) ? 'refunded' : 'carried'
  return balance.lt(rules.carryChargesUnder) ? 'carried' : 'paid'
}

/** The year's cost as the bills that bring it. */
export function invoicesOf(
  cost: Priced,
  rules: Billing,
  { advance, large, final }: InvoiceTerms,
): Invoice[] {
  const months = cost.estimate.months.map(({ month }) => month)
  const assumed = checkNumber((!large && advance) || cost.usage.total, USAGE_BOUNDS).value
  if (!assumed) return []
  const usage = spreadEvenly(assumed, months)
  const billed = large
    ? cost.estimate
    : ifPriced(() => estimate(cost.tariff, { ...cost.request, usage }))
  if (!billed) return []

  const count = large ? rules.largeConsumerBillsPerYear : rules.billsPerYear
  const span = months.length / count
  const earlier = Array.from({ length: count - 1 }, (_, index) =>
    sum(billed.months.slice(index * span, (index + 1) * span).map(({ gross }) => gross)),
  )
  // The total under the lines, which in whole euros may be a euro off the rounded exact one.
  const { gross: total } = ledgerOf([cost], true)
  const exact = [...earlier, Decimal.sub(total, sum(earlier))]
  const rough = cost.rough
  let carried = ZERO
  return roundInTurn(
    exact.map((amount) => amount.toFixed()),
    rough,
  ).map((charged, index) => {
    const isLast = index === count - 1
    const broughtForward = written(carried, rough)
    const balance = carried.plus(charged)
    const outcome = outcomeOf(balance, final && isLast, rules)
    carried = outcome === 'carried' ? balance : ZERO
    return {
      from: months[index * span] as Month,
      to: months[(index + 1) * span - 1] as Month,
      basis: large ? 'reading' : isLast ? 'settlement' : 'estimate',
      charged,
      broughtForward,
      balance: written(balance, rough),
      outcome,
    }
  })
}
