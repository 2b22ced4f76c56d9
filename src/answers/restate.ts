import type { Quote } from '../pricing/results.ts'
import { withoutVat, withVat } from '../pricing/vat.ts'

/** A price at another VAT rate, to as many decimals as it was printed with, and two at least. */
export function inVat(
  { price, includesVat }: Pick<Quote, 'price' | 'includesVat'>,
  rate: string,
): string {
  if (rate === includesVat) return price
  const decimals = Math.max(2, price.split('.')[1]?.length ?? 0)
  return withVat(withoutVat(price, includesVat), rate).toFixed(decimals)
}
