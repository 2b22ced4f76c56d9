import { expect, test } from 'vitest'
import type { Guess } from '../../../src/home/usage/guess.ts'
import {
  DECADES,
  guessDwellings,
  guessHeat,
  guessWater,
  type Household,
} from '../../../src/home/usage/household.ts'
import { guessContract, guessUsagePower } from '../../../src/home/usage/power.ts'

const ends = ({ low, value, high }: Guess): string[] => [low, value, high]

const HOUSE: Household = {
  building: 'detached',
  floorArea: '150',
  decade: '1980',
  people: '4',
  station: 'Helsinki',
}

test('water is 113 litres a person a day, in a range for the kind of home, to three digits', () => {
  expect(ends(guessWater('4', 'detached'))).toEqual(['73', '165', '219'])
  // 50 to 200 litres. 82.49 must not become 82.5 on its way.
  expect(ends(guessWater('2', 'flat'))).toEqual(['37', '82', '146'])
  // 90 to 160 litres: 1 971, 2 474.7 and 3 504.
  expect(ends(guessWater('60', 'flats'))).toEqual(['1970', '2470', '3500'])
  expect(guessWater('60', 'terraced')).toEqual(guessWater('60', 'flats'))
})

test('heat is space heating in the home’s climate, and hot water', () => {
  // 122.5 × 3 878 × 0.955 / 4 233 / 0.95 = 112.8 kWh/m², or 16.923 MWh; 164.98 × 0.4 × 58 = 3.828 MWh.
  // A house's range is −30 % to +40 % of the 20.750.
  const guess = guessHeat(HOUSE)
  expect(ends(guess)).toEqual(['14.5', '20.8', '29.1'])
  expect(guess.figures).toEqual({ area: '150', perArea: '113', hotWater: '3.8' })
  expect(Number(guess.hotWaterShare)).toBeCloseTo(3.828 / 20.75, 3)
})

test('the heat of any other building is known to a quarter', () => {
  // 107.5 × 3 878 × 0.955 / 4 233 / 0.95 × 2.5 = 247.5, and 57.4 of hot water.
  const block = { ...HOUSE, building: 'flats', floorArea: '2500', people: '60' } as const
  expect(ends(guessHeat(block))).toEqual(['229', '305', '381'])
})

test.each(['detached', 'terraced', 'flats', 'flat'] as const)(
  'from the 1960s on, a newer %s home never uses more heat',
  (building) => {
    const heat = DECADES.filter((decade) => Number(decade) >= 1960).map((decade) =>
      Number(guessHeat({ ...HOUSE, building, decade }).value),
    )
    expect(heat).toHaveLength(6)
    expect(heat).toEqual(heat.toSorted((a, b) => b - a))
  },
)

test.each([
  // 208 × 5 304 × 0.955 / 4 233 / 0.91 × 0.9 = 246.2, and 26.8 of hot water.
  ['terraced', '1950', '900', '28', 'Kajaani', '273'],
  // 60 × 4 097 × 0.955 / 4 233 / 0.95 × 2.5 = 145.9, and 57.4.
  ['flats', '2010', '2500', '60', 'Vantaa', '203'],
  // 135 × 6 231 × 0.955 / 4 233 / 0.9 × 0.1 = 21.09, and 0.96.
  ['detached', 'unknown', '100', '1', 'Ivalo', '22'],
] as const)(
  'heat of a %s building from %s',
  (building, decade, floorArea, people, station, mwh) => {
    expect(guessHeat({ building, decade, floorArea, people, station }).value).toBe(mwh)
  },
)

test('usage power is the year’s heat over 2 750 hours, between 3 520 and 2 540', () => {
  expect(ends(guessUsagePower('275'))).toEqual(['78.1', '100', '108'])
})

test.each([
  ['5', '10', '0.15'],
  ['18', '10', '0.15'],
  ['84', '40', '0.48'],
  ['150', '70', '0.8'],
  ['375', '150', '1.8'],
  ['600', '230', '2.8'],
  ['1200', '460', '5.6'],
])('%s MWh a year suggests %s kW and %s m³/h, by the type buildings', (energy, power, flow) => {
  expect(guessContract(energy, 'contractPower').value).toBe(power)
  expect(guessContract(energy, 'flow').value).toBe(flow)
})

test('a dwelling takes 75 m², and no guess is zero', () => {
  expect(ends(guessDwellings('900'))).toEqual(['9', '12', '15'])
  expect(ends(guessDwellings('10'))).toEqual(['1', '1', '1'])
  expect(guessUsagePower('0').value).toBe('0.1')
})
