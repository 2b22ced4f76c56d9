import type { Amounts, Line, Quote } from '../pricing/results.ts'
import type { Spread } from '../pricing/tariff/types.ts'

// A doubt is an estimate itself, so floats are exact enough for it. See docs/estimates.md.

export type Side = 'net' | 'gross'

/** In euros, from our guesses about the building and from prices that we have had to derive. */
export type Doubt = Record<Side, Record<'usage' | 'price', Spread>>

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

/** Usage and prices err independently, so their doubts add up as squares. */
export function joined(doubts: readonly Doubt[], side: Side): Spread {
  const usage = addSpreads(doubts.map((doubt) => doubt[side].usage))
  const price = addSpreads(doubts.map((doubt) => doubt[side].price))
  return { under: Math.hypot(usage.under, price.under), over: Math.hypot(usage.over, price.over) }
}

/** That of the least sure price in the line's sum. A minimum that did not bite is not in it. */
export function lineSpread({ prices, sum }: Line): Spread {
  return prices
    .filter(({ label }) => sum.some((part) => typeof part !== 'string' && part.label === label))
    .map(spreadOf)
    .reduce((widest, each) => (each.over > widest.over ? each : widest), NO_SPREAD)
}

/** An end that the list has no price for is taken to lie as far off as the other. */
function between(likely: number, ends: readonly (number | undefined)[]): Spread {
  const offs = ends.flatMap((end) => (end === undefined ? [] : [end - likely]))
  if (offs.length < ends.length) offs.push(...offs.map((off) => -off))
  return { under: Math.max(0, ...offs.map((off) => -off)), over: Math.max(0, ...offs) }
}

/** Once a list has run out, its town's mean price is as good a guess, so the range takes that in. */
function spreadWithMean(line: Line, meanGap: number): Spread {
  const { under, over } = lineSpread(line)
  const gap = line.status === 'carried' ? meanGap : 0
  return { under: Math.max(under, -gap), over: Math.max(over, gap) }
}

export function doubtOf(
  likely: Amounts,
  lines: readonly Line[],
  ends: readonly (Record<Side, string> | undefined)[],
  meanGap = 0,
): Doubt {
  const spreads = lines.map((line) => ({ line, ...spreadWithMean(line, meanGap) }))
  const on = (side: Side): Doubt[Side] => ({
    usage: between(
      Number(likely[side]),
      ends.map((end) => end && Number(end[side])),
    ),
    price: addSpreads(
      spreads.map(({ line, under, over }) => {
        const amount = Math.abs(Number(line[side]))
        return { under: amount * under, over: amount * over }
      }),
    ),
  })
  return { net: on('net'), gross: on('gross') }
}

export function isInDoubt(doubt: Doubt): boolean {
  const { under, over } = joined([doubt], 'gross')
  return under + over > 0
}
