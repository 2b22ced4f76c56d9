import { Decimal } from '../../common/decimal.ts'
import type { Spread } from '../../pricing/tariff/types.ts'
import { type Range, rounded, widened } from '../../home/cost/total.ts'

/** An amount in euros, and how far off it may be. */
export interface Uncertain {
  amount: Decimal
  spread: Spread
}

export interface Payback {
  /** A year's. Negative if district heat costs more. */
  saving: string
  savingRange: Range
  /** Unset if it never pays. `most` is unset if it may never pay. */
  years?: { likely: string; least: string; most?: string }
  /** Whether the range reaches a saving, though the likely case has none. */
  mayPay: boolean
  /** From the day of joining, year 0, on. */
  cumulative: { year: number; staying: string; joining: string }[]
}

/** Equipment does not last longer, so a later payback is none. */
export const LIFETIME = 40

function yearsFor(outlay: Decimal, saving: Decimal): Decimal | undefined {
  return saving.gt(0) && outlay.lte(saving.times(LIFETIME)) ? outlay.div(saving) : undefined
}

/** At today's prices and with no interest. The uncertainties of the two yearly costs join as squares. */
export function paybackOf(outlay: Uncertain, staying: Uncertain, joining: Uncertain): Payback {
  const saving = staying.amount.minus(joining.amount)
  const least = saving.minus(Math.hypot(staying.spread.under, joining.spread.over))
  const most = saving.plus(Math.hypot(staying.spread.over, joining.spread.under))
  const likely = yearsFor(outlay.amount, saving)
  const soonest = yearsFor(Decimal.max(0, outlay.amount.minus(outlay.spread.under)), most)
  const latest = yearsFor(outlay.amount.plus(outlay.spread.over), least)
  const shown = Math.min(LIFETIME, Math.max(10, Math.ceil(Number(likely ?? 10) * 0.3) * 5))
  return {
    // The two yearly costs are shown rounded, and this stands beside them as their difference.
    saving: Decimal.sub(rounded(staying.amount), rounded(joining.amount)).toFixed(),
    savingRange: widened({ low: least.toFixed(), high: most.toFixed() }),
    years: likely && {
      likely: likely.toFixed(likely.lt(3) ? 1 : 0),
      least: (soonest ?? likely).floor().toFixed(),
      most: latest?.ceil().toFixed(),
    },
    mayPay: soonest !== undefined,
    cumulative: Array.from({ length: shown + 1 }, (_, year) => ({
      year,
      staying: rounded(staying.amount.times(year)),
      joining: rounded(joining.amount.times(year).plus(outlay.amount)),
    })),
  }
}
