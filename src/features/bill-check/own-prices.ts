import { Decimal, sum } from '../../common/decimal.ts'
import type { Month } from '../../common/month.ts'
import { ifPriced } from '../../home/cost/job.ts'
import type { CostForm } from '../../home/cost/resolve-cost.ts'
import { leniently } from '../../home/prices/prices-in-use.ts'
import { isTyped } from '../../home/prices/quotes.ts'
import { readPrices } from '../../home/prices/read-prices.ts'
import { figure } from '../../pricing/formula/worked.ts'
import { prepare } from '../../pricing/prepared.ts'
import { vatRate, withVat } from '../../pricing/vat.ts'
import { workLine } from '../../pricing/work-line.ts'
import { chargesOfLine } from './list-prices.ts'
import { type BillLineId, type CopiedBill, lineIds, type LinePrices } from './read-bill.ts'
import { priceText } from './rework.ts'

/** The prices that the user has typed for a month elsewhere, as the bill's fields would hold them. */
export function ownBillPrices(
  { tariff, inputs, priceRecords }: CostForm,
  month: Month,
  bill: CopiedBill,
): LinePrices {
  const typed = priceRecords.filter(
    ({ source, from, to }) => source === 'typed' && from <= month && month <= to,
  )
  const prepared = prepare(tariff)
  if (typed.length === 0 || month < prepared.firstMonth) return {}
  const records = readPrices(typed, tariff, []).filter(({ type }) => type === 'prices')
  const setting = {
    prepared,
    answers: leniently(prepared, tariff, month, inputs),
    adjustments: { records },
  }

  /** Without VAT, and for a month if it is the basic fee. Unset unless all of it is the user's. */
  function netOf(line: BillLineId): Decimal | undefined {
    const lines = chargesOfLine(line, prepared).flatMap((charge) => {
      const found = workLine(charge, setting, month, figure(new Decimal(1)))
      return found ? { ...found, per: found.per ?? charge.per } : []
    })
    const prices = lines.flatMap((each) => each.prices)
    if (prices.length === 0 || !prices.every(isTyped)) return undefined
    return sum(lines.map(({ worked, per }) => worked.value.div(per === 'year' ? 12 : 1)))
  }

  const entries = lineIds(bill.service).flatMap((line) => {
    const net =
      line === 'basic' && bill.basicPer === 'period' ? undefined : ifPriced(() => netOf(line))
    if (!net) return []
    const months = line === 'basic' && bill.basicPer === 'year' ? 12 : 1
    return [
      [line, priceText(withVat(net.times(months), bill.withVat ? vatRate(month) : '0'))] as const,
    ]
  })
  return Object.fromEntries(entries)
}
