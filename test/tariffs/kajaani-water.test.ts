import { describe, expect, test } from 'vitest'
import { tariffs } from '../../src/index.ts'
import {
  bill,
  faultsOf,
  fee,
  idsOf,
  type Inputs,
  linesOf,
  noticesOf,
  product,
  totalOf,
  twelve,
} from '../pricing/helpers.ts'

const ID = 'kajaani-water'
const house = { propertyType: 'detached' }
const cooperative = { propertyType: 'cooperative' }
const flats = (floorArea: number | string) => ({ propertyType: 'flats', floorArea })
const year = (inputs: Inputs, from = '2020-01') => bill(ID, from, twelve(0), inputs)
const connection = (inputs: Inputs, previous?: Inputs) =>
  fee(ID, '2020-01', inputs, previous).lines.map(({ gross }) => gross)

const FACTORS = Object.entries({
  terraced: '5',
  flats: '4',
  mixed: '4',
  commercial: '2',
  office: '2',
  public: '2',
  other: '2',
  industrialSanitary: '1.5',
  industrialProcess: '3.5',
  agricultural: '5',
})

describe('running costs in 2020', () => {
  test.each([
    [house, ['1.09', '1.35'], ['2.01', '2.49']],
    [cooperative, ['0.60', '0.74'], ['1.11', '1.38']],
  ])('a cubic metre for %j', (inputs, water, wastewater) => {
    const result = bill(ID, '2020-01', [1], inputs)
    expect([totalOf(result, 'water'), totalOf(result, 'wastewater')]).toEqual([water, wastewater])
  })

  test('sludge', () => {
    expect(totalOf(year({ ...house, sludge: 1 }), 'sludge')).toEqual(['8.00', '9.92'])
  })

  test.each([house, { propertyType: 'holiday' }, flats(205)])('the fixed fee: %j', (inputs) => {
    expect(totalOf(year(inputs), 'basicWater')).toEqual(['37.40', '46.38'])
    expect(totalOf(year(inputs), 'basicWastewater')).toEqual(['73.24', '90.82'])
  })

  test('just over the minimum', () => {
    expect(totalOf(year(flats(206)), 'basicWater')[0]).toBe('37.49')
    expect(totalOf(year(flats(206)), 'basicWastewater')[0]).toBe('73.42')
  })

  test.each(FACTORS)('%s has the factor %s, and pays triple for stormwater', (type, factor) => {
    const inputs = { propertyType: type, floorArea: 10000 }
    expect(totalOf(year(inputs), 'basicWater')[0]).toBe(product(factor, 455))
    expect(totalOf(year(inputs), 'basicWastewater')[0]).toBe(product(factor, 891))
    const storm = year({ ...inputs, stormwaterToSewer: true })
    expect(totalOf(storm, 'basicWater')[0]).toBe(product(factor, 455))
    expect(totalOf(storm, 'basicWastewater')[0]).toBe(product(factor, 891, 3))
  })

  test.each([
    [house, '366.20'],
    [{ propertyType: 'holiday' }, '366.20'],
    [flats(50), '219.72'],
  ])('stormwater multiplies the fixed or least fee of %j', (inputs, net) => {
    expect(totalOf(year({ ...inputs, stormwaterToSewer: true }), 'basicWastewater')[0]).toBe(net)
  })

  test.each([
    ['standard-20', '38.43', '47.65'],
    ['standard-32', '44.10', '54.68'],
    ['standard-40', '75.37', '93.46'],
    ['standard-50', '84.54', '104.83'],
    ['standard-65', '132.07', '163.77'],
    ['standard-80', '136.74', '169.56'],
    ['standard-100', '149.49', '185.37'],
    ['pulse-20', '55.13', '68.36'],
    ['pulse-32', '58.00', '71.92'],
    ['pulse-40', '76.32', '94.64'],
    ['pulse-50', '85.32', '105.80'],
    ['pulse-65', '139.32', '172.76'],
    ['pulse-80', '143.90', '178.44'],
    ['magnetic-50', '790.80', '980.59'],
    ['magnetic-80', '793.31', '983.70'],
    ['magnetic-150', '860.70', '1067.27'],
    ['magnetic-250', '911.66', '1130.46'],
  ])('the rent of a %s meter', (meter, net, gross) => {
    expect(totalOf(year({ ...house, extraMeters: [meter] }), 'meterRent')).toEqual([net, gross])
  })

  test('only the lines that apply are billed', () => {
    expect(idsOf(year(cooperative))).toEqual(['water', 'wastewater'])
    expect(idsOf(year({ ...house, services: ['water'] }))).toEqual(['water', 'basicWater'])
  })

  test('industrial wastewater is said to be left out', () => {
    const result = year({ propertyType: 'industrialProcess', floorArea: 1000 })
    expect(noticesOf(result)).toEqual(['wastewater:industrialWastewater'])
  })

  test('the billing rules', () => {
    expect(tariffs[ID]!.billing).toEqual({
      billsPerYear: 4,
      largeConsumerBillsPerYear: 12,
      carryChargesUnder: '10',
      refundCreditsOver: '100',
      waiveFinalBillUnder: '10',
      reminderFee: '5',
    })
  })
})

describe('later prices', () => {
  test.each([
    ['2021-01', ['1.40', '2.53', '4.03', '7.56'], ['0.78', '1.40'], '10.07'],
    ['2023-01', ['1.60', '2.68', '4.41', '7.63'], ['0.88', '1.48'], '10.65'],
  ])('from %s, with VAT, in every month', (from, retail, wholesale, sludge) => {
    const gross = (inputs: Inputs) =>
      bill(ID, from, twelve(1), inputs).months.map(({ lines }) => lines.map((line) => line.gross))
    expect(gross(house)).toEqual(twelve(retail))
    expect(gross(cooperative)).toEqual(twelve(wholesale))
    expect(totalOf(year({ ...house, sludge: 1 }, from), 'sludge')[1]).toBe(sludge)
  })

  test('a fee by floor area is carried from 2020, and its minimum follows the house’s', () => {
    expect(linesOf(year(flats(1000), '2023-01'), 'basicWater')[0]!.status).toBe('carried')
    const small = year(flats(50), '2023-01')
    expect(totalOf(small, 'basicWater')[1]).toBe('52.92')
    expect(noticesOf(small)).toContain('basicWater:minimumFollowsHouse')
    expect(noticesOf(year(flats(50)))).toEqual([])
  })
})

describe('connection fees', () => {
  test.each([house, { propertyType: 'holiday' }, flats(205)])('the fixed fee: %j', (inputs) => {
    expect(connection(inputs)).toEqual(['1567.02', '2524.75'])
    expect(fee(ID, '2020-01', inputs).vat).toBe('0.00')
  })

  test('just over the minimum', () => {
    expect(connection(flats(206))).toEqual(['1570.54', '2531.00'])
  })

  test.each(FACTORS)('%s has the factor %s', (propertyType, factor) => {
    expect(connection({ propertyType, floorArea: 10000 })).toEqual([
      product(factor, 19060),
      product(factor, 30716),
    ])
  })

  test.each([
    ['10', '1', []],
    ['10.1', '1.101', ['water:areaFactor']],
    ['200', '3', ['water:areaFactor']],
    ['250', '3', ['water:areaFactor']],
  ])(
    'area costs %s per cent over the average multiply by %s',
    (areaCostExcess, factor, notices) => {
      const result = fee(ID, '2020-01', { ...house, services: ['water'], areaCostExcess })
      expect(result.gross).toBe(product('1567.02', factor))
      expect(noticesOf(result)).toEqual(notices)
    },
  )

  test('a cooperative is refused', () => {
    expect(faultsOf(() => connection(cooperative))).toEqual(['propertyType:refused'])
    expect(faultsOf(() => connection(house, cooperative))).toEqual(['propertyType:refused'])
  })

  const nothing = ['0.00', '0.00']
  test.each([
    ['growth of exactly 10 %', flats(1100), { floorArea: 1000 }, nothing, 'notDue'],
    ['growth over 10 %', flats(1101), { floorArea: 1000 }, ['770.02', '1240.93'], 'extension'],
    ['a house that grows', { ...house, floorArea: 300 }, { floorArea: 100 }, nothing, 'notDue'],
    ['a house made into flats', flats(1000), house, ['6056.98', '9761.65'], 'typeChanged'],
    ['a cheaper type', flats(1000), { propertyType: 'terraced' }, nothing, 'typeChanged'],
    ['a service added', house, { services: ['water'] }, ['0.00', '2524.75'], 'serviceAdded'],
  ])('the additional fee for %s', (_, inputs, previous, gross, notice) => {
    expect(connection(inputs, previous)).toEqual(gross)
    expect(noticesOf(fee(ID, '2020-01', inputs, previous))).toContain(`wastewater:${notice}`)
  })

  const both = ['water:areaFactor', 'wastewater:areaFactor']
  test.each([
    ['growth of exactly 10 %', flats(1100), { floorArea: 1000 }, []],
    ['growth over 10 %', flats(1101), { floorArea: 1000 }, both],
    ['a house that grows', { ...house, floorArea: 300 }, { floorArea: 100 }, []],
    ['a house made into flats', flats(1000), house, both],
    ['water added', house, { services: ['wastewater'] }, ['water:areaFactor']],
    ['wastewater added', house, { services: ['water'] }, ['wastewater:areaFactor']],
  ])('a dear area is noted only on a line that is due: %s', (_, inputs, previous, notices) => {
    const noted = (areaCostExcess: number) =>
      noticesOf(fee(ID, '2020-01', { ...inputs, areaCostExcess }, previous)).filter((notice) =>
        notice.endsWith(':areaFactor'),
      )
    expect([noted(10), noted(11)]).toEqual([[], notices])
  })
})
