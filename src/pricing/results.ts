import type { Month } from '../common/month.ts'
import type { Source, Spread, Text } from './tariff/types.ts'

/** From the surest to the least sure. */
const STATUSES = ['confirmed', 'own', 'forecast', 'carried', 'typical'] as const
export type Status = (typeof STATUSES)[number]

export function leastSure(items: readonly { status: Status }[]): Status {
  const rank = items.reduce((worst, { status }) => Math.max(worst, STATUSES.indexOf(status)), 0)
  return STATUSES[rank] ?? 'typical'
}

/** Euros with two decimals. */
export interface Amounts {
  net: string
  vat: string
  gross: string
}

/** How an old price is brought forward: times `to.index`, divided by `from.index`. */
export interface Indexing {
  /** The last year in which the price was known. */
  from: { year: number; index: string }
  to: { year: number; index: string }
  /** Set when `to` lies past the published years, and so is our projection. */
  projected: boolean
  source: Source
}

/** A price as it stood in one month. */
export interface Quote {
  /** Names this price, with its row or season, in `ownPrices`. */
  key: string
  label: Text
  unit: string
  /** As printed. */
  price: string
  includesVat: string
  status: Status
  /** The first month of the list that it comes from. The user's own price has none. */
  from?: Month
  source?: Source
  /** The calendar months that it is for, if it varies over the year. */
  months?: number[]
  /** The row of its table: an option's name, or the band's limits. */
  row?: Text
  /** What the yearly rise multiplies it by. */
  rise?: string
  /** With `indexed`: the years between the month and the nearest in which the price was known. */
  age?: number
  /** @internal What an announced rise multiplies it by. */
  announced?: string
  /** @internal The months of the user's bill that it comes from. */
  billed?: { from: Month; to: Month }
  /** Set on a price that the page has worked from another month's. */
  inferred?: true
  /** Set on a typical price that comes from the town's own published figures. */
  local?: true
  /** How far off such a price may be in its own year, as shares of it. */
  spread?: Spread
  /** Set when the price index multiplies it. */
  indexing?: Indexing
}

/** A figure in a sum. */
export interface Term {
  value: string
  unit?: string
  label?: Text
  /** Set on a price: the VAT rate in `value`. */
  includesVat?: string
  /** How the figure itself comes about. */
  sum?: SumPart[]
}

/** A figure, an operator or a bracket. */
export type SumPart = Term | string

export interface Explanation {
  /** The sum with its values, as plain text: "15 × 1.13". */
  formula: string
  sum: SumPart[]
  /** What the sum comes to: for a month, a year or a connection, by the line's `per`. */
  sumResult: string
  /** The VAT rate in `sumResult`, which is that of the prices as printed. */
  sumIncludesVat: string
  /** Every price that the line depends on, a minimum that did not bite included. */
  prices: Quote[]
  /** The source of the least sure price. */
  source?: Source
}

export interface Line extends Amounts, Explanation {
  id: string
  status: Status
  per: 'month' | 'year' | 'once'
  vatRate: string
  /** The month's usage for a line priced by it; otherwise 1, of `per`. */
  quantity: string
  /** Euros for one of `quantity`, with `sumIncludesVat` in it. */
  unitPrice: string
}

export interface Notice {
  code: string
  /** The id of the line that it concerns. */
  line: string
  text: Text
}

export interface MonthBill extends Amounts {
  month: Month
  lines: Line[]
}

export interface Estimate extends Amounts {
  notices: Notice[]
  months: MonthBill[]
}

export interface ConnectionFee extends Amounts {
  notices: Notice[]
  lines: Line[]
  /** The lowest and highest gross, when a figure that the utility sets was left out. */
  range?: { min: string; max: string }
}
