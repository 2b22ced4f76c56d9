import { Decimal, sum } from '../common/decimal.ts'
import { euros, toCents } from '../pricing/money.ts'
import type { Amounts } from '../pricing/results.ts'

/** An amount with cents is exact. One without them rests on a guess. */
export interface Total {
  amount: string
  monthly: string
  range?: { low: string; high: string }
}

interface Amounted {
  estimate: Amounts
  range?: { low: Amounts; high: Amounts }
}

export function side(withVat: boolean): 'gross' | 'net' {
  return withVat ? 'gross' : 'net'
}

/** To the cent, or to the euro where cents would be false precision. */
export function written(amount: Decimal, rough: boolean): string {
  return rough ? amount.toFixed(0) : euros(toCents(amount))
}

function tens(amount: Decimal, rounding: 2 | 3 | 4): string {
  return amount.toNearest(amount.lt(200) ? 1 : amount.lt(20_000) ? 10 : 100, rounding).toFixed()
}

export function totalOf(parts: readonly Amounted[], withVat: boolean, months: number): Total {
  const at = (end?: 'low' | 'high'): Decimal =>
    sum(parts.map(({ estimate, range }) => ((end && range?.[end]) ?? estimate)[side(withVat)]))
  const amount = at()
  const rough = parts.some(({ range }) => range)
  const monthly = written(amount.div(months), rough)
  if (!rough) return { amount: euros(amount), monthly }
  const ends = [at('low'), amount, at('high')]
  return {
    amount: tens(amount, Decimal.ROUND_HALF_UP),
    monthly,
    range: {
      low: tens(Decimal.min(...ends), Decimal.ROUND_FLOOR),
      high: tens(Decimal.max(...ends), Decimal.ROUND_CEIL),
    },
  }
}
