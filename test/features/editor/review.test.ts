import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { review } from '../../../src/features/editor/check/review.ts'
import { warningText } from '../../../src/apps/cli/report.ts'
import { withValue } from '../../../src/common/tree.ts'
import { parseTariff, tariffs } from '../../../src/index.ts'

const TODAY = '2026-12'

function warningsOf(id: string, changes: Record<string, unknown>) {
  const file = Object.entries(changes).reduce(
    (tariff, [path, value]) =>
      withValue(tariff, path.match(/[^.[\]]+(\.[ab](?=\.unit))?/g)!, value),
    tariffs[id]!,
  )
  return review(parseTariff(file), TODAY).warnings
}

const guide = readFileSync('docs/tariff-guide.md', 'utf8')
const recipes = [...guide.matchAll(/```json\n(\{\n {2}"version".*?)```/gs)].map(([, text]) =>
  parseTariff(text),
)

const utilities = Object.values(tariffs).filter(({ id }) => !id.startsWith('heating-'))

test.each([...utilities, ...recipes])('the sound $id gets no warning', (tariff) => {
  expect(review(tariff, TODAY).warnings.map(warningText)).toEqual([])
})

const ROWS = 'lists[0].tables.band.rows'
test.each<[slip: string, id: string, changes: Record<string, unknown>, code: string, path: string]>(
  [
    [
      '17.9 for 1.79',
      'oulu-water',
      { 'lists[0].prices.water': '17.9' },
      'slippedPoint',
      'lists[0].prices.water',
    ],
    [
      '0.23 for 2.30',
      'oulu-water',
      { 'lists[0].prices.wastewater': '0.23' },
      'slippedPoint',
      'lists[0].prices.wastewater',
    ],
    [
      'c/kWh as €/MWh',
      'oulu-heat',
      { 'lists[0].prices.energy': '7.396' },
      'slippedPoint',
      'lists[0].prices.energy',
    ],
    [
      'one season’s point',
      'lahti-heat',
      { 'lists[0].prices.energy.seasons[1].price': '433.9' },
      'slippedPoint',
      'lists[0].prices.energy',
    ],
    [
      'seasons swapped',
      'lahti-heat',
      { 'lists[0].prices.energy.seasons[2].price': '65' },
      'summerDearer',
      'lists[0].prices.energy',
    ],
    [
      '2052 for 2025',
      'kokkola-water',
      { 'lists[1].from': '2052-01' },
      'farFuture',
      'lists[1].from',
    ],
    [
      '2016 for 2026',
      'oulu-water',
      { 'lists[0].from': '2016-01', 'lists[0].includesVat': '0' },
      'otherYear',
      'lists[0].from',
    ],
    ['an end in 2042', 'tampere-water', { 'lists[0].to': '2042-09' }, 'farEnd', 'lists[0].to'],
    [
      'last decade’s VAT',
      'oulu-water',
      { 'lists[0].includesVat': '24' },
      'otherVat',
      'lists[0].includesVat',
    ],
    [
      'VAT left in',
      'kokkola-water',
      { 'lists[1].prices.water': '1.63' },
      'jumpByVat',
      'lists[1].prices.water',
    ],
    [
      'VAT taken out twice',
      'kokkola-water',
      { 'lists[1].includesVat': '25.5' },
      'jumpByVat',
      'lists[1].prices.wastewater',
    ],
    [
      'digits swapped',
      'kokkola-water',
      { 'lists[1].prices.water': '3.10' },
      'jump',
      'lists[1].prices.water',
    ],
    [
      'a month’s fee as the year’s',
      'kajaani-water',
      { 'lists[2].prices.houseWater': '4.41' },
      'jumpByPeriod',
      'lists[2].prices.houseWater',
    ],
    [
      'a slipped mark in a fee, which is no change of period',
      'kajaani-water',
      { 'lists[2].prices.houseWater': { perMonth: '44.1' } },
      'jump',
      'lists[2].prices.houseWater',
    ],
    [
      'usage forgotten',
      'oulu-water',
      { 'charges[0].amount': 'water' },
      'usageForgotten',
      'charges[0].amount',
    ],
    [
      'usage on a fixed fee',
      'tampere-water',
      { 'charges[2].amount': 'usage * meter.water' },
      'unitMismatch',
      'charges[2].amount',
    ],
    [
      'the flow forgotten',
      'kangasala-heat',
      { 'charges[1].amount': 'k * (band.a + band.b)' },
      'unitMismatch',
      'charges[1].amount',
    ],
    [
      'VAT in a formula',
      'oulu-water',
      { 'charges[0].amount': 'usage * water * 1.255' },
      'vatInFormula',
      'charges[0].amount',
    ],
    [
      'VAT out in a formula',
      'oulu-heat',
      { 'charges[1].amount': 'basic / 1.255' },
      'vatInFormula',
      'charges[1].amount',
    ],
    [
      'the wrong price',
      'oulu-water',
      { 'charges[1].amount': 'usage * water' },
      'wrongPrice',
      'charges[1].amount',
    ],
    [
      'one price typed twice',
      'oulu-water',
      { 'lists[0].prices.wastewater': '1.79' },
      'samePrice',
      'lists[0].prices.wastewater',
    ],
    [
      'a column never used',
      'tampere-water',
      { 'charges[3].amount': 'meter.water' },
      'unusedPrice',
      'prices.meter.wastewater',
    ],
    [
      'a factor never used',
      'kangasala-heat',
      { 'charges[1].amount': 'band.a + band.b * flow' },
      'unusedPrice',
      'prices.k',
    ],
    [
      'a yearly fee each month',
      'oulu-heat',
      { 'charges[1].per': 'month' },
      'yearlyAsMonthly',
      'charges[1].amount',
    ],
    [
      'a monthly fee once a year',
      'kerava-heat',
      { 'charges[1].per': 'year' },
      'monthlyAsYearly',
      'charges[1].amount',
    ],
    [
      'a twelfth of a twelfth',
      'oulu-heat',
      { 'charges[1].amount': 'basic / 12' },
      'periodTwice',
      'charges[1].amount',
    ],
    [
      'cents not converted',
      'oulu-heat',
      { 'prices.energy.unit': 'c/kWh', 'lists[0].prices.energy': '7.396' },
      'unitScale',
      'charges[0].amount',
    ],
    [
      'a factor in euros',
      'kangasala-heat',
      { 'prices.k.unit': '€' },
      'factorAsMoney',
      'charges[1].amount',
    ],
    [
      'euros as a factor',
      'oulu-heat',
      { 'prices.basic.unit': 'factor' },
      'moneyAsFactor',
      'charges[1].amount',
    ],
    ['a band’s digits', 'kangasala-heat', { [`${ROWS}[2].b`]: '383' }, 'edgeJump', `${ROWS}[2]`],
    ['a band’s limit', 'kangasala-heat', { [`${ROWS}[1].upTo`]: '4' }, 'edgeJump', `${ROWS}[2]`],
    [
      'a size’s point',
      'oulu-water',
      { 'lists[0].tables.meter.rows[3].fee': '72.737' },
      'sizeJump',
      'lists[0].tables.meter.rows[3].fee',
    ],
    [
      'both unit and period a month',
      'oulu-heat',
      { 'prices.basic.unit': '€/month', 'charges[1].per': 'month' },
      'basicHigh',
      'charges',
    ],
    [
      'a month’s fee as a year’s',
      'oulu-heat',
      { 'lists[0].prices.basic': '47.06' },
      'basicLow',
      'charges',
    ],
    [
      'a price in the formula',
      'oulu-heat',
      { 'charges[0].amount': 'usage * energy * 10' },
      'oddBill',
      'charges',
    ],
    [
      'a connection’s point',
      'herrfors-heat',
      { 'lists[0].prices.small': '43.52' },
      'oddConnection',
      'connection',
    ],
    [
      'a factor’s point',
      'kangasala-heat',
      { 'lists[0].prices.k': '32' },
      'oddFactor',
      'lists[0].prices.k',
    ],
    [
      'a type factor’s point',
      'hsy-water',
      { 'tables.use.rows[1].basic': '27' },
      'oddFactor',
      'tables.use',
    ],
    [
      'old fees kept for years',
      'vaasa-water',
      { 'lists[1].from': '2024-01' },
      'stale',
      'lists[1].unchanged',
    ],
    ['a town by its name', 'oulu-heat', { town: 'Oulu' }, 'unknownTown', 'town'],
    [
      'yearly use asked again',
      'vaasa-water',
      { 'inputs.annualUsage.suggest': undefined, 'inputs.annualUsage.example': '180' },
      'asksUsageAgain',
      'inputs.annualUsage',
    ],
  ],
)('%s', (_, id, changes, code, path) => {
  const warnings = warningsOf(id, changes)
  expect(warnings.map((each) => `${each.code} ${each.path}`)).toContain(`${code} ${path}`)
  for (const text of warnings.map(warningText)) expect(text).not.toMatch(/“”|\{\{|NaN| {2}/)
})

test.each<[way: string, changes: Record<string, unknown>]>([
  ['a yearly fee in twelfths', { 'charges[1].per': 'month', 'charges[1].amount': 'basic / 12' }],
  [
    'cents converted',
    {
      'prices.energy.unit': 'c/kWh',
      'lists[0].prices.energy': '7.396',
      'charges[0].amount': 'usage * 1000 * energy / 100',
    },
  ],
  ['a unit of its own', { 'prices.basic.unit': '€/connection/year' }],
])('%s is sound', (_, changes) => {
  expect(warningsOf('oulu-heat', changes)).toEqual([])
})

test('a warning names the place and the mend', () => {
  const [warning] = warningsOf('oulu-water', { 'lists[0].prices.water': '17.9' })
  expect(warningText(warning!)).toBe(
    'Water price from 2026-01 is 17.9 €/m³, where utilities charge 0.5–6 without VAT. Did you mean 1.79? Check the unit too.',
  )
})
