import { expect, test } from 'vitest'
import { newHome } from '../../../src/home/home.ts'
import { leaksIn } from '../../../src/home/usage/leaks.ts'
import { measuredDays, measurementsOf } from '../../../src/home/usage/measured-months.ts'
import { seededHome } from './seeded-homes.ts'

const HOMES = Number(process.env.HOMES ?? 400)
const { facts, water } = newHome('', '2026-12')

function leaksOf(seed: number, hasLeak: boolean) {
  const { readings, leak } = seededHome(seed, hasLeak)
  const usage = readings.map(
    (each) => ({ type: 'reading', ...facts, source: 'typed', ...each }) as const,
  )
  const supply = { ...water, usage }
  const found = leaksIn(measuredDays(measurementsOf(supply, facts)), supply, facts)
  return hasLeak ? found.filter(({ from, to }) => from <= leak.to && to > leak.from) : found
}

function shareAlarmed(hasLeak: boolean): number {
  const seeds = Array.from(
    { length: HOMES },
    (_, index) => index + Number(process.env.FIRST_SEED ?? 0),
  )
  const share = seeds.filter((seed) => leaksOf(seed, hasLeak).length > 0).length / HOMES
  if (process.env.HOMES) console.info(hasLeak ? 'Leaks found' : 'False alarms', share)
  return share
}

test('19 leaks in 20 are found, in the months that they ran', () => {
  expect(shareAlarmed(true)).toBeGreaterThanOrEqual(0.95)
})

test('at most one sound home in fifty is ever alarmed', () => {
  expect(shareAlarmed(false)).toBeLessThanOrEqual(0.02)
})
