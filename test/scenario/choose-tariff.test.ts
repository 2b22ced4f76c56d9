import { describe, expect, test } from 'vitest'
import { homeCost } from '../../src/answers/home-cost.ts'
import { neededKeys } from '../../src/scenario/choose-tariff.ts'
import { asBuilding, inTown } from '../../src/scenario/home-changes.ts'
import { stationOf } from '../../src/scenario/home.ts'
import { ELSEWHERE, HOME_KINDS, type Scenario } from '../../src/scenario/scenario.ts'
import type { Tariffs } from '../../src/tariffs/catalogue.ts'
import { ALL, AS_PRINTED, faultsIn, INDEXED, scenarioWith } from './helpers.ts'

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

const keysOf = (scenario: Scenario, tariffs = ALL): string[] =>
  homeCost(scenario, { ...INDEXED, tariffs }).costs.map(({ form }) => form.key)

/** As the page does it: nothing but what is asked for. */
function fetched(scenario: Scenario): Tariffs {
  return new Map(neededKeys(scenario, INDEXED).map((key) => [key, ALL.get(key)!]))
}

describe.each(EXPECTED)('%s', (town, station, water, houseHeat, otherHeat) => {
  test.each(HOME_KINDS)('a %s home gets its lists and its climate', (building) => {
    const scenario = scenarioWith({ home: { town, building, station: 'Ivalo' } })
    const keys = [water, building === 'detached' ? houseHeat : otherHeat]
    expect(stationOf(scenario.home)).toBe(station)
    const { priced } = homeCost(scenario, { ...INDEXED, tariffs: fetched(scenario) })
    expect(priced.map(({ key }) => key)).toEqual(keys)
  })
})

test('the opening home needs two lists, however many there are', () => {
  expect([...fetched(scenarioWith()).keys()]).toEqual(['hsy-water', WATER, 'helen-home', HEAT])
})

test('typical prices never pass for a town’s list that was not loaded', () => {
  const tariffs = new Map([...ALL].filter(([key]) => key !== 'turku-water'))
  expect(() => keysOf(scenarioWith({ home: { town: 'turku' } }), tariffs)).toThrow('turku-water')
})

test('typical prices stand in before a town’s first list, unless the list was picked by hand', () => {
  const early = { from: '2025-06', home: { town: 'oulu' } }
  expect(keysOf(scenarioWith(early))).toEqual([WATER, 'oulu-heat'])
  const picked = homeCost(scenarioWith({ ...early, water: { tariff: 'oulu-water' } }), INDEXED)
  expect(faultsIn(picked.costs[0]!)).toEqual(['from:beforeFirstList'])
})

test('a tariff picked by hand rules until the town changes, unless it is of no use', () => {
  const picked = scenarioWith({ water: { tariff: 'turku-water' }, heat: { tariff: 'oulu-heat' } })
  expect(keysOf(picked, fetched(picked))).toEqual(['turku-water', 'oulu-heat'])
  expect(keysOf(inTown(picked, 'kajaani'))).toEqual(['kajaani-water', 'typical-heat'])
  expect(keysOf(asBuilding(picked, 'flats', ALL))).toEqual(['turku-water', 'helen-property'])
  const useless = scenarioWith({ water: { tariff: 'gone' }, heat: { tariff: 'herrfors-heat' } })
  expect(keysOf(useless, fetched(useless))).toEqual(['hsy-water', 'helen-home'])
})

test('a tariff of the wrong service does not keep the typical one from being fetched', () => {
  const scenario = scenarioWith({ home: { town: 'espoo' }, water: { tariff: 'oulu-heat' } })
  expect(keysOf(scenario, fetched(scenario))).toEqual(['hsy-water', 'typical-heat'])
})

test('a new town or building overwrites no typed figure, but sets the property type', () => {
  const typed = scenarioWith({
    home: { town: 'espoo', floorArea: '420', people: '9' },
    water: { year: '333' },
    heat: { year: '55' },
    tariffs: {
      'hsy-water': { inputs: { propertyType: 'office', services: ['water'] } },
      'helen-property': { inputs: { power: '21' } },
    },
  })
  const before = structuredClone(typed)
  const moved = asBuilding(inTown(typed, 'helsinki'), 'terraced', ALL)
  const [water, heat] = homeCost(moved, AS_PRINTED).priced
  expect([water!.usage.total, heat!.usage.total, moved.home.people]).toEqual(['333', '55', '9'])
  expect(water!.request.inputs).toEqual({
    propertyType: 'terraced',
    floorArea: '420',
    services: ['water'],
  })
  expect(heat!.request.inputs).toMatchObject({ power: '21' })
  expect(typed).toEqual(before)
})
