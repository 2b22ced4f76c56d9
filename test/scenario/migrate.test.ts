import { expect, test } from 'vitest'
import { homeCost } from '../../src/answers/home-cost.ts'
import { readLink, readSaved } from '../../src/scenario/read-formats.ts'
import type { Scenario } from '../../src/scenario/scenario.ts'
import { INDEXED, scenarioWith } from './helpers.ts'

const FROM_BILLS = {
  'own-water': { inputs: { waterPrice: '2', wastewaterPrice: '3', basicFee: '10' } },
  'own-heat': { inputs: { energyPrice: '80', basicFee: '30' } },
}

/** The tariffs that it is priced by, after a link, as saved, and as kept. */
function opened(scenario: Scenario, version = 1): string[] {
  const link = readLink(`${version}.${Buffer.from(JSON.stringify(scenario)).toString('base64url')}`)
  const saved = readSaved(JSON.stringify({ version, scenario, kept: [scenario] })).content!
  const ways = [link.content!, saved.scenario, ...saved.kept].map((each) =>
    homeCost(each, INDEXED)
      .costs.map(({ form }) => form.key)
      .join(' '),
  )
  return [...new Set(ways)]
}

test.each([
  ['elsewhere', 'detached', 'own-water own-heat'],
  ['raudaskyla', 'detached', 'own-water own-heat'],
  ['espoo', 'detached', 'hsy-water own-heat'],
  ['hamina', 'flats', 'own-water hamina-heat'],
  ['oulu', 'detached', 'oulu-water oulu-heat'],
  // Version 1 had no heat list for Oulu's blocks.
  ['oulu', 'flats', 'oulu-water own-heat'],
  ['helsinki', 'flats', 'hsy-water helen-property'],
] as const)('in version 1, own prices typed in %s (%s) stay in use: %s', (town, building, keys) => {
  expect(opened(scenarioWith({ home: { town, building }, tariffs: FROM_BILLS }))).toEqual([keys])
})

test('with no price typed, typical prices take over', () => {
  const tariffs = { 'own-heat': { inputs: { pricing: 'seasons', winterPrice: '', withVat: true } } }
  expect(opened(scenarioWith({ home: { town: 'elsewhere' }, tariffs }))).toEqual([
    'typical-water typical-heat',
  ])
})

test('version 2 uses own prices only where they are picked', () => {
  const scenario = scenarioWith({ home: { town: 'espoo' }, tariffs: FROM_BILLS })
  expect(opened(scenario, 2)).toEqual(['hsy-water typical-heat'])
})
