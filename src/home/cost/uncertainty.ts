import { isOwn } from '../../pricing/quote.ts'
import type { Amounts, Line, Quote } from '../../pricing/results.ts'
import type { Spread } from '../../pricing/tariff/types.ts'

// An uncertainty is an estimate itself, so floats are exact enough for it. See docs/estimates.md.

export type VatBasis = 'net' | 'gross'

/** In euros, from our guesses about the building and from prices that we have had to derive. */
export type Uncertainty = Record<VatBasis, Record<'usage' | 'price', Spread>>

export const NO_SPREAD: Spread = { under: 0, over: 0 }
/** About four towns in five lie within this of the middle. */
export const TYPICAL_SPREAD: Spread = { under: 0.25, over: 0.3 }
/** How far one utility strays from the index in a year. */
export const STRAY = 0.09

/** As a share of the price. */
export function spreadOf({ status, age = 0, inferred, spread }: Quote): Spread {
  if (status === 'typical' && !spread) return TYPICAL_SPREAD
  const { under, over } = spread ?? NO_SPREAD
  const stray = STRAY * Math.sqrt(inferred ? age + 1 : age)
  return { under: Math.min(Math.hypot(under, stray), 1), over: Math.hypot(over, stray) }
}

function addSpreads(spreads: readonly Spread[]): Spread {
  return spreads.reduce((a, b) => ({ under: a.under + b.under, over: a.over + b.over }), NO_SPREAD)
}

/** Usage and prices err independently, so their uncertainties add up as squares. */
export function joined(uncertainties: readonly Uncertainty[], vatBasis: VatBasis): Spread {
  const usage = addSpreads(uncertainties.map((uncertainty) => uncertainty[vatBasis].usage))
  const price = addSpreads(uncertainties.map((uncertainty) => uncertainty[vatBasis].price))
  return { under: Math.hypot(usage.under, price.under), over: Math.hypot(usage.over, price.over) }
}

/** That of the least sure price in the line's sum. A minimum that did not bite is not in it. */
export function lineSpread({ prices, sum }: Line): Spread {
  return prices
    .filter(({ label }) => sum.some((part) => typeof part !== 'string' && part.label === label))
    .map(spreadOf)
    .reduce((widest, each) => (each.over > widest.over ? each : widest), NO_SPREAD)
}

/** A bound that the list has no price for is taken to lie as far off as the other. */
function between(likely: number, bounds: readonly (number | undefined)[]): Spread {
  const offs = bounds.flatMap((bound) => (bound === undefined ? [] : [bound - likely]))
  if (offs.length < bounds.length) offs.push(...offs.map((off) => -off))
  return { under: Math.max(0, ...offs.map((off) => -off)), over: Math.max(0, ...offs) }
}

/** Once a list has run out, its town's mean price is as good a guess, so the range takes that in. */
function spreadWithMean(line: Line, meanGap: number): Spread {
  const { under, over } = lineSpread(line)
  const gap = line.status === 'carried' && !line.prices.every(isOwn) ? meanGap : 0
  return { under: Math.max(under, -gap), over: Math.max(over, gap) }
}

export function uncertaintyOf(
  likely: Amounts,
  lines: readonly Line[],
  bounds: readonly (Record<VatBasis, string> | undefined)[],
  meanGap = 0,
): Uncertainty {
  const spreads = lines.map((line) => ({ line, ...spreadWithMean(line, meanGap) }))
  const on = (vatBasis: VatBasis): Uncertainty[VatBasis] => ({
    usage: between(
      Number(likely[vatBasis]),
      bounds.map((bound) => bound && Number(bound[vatBasis])),
    ),
    price: addSpreads(
      spreads.map(({ line, under, over }) => {
        const amount = Math.abs(Number(line[vatBasis]))
        return { under: amount * under, over: amount * over }
      }),
    ),
  })
  return { net: on('net'), gross: on('gross') }
}

export function isUncertain(uncertainty: Uncertainty): boolean {
  const { under, over } = joined([uncertainty], 'gross')
  return under + over > 0
}
