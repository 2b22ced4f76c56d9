import { Decimal } from '../common/decimal.ts'
import { isMonth, type Month } from '../common/month.ts'
import { type DatedPrices, type OwnPrices, priceNameOf } from './dated-prices.ts'
import type { InputIssue } from './errors.ts'
import { type Bounds, checkNumber, isBlank } from './input-checks.ts'
import type { Prepared } from './prepared.ts'
import type { Adjustments } from './quote.ts'

export type Numeric = string | number
export type Inputs = Readonly<Record<string, Numeric | boolean | readonly string[] | undefined>>

export interface PriceOptions {
  /** Prices from the user's bill, by the `key` of a line's `prices`, or by a price's name. */
  ownPrices?: Readonly<Record<string, { price: Numeric; includesVat: Numeric }>>
  /** Per cent a year, on carried prices only. */
  yearlyRise?: Numeric
  /** Brings carried prices forward by the national price index, unless a rise is given. */
  indexed?: boolean
  /** @internal A home's price records, checked already. */
  records?: readonly DatedPrices[]
}

export const MAX_MONTHS = 120
export const USAGE_BOUNDS: Bounds = { min: '0', max: '10000000' }
export const PRICE_BOUNDS: Bounds = { min: '0', max: '10000000' }
export const RISE_BOUNDS: Bounds = { min: '-50', max: '100' }
const VAT_BOUNDS: Bounds = { min: '0', max: '100' }

/** A caller's own prices have no date, so they cover every month. */
export const UNDATED: OwnPrices = {
  type: 'prices',
  from: '1000-01',
  to: '9999-12',
  includesVat: '0',
  prices: new Map(),
  fees: new Map(),
}

/** Reads the fields of a request, gathering every fault so that all can be reported at once. */
export class RequestReader {
  readonly issues: InputIssue[] = []

  number(field: string, raw: unknown, bounds: Bounds, index?: number): string {
    const { value, fault } = checkNumber(raw, bounds)
    if (fault) this.issues.push({ field, ...fault, ...(index !== undefined && { index }) })
    return value ?? '0'
  }

  /** An object that may be left out. A caller without types can put anything there. */
  record<Fields extends object>(field: string, raw: Fields | undefined): Partial<Fields> {
    if (raw && typeof raw === 'object' && !Array.isArray(raw)) return raw
    if (!isBlank(raw)) this.issues.push({ field, code: 'notAnOption' })
    return {}
  }

  month(field: string, raw: unknown, { firstMonth: first }: Pick<Prepared, 'firstMonth'>): Month {
    if (!isMonth(raw)) this.issues.push({ field, code: isBlank(raw) ? 'missing' : 'notAMonth' })
    else if (raw < first) this.issues.push({ field, code: 'beforeFirstList', first })
    else return raw
    return first
  }

  usage(raw: unknown): string[] {
    const field = 'usage'
    const size = { min: '1', max: String(MAX_MONTHS) }
    if (!Array.isArray(raw)) this.issues.push({ field, code: 'missing' })
    else if (raw.length === 0) this.issues.push({ field, code: 'tooFew', ...size })
    else if (raw.length > MAX_MONTHS) this.issues.push({ field, code: 'tooMany', ...size })
    else return Array.from(raw, (figure, index) => this.number(field, figure, USAGE_BOUNDS, index))
    return []
  }

  ownPrice(
    field: string,
    own?: { price: unknown; includesVat: unknown },
  ): { price: string; includesVat: string } {
    return {
      price: this.number(field, own?.price, PRICE_BOUNDS),
      includesVat: new Decimal(this.number(field, own?.includesVat, VAT_BOUNDS)).toFixed(),
    }
  }

  adjustments(options: PriceOptions, prepared: Prepared): Adjustments {
    const { ownPrices, yearlyRise, indexed } = options
    const records = Array.isArray(options.records) ? [...options.records] : []
    for (const [key, own] of Object.entries(this.record('ownPrices', ownPrices))) {
      const field = `ownPrices.${key}`
      if (!Object.hasOwn(prepared.tariff.prices ?? {}, priceNameOf(key))) {
        this.issues.push({ field, code: 'undeclared' })
        continue
      }
      const { price, includesVat } = this.ownPrice(field, own)
      const record = { ...UNDATED, includesVat, prices: new Map([[key, price]]) }
      // The later record rules, and one month's or row's price rules over the bare name's.
      if (key.includes(':')) records.push(record)
      else records.unshift(record)
    }
    if (!isBlank(indexed) && typeof indexed !== 'boolean') {
      this.issues.push({ field: 'indexed', code: 'notAnOption' })
    }
    return {
      records,
      yearlyRise: isBlank(yearlyRise)
        ? undefined
        : this.number('yearlyRise', yearlyRise, RISE_BOUNDS),
      index: indexed ? prepared.tariff.service : undefined,
    }
  }
}

/** Of options that have been checked already. */
export function adjustmentsOf(options: PriceOptions, prepared: Prepared): Adjustments {
  return new RequestReader().adjustments(options, prepared)
}
