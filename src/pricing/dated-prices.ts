import { calendarMonth, type Month } from '../common/month.ts'
import type { Charge, Text } from './tariff/types.ts'
import { lineNames } from './texts.json'

interface Span {
  from: Month
  to: Month
}

export interface OwnFee {
  price: string
  per: Charge['per']
}

/** Some of a tariff's unit prices, and some of its fixed fees as a whole. */
export interface OwnPrices extends Span {
  type: 'prices'
  includesVat: string
  /** By a quote's key. A price's bare name stands for all its months and rows. */
  prices: ReadonlyMap<string, string>
  /** By the charge's id. */
  fees: ReadonlyMap<string, OwnFee>
  /** From this month on, the prices are the utility's forecast. */
  forecastFrom?: Month
}

/** A whole bill's prices, which fit any tariff: one for each line by usage, and one basic fee. */
export interface BillPrices extends Span {
  type: 'bill'
  includesVat: string
  /** By line: one price, or twelve from January. */
  units: Partial<Record<string, string[]>>
  /** A month's. It takes the place of every other charge. */
  basic: string
  /** The months that the bill itself was for. */
  billed: Span
  /** The last month in which the prices were known, if that is before `to`. */
  knownUntil?: Month
}

/** Every line costs so many per cent more than it did a year earlier. */
export interface Rise extends Span {
  type: 'rise'
  percent: string
}

/** What the user knows of prices from one month to another. */
export type DatedPrices = OwnPrices | BillPrices | Rise

/** The lines of a bill that go by usage, under the ids that every list gives them. */
export const USAGE_LINES = { water: ['water', 'wastewater'], heat: ['energy'] } as const

export const LINE_NAMES: Record<'water' | 'wastewater' | 'energy' | 'basic', Text> = lineNames

/** A price's key without its months or its row. */
export function priceNameOf(key: string): string {
  return key.split(':', 1)[0] as string
}

/** The calendar months that a key such as `energy:11-12` names. A table's keys name rows. */
export function monthsOfKey(key: string): number[] | undefined {
  const [name = '', months] = key.split(':')
  return name.includes('.') ? undefined : months?.split('-').map(Number)
}

/** The key under which the user has given a price for a month, if they have. */
export function ownKeyFor({ prices }: OwnPrices, key: string, month: Month): string | undefined {
  const name = priceNameOf(key)
  const forMonth = name.includes('.') ? [] : [`${name}:${calendarMonth(month)}`]
  return [...forMonth, key, name].find((each) => prices.has(each))
}
