import type { EstimateRequest } from '../pricing/estimate.ts'
import { priceNameOf } from '../pricing/quote.ts'
import { PRICE_BOUNDS } from '../pricing/request.ts'
import type { Tariff } from '../pricing/tariff/types.ts'
import type { PricesInUse } from './prices-in-use.ts'
import { type Problem, readNumber } from './problems.ts'
import type { OwnPrices } from './scenario.ts'

export type OwnOptions = Pick<EstimateRequest, 'ownPrices' | 'ownFees'>

/** Where in the form a list's prices and fees are replaced by the user's own. */
export interface OwnPlace {
  name: `tariffs.${string}.${'own' | 'ownConnection'}`
  entered: OwnPrices
  /** The VAT rate in a price that is given with VAT. */
  vatRate: string
  /** An entry for any other price waits until that price is in use again. */
  inUse(): PricesInUse
}

/** The VAT rate in the prices that are typed there. */
export function typedVat({ entered, vatRate }: OwnPlace): string {
  return entered.withVat === false ? '0' : vatRate
}

export function formKey(priceKey: string): string {
  return priceKey.replaceAll('.', '~')
}

export function hasOwnPrices({ prices, fees }: OwnPrices = {}): boolean {
  return [prices, fees].some((entries) => Object.values(entries ?? {}).some(Boolean))
}

export function readOwnPrices(tariff: Tariff, place: OwnPlace, problems: Problem[]): OwnOptions {
  const { name, entered: own, inUse } = place
  if (!hasOwnPrices(own)) return {}
  const { quotes, fees } = inUse()
  const includesVat = typedVat(place)
  const ownPrices = quotes.flatMap(({ key }) => {
    const entry = own.prices?.[formKey(key)]
    const label = tariff.prices?.[priceNameOf(key)]?.label
    if (!entry || !label) return []
    const field = { name: `${name}.prices.${formKey(key)}`, label } as const
    const price = readNumber(problems, field, entry, PRICE_BOUNDS)
    return price ? [[key, { price, includesVat }] as const] : []
  })
  const ownFees = fees.flatMap(({ id, label }) => {
    const entry = own.fees?.[id]
    const field = { name: `${name}.fees.${id}`, label } as const
    const price = entry && readNumber(problems, field, entry, PRICE_BOUNDS)
    return price ? [[id, { price, includesVat, per: own.feesPer?.[id] ?? 'month' }] as const] : []
  })
  return { ownPrices: Object.fromEntries(ownPrices), ownFees: Object.fromEntries(ownFees) }
}
