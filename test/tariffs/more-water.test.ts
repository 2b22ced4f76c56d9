import { describe, expect, test } from 'vitest'
import { tariffs } from '../../src/index.ts'
import {
  bill,
  faultsOf,
  idsOf,
  type Inputs,
  linesOf,
  netAndGross,
  noticesOf,
  totalOf,
  twelve,
} from '../pricing/helpers.ts'

/** The lines of one month with 100 m³, without VAT. */
const nets = (id: string, month: string, inputs?: Inputs) =>
  bill(id, month, [100], inputs).months[0]!.lines.map(({ net }) => net)

describe('vaasa-water', () => {
  const ID = 'vaasa-water'
  const house = { annualUsage: 180 }
  const basic = (from: string, inputs: Inputs) =>
    totalOf(bill(ID, from, twelve(0), inputs), 'basic')[0]

  test.each([
    ['2022-01', '141.00', '216.00', []], // 100 × 1.41, 100 × 2.16
    ['2022-12', '141.00', '216.00', []],
    ['2023-01', '148.00', '226.00', ['basic:basicFrom2022']], // 100 × 1.48, 100 × 2.26
  ])('100 m³ in %s costs %s and %s', (month, water, wastewater, notices) => {
    expect(nets(ID, month, house).slice(0, 2)).toEqual([water, wastewater])
    expect(noticesOf(bill(ID, month, [100], house))).toEqual(notices)
  })

  test.each([
    [undefined, '180', '130.00'],
    ['20', '700', '130.00'],
    ['20', '700.1', '330.00'],
    ['20', '3001', '330.00'],
    ['30', '701', '630.00'],
    ['30', '3000', '630.00'],
    ['30', '3000.1', '1350.00'],
    ['40', undefined, '2100.00'],
    ['40', '9000', '2100.00'],
    ['50', undefined, '3300.00'],
    ['65', undefined, '3750.00'],
    ['80', undefined, '4200.00'],
    ['100', undefined, '4800.00'],
  ])('meter %s with %s m³ a year pays %s in both lists', (meterSize, annualUsage, fee) => {
    const inputs = { meterSize, annualUsage }
    expect([basic('2022-01', inputs), basic('2023-01', inputs)]).toEqual([fee, fee])
  })

  test.each(['20', '30'])('meter %s needs the yearly use', (meterSize) => {
    expect(faultsOf(() => basic('2022-01', { meterSize }))).toEqual(['annualUsage:missing'])
  })

  test.each([
    ['water', 700, '91.00'], // 0.7 × 130
    ['wastewater', 700, '91.00'],
    ['water', 701, '231.00'], // 0.7 × 330
  ])('%s alone, with %d m³ a year, pays %s', (service, annualUsage, fee) => {
    const inputs = { annualUsage, services: [service] }
    expect(basic('2023-01', inputs)).toBe(fee)
    expect(idsOf(bill(ID, '2023-01', [1], inputs))).toEqual([service, 'basic'])
  })

  test('a house’s year', () => {
    // 15 × 1.48 × 1.24 = 27.528 and 15 × 2.26 × 1.24 = 42.036: 12 × (27.53 + 42.04) + 130 × 1.24.
    expect(bill(ID, '2023-01', twelve(15), house).gross).toBe('996.04')
  })
})

describe('kokkola-water', () => {
  const ID = 'kokkola-water'

  test.each([
    [undefined, ['2.55', '4.54'], ['2.81', '4.99']],
    ['20', ['2.55', '4.54'], ['2.81', '4.99']],
    ['32', ['10.21', '18.14'], ['11.23', '19.95']],
    ['40', ['40.82', '72.58'], ['44.90', '79.84']],
    ['50', ['122.47', '217.73'], ['134.72', '239.50']],
  ])('meter %s pays %j a month in 2024, and then %j', (meterSize, before, after) => {
    // 100 × 1.20 and 100 × 1.83, then 100 × 1.30 and 100 × 1.93.
    expect(nets(ID, '2024-12', { meterSize })).toEqual(['120.00', '183.00', ...before])
    expect(nets(ID, '2025-01', { meterSize })).toEqual(['130.00', '193.00', ...after])
  })

  test('a house’s month', () => {
    // 1.24 × (12.00, 18.30, 2.55, 4.54) = 14.88 + 22.69 + 3.16 + 5.63.
    expect(bill(ID, '2024-01', [10]).gross).toBe('46.36')
  })

  test('only the undated list has a notice', () => {
    expect(noticesOf(bill(ID, '2024-01', twelve(1)))).toEqual([])
    expect(noticesOf(bill(ID, '2025-01', [1]))).toEqual(['water:undatedList'])
  })
})

describe('kotka-water', () => {
  const ID = 'kotka-water'

  test('100 m³', () => {
    // 100 × 1.55 × 1.24 = 192.20, and 100 × 2.14 × 1.24 = 265.36.
    const result = bill(ID, '2024-01', [100])
    expect(totalOf(result, 'water')).toEqual(['155.00', '192.20'])
    expect(totalOf(result, 'wastewater')).toEqual(['214.00', '265.36'])
  })

  test.each([
    [undefined, ['89.52', '87.39', '60.19']],
    ['20', ['89.52', '87.39', '60.19']],
    ['32', ['537.19', '524.32', '362.23']],
    ['65', ['1885.84', '1841.52', '1271.52']],
    ['150', ['2641.65', '2579.32', '1781.13']],
  ])('meter %s pays %j a year', (meterSize, fees) => {
    const result = bill(ID, '2024-01', twelve(0), { meterSize, stormwater: true })
    const ids = ['basicWater', 'basicWastewater', 'stormwater']
    expect(ids.map((id) => totalOf(result, id)[0])).toEqual(fees)
  })

  test('stormwater is left out, with a notice, until it is chosen', () => {
    const plain = bill(ID, '2024-01', [1])
    expect(linesOf(plain, 'stormwater')).toEqual([])
    expect(noticesOf(plain)).toEqual(['wastewater:stormwaterLeftOut'])
    expect(noticesOf(bill(ID, '2024-01', [1], { stormwater: true }))).toEqual([])
  })
})

describe('riihimaki-water', () => {
  const ID = 'riihimaki-water'
  const year = (inputs: Inputs) => bill(ID, '2024-09', twelve(0), inputs)

  test('100 m³', () => {
    // 100 × 1.47 × 1.255 = 184.485, and 100 × 1.79 × 1.255 = 224.645.
    const { lines } = bill(ID, '2024-09', [100]).months[0]!
    expect(lines.slice(0, 2).map(netAndGross)).toEqual([
      ['147.00', '184.49'],
      ['179.00', '224.65'],
    ])
  })

  test.each([
    [undefined, ['111.50', '174.86']],
    ['20', ['111.50', '174.86']],
    ['25', ['209.59', '327.18']],
    ['30', ['310.72', '486.20']],
    ['40', ['438.67', '685.42']],
    ['50', ['698.21', '1096.67']],
    ['80', ['1535.34', '2403.53']],
    ['100', ['2741.68', '4277.02']],
    ['150', ['6123.09', '9595.89']],
  ])('meter %s pays %j a year', (meterSize, fees) => {
    const result = year({ meterSize })
    expect(['basicWater', 'basicWastewater'].map((id) => totalOf(result, id)[0])).toEqual(fees)
  })

  test.each([
    [{}, '0.00', ['wastewater:stormwaterLeftOut']],
    [{ stormwater: true }, '42.67', []], // 34 × 1.255
    [{ propertyType: 'other' }, '0.00', ['wastewater:stormwaterByPlot']],
    [{ propertyType: 'other', stormwater: true }, '0.00', ['wastewater:stormwaterByPlot']],
  ])('stormwater for %j is %s', (inputs, gross, notices) => {
    const result = year(inputs)
    expect(totalOf(result, 'stormwater')[1]).toBe(gross)
    expect(noticesOf(result)).toEqual(['water:undatedList', ...notices])
  })
})

test.each([
  ['oulu-water', '32'],
  ['tampere-water', '30'],
  ['turku-water', '38'],
  ['vaasa-water', '30'],
  ['kokkola-water', '32'],
  ['kotka-water', '32'],
  ['riihimaki-water', '30'],
])('%s starts a house on its smallest meter, and a terrace or block on %s', (id, guess) => {
  const meter = tariffs[id]!.inputs!.meterSize!
  if (meter.type !== 'choice') throw new Error('The meter size is not a choice.')
  const sizes = meter.options.map((option) => Number(option.id))
  expect(sizes).toEqual(sizes.toSorted((a, b) => a - b))
  expect(Number(meter.default)).toBe(sizes[0])
  expect(meter.options.filter(({ guessFor }) => guessFor)).toMatchObject([
    { id: guess, guessFor: ['terraced', 'flats'] },
  ])
})
