import * as z from 'zod/mini'
import { YEAR_BOUNDS } from '../../home/usage/read-usage.ts'
import { READING_BOUNDS } from '../../home/usage/readings.ts'
import { PRICE_BOUNDS } from '../../pricing/request.ts'
import { figureSchema } from '../../ui/parts/form/schemas.ts'
import { type BillEntries, type LinePrices, SIGNED_BOUNDS } from './read-bill.ts'

const price = figureSchema(PRICE_BOUNDS)
const prices = z.record(z.string(), price)

/** Each figure by itself. What the dates and the readings say together is checked by `readBill`. */
export const billFormSchema = z.object({
  from: z.string(),
  to: z.string(),
  feeFrom: z.string(),
  feeTo: z.string(),
  changed: z.string(),
  byReadings: z.boolean(),
  usage: figureSchema(YEAR_BOUNDS),
  first: figureSchema(READING_BOUNDS),
  last: figureSchema(READING_BOUNDS),
  withVat: z.boolean(),
  basicPer: z.enum(['month', 'year', 'period']),
  prices,
  newPrices: prices,
  other: figureSchema(SIGNED_BOUNDS),
  advances: figureSchema(SIGNED_BOUNDS),
  total: figureSchema(SIGNED_BOUNDS),
})

const NO_BILL_PRICES = { water: '', wastewater: '', energy: '', basic: '', secondBasic: '' }

export function billValues(
  entries: BillEntries | undefined,
  own: LinePrices,
): z.output<typeof billFormSchema> {
  return {
    from: '',
    to: '',
    feeFrom: '',
    feeTo: '',
    advances: '',
    changed: '',
    byReadings: false,
    usage: '',
    first: '',
    last: '',
    withVat: true,
    basicPer: 'month',
    other: '',
    total: '',
    ...entries,
    prices: { ...NO_BILL_PRICES, ...own, ...entries?.prices },
    newPrices: { ...NO_BILL_PRICES, ...entries?.newPrices },
  }
}
