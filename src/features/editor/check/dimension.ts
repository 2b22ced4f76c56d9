/** A unit as powers of base units, and its size in them: c/kWh is 10 × €¹ × MWh⁻¹. */
export interface Dimension {
  powers: Readonly<Partial<Record<string, number>>>
  size: number
}

export const PLAIN: Dimension = { powers: {}, size: 1 }

const BASES: [spelling: RegExp, base: string, size?: number][] = [
  [/^(€|e|eur|euroa?)$/, '€'],
  [/^(c|snt|cent)$/, '€', 0.01],
  [/^mwh$/, 'MWh'],
  [/^kwh$/, 'MWh', 0.001],
  [/^m3$/, 'm³'],
  [/^l$/, 'm³', 0.001],
  [/^kw$/, 'kW'],
  [/^mw$/, 'kW', 1000],
  [/^(k-)?m2$/, 'm²'],
  [/^m$/, 'm'],
  [/^h$/, 'h'],
  [/^(month|kk|mån)$/, 'month'],
  [/^(year|v|a|vuosi|år)$/, 'month', 12],
]

export function product(one: Dimension, other: Dimension, power: 1 | -1 = 1): Dimension {
  const powers = { ...one.powers }
  for (const [base, count = 0] of Object.entries(other.powers))
    powers[base] = (powers[base] ?? 0) + power * count
  return { powers, size: one.size * other.size ** power }
}

/** Undefined for a unit with a word that is not known, such as €/dwelling. */
export function dimensionOf(unit: string): Dimension | undefined {
  if (unit === 'factor') return PLAIN
  const parts = unit
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(' ', '')
    .split(/\/(?![^(]*\))/)
  let whole = PLAIN
  for (const [at, part] of parts.entries()) {
    const [, base, size = 1] = BASES.find(([spelling]) => spelling.test(part)) ?? []
    const inner = /^\(([^()]+)\)$/.exec(part)?.[1]
    const each = inner ? dimensionOf(inner) : base && { powers: { [base]: 1 }, size }
    if (!each) return undefined
    whole = product(whole, each, at === 0 ? 1 : -1)
  }
  return whole
}
