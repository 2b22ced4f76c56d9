import { type Month, toMonth, yearOf } from '../../common/month.ts'
import {
  type DatedPrices,
  type OwnFee,
  type OwnPrices,
  priceNameOf,
} from '../../pricing/dated-prices.ts'
import { PRICE_BOUNDS, RISE_BOUNDS } from '../../pricing/request.ts'
import type { Service, Tariff, Text } from '../../pricing/tariff/types.ts'
import type { Entry } from '../entry.ts'
import type { PriceRecord, RiseRecord, TariffRecord } from '../home.ts'
import { type Problem, readNumber } from '../problems.ts'
import { hasFigures, type Place, placeOf } from '../records.ts'

/** The price records that count under a tariff. A bill or a rise counts under any. */
export function recordsUnder(
  records: readonly PriceRecord[],
  key: string,
  isConnection = false,
): PriceRecord[] {
  return records.filter((record) =>
    record.type === 'prices'
      ? record.tariff === key && (record.isConnection ?? false) === isConnection
      : !isConnection,
  )
}

/** The start of the names of a record's fields, so that a fault in it can open its form. */
export function recordScope(service: Service, record: Pick<PriceRecord, 'type' | 'from'>): string {
  return `${service}.${record.type}.${yearOf(record.from)}`
}

function readTariffRecord(record: TariffRecord, tariff: Tariff, problems: Problem[]): OwnPrices {
  const scope = recordScope(tariff.service, record)
  const read = (
    name: string,
    label: Text | undefined,
    entry: Entry | undefined,
  ): string | undefined =>
    label && entry
      ? readNumber(problems, { name: `${scope}.${name}`, label }, entry, PRICE_BOUNDS)
      : undefined

  const prices = new Map<string, string>()
  for (const [key, entry] of Object.entries(record.prices)) {
    const price = read(key, tariff.prices?.[priceNameOf(key)]?.label, entry)
    if (price) prices.set(key, price)
  }
  const fees = new Map<string, OwnFee>()
  for (const [id, fee] of Object.entries(record.fees)) {
    const price = read(id, tariff.charges?.find((charge) => charge.id === id)?.label, fee?.price)
    if (price && fee) fees.set(id, { price, per: fee.per })
  }
  return { ...record, prices, fees }
}

/** Records as the engine takes them. A price rules over a rise for the same month, so rises go first. */
export function readPrices(
  records: readonly PriceRecord[],
  tariff: Tariff,
  problems: Problem[],
): DatedPrices[] {
  const { service } = tariff
  const rises: DatedPrices[] = []
  const prices: DatedPrices[] = []
  for (const record of records.filter(hasFigures)) {
    if (record.type === 'bill') prices.push(record)
    else if (record.type === 'prices') prices.push(readTariffRecord(record, tariff, problems))
    else {
      const field = {
        name: `${recordScope(service, record)}.percent`,
        label: `rise.${service}`,
      } as const
      const percent = readNumber(problems, field, record.percent, RISE_BOUNDS)
      if (percent) rises.push({ ...record, percent })
    }
  }
  return [...rises, ...prices]
}

export function calendarYear(year: number): { from: Month; to: Month } {
  return { from: toMonth(year, 1), to: toMonth(year, 12) }
}

export function blankPrices(
  place: Place,
  tariff: string,
  year: number,
  includesVat: TariffRecord['includesVat'],
): TariffRecord {
  const span = calendarYear(year)
  return {
    type: 'prices',
    ...placeOf(place),
    source: 'typed',
    ...span,
    tariff,
    includesVat,
    prices: {},
    fees: {},
  }
}

export function blankRise(place: Place, year: number): RiseRecord {
  return { type: 'rise', ...placeOf(place), source: 'typed', ...calendarYear(year), percent: '' }
}
