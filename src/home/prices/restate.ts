import { Decimal } from '../../common/decimal.ts'
import { quoteAsFigure } from '../../pricing/quote.ts'
import type { Quote } from '../../pricing/results.ts'
import type { Charge } from '../../pricing/tariff/types.ts'
import { withoutVat, withVat } from '../../pricing/vat.ts'

type Printed = Pick<Quote, 'price' | 'includesVat'>

function isRaised(quote: Printed | Quote): quote is Quote {
  return 'rise' in quote || 'indexing' in quote || 'announced' in quote
}

/**
 * A price as it is charged, with any rise, at some VAT rate. It has as many decimals as it was
 * printed with, and two at least.
 */
export function inVat(quote: Printed | Quote, rate: string): string {
  const { price, includesVat } = quote
  if (rate === includesVat && !isRaised(quote)) return price
  const net = isRaised(quote)
    ? quoteAsFigure(quote).value.times(quote.announced ?? 1)
    : withoutVat(price, includesVat)
  return withVat(net, rate).toFixed(Math.max(2, price.split('.')[1]?.length ?? 0))
}

/** A fixed fee without VAT, as it would be for a month or a year at some rate, in whole euros. */
export function feeAs(net: string, from: Charge['per'], to: Charge['per'], rate: string): string {
  const months = { month: 1, year: 12 }
  return withVat(Decimal.mul(net, months[to]).div(months[from]), rate).toFixed(0)
}
