import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { connectionOf } from '../../src/answers/connection.ts'
import { homeCost } from '../../src/answers/home-cost.ts'
import { readLink, readSaved } from '../../src/scenario/read-formats.ts'
import type { Saved, Scenario } from '../../src/scenario/scenario.ts'
import { AS_PRINTED, chosen, priced } from './helpers.ts'

// People hold links and saved state like these, so the samples are never edited.
const sample = (name: string): string =>
  readFileSync(new URL(`frozen/${name}`, import.meta.url), 'utf8').trim()

const stored = JSON.parse(sample('saved-1.json')) as Saved

const grossOf = (scenario: Scenario): string[] =>
  homeCost(scenario, AS_PRINTED).priced.map(({ estimate }) => estimate.gross)

const feeOf = (scenario: Scenario, key: string): string | false => {
  const { result } = connectionOf(scenario, chosen(key), AS_PRINTED)
  return result.kind === 'priced' && result.estimate.gross
}

test('a version 1 link opens whole and gives its cents', () => {
  const scenario = readLink(sample('link-1.txt')).content!
  expect(scenario).toMatchObject(stored.kept[0]!)
  // 12 × (15 × 2.20 + 15 × 2.40 + 16.33), and 2 MWh × 960 € of pasted prices + 900.
  expect(grossOf(scenario)).toEqual(['1023.96', '2820.00'])
  // (1 − 0.5) m³/h × 5 000 €.
  expect(feeOf(scenario, 'hamina-heat')).toBe('2500.00')
})

test('version 1 saved state opens whole and gives its cents', () => {
  const saved = readSaved(sample('saved-1.json')).content!
  // The prices typed from a bill, which version 1 used unasked, are now picked by name.
  const heat = { ...stored.scenario.heat, tariff: 'own-heat' }
  // Pricing a meter's months is no longer a mode, but a flag beside it.
  const [first, metered] = stored.kept as [Scenario, Scenario]
  const kept = [first, { ...metered, water: { ...metered.water, mode: 'months', asMetered: true } }]
  expect(saved).toMatchObject({ scenario: { ...stored.scenario, heat }, kept })
  // 12 × (20.27 + 37.39) + 46.38 + 90.82, and 24 × 80 + 12 × 30.
  expect(grossOf(saved.scenario)).toEqual(['829.12', '2280.00'])
  // An own 1 600 for water, and the list's 2 524.75 for wastewater.
  expect(feeOf(saved.scenario, 'kajaani-water')).toBe('4124.75')
  // The meter's months: 2 × 57.16 + (10.51 + 12.93 + 10.29).
  expect(priced('hsy-water', saved.kept[1]!).estimate.gross).toBe('148.05')
})

test('a version 2 link and saved state open whole and give their cents', () => {
  const text = sample('saved-2.json')
  const { version, ...whole } = JSON.parse(text)
  const saved = readSaved(text).content!
  expect([version, saved]).toMatchObject([2, whole])
  expect(readLink(sample('link-2.txt')).content).toMatchObject(whole.scenario)
  // A flat in Rovaniemi: 60 × (2 + 3) + 12 × 4, and 12 × (0.5 × 100 + 10).
  expect(grossOf(saved.scenario)).toEqual(['348.00', '720.00'])
})
