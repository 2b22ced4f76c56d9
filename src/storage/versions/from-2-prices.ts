import { Decimal } from '../../common/decimal.ts'
import { addMonths, type Month, monthsBetween, monthsFrom, yearOf } from '../../common/month.ts'
import { isFigure } from '../../home/entry.ts'
import type { Answers, BillRecord, TariffRecord } from '../../home/home.ts'
import { pastedRecord } from '../../home/prices/publication.ts'
import { blankPrices, calendarYear } from '../../home/prices/read-prices.ts'
import { hasFigures, type Place, placeOf } from '../../home/records.ts'
import { USAGE_LINES } from '../../pricing/dated-prices.ts'
import { indexOf } from '../../pricing/price-index.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { vatRate } from '../../pricing/vat.ts'
import { TYPICAL } from '../../tariffs/catalogue.ts'
import type { OldCorrection, OldEntries } from './version-2.ts'

/** Where a scenario's undated prices were entered, and the months that they were shown for. */
export interface Dating {
  place: Place
  from: Month
  to: Month
}

function datedPrices(key: string, withVat: boolean, { place, from, to }: Dating): TariffRecord {
  return { ...blankPrices(place, key, yearOf(from), withVat ? vatRate(from) : '0'), from, to }
}

export function typedPrices(key: string, own: OldEntries['own'], dating: Dating): TariffRecord[] {
  const { withVat = true, prices = {}, fees = {}, feesPer = {} } = own ?? {}
  const record: TariffRecord = {
    ...datedPrices(key, withVat, dating),
    prices: Object.fromEntries(
      Object.entries(prices).map(([name, price]) => [name.replaceAll('~', '.'), price]),
    ),
    fees: Object.fromEntries(
      Object.entries(fees).map(([id, price = '']) => [id, { price, per: feesPer[id] ?? 'month' }]),
    ),
  }
  return hasFigures(record) ? [record] : []
}

/** The lists of version 2 whose connection fees carried no VAT. */
const VAT_FREE_CONNECTIONS = ['kajaani-water']

export function connectionRecords(
  key: string,
  own: OldEntries['own'],
  dating: Dating,
): TariffRecord[] {
  const withVat = own?.withVat !== false && !VAT_FREE_CONNECTIONS.includes(key)
  return typedPrices(key, { ...own, withVat }, dating).map((record) => ({
    ...record,
    isConnection: true,
  }))
}

/** Only Helen's two lists had publications: six confirmed months and six forecast. */
export function pastedPrices(
  key: string,
  { publication }: OldEntries,
  place: Place,
): TariffRecord[] {
  const like = { name: 'energy', confirmed: { length: 6 } }
  return publication ? [pastedRecord(place, key, like, publication)] : []
}

const MONTH_INPUTS =
  'january february march april may june july august september october november december'.split(' ')

function energyPrices(typed: (id: string) => string): TariffRecord['prices'] {
  const pricing = typed('pricing')
  if (pricing !== 'seasons' && pricing !== 'monthly') return { energy: typed('energyPrice') }
  const isSummer = (month: number): boolean =>
    month >= Number(typed('summerFrom') || 4) && month <= Number(typed('summerTo') || 10)
  return Object.fromEntries(
    MONTH_INPUTS.map((id, index) => {
      const season = isSummer(index + 1) ? 'summerPrice' : 'winterPrice'
      return [`energy:${index + 1}`, typed(pricing === 'monthly' ? id : season)]
    }),
  )
}

/** The tariffs "from my bill" held their prices as inputs. They become prices of the typical tariff. */
export function pricesFromInputs(
  service: Service,
  inputs: Answers,
  dating: Dating,
): TariffRecord[] {
  const typed = (id: string): string => (typeof inputs[id] === 'string' ? inputs[id] : '')
  const prices =
    service === 'heat'
      ? energyPrices(typed)
      : { water: typed('waterPrice'), wastewater: typed('wastewaterPrice') }
  // A month's fee was charged as a twelfth of twelve, which can give other cents than the fee itself.
  const fee = {
    price: typed('basicFee'),
    per: typed('basicPer') === 'year' ? 'year' : 'month',
  } as const
  const isPerYear =
    fee.per === 'month' &&
    isFigure(fee.price) &&
    (inputs.withVat === false || /\.\d{3}/.test(fee.price))
  const basic = isPerYear
    ? ({ price: Decimal.mul(fee.price, 12).toFixed(), per: 'year' } as const)
    : fee
  // Those prices held each month's own VAT, so a period over a change of rate needs two records.
  const months = monthsFrom(dating.from, monthsBetween(dating.from, dating.to) + 1)
  const starts = months.filter(
    (month, index) => index === 0 || vatRate(month) !== vatRate(addMonths(month, -1)),
  )
  return starts
    .map((from): TariffRecord => {
      const record = datedPrices(TYPICAL[service], inputs.withVat !== false, { ...dating, from })
      return { ...record, prices, fees: { basic } }
    })
    .filter(hasFigures)
}

/** A bill ruled every period from the year before its own, even over a later list. */
export function billPrices(service: Service, old: OldCorrection, shown: Dating): BillRecord[] {
  const year = yearOf(old.to)
  const recordFor = (each: number, restated: (price: string) => string): BillRecord => ({
    type: 'bill',
    ...placeOf(old as Place),
    source: 'bill',
    ...calendarYear(each),
    includesVat: old.includesVat,
    units: Object.fromEntries(
      USAGE_LINES[service].map((id) => [id, (old.prices[id] ?? []).map(restated)]),
    ),
    basic: restated(old.basic),
    billed: { from: old.from, to: old.to },
  })
  const own = recordFor(year, (price) => price)
  if (shown.to > own.to) return [{ ...own, to: shown.to, knownUntil: own.to }]
  const earlier = (price: string): string =>
    Decimal.mul(price, indexOf(service, year - 1))
      .div(indexOf(service, year))
      .toFixed(2)
  return yearOf(shown.from) === year - 1 ? [recordFor(year - 1, earlier), own] : [own]
}
