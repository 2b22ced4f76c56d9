import * as z from 'zod/mini'
import { withValue } from '../../../common/tree.ts'
import type { TariffRecord } from '../../../home/home.ts'
import type { PricesInUse } from '../../../home/prices/prices-in-use.ts'
import { PRICE_BOUNDS } from '../../../pricing/request.ts'
import { vatRate } from '../../../pricing/vat.ts'
import { figureSchema } from '../form/schemas.ts'

const price = figureSchema(PRICE_BOUNDS)

export const priceFormSchema = z.object({
  withVat: z.boolean(),
  to: z.string(),
  prices: z.record(z.string(), price),
  fees: z.record(z.string(), z.object({ price, per: z.enum(['month', 'year']) })),
})

export type PriceValues = z.output<typeof priceFormSchema>

/** A form takes a point for a step down its tree, and a table's price has one in its key. */
export function fieldKey(priceKey: string): string {
  return priceKey.replaceAll('.', '~')
}

export function priceValuesOf(record: TariffRecord, { quotes, fees }: PricesInUse): PriceValues {
  const noFee = { price: '', per: 'month' } as const
  return {
    withVat: record.includesVat !== '0',
    to: record.to,
    prices: Object.fromEntries(quotes.map(({ key }) => [fieldKey(key), record.prices[key] ?? ''])),
    fees: Object.fromEntries(fees.map(({ charge: { id } }) => [id, record.fees[id] ?? noFee])),
  }
}

/** The record with the one field that was changed. A price that is not in use now stays in it. */
export function withPriceValue(
  record: TariffRecord,
  values: PriceValues,
  [field, name = '']: string[],
): TariffRecord {
  if (field === 'to') return { ...record, to: values.to }
  if (field === 'withVat')
    return { ...record, includesVat: values.withVat ? vatRate(record.from) : '0' }
  if (field === 'fees') return withValue(record, ['fees', name], values.fees[name])
  return withValue(record, ['prices', name.replaceAll('~', '.')], values.prices[name] || undefined)
}
