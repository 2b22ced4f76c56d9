import { Decimal, sum } from '../../common/decimal.ts'
import { euros } from '../../pricing/money.ts'
import type { CheckedBill } from './check.ts'

/** Something amiss in a bill. `amount` is negative where the bill is the lower. */
export interface Concern {
  kind: 'total' | 'lineMissing' | 'list' | 'expected' | 'use'
  amount: string
}

/** The largest in euros first. */
export function concernsOf({ verdict, lines, expected, excess }: CheckedBill): Concern[] {
  const concerns: Concern[] = []
  if (verdict?.kind === 'differs') {
    const kind = verdict.cause === 'notTyped' ? 'lineMissing' : 'total'
    concerns.push({ kind, amount: verdict.difference })
  }
  const gaps = lines.flatMap(({ gross, byList }) =>
    byList && !byList.agrees ? Decimal.sub(gross, byList.gross) : [],
  )
  if (gaps.length > 0) concerns.push({ kind: 'list', amount: euros(sum(gaps)) })
  if (expected && expected.standing !== 'within') {
    concerns.push({ kind: 'expected', amount: expected.difference })
  }
  if (excess) concerns.push({ kind: 'use', amount: excess })
  return concerns.sort((a, b) => Math.abs(Number(b.amount)) - Math.abs(Number(a.amount)))
}
