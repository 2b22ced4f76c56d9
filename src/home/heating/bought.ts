import { Decimal } from '../../common/decimal.ts'
import { type Month, toMonth, yearOf } from '../../common/month.ts'
import { vatRate } from '../../pricing/vat.ts'
import { type Fuel, FUELS } from '../../tariffs/fuels.ts'
import type { Entry } from '../entry.ts'
import type { BoughtYear, Supply, TariffRecord } from '../home.ts'
import { blankPrices } from '../prices/read-prices.ts'
import { hasFigures, isAt, type Place } from '../records.ts'
import type { Guess } from '../usage/guess.ts'
import { factorOf, type FuelWay, WAYS } from './ways.ts'

export const BOUGHT_BOUNDS = { min: '0', max: '100000000' }

/** Unset if a year of heat has been typed since. */
export function boughtYearOf({ usage }: Supply, place: Place): BoughtYear | undefined {
  const latest = usage
    .filter(isAt(place))
    .findLast(
      (record) => (record.type === 'bought' || record.type === 'year') && hasFigures(record),
    )
  return latest?.type === 'bought' ? latest : undefined
}

/** The heat that a year's fuel gives. It is not rounded, so that the fuel's cost stays exact. */
export function heatFrom(way: FuelWay, amount: string, hotWaterShare: string): Guess {
  const factor = factorOf(way, hotWaterShare)
  const energy = Decimal.mul(amount, FUELS[WAYS[way].fuel].content)
  const at = (each: string): string => energy.times(each).toFixed()
  const figures = { efficiency: Decimal.mul(factor.value, 100).toFixed(0) }
  return {
    value: at(factor.value),
    low: at(factor.low),
    high: at(factor.high),
    reason: 'fuel',
    figures,
  }
}

/** The kWh, litres or tonnes that make so many MWh of heat, to three digits. */
export function fuelFor(way: FuelWay, heat: string, hotWaterShare: string): string {
  const energy = Decimal.div(heat, factorOf(way, hotWaterShare).value)
  return energy.div(FUELS[WAYS[way].fuel].content).toSignificantDigits(3).toFixed()
}

/** A typed price holds for this year and the next, so that it covers the coming twelve months. */
export function fuelPriceRecord(
  place: Place,
  fuel: Fuel,
  price: Entry,
  today: Month,
): TariffRecord {
  const year = yearOf(today)
  const blank = blankPrices(place, FUELS[fuel].key, year, vatRate(today))
  return { ...blank, to: toMonth(year + 1, 12), prices: { [fuel]: price } }
}

export function typedFuelPrice({ prices }: Supply, place: Place, fuel: Fuel, month: Month): Entry {
  const typed = prices
    .filter((record) => record.type === 'prices')
    .filter(isAt(place))
    .findLast(({ tariff, from, to }) => tariff === FUELS[fuel].key && from <= month && month <= to)
  return typed?.prices[fuel] ?? ''
}
