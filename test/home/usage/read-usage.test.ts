import { expect, test } from 'vitest'
import type { Problem } from '../../../src/home/problems.ts'
import { homeSupply, readUsage, type Usage } from '../../../src/home/usage/read-usage.ts'
import { eachMonth, type Entered, faults, homeWith } from '../helpers.ts'

function read(service: 'water' | 'heat', entered: Entered): Partial<Usage> & { faults: string[] } {
  const problems: Problem[] = []
  const usage = readUsage(homeSupply(homeWith(entered), service, '2025-11'), problems)?.value
  return { ...usage, faults: faults(problems) }
}

const some = (typed: Record<number, string>): string[] =>
  Array.from({ length: 12 }, (_, index) => typed[index] ?? '')

test('the guess stands in until a figure is typed, zero included', () => {
  expect(read('water', {})).toMatchObject({ total: '165', guess: { reason: 'water' } })
  expect(read('water', { water: { year: '0' } })).toMatchObject({ total: '0', guess: undefined })
  expect(read('heat', { heat: eachMonth('2') })).toMatchObject({ total: '24', guess: undefined })
})

test('heat in kWh is the same heat', () => {
  const inKwh = read('heat', { heat: { year: '18250', inKwh: true } })
  expect(inKwh.total).toBe('18.25')
  expect(inKwh).toEqual(read('heat', { heat: { year: '18.25' } }))
})

test('a fifth of a year in typed months scales the guess for the others', () => {
  const june = (typed: Record<number, string>) =>
    read('water', { water: { byMonth: true, months: some(typed) } }).months?.[7]
  expect(june({ 0: '400', 1: '500' })).toBe('13.75')
  expect(june({ 0: '400', 1: '500', 2: '600' })).toBe('500')
})

test('typed months keep their names, and empty ones take their share of the year', () => {
  const water = { year: '120', months: some({ 0: '31', 10: '0' }) }
  expect(read('water', { water: { ...water, byMonth: true } }).months?.join(' ')).toBe(
    '0 10 31 10 10 10 10 10 10 10 10 10',
  )
  expect(read('water', { water }).months).toEqual(Array(12).fill('10'))
})

test.each<[Entered, string[]]>([
  [{ water: { year: '-1' } }, ['water.total:tooSmall']],
  [{ water: { year: '1000000' } }, []],
  [{ water: { year: '1000000.01' } }, ['water.total:tooLarge']],
  [{ water: { year: '?1.500' } }, ['water.total:notANumber']],
  [{ water: { byMonth: true, months: some({ 2: '?x' }) } }, ['water.months.2:notANumber']],
  [{ facts: { people: '' } }, ['facts.people:missing']],
  [{ facts: { people: '' }, water: { year: '180' } }, []],
  [{ water: { ...eachMonth('15'), year: '?x' } }, []],
])('a fault is laid at its own field, if the usage hangs on it: %j', (entered, expected) => {
  const usage = read('water', entered)
  expect(usage.faults).toEqual(expected)
  expect(usage.total === undefined).toBe(expected.length > 0)
})
