import type { EstimateRequest } from '../pricing/estimate.ts'
import { PRICE_BOUNDS } from '../pricing/request.ts'
import type { Quote } from '../pricing/results.ts'
import type { Charge, Tariff } from '../pricing/tariff/types.ts'
import { type Problem, readNumber } from './problems.ts'
import type { OwnPrices } from './scenario.ts'

export type OwnOptions = Pick<EstimateRequest, 'ownPrices' | 'ownFees'>

/** The list's prices and fees that a result rests on, and where in the form they are replaced. */
export interface Listed {
  name: string
  own: OwnPrices
  /** The VAT rate in a price that is given with VAT. */
  vatRate: string
  /** The prices in use. An entry for any other waits until its price is in use again. */
  quotes: Quote[]
  fees: readonly Charge[]
}

export function formKey(priceKey: string): string {
  return priceKey.replaceAll('.', '~')
}

export function hasOwnPrices({ prices, fees }: OwnPrices = {}): boolean {
  return [prices, fees].some((entries) => Object.values(entries ?? {}).some(Boolean))
}

export function readOwnPrices(
  tariff: Tariff,
  { name, own, vatRate, quotes, fees }: Listed,
  problems: Problem[],
): OwnOptions {
  const includesVat = own.withVat === false ? '0' : vatRate
  const ownPrices = quotes.flatMap(({ key }) => {
    const entry = own.prices?.[formKey(key)]
    const label = tariff.prices?.[key.replace(/:.*/, '')]?.label
    if (!entry || !label) return []
    const field = { name: `${name}.prices.${formKey(key)}`, label }
    const price = readNumber(problems, field, entry, PRICE_BOUNDS)
    return price ? [[key, { price, includesVat }] as const] : []
  })
  const ownFees = fees.flatMap(({ id, label }) => {
    const entry = own.fees?.[id]
    const field = { name: `${name}.fees.${id}`, label }
    const price = entry && readNumber(problems, field, entry, PRICE_BOUNDS)
    return price ? [[id, { price, includesVat, per: own.feesPer?.[id] ?? 'month' }] as const] : []
  })
  return { ownPrices: Object.fromEntries(ownPrices), ownFees: Object.fromEntries(ownFees) }
}
