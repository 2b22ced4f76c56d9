import { describe, expect, test } from 'vitest'
import { isPriced } from '../../../src/home/cost/cost.ts'
import { homeCost } from '../../../src/home/cost/home-cost.ts'
import { type ComparedWays, compareWays } from '../../../src/home/heating/comparison.ts'
import { taxCredit } from '../../../src/home/heating/finance.ts'
import type { HeatingEntries } from '../../../src/home/heating/terms.ts'
import { weigh } from '../../../src/home/heating/weigh.ts'
import type { Facts } from '../../../src/home/home.ts'
import { compareHeating, estimateHome, InputError, tariffs } from '../../../src/index.ts'
import { type Entered, faultsIn, homeWith, INDEXED, typedFor } from '../helpers.ts'

const FROM = '2026-01'
const HOUSE = {
  town: 'tampere',
  from: FROM,
  building: 'detached',
  floorArea: 150,
  people: 4,
  heatUsage: 20,
} as const
const fuelPrice = (fuel: 'electricity' | 'oil', price: string) =>
  typedFor(2026, `heating-${fuel}`, { [fuel]: price })
const bought = (way: string, amount: string) => ({
  type: 'bought',
  source: 'typed',
  entered: FROM,
  way,
  amount,
})

const comparison = (entered: Entered, heating: HeatingEntries = {}) =>
  compareWays(homeWith({ from: FROM, ...entered, questions: { heating } }), INDEXED, FROM)
const compared = (entered: Entered, heating?: HeatingEntries) =>
  comparison(entered, heating).result as ComparedWays
const optionIn = ({ options }: ComparedWays, way: string) =>
  options.find((each) => each.way === way)!

/** A use and a price for it, with no basic fee. */
const onDistrict = (
  usage: string,
  energyPrice: string,
  electricity: string,
  facts: Partial<Facts> = {},
): Entered => ({
  facts,
  heat: { year: usage, tariff: 'own-heat', records: [fuelPrice('electricity', electricity)] },
  tariffs: { 'own-heat': { inputs: { energyPrice, basicFee: '0' } } },
})

describe('a house that pays 2 440 € for 20 MWh, with electricity at 15.5 c/kWh', () => {
  const house = onDistrict('20', '122', '15.5')
  const offers = {
    groundSource: { investment: '22000', factor: '3' },
    airToWater: { investment: '14000', factor: '2.1' },
  }

  test.each([
    ['groundSource', '1033 15.6 21.4 14.4'],
    ['airToWater', '1476 14.5 19.4 15.7'],
  ])('%s has its year, its paybacks and its turning price', (way, expected) => {
    const [plain, atThree] = ['0', '3'].map((interest) => {
      const ways = compared(house, { offers, interest })
      return {
        option: optionIn(ways, way),
        ...weigh(optionIn(ways, way), ways.present, ways.scales),
      }
    })
    const years = [plain, atThree].map((each) => each!.payback.value!.toFixed(1))
    expect(
      [plain!.option.yearly.toFixed(0), ...years, atThree!.turnsAt!.price.toFixed(1)].join(' '),
    ).toBe(expected)
  })

  test('the verdict is on the best quote, and on the two against each other', () => {
    const { verdict, betweenQuotes } = compared(house, { offers })
    expect(verdict).toMatchObject({
      cheaper: { way: 'airToWater' },
      dearer: { way: 'district' },
      isTooClose: false,
    })
    expect(betweenQuotes).toMatchObject({
      cheaper: { way: 'airToWater' },
      dearer: { way: 'groundSource' },
    })
  })

  test('on guide prices it is too close to tell, and a dear quote loses', () => {
    expect(compared(house).verdict?.isTooClose).toBe(true)
    const dear = compared(house, { offers: { groundSource: { investment: '40000' } } })
    expect(dear.verdict).toMatchObject({ cheaper: { way: 'district' }, isTooClose: false })
  })

  test('renewal, upkeep and the tax credit all count', () => {
    const offer = { ...offers.groundSource, labour: '4000', upkeep: '100' }
    const ways = compared(house, {
      offers: { groundSource: offer },
      renewal: '6000',
      interest: '0',
    })
    // (22 000 − 1 450 − 6 000) / (2 440 − 1 033.33 − 100).
    expect(
      weigh(optionIn(ways, 'groundSource'), ways.present, ways.scales).payback.value,
    ).toBeCloseTo(11.14, 1)
  })
})

test('the block in Yläne pays 6 335 € for 16 590, and needs a quote for a verdict', () => {
  const block = onDistrict('193', '86', '10', { building: 'flats', floorArea: '1200' })
  const ways = compared(block, { offers: { groundSource: { factor: '3.05' } } })
  const pump = optionIn(ways, 'groundSource')
  expect(Math.abs(Number(ways.present.yearly) - 16_590)).toBeLessThan(10)
  expect(Math.abs(Number(pump.yearly) - 6335)).toBeLessThan(10)
  expect([pump.outlay, ways.verdict]).toEqual([undefined, undefined])
  // (16 598 − 6 327.87) × 14.8775.
  expect(weigh(pump, ways.present, ways.scales).mostOutlay).toBeCloseTo(152_794, -1)
})

test.each([
  ['4000', 1, false, '1450'],
  ['9000', 1, false, '2100'],
  ['9000', 2, false, '3300'],
  ['4000', 2, false, '1450'],
  ['9000', 1, true, '3500'],
  ['300', 1, false, '0'],
])(
  'labour of %s € for %i, giving up oil %s, is a credit of %s €',
  (labour, claimants, isOil, credit) => {
    expect(taxCredit(labour, claimants, isOil).toFixed()).toBe(credit)
  },
)

describe('an oil-heated house in Hamina', () => {
  const house = (amount = '2400', more: object[] = [], inputs = {}): Entered => ({
    facts: { town: 'hamina', heating: 'oil' },
    heat: { records: [bought('oil', amount), ...more] },
    tariffs: { 'hamina-heat': { inputs: { pipeLength: '40', ...inputs } } },
  })
  const feeOf = ({ fee }: ReturnType<typeof comparison>) =>
    fee && isPriced(fee.result) ? Number(fee.result.estimate.gross) : undefined

  test('has the list’s connection fee for its heat, whatever flow was typed elsewhere', () => {
    // (2 500 + 0.2 × 5 000 + 15 × 50) × 1.255, × 101.03 / 99.99.
    expect(feeOf(comparison(house()))).toBeCloseTo(5389.23, 1)
    expect(feeOf(comparison(house('2400', [], { flow: '3' })))).toBeCloseTo(5389.23, 1)
    const outlay = (fees = {}) =>
      Number(
        optionIn(
          compared(house(), { fees, offers: { district: { investment: '6000' } } }),
          'district',
        ).outlay?.amount,
      )
    expect(outlay({ lahti: '1' })).toBeCloseTo(11_389.23, 1)
    expect(outlay({ hamina: '3000' })).toBe(9000)
  })

  test('pays for the litres that it buys, whatever heat they make', () => {
    const { present } = compared(house('2400', [fuelPrice('oil', '1.50')]))
    expect([present.cost.usage.total, present.yearly.toFixed(0), present.byNeed]).toEqual([
      '19.2',
      '3600',
      0,
    ])
  })

  test('gets no verdict on a price or an amount that looks like a slip', () => {
    expect(compared(house('2400', [fuelPrice('oil', '151')]))).toMatchObject({ oddEntry: 'price' })
    expect(compared(house('2400000')).verdict).toBeUndefined()
    expect(faultsIn(comparison(house('-5')))).toEqual(['bought.amount:tooSmall'])
  })
})

test('an electric house is set against a pump that needs no radiators, until they are priced', () => {
  const house: Entered = { facts: { heating: 'electric' } }
  expect(compared(house).verdict?.cheaper.way).toBe('airToAir')
  expect(compared(house, { radiators: '0' }).verdict?.cheaper.way).toMatch(
    /airToWater|groundSource/,
  )
})

test('an untouched house starts on electricity only where no seller of heat is known', () => {
  const keyIn = (facts: Partial<Facts>) =>
    homeCost(homeWith({ facts: { heating: undefined, ...facts } }), INDEXED).priced[1]?.key
  expect(keyIn({ town: 'luhanka' })).toBe('heating-electricity')
  expect(keyIn({ town: 'luhanka', building: 'flats' })).toBe('typical-heat')
  expect(keyIn({ town: 'forssa' })).toBe('typical-heat')
})

describe('the library', () => {
  test.each([
    ['electric', 3100],
    // 20 MWh / 0.8 at 10 kWh/l and 1.51 €, and at 4.75 MWh/t and 386 €.
    ['oil', 3775],
    ['pellets', 2031.58],
    ['groundSource', 1033.33],
    ['airToWater', 1476.19],
  ] as const)('prices 20 MWh by %s at %s €, with a range', (heating, gross) => {
    const { heat } = estimateHome({ ...HOUSE, heating })
    expect(Number(heat.gross)).toBeCloseTo(gross, 0)
    expect([heat.usage, heat.tariff in tariffs, heat.local]).toEqual(['20', true, undefined])
    expect(Number(heat.range?.low)).toBeLessThan(gross)
  })

  test('holds a given price in any year', () => {
    const { heat } = estimateHome({
      ...HOUSE,
      from: '2030-06',
      heating: 'electric',
      fuelPrices: { electricity: 10 },
    })
    expect(Number(heat.gross)).toBeCloseTo(2000, 0)
    expect(heat.range).toBeUndefined()
  })

  test('ages fuel as it ages district heat, so the saving keeps its proportion', () => {
    const ratioIn = (from: string) => {
      const yearly = compareHeating({ ...HOUSE, from, heating: 'oil' }).options.map((each) =>
        Number(each.yearly),
      )
      return yearly[0]! / yearly[1]!
    }
    expect(ratioIn('2030-01')).toBeCloseTo(ratioIn('2026-01'), 2)
  })

  test('compares in both directions, with the total at each year’s end', () => {
    const request = { ...HOUSE, heating: 'electric', fuelPrices: { electricity: '15.5' } } as const
    const { options } = compareHeating({
      ...request,
      offers: { groundSource: { investment: 22000, factor: 3 } },
    })
    const pump = options.find(({ heating }) => heating === 'groundSource')!
    expect(options[0]).toMatchObject({ heating: 'electric', investment: '0.00' })
    // 22 000 + 1 033.33 × 14.8775, and −ln(1 − 0.03 × 22 000 / 2 066.67) / ln 1.03.
    expect(Number(pump.total)).toBeCloseTo(37_373, -1)
    expect(pump.paybackYears).toBe('13.0')
    expect(options.find(({ heating }) => heating === 'district')).not.toHaveProperty('total')
  })

  test.each([
    [{ heating: 'peat' }, 'heating'],
    [{ fuelPrices: { oil: 'dear' } }, 'fuelPrices.oil'],
    [{ years: 0 }, 'years'],
    [{ offers: { groundSource: { factor: 0 } } }, 'offers.groundSource.factor'],
  ])('refuses %j', (change, field) => {
    const call = () => compareHeating({ ...HOUSE, ...change } as never)
    expect(call).toThrow(InputError)
    expect(call).toThrow(field)
  })
})
