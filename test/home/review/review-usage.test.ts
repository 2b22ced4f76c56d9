import { describe, expect, test } from 'vitest'
import { addMonths, daysIn } from '../../../src/common/month.ts'
import { DEGREE_DAYS } from '../../../src/home/usage/climate.ts'
import { actualDegreeDays } from '../../../src/home/usage/weather.ts'
import { InputError, reviewUsage, type UsageRequest } from '../../../src/index.ts'

const HOUSE = {
  town: 'tampere',
  building: 'detached',
  floorArea: 150,
  decade: 1980,
  people: 1,
} as const

const periodsFrom = (first: string, usage: number[]) =>
  usage.map((figure, index) => {
    const month = addMonths(first, index)
    return { from: `${month}-01`, to: `${month}-${daysIn(month)}`, usage: figure.toFixed(4) }
  })
const water = (more: Partial<UsageRequest>) => reviewUsage({ ...HOUSE, service: 'water', ...more })
const codes = ({ findings }: { findings: { code: string }[] }) => findings.map(({ code }) => code)
const steady = (count: number, figure = 3.4) => Array<number>(count).fill(figure)

describe('water', () => {
  test('a rise from 3.4 to 12 m³ a month is a leak, and no part of the normal year', () => {
    const review = water({ periods: periodsFrom('2025-11', [...steady(12), 12, 12]) })
    expect(review.findings[0]).toMatchObject({ code: 'leak', from: '2026-11-01', isOngoing: true })
    expect(Number((review.findings[0] as { extraMonthly: string }).extraMonthly)).toBeCloseTo(
      8.6,
      0,
    )
    expect(review.normalYear).toEqual({ usage: '40.8', low: '40.8', high: '40.8' })
    // 10 × 3.4 + 2 × 12.
    expect(review.years.at(-1)).toMatchObject({ year: 2026, usage: '58', isWhole: true })
  })

  test('one such month is enough, and a leak that outlasts the sound months stays one', () => {
    expect(codes(water({ periods: periodsFrom('2026-01', [...steady(3), 12]) }))).toContain('leak')
    const long = water({ periods: periodsFrom('2026-01', [...steady(3), ...steady(9, 12)]) })
    expect(long.findings[0]).toMatchObject({ code: 'leak', from: '2026-04-01', to: '2026-12-31' })
  })

  test('a mended leak is over, and summers that are alike are no leak', () => {
    const mended = water({ periods: periodsFrom('2025-09', [...steady(4), 12, 12, ...steady(2)]) })
    expect(mended.findings[0]).toMatchObject({
      from: '2026-01-01',
      to: '2026-02-28',
      isOngoing: false,
    })
    const year = [...steady(5, 12), 20, 22, 19, ...steady(4, 12)]
    expect(codes(water({ periods: periodsFrom('2025-01', [...year, ...year]) }))).not.toContain(
      'leak',
    )
  })

  test('readings in any order give the use between them, and a new meter starts afresh', () => {
    const readings = [
      { date: '2026-03-31', value: '2', newMeter: true },
      { date: '2026-01-31', value: '1204.3' },
      { date: '2026-02-28', value: '1207.5' },
      { date: '2026-04-30', value: '5' },
    ]
    expect(water({ readings }).years).toMatchObject([{ usage: '6.2', isWhole: false }])
  })

  test.each([
    [1.4, 'belowOthers', '46'],
    [3.4, 'likeOthers', '112'],
    [6, 'aboveOthers', '197'],
  ])('%s m³ a month for one is %s', (figure, code, own) => {
    const { findings } = water({ periods: periodsFrom('2025-01', steady(12, figure)) })
    expect(findings).toMatchObject([{ code, own }])
  })

  test('with no records there is the estimate, and nothing to find', () => {
    // 113, 50 and 150 litres on 365 days.
    const normalYear = { usage: '41', low: '18', high: '55' }
    expect(water({})).toEqual({ years: [], normalYear, findings: [] })
  })
})

describe('heat', () => {
  const normalDays = DEGREE_DAYS.Tampere.reduce((a, b) => a + b) * 0.955
  /** A house that takes `space` MWh in a normal year, and 1 for hot water. */
  const year = (of: number, space: number) =>
    Array.from({ length: 12 }, (_, index) => {
      const month = addMonths(`${of}-01`, index)
      return (space * actualDegreeDays('Tampere', month)!) / normalDays + daysIn(month) / 365
    })
  const heat = (usage: number[], first = '2023-01') =>
    reviewUsage({ ...HOUSE, service: 'heat', periods: periodsFrom(first, usage) })

  test('a mild year is corrected, and is no change', () => {
    const review = heat([...year(2023, 19), ...year(2024, 19), ...year(2025, 19)])
    expect(Number(review.years[2]!.usage)).toBeLessThan(18)
    for (const { corrected } of review.years) expect(Number(corrected)).toBeCloseTo(20, 0)
    expect(Number(review.normalYear.usage)).toBeCloseTo(20, 0)
    expect(codes(review)).toEqual(['likeOthers'])
  })

  test('a fifth more heat is told of, though the mild year hides it', () => {
    const review = heat([...year(2023, 19), ...year(2024, 19), ...year(2025, 23)])
    expect(review.findings[0]).toMatchObject({ code: 'heatChange', from: '2025-01', percent: '20' })
  })

  test('months whose weather we lack are named, and stay as they are', () => {
    const { years } = heat([3, 2], '2040-01')
    expect(years).toMatchObject([{ corrected: '5', withoutWeather: ['2040-01', '2040-02'] }])
  })
})

test.each([
  [{ service: 'gas' }, { field: 'service', code: 'notAnOption' }],
  [{ town: '' }, { field: 'town', code: 'missing' }],
  [{ readings: 'many' }, { field: 'readings', code: 'notAnOption' }],
  [
    { readings: [{ date: '2026-02-30', value: 1 }] },
    { field: 'readings', code: 'notADate', index: 0 },
  ],
  [{ readings: [{ date: '2026-02-03', value: 'x' }] }, { field: 'readings', code: 'notANumber' }],
  [
    { periods: [{ from: '2026-02-03', to: '2026-02-01', usage: 1 }] },
    { field: 'periods', code: 'tooSmall' },
  ],
  [
    {
      readings: [
        { date: '2026-02-01', value: 9 },
        { date: '2026-03-01', value: 8 },
      ],
    },
    { field: 'readings', code: 'tooSmall', index: 1, min: '9' },
  ],
])('%j is refused', (change, issue) => {
  const call = () => water(change as never)
  expect(call).toThrow(InputError)
  expect(call).toThrow(expect.objectContaining({ issues: [expect.objectContaining(issue)] }))
})
