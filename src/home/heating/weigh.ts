import type { Spread } from '../../pricing/tariff/types.ts'
import { paybackYears, presentValue } from './finance.ts'
import type { HeatingOption } from './options.ts'
import type { Terms } from './terms.ts'

// Ranges are estimates themselves, so floats are exact enough. See docs/heating.md.

export interface Likely {
  value: number
  low: number
  high: number
}

export interface Scales extends Pick<Terms, 'years' | 'rate'> {
  /** How far off the need of heat may be, as shares of it. */
  need: Spread
}

/** What one way gains over another. */
export interface Weighing {
  /** A year's. */
  saving: Likely
  /** The greatest outlay that the saving would pay back within the years. */
  mostOutlay: number
  /** Over all the years, the outlays included. Unset while either is unknown. */
  gain?: Likely
  /** Each is unset if it is never. */
  payback: Partial<Likely>
  /** In c/kWh: where the gain turns to a loss, and whether it does so above that price. */
  turnsAt?: { price: number; isAbove: boolean }
}

function flipped({ under, over }: Spread): Spread {
  return { under: over, over: under }
}

/** A negative factor turns a spread round. */
function scaled(spread: Spread, by: number): Spread {
  const { under, over } = by < 0 ? flipped(spread) : spread
  return { under: under * Math.abs(by), over: over * Math.abs(by) }
}

/** Independent spreads add up as squares. */
function around(value: number, spreads: readonly Spread[]): Likely {
  const reach = (side: keyof Spread): number => Math.hypot(...spreads.map((each) => each[side]))
  return { value, low: value - reach('under'), high: value + reach('over') }
}

function spreadAround({ value, low, high }: Likely): Spread {
  return { under: value - low, over: high - value }
}

export function yearlyOf(
  { yearly, byPrice, byFactor, byNeed }: HeatingOption,
  { need }: Scales,
): Likely {
  return around(Number(yearly), [byPrice, byFactor, scaled(need, byNeed)])
}

export function totalOver(
  years: number,
  option: HeatingOption,
  scales: Scales,
): Likely | undefined {
  const { outlay } = option
  const worth = Number(presentValue(years, scales.rate))
  const yearly = yearlyOf(option, scales)
  return (
    outlay &&
    around(Number(outlay.amount) + yearly.value * worth, [
      outlay.spread,
      scaled(spreadAround(yearly), worth),
    ])
  )
}

/** What the two have in common, the need of heat and perhaps the fuel, moves only their difference. */
export function weigh(option: HeatingOption, other: HeatingOption, scales: Scales): Weighing {
  const fuelSaving = Number(other.cost.estimate.gross) - Number(option.cost.estimate.gross)
  const prices =
    option.fuel === other.fuel
      ? [scaled(other.byPrice, fuelSaving / Number(other.cost.estimate.gross) || 0)]
      : [other.byPrice, flipped(option.byPrice)]
  const saving = around(Number(other.yearly.minus(option.yearly)), [
    ...prices,
    other.byFactor,
    flipped(option.byFactor),
    scaled(scales.need, other.byNeed - option.byNeed),
  ])
  const worth = Number(presentValue(scales.years, scales.rate))
  const mostOutlay = saving.value * worth + Number(other.outlay?.amount ?? 0)
  if (!option.outlay || !other.outlay) return { saving, mostOutlay, payback: {} }

  const outlay = around(Number(option.outlay.amount.minus(other.outlay.amount)), [
    option.outlay.spread,
    flipped(other.outlay.spread),
  ])
  const gain = around(saving.value * worth - outlay.value, [
    scaled(spreadAround(saving), worth),
    flipped(spreadAround(outlay)),
  ])
  const rate = Number(scales.rate)
  const payback = {
    value: paybackYears(outlay.value, saving.value, rate),
    low: paybackYears(outlay.low, saving.high, rate),
    high: paybackYears(outlay.high, saving.low, rate),
  }

  const moreKwh = option.kwh - other.kwh
  const electric = option.kwh > 0 ? option : other
  const cents = (100 * Number(electric.cost.estimate.gross)) / electric.kwh
  const price = cents + (100 * gain.value) / worth / moreKwh
  const turnsAt = Number.isFinite(price) && price > 0 ? { price, isAbove: moreKwh > 0 } : undefined
  return { saving, mostOutlay, gain, payback, turnsAt }
}
