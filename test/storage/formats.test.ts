import { deflateRawSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readAddress } from '../../src/apps/site/address.ts'
import { withValue } from '../../src/common/tree.ts'
import { MAX_HOMES } from '../../src/storage/home-list.ts'
import { readLink, writeLink } from '../../src/storage/link.ts'
import { readSaved, writeSaved } from '../../src/storage/saved.ts'
import { sharedHomes } from '../../src/storage/sharing.ts'
import { newState, onlyHome } from '../../src/storage/state.ts'
import { fileFrom, homeWith, INDEXED, riseFor, TODAY } from '../home/helpers.ts'
import { grossOf, oldLink } from './helpers.ts'

const HOME = homeWith({
  from: '2025-01',
  facts: { floorArea: '120' },
  water: { year: '180', records: [riseFor(2027, '5')] },
})
const LINK = writeLink(onlyHome(HOME))!
const SAVED = writeSaved(onlyHome(HOME))!
const saved = (...homes: unknown[]) =>
  readSaved(JSON.stringify({ version: 3, current: 'test', homes }), '2025-01')

test('any name comes back from a link and from storage, and a link needs no escaping', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 25 }), (text) => {
      const home = { ...HOME, id: 'other', name: `Äö€🏠${text}` }
      const link = writeLink(onlyHome(home))!
      expect(link).toMatch(/^3\.[\w-]+[A-Za-z\d]$/)
      expect(readLink(link, TODAY)).toEqual({ content: onlyHome(home) })
      const list = { homes: [HOME, home], current: 'other' }
      expect(readSaved(writeSaved(list)!, TODAY)).toEqual({ content: list })
    }),
    { seed: 3, numRuns: 100 },
  )
})

test('a link gives the same cents when it is opened in a later year', () => {
  const home = homeWith({ yearlyRise: '5' })
  const link = writeLink(sharedHomes(newState(onlyHome(home), 'en'), TODAY))!
  const [opened] = readLink(link, '2029-08').content!.homes
  expect(grossOf(home, INDEXED)).toHaveLength(2)
  expect(grossOf(opened!, { ...INDEXED, today: '2029-08' })).toEqual(grossOf(home, INDEXED))
})

test('a home with three years of months for water and heat fits in 1 000 characters', () => {
  const months = (seed: number) =>
    fc
      .sample(fc.noBias(fc.integer({ min: 1000, max: 99_999 })), { seed, numRuns: 36 })
      .map((each) => each / 1000)
  const home = homeWith({
    name: 'As Oy Pääskynpesä',
    facts: { town: 'jyvaskyla', building: 'flats', floorArea: '2480', people: '57' },
    water: { records: [fileFrom('2023-01', months(1))] },
    heat: { records: [fileFrom('2023-01', months(2))] },
  })
  const link = writeLink(sharedHomes(newState(onlyHome(home), 'en'), TODAY))!
  expect(`https://taksa.example/#home/${link}`.length).toBeLessThan(1000)
})

test('the most homes that are allowed can each have ten years of months', () => {
  const supply = { records: [fileFrom('2016-01', Array(120).fill('1234.567891'))] }
  const home = homeWith({ water: supply, heat: supply })
  const list = {
    homes: Array.from({ length: MAX_HOMES }, (_, id) => ({ ...home, id: String(id) })),
    current: '7',
  }
  expect(readSaved(writeSaved(list)!, TODAY)).toEqual({ content: list })
  expect(readLink(writeLink(onlyHome(home))!, TODAY).content).toEqual(onlyHome(home))
})

test.each([
  `#water/${LINK})`,
  `#water/${LINK},`,
  `#water/${LINK}.`,
  `#water/${LINK}%5D`,
  `#water%2F${LINK}`,
  `#water%2f${LINK}).`,
])('a link survives its surroundings: %#', (hash) => {
  expect(readAddress(hash)).toEqual({ page: 'water', link: LINK })
})

test('a link or saved state that is cut short is damaged', () => {
  const cut = (text: string): string[] => Array.from(text, (_, length) => text.slice(0, length))
  // The last two characters hold only the spare byte.
  expect(new Set(cut(LINK.slice(0, -2)).map((link) => readLink(link, TODAY).damage))).toEqual(
    new Set(['damaged']),
  )
  expect(new Set(cut(SAVED).map((text) => readSaved(text, TODAY).damage))).toEqual(
    new Set(['damaged']),
  )
})

test.each([[null], [[]]])('%j is no home and no scenario', (nothing) => {
  expect(saved(nothing)).toEqual({ damage: 'damaged' })
  expect(readLink(oldLink(1, nothing), TODAY)).toEqual({ damage: 'damaged' })
})

test.each([
  ['a month that is none', { ...HOME, from: '2025-13' }, { ...HOME, from: '' }],
  ['an unknown decade', { ...HOME, facts: { ...HOME.facts, decade: 'constructor' } }, HOME],
  ['a number for an entry', { ...HOME, yearlyRise: 4 }, HOME],
  ['a missing supply', { ...HOME, heat: undefined }, HOME],
  [
    'a bad record',
    withValue(
      HOME,
      ['water', 'usage'],
      [{ ...HOME.water.usage[0], months: [] }, ...HOME.water.usage],
    ),
    HOME,
  ],
  [
    'a record of an unknown type',
    withValue(HOME, ['water', 'prices'], [{ type: 'new' }, ...HOME.water.prices]),
    HOME,
  ],
])('%s costs only itself', (_, spoilt, home) => {
  expect(saved(7, spoilt)).toEqual({ content: onlyHome(home), damage: 'partial' })
})

test('two homes never share an id', () => {
  expect(new Set(saved(HOME, HOME).content!.homes.map(({ id }) => id)).size).toBe(2)
})

test('nothing is written that is too large to read', () => {
  const inputs = Object.fromEntries(
    Array.from({ length: 10_000 }, (_, index) => [`a${index}`, 'x'.repeat(200)]),
  )
  const list = onlyHome(homeWith({ tariffs: { 'hsy-water': { inputs } } }))
  expect([writeLink(list), writeSaved(list)]).toEqual([undefined, undefined])
})

test('a link that swells to many megabytes is damaged', () => {
  const json = JSON.stringify({ current: 'test', padding: ' '.repeat(20_000_000), homes: [HOME] })
  expect(readLink(`3.${deflateRawSync(json).toString('base64url')}`, TODAY)).toEqual({
    damage: 'damaged',
  })
})

test.each(['1.%%%', '1._w', '3._w', 'top', '0.e30', 'null', '{}'])('%j is damaged', (text) => {
  expect([readLink(text, TODAY).damage, readSaved(text, TODAY).damage]).toEqual([
    'damaged',
    'damaged',
  ])
})

test('a newer version and an oversized text are each told from damage', () => {
  expect(readLink('99.some-other-form', TODAY)).toEqual({ damage: 'newer' })
  expect(readSaved('{"version":99}', TODAY)).toEqual({ damage: 'newer' })
  expect(readLink(LINK.padEnd(1_000_000, 'A'), TODAY)).toEqual({ damage: 'tooLarge' })
  expect(readSaved(SAVED.padEnd(3_000_000), TODAY)).toEqual({ damage: 'tooLarge' })
})
