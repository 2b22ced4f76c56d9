import { Decimal } from '../common/decimal.ts'
import type { Month } from '../common/month.ts'
import { percentFactor } from './money.ts'

export const FIRST_VAT_MONTH: Month = '2013-01'
/** The oldest first. */
export const VAT_RATES = ['24', '25.5'] as const

/**
 * Finland's general rate, by month of delivery.
 * https://pietarsaarenvesi.fi/fi/ajankohtaista/217-Arvonlis-verokannan-muutos-1-9-2024-alkaen.html
 */
export function vatRate(month: Month): (typeof VAT_RATES)[number] {
  return month < '2024-09' ? '24' : '25.5'
}

const FACTORS = new Map<string, Decimal>(VAT_RATES.map((rate) => [rate, percentFactor(rate)]))

export function vatFactor(rate: string): Decimal {
  return FACTORS.get(rate) ?? percentFactor(rate)
}

export function withVat(net: Decimal, rate: string): Decimal {
  return rate === '0' ? net : net.times(vatFactor(rate))
}

export function withoutVat(price: Decimal | string, rate: string): Decimal {
  return rate === '0' ? new Decimal(price) : Decimal.div(price, vatFactor(rate))
}
