import { Decimal } from '../../../common/decimal.ts'
import { percentFactor } from '../../../pricing/money.ts'
import { vatFactor, vatRate } from '../../../pricing/vat.ts'
import { type Entry, isFigure, readEntry } from '../../../home/entry.ts'
import type { Update } from '../draft.ts'
import type { PriceGroup } from './groups.ts'

/** A unit, the one that a list may print instead, and how many of the first make one of that. */
const OTHER_UNITS: [unit: string, other: string, times: number, per?: number][] = [
  ['€/MWh', 'c/kWh', 10],
  ['c/kWh', '€/MWh', 1, 10],
  ['/year', '/month', 12],
  ['/month', '/year', 1, 12],
]
/** Enough to keep a bill to the cent where a price has to be divided. */
const KEPT_DECIMALS = 6

/** How the new figures of one column are typed. */
export interface Typing {
  unit: string
  otherUnit?: string
  /** From a typed figure to the file's unit. */
  toFile(typed: string): string
  /** From the file's unit to the typed one. */
  fromFile(old: string): string
  /** What an empty field stands for: the old price in the terms of the new, with the rise. */
  standIn(old: string): string
}

export function vatOf({ name, listing }: PriceGroup, { vat, groups, from }: Update): string {
  const chosen = vat === 'each' ? groups[name]?.vat : vat
  const isIncluded =
    chosen === 'included' || (chosen !== 'excluded' && listing.list.includesVat !== '0')
  return isIncluded ? vatRate(from) : '0'
}

export function riseOf({ rise }: Update): string | undefined {
  return isFigure(rise) && Number(rise) !== 0 ? rise : undefined
}

export function typingOf(group: PriceGroup, unit: string, update: Update): Typing {
  if (unit === 'factor')
    return { unit, toFile: (typed) => typed, fromFile: (old) => old, standIn: (old) => old }
  const found = OTHER_UNITS.find(([own]) => unit.endsWith(own))
  const otherUnit = found && unit.replace(found[0], found[1])
  const isOther = found && update.groups[group.name]?.isInOtherUnit
  const [times, per] = isOther ? [found[2], found[3] ?? 1] : [1, 1]
  const rise = riseOf(update)
  const oldVat = group.listing.list.includesVat
  const newVat = vatOf(group, update)
  return {
    unit: (isOther && otherUnit) || unit,
    otherUnit,
    toFile: (typed) =>
      isOther ? Decimal.mul(typed, times).div(per).toDecimalPlaces(KEPT_DECIMALS).toFixed() : typed,
    fromFile: (old) =>
      isOther ? Decimal.mul(old, per).div(times).toDecimalPlaces(KEPT_DECIMALS).toFixed() : old,
    standIn(old) {
      if (!rise && !isOther && oldVat === newVat) return old
      const exact = Decimal.mul(old, vatFactor(newVat))
        .times(per)
        .div(vatFactor(oldVat).times(times))
      const printed = Math.max(2, old.split('.')[1]?.length ?? 0)
      if (!rise) return exact.toDecimalPlaces(Math.min(printed + 2, 20)).toFixed()
      // A raised price is rounded as a list would print it.
      const decimals = printed + (times > 1 ? 1 : 0)
      return exact.times(percentFactor(rise)).toFixed(Math.min(decimals, 20))
    },
  }
}

/** The rise in an entry such as "+4 %", typed in place of a price. */
export function typedRise(entry: Entry): string | undefined {
  const rise = entry.endsWith('%') ? readEntry(entry.slice(1, -1), 'en') : ''
  return isFigure(rise) ? rise : undefined
}
