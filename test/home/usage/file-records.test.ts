import { expect, test } from 'vitest'
import { addDays } from '../../../src/common/day.ts'
import { homeCost } from '../../../src/home/cost/home-cost.ts'
import type { Home } from '../../../src/home/home.ts'
import { readMeterFile } from '../../../src/meter/index.ts'
import { edited } from '../../../src/storage/edits.ts'
import { fileEdit } from '../../../src/ui/parts/meter/file-records.ts'
import { ALL, AS_PRINTED, homeWith, priced } from '../helpers.ts'

const BLOCK = { facts: { building: 'flats' } } as const

async function withFile(
  home: Home,
  unit: string,
  first: string,
  days: number,
  useOn: (day: string) => number | '',
) {
  const dates = Array.from({ length: days }, (_, index) => addDays(first, index))
  const data = await readMeterFile(
    [`Date;Use (${unit})`, ...dates.map((day) => `${day};${useOn(day)}`)].join('\n'),
  )
  return edited(home, fileEdit(home, data, 'file', '2026-12'))
}
const costOf = (home: Home, index: number) => homeCost(home, AS_PRINTED).priced[index]!
const powerOf = (home: Home) => costOf(home, 1).request.inputs?.power

test.each([
  ['a year with a day missing', '2025-01-01', (day: string) => (day === '2025-03-12' ? '' : 2)],
  ['mid-November to mid-November', '2024-11-16', () => 2],
] as const)('%s is a whole year, in place of a typed one', async (_, first, useOn) => {
  const { usage } = costOf(
    await withFile(homeWith({ water: { year: '100' } }), 'm3', first, 365, useOn),
    0,
  )
  expect([usage.total, usage.guess]).toEqual(['730', undefined])
})

test('two autumn days leave a typed power and a typed year alone, and set no power', async () => {
  const typed = {
    ...BLOCK,
    heat: { year: '400' },
    tariffs: { 'helen-property': { inputs: { power: '150' } } },
  }
  const home = await withFile(homeWith(typed), 'kWh', '2025-10-10', 2, () => 1080)
  expect([powerOf(home), costOf(home, 1).usage.total]).toEqual(['150', '400'])
  expect(home.heat.usage.map(({ type }) => type)).toEqual(['year', 'months'])
})

test('a winter’s power follows the records to another kind of home', async () => {
  const house = await withFile(homeWith(), 'kWh', '2024-12-01', 90, () => 2400)
  const block = edited(house, { type: 'described', facts: BLOCK.facts })
  expect(powerOf(edited(block, { type: 'recordsMoved', from: house.facts, tariffs: ALL }))).toBe(
    '100',
  )
})

test('each month pays by its own fee year’s power', () => {
  const record = (from: string, power: string) => ({ type: 'power', source: 'file', from, power })
  const fees = (entered: object) =>
    priced('helen-property', { ...BLOCK, from: '2026-01', ...entered }).estimate.months.map(
      ({ lines }) => lines.find(({ id }) => id === 'basic')?.gross,
    )
  const typed = (power: string) => fees({ tariffs: { 'helen-property': { inputs: { power } } } })
  const measured = fees({ heat: { records: [record('2026-07', '200'), record('2025-07', '100')] } })
  expect(measured).toEqual([...typed('100').slice(0, 6), ...typed('200').slice(6)])
  expect(measured[5]).not.toBe(measured[6])
})
