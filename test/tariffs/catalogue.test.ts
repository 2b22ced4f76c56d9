import { expect, test } from 'vitest'
import { tariffs } from '../../src/index.ts'
import { NOT_FOR_HOUSES, STAND_INS, suits, TOWNS } from '../../src/tariffs/catalogue.ts'
import { TARIFF_IDS } from '../../src/tariffs/fetch.ts'
import { STATIONS } from '../../src/usage/climate.ts'

test('each tariff is in a file of its own name, and is sold somewhere', () => {
  const sold = new Set([...STAND_INS, ...[...TOWNS.values()].flatMap((town) => town.tariffs)])
  expect([...sold].sort()).toEqual(Object.keys(tariffs).sort())
  expect(TARIFF_IDS.toSorted()).toEqual(Object.keys(tariffs).sort())
})

test('each town has a known climate station', () => {
  expect(STATIONS).toEqual(
    expect.arrayContaining([...TOWNS.values()].map(({ station }) => station)),
  )
})

test('the catalogue agrees with the tariffs on which are not for houses', () => {
  expect(Object.keys(tariffs).filter((id) => !suits(tariffs[id], 'detached'))).toEqual(
    NOT_FOR_HOUSES,
  )
})
