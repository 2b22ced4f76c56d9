import { addDays } from '../../../src/common/day.ts'

/** Mulberry32. */
function randomFrom(seed: number) {
  let state = seed
  return () => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
}

/**
 * A house's monthly readings over one to three years, each up to four days off its date, with a
 * noise of ± 12 % on each month and two holidays a year. Half of them water a garden from June to
 * August. A leak adds four fifths, and at least 200 litres a day, between two readings two months
 * apart, after the fourth month.
 */
export function seededHome(seed: number, hasLeak: boolean) {
  const random = randomFrom(seed * 7919 + 13)
  const between = (low: number, high: number) => low + (high - low) * random()
  const whole = (low: number, high: number) => Math.floor(between(low, high + 1))
  const people = whole(1, 5)
  const usual = people * between(0.07, 0.15)
  const months = whole(12, 36)
  const start = addDays('2022-01-01', whole(0, 364))
  const days = Array.from({ length: months + 1 }, (_, index) =>
    index === 0 ? 0 : Math.round(index * 30.4) + whole(-4, 4),
  )
  const watering = random() < 0.5 ? between(0.1, 0.6) : 0
  const summers = Array.from({ length: 5 }, () => watering * between(0.7, 1.3))
  const holidays = Array.from({ length: Math.ceil(months / 6) }, (_, half) => {
    const first = half * 182 + whole(0, 160)
    return { first, last: first + whole(6, 20) }
  })
  const leakAt = whole(4, months - 2)

  let value = 500
  const readings = [{ date: start, value: '500' }]
  for (let index = 0; index < months; index++) {
    const noise = between(0.88, 1.12)
    for (let day = days[index]! + 1; day <= days[index + 1]!; day++) {
      const [year, month] = addDays(start, day).split('-').map(Number)
      const garden = month! >= 6 && month! <= 8 ? summers[year! - 2022]! : 0
      const isAway = holidays.some(({ first, last }) => day >= first && day <= last)
      if (!isAway) value += usual * (1 + garden) * noise
      if (hasLeak && index >= leakAt && index < leakAt + 2) value += Math.max(0.2, usual * 0.8)
    }
    readings.push({ date: addDays(start, days[index + 1]!), value: value.toFixed(2) })
  }
  const leak = { from: readings[leakAt]!.date, to: readings[leakAt + 2]!.date }
  return { people, readings, leak }
}
