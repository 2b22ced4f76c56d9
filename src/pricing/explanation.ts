import { MIXED, type Worked } from './formula/worked.ts'
import { euros, toCents } from './money.ts'
import type { Explanation, Quote, Status, SumPart } from './results.ts'
import { vatFactor, withVat } from './vat.ts'

/** Where a sum mixes VAT rates, each price is shown being brought back to net. */
function asNet(part: SumPart): SumPart[] {
  if (typeof part === 'string' || !part.includesVat || part.includesVat === '0') return [part]
  return ['(', part, '÷', { value: vatFactor(part.includesVat).toFixed() }, ')']
}

export function writeSum(sum: readonly SumPart[], write: (part: SumPart) => string): string {
  let text = ''
  sum.forEach((part, index) => {
    const tight = index === 0 || part === ')' || sum[index - 1] === '('
    text += tight ? write(part) : ` ${write(part)}`
  })
  return text
}

/** `known` holds the result at the VAT rates that it has been worked at already. */
export function explain(
  worked: Worked,
  prices: Quote[],
  status: Status,
  known: Record<string, string> = {},
): Explanation {
  const sum = worked.basis === MIXED ? worked.sum.flatMap(asNet) : worked.sum
  const rate = worked.basis === MIXED ? '0' : (worked.basis ?? '0')
  const explanation: Explanation = {
    formula: writeSum(sum, (part) => (typeof part === 'string' ? part : part.value)),
    sum,
    sumResult: known[rate] ?? euros(toCents(withVat(worked.value, rate))),
    sumIncludesVat: rate,
    prices,
  }
  const source = prices.find((quote) => quote.status === status)?.source
  if (source) explanation.source = source
  return explanation
}
