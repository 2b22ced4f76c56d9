import { describe, expect, test } from 'vitest'
import { neededKeys } from '../../../src/home/cost/choose-tariff.ts'
import { homeCost } from '../../../src/home/cost/home-cost.ts'
import { stationOf } from '../../../src/home/facts.ts'
import { ELSEWHERE, type Facts, type Home, HOME_KINDS } from '../../../src/home/home.ts'
import { withMovedRecords } from '../../../src/home/set-aside.ts'
import { edited } from '../../../src/storage/edits.ts'
import type { Tariffs } from '../../../src/tariffs/catalogue.ts'
import { ALL, AS_PRINTED, faultsIn, homeWith, INDEXED } from '../helpers.ts'

const [WATER, HEAT] = ['typical-water', 'typical-heat']
const EXPECTED = [
  // Town, climate, water, heat for a house, heat for the others.
  ['helsinki', 'Helsinki', 'hsy-water', 'helen-home', 'helen-property'],
  ['espoo', 'Vantaa', 'hsy-water', HEAT, HEAT],
  ['kajaani', 'Kajaani', 'kajaani-water', HEAT, HEAT],
  ['hamina', 'Vantaa', WATER, 'hamina-heat', 'hamina-heat'],
  ['oulu', 'Oulu', 'oulu-water', 'oulu-heat', 'oulu-heat-property'],
  ['kerava', 'Vantaa', WATER, HEAT, 'kerava-heat'],
  ['ylivieska', 'Oulu', WATER, HEAT, HEAT],
  ['rovaniemi', 'Sodankylä', WATER, HEAT, HEAT],
  ['raudaskyla', 'Oulu', WATER, HEAT, HEAT],
  [ELSEWHERE, 'Ivalo', WATER, HEAT, HEAT],
] as const

const keysOf = (home: Home, tariffs = ALL): string[] =>
  homeCost(home, { ...INDEXED, tariffs }).costs.map(({ form }) => form.key)

const changed = (home: Home, facts: Partial<Facts>): Home =>
  edited(home, { type: 'described', facts })

/** As the page does it: nothing but what is asked for. */
function fetched(home: Home): Tariffs {
  return new Map(neededKeys(home, INDEXED).map((key) => [key, ALL.get(key)!]))
}

describe.each(EXPECTED)('%s', (town, station, water, houseHeat, otherHeat) => {
  test.each(HOME_KINDS)('a %s home gets its lists and its climate', (building) => {
    const home = homeWith({ facts: { town, building, station: 'Ivalo' } })
    const keys = [water, building === 'detached' ? houseHeat : otherHeat]
    expect(stationOf(home.facts)).toBe(station)
    const { priced } = homeCost(home, { ...INDEXED, tariffs: fetched(home) })
    expect(priced.map(({ key }) => key)).toEqual(keys)
  })
})

test('the opening home needs two lists, however many there are', () => {
  expect([...fetched(homeWith()).keys()]).toEqual(['hsy-water', WATER, 'helen-home', HEAT])
})

test('typical prices never pass for a town’s list that was not loaded', () => {
  const tariffs = new Map([...ALL].filter(([key]) => key !== 'turku-water'))
  expect(() => keysOf(homeWith({ facts: { town: 'turku' } }), tariffs)).toThrow('turku-water')
})

test('typical prices stand in before a town’s first list, unless the list was picked by hand', () => {
  const early = { from: '2025-06', facts: { town: 'oulu' } }
  expect(keysOf(homeWith(early))).toEqual([WATER, 'oulu-heat'])
  const picked = homeCost(homeWith({ ...early, water: { tariff: 'oulu-water' } }), INDEXED)
  expect(faultsIn(picked.costs[0]!)).toEqual(['home.from:beforeFirstList'])
})

test('a tariff picked by hand rules until the town changes, unless it is of no use', () => {
  const picked = homeWith({ water: { tariff: 'turku-water' }, heat: { tariff: 'oulu-heat' } })
  expect(keysOf(picked, fetched(picked))).toEqual(['turku-water', 'oulu-heat'])
  expect(keysOf(changed(picked, { town: 'kajaani' }))).toEqual(['kajaani-water', 'typical-heat'])
  expect(keysOf(changed(picked, { building: 'flats' }))).toEqual(['turku-water', 'helen-property'])
  const useless = homeWith({ water: { tariff: 'gone' }, heat: { tariff: 'herrfors-heat' } })
  expect(keysOf(useless, fetched(useless))).toEqual(['hsy-water', 'helen-home'])
})

test('a tariff of the wrong service does not keep the typical one from being fetched', () => {
  const home = homeWith({ facts: { town: 'espoo' }, water: { tariff: 'oulu-heat' } })
  expect(keysOf(home, fetched(home))).toEqual(['hsy-water', 'typical-heat'])
})

test('figures taken along to a new town and building stay as typed, but for the property type', () => {
  const typed = homeWith({
    facts: { town: 'espoo', floorArea: '420', people: '9' },
    water: { year: '333' },
    heat: { year: '55' },
    tariffs: {
      'hsy-water': { inputs: { propertyType: 'office', services: ['water'] } },
      'helen-property': { inputs: { power: '21' } },
    },
  })
  const before = structuredClone(typed)
  const moved = withMovedRecords(
    changed(typed, { town: 'helsinki', building: 'terraced' }),
    typed.facts,
    ALL,
  )
  const [water, heat] = homeCost(moved, AS_PRINTED).priced
  expect([water!.usage.total, heat!.usage.total, moved.facts.people]).toEqual(['333', '55', '9'])
  expect(water!.request.inputs).toEqual({
    propertyType: 'terraced',
    floorArea: '420',
    services: ['water'],
  })
  expect(heat!.request.inputs).toMatchObject({ power: '21' })
  expect(typed).toEqual(before)
})
