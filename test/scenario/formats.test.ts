import fc from 'fast-check'
import { expect, test } from 'vitest'
import { homeCost } from '../../src/answers/home-cost.ts'
import { readLink, readSaved } from '../../src/scenario/read-formats.ts'
import { writeLink, writeSaved } from '../../src/scenario/write-formats.ts'
import { costWith, faultsIn, INDEXED, scenarioWith, TODAY } from './helpers.ts'

const SCENARIO = scenarioWith({ from: '2025-01', home: { floorArea: '120' } })
const LINK = writeLink(SCENARIO, TODAY)
const SAVED = writeSaved({ scenario: SCENARIO, kept: [] })

const linkOf = (content: unknown): string =>
  `1.${Buffer.from(JSON.stringify(content)).toString('base64url')}`

test('any name comes back from a link and from storage, and a link needs no escaping', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 25 }), (text) => {
      const scenario = { ...SCENARIO, name: `Äö€🏠${text}` }
      const link = writeLink(scenario, TODAY)
      expect(encodeURIComponent(link)).toBe(link)
      expect(readLink(link)).toEqual({ content: scenario })
      const saved = { scenario: scenarioWith(), kept: [scenario, SCENARIO, scenario] }
      expect(readSaved(writeSaved(saved))).toEqual({ content: saved })
    }),
    { seed: 3, numRuns: 100 },
  )
})

test('a link gives the same cents when it is opened in a later year', () => {
  const scenario = scenarioWith({ yearlyRise: '5' })
  const opened = readLink(writeLink(scenario, TODAY)).content!
  const [then, later] = [
    homeCost(scenario, INDEXED),
    homeCost(opened, { ...INDEXED, today: '2029-08' }),
  ].map(({ priced }) => priced.map(({ estimate }) => estimate.gross))
  expect(then).toHaveLength(2)
  expect(later).toEqual(then)
})

test('ten years of meter months for both services fit in a link', () => {
  const meter = { from: '2016-01', usage: Array<string>(120).fill('1234.567891'), incomplete: [] }
  const scenario = scenarioWith({ ...SCENARIO, water: { meter }, heat: { meter } })
  expect(readLink(writeLink(scenario, TODAY)).content).toEqual(scenario)
})

test('a link or saved state that is cut short anywhere is damaged', () => {
  const cut = (text: string): string[] => Array.from(text, (_, length) => text.slice(0, length))
  expect(new Set(cut(LINK).map((link) => readLink(link).damage))).toEqual(new Set(['damaged']))
  expect(new Set(cut(SAVED).map((text) => readSaved(text).damage))).toEqual(new Set(['damaged']))
})

test.each([
  ['nothing', null],
  ['a list', []],
])('%s is damaged', (_, scenario) => {
  expect(readLink(linkOf(scenario))).toEqual({ damage: 'damaged' })
  const saved = JSON.stringify({ version: 1, scenario, kept: [] })
  expect(readSaved(saved)).toEqual({ damage: 'damaged' })
})

const METER = { from: '2026-01', usage: ['1'], incomplete: [] }

test.each([
  ['a month that is none', { ...SCENARIO, from: '2025-13' }, { ...SCENARIO, from: '' }],
  [
    'an unknown decade',
    { ...SCENARIO, home: { ...SCENARIO.home, decade: 'constructor' } },
    SCENARIO,
  ],
  ['a number for an entry', { ...SCENARIO, yearlyRise: 4 }, SCENARIO],
  ['a missing part', { ...SCENARIO, billing: undefined }, SCENARIO],
  [
    'eleven months',
    { ...SCENARIO, water: { ...SCENARIO.water, months: Array(11).fill('') } },
    SCENARIO,
  ],
  [
    'a bad meter month',
    { ...SCENARIO, heat: { ...SCENARIO.heat, meter: { ...METER, usage: ['x'] } } },
    SCENARIO,
  ],
  [
    'one bad price',
    { ...SCENARIO, tariffs: { a: { own: { prices: { good: '1', bad: 2 } } } } },
    { ...SCENARIO, tariffs: { a: { own: { prices: { good: '1' } } } } },
  ],
])('%s costs only itself', (_, scenario, content) => {
  expect(readLink(linkOf(scenario))).toEqual({ content, damage: 'partial' })
  expect(readSaved(JSON.stringify({ version: 2, scenario, kept: [7, SCENARIO] }))).toEqual({
    content: { scenario: content, kept: [SCENARIO] },
    damage: 'partial',
  })
})

test('a month of 1 000 000 000 that version 1 saved opens, and is questioned at its field', () => {
  const water = { ...SCENARIO.water, mode: 'meter', meter: { ...METER, usage: ['1000000000'] } }
  const { content, damage } = readSaved(
    JSON.stringify({ version: 1, scenario: { ...SCENARIO, water }, kept: [] }),
  )
  expect(damage).toBeUndefined()
  expect(faultsIn(costWith('hsy-water', content!.scenario))).toEqual(['water.mode:tooLarge'])
})

test('a link leaves the example’s figures untyped', () => {
  expect(readLink(writeLink(scenarioWith(), TODAY)!).content?.home).toMatchObject({
    floorArea: null,
    people: null,
  })
})

test('nothing is written that is too large to read', () => {
  const tariffs = Object.fromEntries(
    Array.from({ length: 2000 }, (_, index) => [`t${index}`, { inputs: { a: 'x'.repeat(200) } }]),
  )
  const scenario = { ...SCENARIO, tariffs }
  expect([writeLink(scenario, TODAY), writeSaved({ scenario, kept: [] })]).toEqual([
    undefined,
    undefined,
  ])
})

test.each(['1.%%%', '1._w', 'top', '0.e30', 'null', '{}'])('%j is damaged', (text) => {
  expect([readLink(text).damage, readSaved(text).damage]).toEqual(['damaged', 'damaged'])
})

test('a newer version and an oversized text are each told from damage', () => {
  expect(readLink('99.some-other-form')).toEqual({ damage: 'newer' })
  expect(readSaved('{"version":99}')).toEqual({ damage: 'newer' })
  expect(readLink(LINK.padEnd(1_000_000, 'A'))).toEqual({ damage: 'tooLarge' })
  expect(readSaved(SAVED.padEnd(1_000_000))).toEqual({ damage: 'tooLarge' })
})
