import { prepare } from '../../pricing/prepared.ts'
import type { Quote } from '../../pricing/results.ts'
import type { Charge, Tariff } from '../../pricing/tariff/types.ts'

/** The prices that only go into these fees. A bill seldom shows them: it shows the fee. */
export function pricesBehind(
  fees: readonly Charge[],
  tariff: Tariff,
  quotes: readonly Quote[],
): Quote[] {
  const prepared = prepare(tariff)
  const isIn = (charges: readonly Charge[], { key }: Quote): boolean =>
    charges.some((charge) => prepared.namesOfCharge(charge).has(key.replace(/[.:].*/, '')))
  const others = (tariff.charges ?? []).filter(({ id }) => !fees.some((fee) => fee.id === id))
  return quotes.filter((quote) => isIn(fees, quote) && !isIn(others, quote))
}
