import { expect, test } from 'vitest'
import type { Guess } from '../../src/usage/guess.ts'
import { guessDwellings, guessHeat, guessWater, type Household } from '../../src/usage/household.ts'
import { guessContract, guessUsagePower } from '../../src/usage/power.ts'

const ends = ({ low, value, high }: Guess): string[] => [low, value, high]

const HOUSE: Household = {
  building: 'detached',
  floorArea: '150',
  decade: '1980',
  people: '4',
  station: 'Helsinki',
}

test('water is 113 litres a person a day, between 50 and 150, to three digits', () => {
  expect(ends(guessWater('4'))).toEqual(['73', '165', '219'])
  // 82.49 must not become 82.5 on its way.
  expect(guessWater('2').value).toBe('82')
  // 1 095, 2 474.7 and 3 285.
  expect(ends(guessWater('60'))).toEqual(['1100', '2470', '3290'])
})

test('heat is space heating in the home’s climate, and hot water', () => {
  // 110 × 3 878 × 0.955 / 4 233 / 0.95 = 101.3 kWh/m², or 15.196 MWh; 164.98 × 0.4 × 58 = 3.828 MWh.
  const guess = guessHeat(HOUSE)
  expect(ends(guess)).toEqual(['14.3', '19', '23.8'])
  expect(guess.figures).toEqual({ area: '150', perArea: '101', hotWater: '3.8' })
  expect(Number(guess.hotWaterShare)).toBeCloseTo(3.828 / 19.023, 3)
})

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
