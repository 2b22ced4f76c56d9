import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { connectionOf } from '../../src/answers/connection.ts'
import { homeCost } from '../../src/answers/home-cost.ts'
import { readLink, readSaved, type Saved } from '../../src/scenario/formats.ts'
import type { Scenario } from '../../src/scenario/scenario.ts'
import { ALL, chosen, priced, TODAY } from './helpers.ts'

// People hold links and saved state like these, so the samples are never edited.
const sample = (name: string): string =>
  readFileSync(new URL(`frozen/${name}`, import.meta.url), 'utf8').trim()

const stored = JSON.parse(sample('saved-1.json')) as Saved

const grossOf = (scenario: Scenario): string[] =>
  homeCost(scenario, ALL, TODAY).priced.map(({ estimate }) => estimate.gross)

test('a version 1 link opens whole and gives its cents', () => {
  const scenario = readLink(sample('link-1.txt')).content!
  expect(scenario).toMatchObject(stored.kept[0]!)
  // 12 × (15 × 2.20 + 15 × 2.40 + 16.33), and 2 MWh × 960 € of pasted prices + 900.
  expect(grossOf(scenario)).toEqual(['1023.96', '2820.00'])
  // (1 − 0.5) m³/h × 5 000 €.
  expect(connectionOf(scenario, chosen('hamina-heat'), TODAY).fee?.gross).toBe('2500.00')
})

test('version 1 saved state opens whole and gives its cents', () => {
  const saved = readSaved(sample('saved-1.json')).content!
  expect(saved).toMatchObject({ scenario: stored.scenario, kept: stored.kept })
  // 12 × (20.27 + 37.39) + 46.38 + 90.82, and 24 × 80 + 12 × 30.
  expect(grossOf(saved.scenario)).toEqual(['829.12', '2280.00'])
  // An own 1 600 for water, and the list's 2 524.75 for wastewater.
  expect(connectionOf(saved.scenario, chosen('kajaani-water'), TODAY).fee?.gross).toBe('4124.75')
  // The meter's months: 2 × 57.16 + (10.51 + 12.93 + 10.29).
  expect(priced('hsy-water', saved.kept[1]!).estimate.gross).toBe('148.05')
})
