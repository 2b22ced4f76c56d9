import { Decimal } from '../common/decimal.ts'
import { type Month, yearOf } from '../common/month.ts'
import { remember } from '../common/remember.ts'
import { choosePrice } from './choose-price.ts'
import {
  type BillPrices,
  type DatedPrices,
  monthsOfKey,
  ownKeyFor,
  type OwnPrices,
} from './dated-prices.ts'
import { figure, times, type Worked } from './formula/worked.ts'
import { percentFactor } from './money.ts'
import { lastKnownYear, type Standing, yearsCarried } from './price-book.ts'
import { indexing } from './price-index.ts'
import type { Indexing, Quote } from './results.ts'
import type { Service } from './tariff/types.ts'
import { priceRise } from './texts.json'
import { withoutVat } from './vat.ts'

/** What the user lays over the tariff's prices. */
export interface Adjustments {
  /** The latest entered last. */
  records: readonly DatedPrices[]
  /** Per cent a year. Any figure, zero too, takes the place of the index. */
  yearlyRise?: string
  /** The index that brings old prices forward; unset if they are to stay as printed. */
  index?: Service
}

export const NO_ADJUSTMENTS: Adjustments = { records: [] }

export type Printed = Pick<Quote, 'key' | 'label' | 'unit' | 'price' | 'row'>

type QuoteAgeing = Pick<Quote, 'rise' | 'age' | 'indexing'>

/** How old a price is in a month outside its own, and what it is then multiplied by. */
export function ageingOf(
  price: Pick<Standing, 'last' | 'months'>,
  month: Month,
  { yearlyRise, index }: Adjustments,
): QuoteAgeing {
  const known = lastKnownYear(price)
  const year = yearOf(month)
  const age = index ? { age: Math.abs(year - known) } : {}
  if (yearlyRise === undefined || year < known)
    return index && year !== known ? { ...age, indexing: indexing(index, known, year) } : age
  const years = yearsCarried(price.last, month)
  if (Number(yearlyRise) === 0 || years === 0) return age
  const factors = Array<Decimal>(years).fill(percentFactor(yearlyRise))
  return { ...age, rise: factors.reduce((rise, each) => rise.times(each)).toFixed() }
}

/** Whether the price is the user's, in its own months or brought forward from them. */
export function isOwn({ from }: Quote): boolean {
  return from === undefined
}

/** One of the user's prices as it stands in a month. */
export function ownQuote(
  printed: Printed & Pick<Quote, 'months'>,
  record: OwnPrices | BillPrices,
  month: Month,
  adjustments: Adjustments,
): Quote {
  const isFactor = printed.unit === 'factor'
  const quote: Quote = {
    ...printed,
    includesVat: isFactor ? '0' : record.includesVat,
    status: 'own',
  }
  const last = (record.type === 'bill' && record.knownUntil) || record.to
  if (month > last && !isFactor) {
    return {
      ...quote,
      status: 'carried',
      ...ageingOf({ last, months: printed.months }, month, adjustments),
    }
  }
  const isForecast = record.type === 'prices' && record.forecastFrom && month >= record.forecastFrom
  return isForecast ? { ...quote, status: 'forecast' } : quote
}

function listedQuote(
  printed: Printed,
  standing: Standing,
  month: Month,
  adjustments: Adjustments,
): Quote {
  const { key, label, unit, price, row } = printed
  const { list, status, months } = standing
  const { includesVat, from, source } = list
  // Written out, since spreading objects of many shapes took a fifth of a bill's time.
  const quote: Quote = { key, price, label, unit, includesVat, status, from, source }
  if (row) quote.row = row
  if (months) quote.months = months
  if (unit === 'factor') return Object.assign(quote, { includesVat: '0' })
  if (list.local) quote.local = true
  if (list.spread) quote.spread = list.spread
  if (standing.yearsCarried === 0 && month >= from) return quote
  return Object.assign(quote, ageingOf(standing, month, adjustments))
}

/** One of a tariff's prices in a month: the user's or the list's. */
export function quoteFor(
  printed: Printed,
  standing: Standing,
  month: Month,
  adjustments: Adjustments,
): Quote {
  const records = adjustments.records.filter(
    (record): record is OwnPrices =>
      record.type === 'prices' && !!ownKeyFor(record, printed.key, month),
  )
  const record = choosePrice(month, records, standing)
  if (!record) return listedQuote(printed, standing, month, adjustments)
  const ownKey = ownKeyFor(record, printed.key, month) as string
  const months = monthsOfKey(ownKey) ?? standing.months
  const { row, ...rest } = printed
  const own = {
    ...rest,
    price: record.prices.get(ownKey) as string,
    ...(row && { row }),
    ...(months && { months }),
  }
  return ownQuote(own, record, month, adjustments)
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

/** What brings an old price forward; unset if nothing does. */
export function ageingFactor({ indexing, rise }: QuoteAgeing): Worked | undefined {
  if (indexing) return indexFactor(indexing)
  return rise ? figure(new Decimal(rise), { label: priceRise }) : undefined
}

export function quoteAsFigure(quote: Quote): Worked {
  const { price, includesVat, label, unit } = quote
  if (unit === 'factor') return figure(new Decimal(price), { value: price, label })
  const known = remember(netPrices, label, () => new Map<string, Decimal>())
  if (known.size > 1000) known.clear()
  const net = remember(known, `${price} ${includesVat}`, () => withoutVat(price, includesVat))
  const worked = figure(net, { value: price, unit, label, includesVat })
  const factor = ageingFactor(quote)
  if (!factor) return worked
  const { indexing, rise } = quote
  const key = `${price} ${includesVat} ${indexing?.from.index} ${indexing?.to.index} ${rise}`
  return times(
    worked,
    factor,
    remember(known, key, () => net.times(factor.value)),
  )
}
