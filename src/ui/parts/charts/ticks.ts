const MOST_STEPS = 6

/** Round figures from zero to just past the values. recharts' own may leave half the axis empty. */
export function ticksFor(values: readonly number[]): number[] {
  const low = Math.min(0, ...values)
  const high = Math.max(0, ...values)
  const least = (high - low) / MOST_STEPS
  if (least === 0) return [0, 1]
  const power = 10 ** Math.floor(Math.log10(least))
  const step = power * ([1, 2, 5].find((each) => each * power >= least) ?? 10)
  const first = Math.floor(low / step)
  const last = Math.ceil(high / step)
  return Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  )
}
