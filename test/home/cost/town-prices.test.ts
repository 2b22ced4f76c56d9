import { describe, expect, test } from 'vitest'
import { homeCost } from '../../../src/home/cost/home-cost.ts'
import { estimateHome, type HomePart, type HomeRequest } from '../../../src/index.ts'
import { linesOf, noticesOf, totalOf } from '../../pricing/helpers.ts'
import { INDEXED, homeWith } from '../helpers.ts'

const TERRACE: HomeRequest = {
  town: 'jyvaskyla',
  from: '2025-01',
  building: 'terraced',
  floorArea: '900',
  people: '28',
  heatUsage: '150',
  waterUsage: '1150',
}
const HOUSE = { building: 'detached', floorArea: '150', heatUsage: 18, waterUsage: 180 } as const
const BLOCK = { building: 'flats', floorArea: '2500', heatUsage: 600, waterUsage: 5000 } as const

const home = (change: Partial<HomeRequest> = {}) => estimateHome({ ...TERRACE, ...change })
const priceOf = (part: HomePart, line: string) => linesOf(part, line)[0]!.prices[0]!
/** The range's ends, in per cent of the total. */
const spreadOf = ({ gross, range }: HomePart) =>
  [range!.low, range!.high].map((end) => Number((100 * (+end / +gross - 1)).toFixed(1)))

describe('heat from a town’s mean price', () => {
  test('the type terrace pays the mean, and is told that it is no list', () => {
    const { heat } = home()
    expect((+heat.gross / 150).toFixed(2)).toBe('117.58')
    expect(heat).toMatchObject({ tariff: 'typical-heat', basis: 'typical', local: true })
    // 117.58 × (1 − 0.326), and 150 × the 38.33 that is left.
    expect(priceOf(heat, 'energy')).toMatchObject({ price: '79.25', status: 'typical' })
    expect(totalOf(heat, 'basic')[1]).toBe('5749.50')
    expect(priceOf(heat, 'energy').source?.title.en).toMatch(/Finnish Energy.*Alva.*117\.58/)
    expect(noticesOf(heat)).toEqual(['basic:scaledFromMean'])
    expect(spreadOf(heat)).toEqual([-10, 10])
  })

  test('other sizes scale as the typical basic fee does, with ranges of their own', () => {
    const [house, block] = [HOUSE, BLOCK].map((each) => home(each).heat)
    // 5 749.50 × 370.46 / 1 950.07, and × 5 571.63 / 1 950.07.
    expect([house, block].map((each) => totalOf(each!, 'basic')[1])).toEqual([
      '1092.25',
      '16427.15',
    ])
    expect([spreadOf(house!), spreadOf(block!)]).toEqual([
      [-15, 15],
      [-12, 12],
    ])
  })

  test('a flat pays its part of the type block’s bill', () => {
    // 6 × (102.03 × 0.766 = 78.15) + 6 / 600 × 150 × 23.88 × 5 571.63 / 1 950.07.
    const { heat } = home({ town: 'tampere', building: 'flat', floorArea: 55, heatUsage: 6 })
    expect(+heat.gross).toBeCloseTo(468.9 + 102.34, 0)
  })

  test('a town with no fixed share takes the median, and says so', () => {
    // 123.86 × 0.785.
    const energy = priceOf(home({ town: 'forssa' }).heat, 'energy')
    expect(energy.price).toBe('97.23')
    expect(energy.source?.title.en).toContain('the towns’ median, 21.5%')
  })

  test('other years follow the index in both directions, with its uncertainty', () => {
    // 17 637 × 103.82 / 99.99, within √(10² + 2 × 9²) %.
    const later = home({ from: '2027-01' }).heat
    expect(+later.gross).toBeCloseTo(18312.56, 0)
    expect(spreadOf(later)).toEqual([-16.2, 16.2])
    // 17 637 / 1.255 × 1.24 × 78.91 / 99.99, within √(10² + 4 × 9²) %.
    const earlier = home({ from: '2021-01' }).heat
    expect(+earlier.gross).toBeCloseTo(13752.39, 0)
    expect(spreadOf(earlier)).toEqual([-20.6, 20.6])
  })

  test('it serves where a list has only a connection fee, another kind of home, or later years', () => {
    const cases = [
      { town: 'ylivieska' },
      { town: 'kerava', ...HOUSE },
      { town: 'helsinki', from: '2025-01' },
    ]
    // 88.50 × 0.819, 117.11 × 0.832 and 121.46 × 0.782.
    expect(cases.map((each) => priceOf(home(each).heat, 'energy').price)).toEqual([
      '72.48',
      '97.44',
      '94.98',
    ])
  })

  test.each(['espoo', 'utsjoki'])('%s, which has no price, keeps the typical one', (town) => {
    const { heat } = home({ town })
    expect(heat).not.toHaveProperty('local')
    expect([priceOf(heat, 'energy').price, spreadOf(heat)]).toEqual(['74.48', [-25, 30]])
  })
})

describe('water from a town’s published prices', () => {
  test('a house pays them as printed in their own year', () => {
    // 180 × (1.59 + 3.35) + 148.80, restated from 24 % VAT: 1 038 / 1.24.
    const { water } = home({ ...HOUSE, town: 'mynamaki', from: '2024-01' })
    expect(+water.net).toBeCloseTo(837.1, 0)
    expect(water).toMatchObject({ tariff: 'typical-water', basis: 'typical', local: true })
  })

  test('a block’s basic fee is scaled from the house’s, with the typical uncertainty', () => {
    const { water } = home({ ...BLOCK, town: 'mynamaki', from: '2024-01' })
    // 148.80 × 976.04 / 193.29 = 751.38, or 605.95 without VAT and 754.41 with 2024's two rates.
    expect(totalOf(water, 'basic')[0]).toBe('605.95')
    expect(+water.range!.high - +water.gross).toBeCloseTo(754.41 * 0.3, 0)
  })

  test('with no basic fee known, the typical one stands in', () => {
    const { water } = home({ ...HOUSE, town: 'kouvola' })
    // 180 × 4.89 / 1.24 × 1.255 × 100 / 95.28 = 934.98 ± 9 %, and 186.07 × 1.255 = 233.52 − 25 %.
    expect(+water.gross).toBeCloseTo(934.98 + 233.52, 0)
    expect(+water.gross - +water.range!.low).toBeCloseTo(84.15 + 58.38, 0)
  })

  test('a joint price is split as the typical one is, and adds up', () => {
    // 5.45 × 1.53 / 3.59.
    const { water } = home({ town: 'kangasala' })
    expect(['water', 'wastewater'].map((id) => priceOf(water, id).price)).toEqual(['2.32', '3.13'])
    expect(priceOf(water, 'water').source?.title.en).toContain('We split the joint price of 5.45')
  })
})

describe('a real list', () => {
  test('rules, with no range while it is in force', () => {
    const [heat] = homeCost(
      homeWith({
        from: '2024-09',
        facts: { town: 'hamina', building: 'terraced' },
        water: { included: false },
        heat: { year: '150' },
        tariffs: { 'hamina-heat': { inputs: { flow: '0.8' } } },
      }),
      INDEXED,
    ).priced
    expect([heat!.key, heat!.rough]).toEqual(['hamina-heat', false])
  })

  test('far from its town’s mean, takes the mean into the range once it has run out', () => {
    const { heat } = home({ town: 'hamina', from: '2026-01' })
    // The mean gives 150 × 123.94 × 101.03 / 99.99 = 18 784, which the index's 9 % would not reach.
    expect(+heat.gross * 1.1).toBeLessThan(18_784)
    expect(+heat.range!.high).toBeGreaterThan(18_784)
    expect(spreadOf(heat)[0]).toBeGreaterThan(-11)
  })

  test('near the mean, keeps the range of its age', () => {
    const [heat] = homeCost(
      homeWith({
        from: '2026-01',
        facts: { town: 'kerava', building: 'terraced' },
        water: { included: false },
        heat: { year: '150' },
      }),
      INDEXED,
    ).priced
    expect(heat!.uncertainty.gross.price.over / +heat!.estimate.gross).toBeCloseTo(0.09, 4)
  })
})

describe('in a town with its own price', () => {
  const entered = {
    from: '2025-01',
    facts: { town: 'kouvola' },
    water: { year: '120' },
    heat: { year: '20' },
  }

  test('prices typed over the typical ones hold as they were', () => {
    const tariffs = {
      'typical-water': {
        own: { prices: { water: '2.11', wastewater: '3.07' }, fees: { basic: '10.01' } },
      },
      'typical-heat': { own: { prices: { energy: '90' }, fees: { basic: '40.50' } } },
    }
    const { priced } = homeCost(homeWith({ ...entered, tariffs }), INDEXED)
    // 12 × (21.10 + 30.70 + 10.01), and 20 × 90 + 12 × 40.50.
    expect(priced.map(({ estimate }) => estimate.gross)).toEqual(['741.72', '2286.00'])
  })

  test('the national price stays where it was picked by hand, or is an embed’s tariff', () => {
    const picked = homeWith({ ...entered, heat: { year: '20', tariff: 'typical-heat' } })
    const embedded = { ...INDEXED, offered: ['typical-heat'] }
    const bills = [homeCost(picked, INDEXED), homeCost(homeWith(entered), embedded)]
    expect(
      bills.map(({ priced }) => linesOf(priced.at(-1)!.estimate, 'energy')[0]!.unitPrice),
    ).toEqual(['74.48', '74.48'])
  })
})
