import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { tariffs, towns } from '../../src/index.ts'
import { LISTS, TARIFF_IDS } from '../../src/tariffs/catalogue.ts'
import { findTowns } from '../../src/tariffs/find-towns.ts'
import { PLACES } from '../../src/tariffs/towns.ts'
import { STATIONS } from '../../src/home/usage/climate.ts'

test('each tariff is in a file of its own name, and is in the catalogue', () => {
  const files = readdirSync('src/tariffs/files').map((name) => name.replace('.json', ''))
  expect(files.sort()).toEqual(TARIFF_IDS)
  expect(Object.values(tariffs).map(({ id }) => id)).toEqual([
    ...TARIFF_IDS,
    'heating-electricity',
    'heating-oil',
    'heating-pellets',
  ])
})

test.each([...LISTS])('the catalogue agrees with %s, and names known towns', (key, listing) => {
  const { service, buildings } = tariffs[key]!
  expect({ service, buildings }).toEqual({ service: listing.service, buildings: listing.buildings })
  expect(listing.towns.filter((town) => !PLACES.has(town))).toEqual([])
})

test('there are 308 towns, each with a known climate station', () => {
  expect(Object.keys(towns)).toHaveLength(308)
  expect(STATIONS).toEqual(expect.arrayContaining([...PLACES.values()].map((t) => t.station)))
  expect(towns.espoo).toEqual({
    name: { fi: 'Espoo', sv: 'Esbo' },
    station: 'Vantaa',
    tariffs: expect.arrayContaining(['hsy-water']),
  })
})

test.each([
  ['jyvaskyla', 'jyvaskyla'],
  ['JYVÄSKYLÄ', 'jyvaskyla'],
  ['Jyva\u0308s', 'jyvaskyla'],
  ['Helsingfors', 'helsinki'],
  [' abo ', 'turku'],
  ['mantta vilppula', 'mantta-vilppula'],
  ['vilppula', 'mantta-vilppula'],
  ['ii', 'ii'],
  ['kemi', 'kemi'],
])('%j finds %s first', (text, id) => {
  expect(findTowns(text)[0]?.id).toBe(id)
})

test('every town is found first by each of its names', () => {
  const missed = Object.entries(towns).flatMap(([id, { name }]) =>
    [name.fi, name.sv].filter((each) => findTowns(each)[0]?.id !== id),
  )
  expect(missed).toEqual([])
  expect(findTowns('Tukholma')).toEqual([])
})

test('every town id that a scenario may have stored is still known', () => {
  const ids = readFileSync(new URL('frozen/town-ids.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n')
  expect(ids).toHaveLength(308)
  expect(ids.filter((id) => !PLACES.has(id))).toEqual([])
})
