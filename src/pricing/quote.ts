import { Decimal } from '../common/decimal.ts'
import { figure, times, type Worked } from './formula/worked.ts'
import { percentFactor } from './money.ts'
import { remember } from './prepared.ts'
import type { Standing } from './price-book.ts'
import type { Quote } from './results.ts'
import { withoutVat } from './vat.ts'

export interface OwnPrice {
  price: string
  includesVat: string
}

/** What the user lays over the tariff's prices. */
export interface Adjustments {
  ownPrices: ReadonlyMap<string, OwnPrice>
  /** Per cent a year. */
  yearlyRise: string
}

export const NO_ADJUSTMENTS: Adjustments = { ownPrices: new Map(), yearlyRise: '0' }

export type Printed = Pick<Quote, 'key' | 'label' | 'unit' | 'price' | 'row'>

export function quoteFor(printed: Printed, standing: Standing, adjustments: Adjustments): Quote {
  const { list, status, months, yearsCarried } = standing
  const { ownPrices } = adjustments
  // A price's bare name stands for all of its months and rows.
  const own = ownPrices.get(printed.key) ?? ownPrices.get(printed.key.replace(/:.*/, ''))
  const isFactor = printed.unit === 'factor'
  const quote: Quote = own
    ? { ...printed, ...own, status: 'own' }
    : { ...printed, includesVat: list.includesVat, status, from: list.from, source: list.source }
  if (months) quote.months = months
  if (isFactor) quote.includesVat = '0'
  if (!own && !isFactor && yearsCarried > 0 && adjustments.yearlyRise !== '0') {
    const years = Array<Decimal>(yearsCarried).fill(percentFactor(adjustments.yearlyRise))
    quote.rise = years.reduce((rise, year) => rise.times(year)).toFixed()
  }
  return quote
}

// Taking VAT out is a long division, the slowest step of a bill, and its operands seldom change.
const netPrices = new WeakMap<object, Map<string, Decimal>>()

const RISE = { fi: 'Oletettu hinnannousu', en: 'Assumed price rise' }

export function quoteAsFigure({ price, includesVat, label, unit, rise }: Quote): Worked {
  if (unit === 'factor') return figure(new Decimal(price), { value: price, label })
  const known = remember(netPrices, label, () => new Map<string, Decimal>())
  if (known.size > 1000) known.clear()
  const net = remember(known, `${price} ${includesVat}`, () => withoutVat(price, includesVat))
  const worked = figure(net, { value: price, unit, label, includesVat })
  return rise ? times(worked, figure(new Decimal(rise), { label: RISE })) : worked
}
