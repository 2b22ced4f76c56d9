import { Decimal } from '../common/decimal.ts'
import { calendarMonth, type Month, yearOf } from '../common/month.ts'
import { remember } from '../common/remember.ts'
import { figure, times, type Worked } from './formula/worked.ts'
import { percentFactor } from './money.ts'
import { lastKnownYear, type Standing } from './price-book.ts'
import { indexing } from './price-index.ts'
import type { Indexing, Quote } from './results.ts'
import type { Service } from './tariff/types.ts'
import { priceRise } from './texts.json'
import { withoutVat } from './vat.ts'

export interface OwnPrice {
  price: string
  includesVat: string
}

/** What the user lays over the tariff's prices. */
export interface Adjustments {
  ownPrices: ReadonlyMap<string, OwnPrice>
  /** Per cent a year. Any figure, zero too, takes the place of the index. */
  yearlyRise?: string
  /** The index that brings old prices forward; unset if they are to stay as printed. */
  index?: Service
}

export const NO_ADJUSTMENTS: Adjustments = { ownPrices: new Map() }

export type Printed = Pick<Quote, 'key' | 'label' | 'unit' | 'price' | 'row'>

/** What a price is multiplied by in a month outside its list, and how old it is. */
function broughtForward(
  standing: Standing,
  month: Month,
  { yearlyRise, index }: Adjustments,
): Pick<Quote, 'rise' | 'age' | 'indexing'> {
  const known = lastKnownYear(standing)
  const year = yearOf(month)
  const age = index ? { age: Math.abs(year - known) } : {}
  if (yearlyRise === undefined || year < known)
    return index && year !== known ? { ...age, indexing: indexing(index, known, year) } : age
  if (Number(yearlyRise) === 0) return age
  const years = Array<Decimal>(standing.yearsCarried).fill(percentFactor(yearlyRise))
  return { ...age, rise: years.reduce((rise, each) => rise.times(each)).toFixed() }
}

/** A price's key without its months or its row. */
export function priceNameOf(key: string): string {
  return key.split(':', 1)[0] as string
}

export function quoteFor(
  { key, label, unit, price, row }: Printed,
  standing: Standing,
  month: Month,
  adjustments: Adjustments,
): Quote {
  const { list, status, months, yearsCarried } = standing
  const { ownPrices } = adjustments
  // A price's bare name stands for all of its months and rows.
  const own = ownPrices.get(key) ?? ownPrices.get(priceNameOf(key))
  const isFactor = unit === 'factor'
  // Written out, since spreading objects of many shapes took a fifth of a bill's time.
  const quote: Quote = own
    ? { key, price: own.price, label, unit, includesVat: own.includesVat, status: 'own' }
    : {
        key,
        price,
        label,
        unit,
        includesVat: list.includesVat,
        status,
        from: list.from,
        source: list.source,
      }
  if (row) quote.row = row
  if (months) quote.months = months
  const { sureMonths } = list
  const isSure = !sureMonths || (months ? sureMonths.includes(calendarMonth(month)) : sureMonths[0])
  if (!own && !isSure) quote.inferred = true
  if (isFactor) quote.includesVat = '0'
  if (own || isFactor) return quote
  if (list.local) quote.local = true
  if (list.spread) quote.spread = list.spread
  if (yearsCarried === 0 && month >= list.from) return quote
  return Object.assign(quote, broughtForward(standing, month, adjustments))
}

// Taking VAT out is a long division, the slowest step of a bill, and its operands seldom change.
const netPrices = new WeakMap<object, Map<string, Decimal>>()

const indexFactors = new Map<string, Worked>()

function indexFactor({ from, to }: Indexing): Worked {
  const years = `${from.year}–${to.year}`
  return remember(indexFactors, `${years} ${from.index} ${to.index}`, () => {
    const factor = Decimal.div(to.index, from.index)
    return figure(factor, {
      value: factor.toFixed(6),
      label: {
        fi: `Hintaindeksin muutos ${years}`,
        sv: `Prisindexets förändring ${years}`,
        en: `Change in the price index, ${years}`,
      },
      sum: [{ value: to.index }, '÷', { value: from.index }],
    })
  })
}

export function quoteAsFigure(quote: Quote): Worked {
  const { price, includesVat, label, unit, rise } = quote
  if (unit === 'factor') return figure(new Decimal(price), { value: price, label })
  const known = remember(netPrices, label, () => new Map<string, Decimal>())
  if (known.size > 1000) known.clear()
  const net = remember(known, `${price} ${includesVat}`, () => withoutVat(price, includesVat))
  const worked = figure(net, { value: price, unit, label, includesVat })
  if (quote.indexing) {
    const [factor, { from, to }] = [indexFactor(quote.indexing), quote.indexing]
    const key = `${price} ${includesVat} ${from.index} ${to.index}`
    return times(
      worked,
      factor,
      remember(known, key, () => net.times(factor.value)),
    )
  }
  return rise ? times(worked, figure(new Decimal(rise), { label: priceRise })) : worked
}
