import { expect, test } from 'vitest'
import { degreeDaysSchema } from '../../scripts/refresh/degree-days.ts'
import { DEGREE_DAYS, STATIONS } from '../../src/home/usage/climate.ts'
import data from '../../src/home/usage/degree-days.json'

const { published, derived } = degreeDaysSchema.parse(data)

const figures = [published, derived].flatMap((table) =>
  STATIONS.flatMap((station) =>
    Object.entries(table[station] ?? {}).flatMap(([year, months]) =>
      months.flatMap((figure, at) => (figure === null ? [] : { station, year, at, figure })),
    ),
  ),
)

test('every station has published figures', () => {
  expect(Object.keys(published).sort()).toEqual(STATIONS.toSorted())
})

test('no month is both published and derived', () => {
  const months = figures.map(({ station, year, at }) => `${station} ${year} ${at}`)
  expect(new Set(months).size).toBe(months.length)
})

test('every month is within reach of its normal', () => {
  const far = figures.filter(
    ({ station, at, figure }) => Math.abs(figure - DEGREE_DAYS[station][at]!) > 450,
  )
  expect(far).toEqual([])
})

test.each([
  ['Vantaa', 2021, 2, 704],
  ['Oulu', 2022, 1, 752],
  ['Maarianhamina', 2021, 9, 145],
] as const)('%s in %d-%d is as published, but for a revision', (station, year, month, figure) => {
  expect(Math.abs(published[station]![year]![month - 1]! - figure)).toBeLessThanOrEqual(20)
})
