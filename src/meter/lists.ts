/** The whole numbers from `from` up to, but not including, `to`. */
export function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, at) => from + at)
}

/** At most `count` places between the same bounds, from end to end. */
export function spaced(from: number, to: number, count: number): number[] {
  const step = Math.max(1, (to - from - 1) / (count - 1))
  return range(0, Math.min(to - from, count)).map((at) => from + Math.round(at * step))
}

export function differences(values: readonly number[]): number[] {
  return values.slice(1).map((value, at) => value - (values[at] as number))
}

/** The smallest of the commonest. */
export function commonest(values: ArrayLike<number>): number {
  const counts = new Map<number, number>()
  for (let at = 0, from = 0; at < values.length; at++) {
    const value = values[at] as number
    if (values[at + 1] === value) continue
    counts.set(value, (counts.get(value) ?? 0) + at + 1 - from)
    from = at + 1
  }
  return [...counts].sort((one, other) => other[1] - one[1] || one[0] - other[0])[0]?.[0] ?? 0
}

/** Keeps those that pass each test in turn. A test that none passes is skipped. */
export function prefer<Item>(items: Item[], ...tests: ((item: Item) => unknown)[]): Item[] {
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), items)
}
