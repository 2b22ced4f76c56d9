import { expect, test } from 'vitest'
import * as z from 'zod/mini'
import populations from '../../scripts/populations.json'
import { estimateHome, towns } from '../../src/index.ts'
import { HEAT_STATISTICS, TOWN_HEAT, TOWN_WATER } from '../../src/tariffs/town-prices.ts'
import { isTownTariff, townTariff } from '../../src/tariffs/town-tariff.ts'
import { typeBill } from '../../src/home/cost/type-bill.ts'
import { TYPE_TERRACE } from '../../src/tariffs/type-buildings.ts'
import { add } from '../pricing/helpers.ts'

const between = (least: number, most: number) =>
  z.string().check(
    z.regex(/^\d+\.\d+$/),
    z.refine((figure) => +figure >= least && +figure <= most),
  )
const seller = z.string().check(z.minLength(2))

const heatRow = z.strictObject({
  seller,
  mean: z.optional(between(30, 400)),
  fixedShare: z.optional(between(0, 80)),
})

const waterRow = {
  seller: z.optional(seller),
  year: z.int().check(z.gte(2015)),
  undated: z.optional(z.boolean()),
  includesVat: z.enum(['0', '24', '25.5']),
  houseFee: z.optional(between(10, 1000)),
  url: z.url(),
}
const waterShapes = z.union([
  z.strictObject({ ...waterRow, water: between(0.5, 8), wastewater: between(0.5, 8) }),
  z.strictObject({ ...waterRow, both: between(1, 16) }),
])

test.each([
  ['heat', TOWN_HEAT, heatRow, 150],
  ['water', TOWN_WATER, waterShapes, 26],
] as const)('the %s table has sound rows for known towns', (_, table, row, least) => {
  const faulty = [...table].filter(([town, each]) => !towns[town] || !row.safeParse(each).success)
  expect(faulty).toEqual([])
  expect(table.size).toBeGreaterThanOrEqual(least)
})

test('every town has a population', () => {
  expect(Object.keys(populations.towns).sort()).toEqual(Object.keys(towns).sort())
})

test('in every town the type terrace pays the published mean', () => {
  const priced = [...TOWN_HEAT].filter(([, { mean }]) => mean)
  const paid = priced.map(([town]) => {
    const tariff = townTariff('heat', town, 'terraced')!
    const { net } = typeBill(tariff, TYPE_TERRACE, `${HEAT_STATISTICS.year}-01`)
    return ((+net * (1 + +HEAT_STATISTICS.includesVat / 100)) / 150).toFixed(2)
  })
  expect(priced.length).toBeGreaterThan(100)
  expect(paid).toEqual(priced.map(([, { mean }]) => mean))
})

test('every town’s water has a tariff of its own', () => {
  const tariffs = [...TOWN_WATER.keys()].map((town) => townTariff('water', town, 'detached'))
  expect(tariffs.filter((tariff) => !tariff || !isTownTariff(tariff))).toEqual([])
})

// The bounds are wide, and only catch a total of the wrong size. A town with no list has one tariff
// for all kinds of home, so those towns take the kinds in turn.
test.each([
  [0, 'detached', 150, 4, 1500, 8000],
  [1, 'terraced', 900, 28, 12_000, 55_000],
  [2, 'flats', 2500, 60, 25_000, 110_000],
  [3, 'flat', 54, 2, 700, 3000],
] as const)(
  'every town gets a total and a range: turn %i, a %s home',
  (turn, building, floorArea, people, least, most) => {
    const tried = Object.keys(towns).filter((id, at) => towns[id]!.tariffs[0] || at % 4 === turn)
    const odd = tried.filter((town) => {
      const { gross, range, water, heat } = estimateHome({
        from: '2026-01',
        decade: '1980',
        town,
        building,
        floorArea,
        people,
      })
      const rising = [0, range?.low, gross, range?.high].map(Number)
      const isOrdered = rising.every((each, index) => index === 0 || each > rising[index - 1]!)
      const isWhole = gross === add([water.gross, heat.gross])
      return !(isOrdered && isWhole && Number(gross) > least && Number(gross) < most)
    })
    expect(odd).toEqual([])
  },
)
