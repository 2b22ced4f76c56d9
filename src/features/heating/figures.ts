import { Decimal } from '../../common/decimal.ts'
import { rounded, widened } from '../../home/cost/total.ts'
import type { Likely } from '../../home/heating/weigh.ts'

/** As far as an uncertain amount deserves. */
export function roughEuros(amount: number | Decimal): string {
  return rounded(new Decimal(amount).abs())
}

/** Unset where nothing is uncertain. */
export function roughRange({ low, high }: Likely): { low: string; high: string } | undefined {
  return high - low < 1 ? undefined : widened({ low: String(Math.max(0, low)), high: String(high) })
}
