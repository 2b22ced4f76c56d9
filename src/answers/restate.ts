import { quoteAsFigure } from '../pricing/quote.ts'
import type { Quote } from '../pricing/results.ts'
import { withoutVat, withVat } from '../pricing/vat.ts'

type Printed = Pick<Quote, 'price' | 'includesVat'>

function isRaised(quote: Printed | Quote): quote is Quote {
  return 'rise' in quote || 'indexing' in quote
}

/**
 * A price as it is charged, with any rise, at some VAT rate. It has as many decimals as it was
 * printed with, and two at least.
 */
export function inVat(quote: Printed | Quote, rate: string): string {
  const { price, includesVat } = quote
  if (rate === includesVat && !isRaised(quote)) return price
  const net = isRaised(quote) ? quoteAsFigure(quote).value : withoutVat(price, includesVat)
  return withVat(net, rate).toFixed(Math.max(2, price.split('.')[1]?.length ?? 0))
}
