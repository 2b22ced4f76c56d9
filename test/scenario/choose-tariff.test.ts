import { describe, expect, test } from 'vitest'
import { homeCost } from '../../src/answers/home-cost.ts'
import type { Tariff } from '../../src/pricing/tariff/types.ts'
import { chooseTariff, missingTariffs } from '../../src/scenario/choose-tariff.ts'
import { asBuilding, inTown } from '../../src/scenario/home-changes.ts'
import { stationOf } from '../../src/scenario/home.ts'
import { BUILDINGS, ELSEWHERE, type Scenario, SERVICES } from '../../src/scenario/scenario.ts'
import { type Tariffs, TOWNS } from '../../src/tariffs/catalogue.ts'
import { ALL, faults, scenarioWith, TODAY } from './helpers.ts'

const OWN = 'own-heat'
const EXPECTED = [
  // Town, climate, water, heat for a house, heat for the others.
  ['helsinki', 'Helsinki', 'hsy-water', 'helen-home', 'helen-property'],
  ['espoo', 'Vantaa', 'hsy-water', OWN, OWN],
  ['vantaa', 'Vantaa', 'hsy-water', OWN, OWN],
  ['kauniainen', 'Vantaa', 'hsy-water', OWN, OWN],
  ['kajaani', 'Kajaani', 'kajaani-water', OWN, OWN],
  ['hamina', 'Vantaa', 'own-water', 'hamina-heat', 'hamina-heat'],
  ['oulu', 'Oulu', 'oulu-water', 'oulu-heat', OWN],
  ['tampere', 'Tampere', 'tampere-water', OWN, OWN],
  ['turku', 'Turku', 'turku-water', OWN, OWN],
  ['ylivieska', 'Oulu', 'own-water', OWN, OWN],
  ['alavieska', 'Oulu', 'own-water', OWN, OWN],
  ['raudaskyla', 'Oulu', 'own-water', OWN, OWN],
  [ELSEWHERE, 'Ivalo', 'own-water', OWN, OWN],
] as const

const FROM_BILLS = {
  'own-water': { inputs: { waterPrice: '2', wastewaterPrice: '3', basicFee: '10' } },
  'own-heat': { inputs: { energyPrice: '80', basicFee: '30' } },
}

const keysOf = (scenario: Scenario, tariffs = ALL): unknown[] =>
  SERVICES.map((service) => chooseTariff(scenario, service, tariffs)?.key)

/** As the page does it: nothing but what is asked for. */
function fetched(scenario: Scenario): Tariffs {
  const loaded = new Map<string, Tariff>()
  for (let round = 0; round < 3; round++) {
    for (const key of missingTariffs(scenario, loaded, [...ALL.keys()]))
      loaded.set(key, ALL.get(key)!)
  }
  return loaded
}

test('every town is checked here', () => {
  expect(EXPECTED.map(([town]) => town).sort()).toEqual([...TOWNS.keys(), ELSEWHERE].sort())
})

describe.each(EXPECTED)('%s', (town, station, water, houseHeat, otherHeat) => {
  test.each(BUILDINGS)('a %s building reaches a total', (building) => {
    const scenario = scenarioWith({ home: { town, building, station: 'Ivalo' } })
    const keys = [water, building === 'detached' ? houseHeat : otherHeat]
    expect(stationOf(scenario.home)).toBe(station)
    expect(keysOf(scenario)).toEqual(keys)
    expect(keysOf(scenario, fetched(scenario))).toEqual(keys)

    const { costs } = homeCost(scenario, ALL, TODAY)
    expect(costs.flatMap(({ problems }) => faults(problems))).toEqual([])
    expect(costs.map((cost) => cost.awaitsPrices)).toEqual(keys.map((key) => key in FROM_BILLS))
    const { priced } = homeCost({ ...scenario, tariffs: FROM_BILLS }, ALL, TODAY)
    expect(priced.map(({ key }) => key)).toEqual(keys)
  })
})

test('a tariff picked by hand rules until the town changes, unless it is of no use', () => {
  const picked = scenarioWith({ water: { tariff: 'turku-water' }, heat: { tariff: 'oulu-heat' } })
  expect(keysOf(picked, fetched(picked))).toEqual(['turku-water', 'oulu-heat'])
  expect(keysOf(inTown(picked, 'kajaani'))).toEqual(['kajaani-water', OWN])
  expect(keysOf(asBuilding(picked, 'flats', ALL))).toEqual(['turku-water', 'helen-property'])
  const useless = scenarioWith({ water: { tariff: 'gone' }, heat: { tariff: 'herrfors-heat' } })
  expect(keysOf(useless, fetched(useless))).toEqual(['hsy-water', 'helen-home'])
})

test('a tariff of the wrong service does not keep the stand-in from being fetched', () => {
  const scenario = scenarioWith({ home: { town: 'espoo' }, water: { tariff: 'oulu-heat' } })
  expect(keysOf(scenario, fetched(scenario))).toEqual(['hsy-water', OWN])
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
  const [water, heat] = homeCost(moved, ALL, TODAY).priced
  expect([water!.usage.total, heat!.usage.total, moved.home.people]).toEqual(['333', '55', '9'])
  expect(water!.request.inputs).toEqual({
    propertyType: 'terraced',
    floorArea: '420',
    services: ['water'],
  })
  expect(heat!.request.inputs).toMatchObject({ power: '21' })
  expect(typed).toEqual(before)
})
