import { Decimal } from '../../common/decimal.ts'
import { type Guess, range } from '../../home/usage/guess.ts'

interface FuelFacts {
  unit: string
  /** MWh in one unit. */
  content: string
  /** Ours: how much of that reaches the house, at the least, most likely and at the most. */
  efficiency: readonly [low: string, value: string, high: string]
  priceUnit: string
  /** Euros for a price of 1 on an amount of 1. */
  euros: string
  /** With VAT, from Statistics Finland. See docs/estimates.md. */
  price: string
  /** The lowest and highest of that year, where they are known. */
  swing?: readonly [low: string, high: string]
}

const BURNER = ['0.7', '0.8', '0.9'] as const

export const FUELS = {
  oil: {
    unit: 'l',
    content: '0.01',
    efficiency: BURNER,
    priceUnit: '€/l',
    euros: '1',
    price: '1.51',
    swing: ['1.20', '2.03'],
  },
  electricity: {
    unit: 'kWh',
    content: '0.001',
    efficiency: ['1', '1', '1'],
    priceUnit: 'c/kWh',
    euros: '0.01',
    price: '15.5',
  },
  pellets: {
    unit: 't',
    content: '4.75',
    efficiency: BURNER,
    priceUnit: '€/t',
    euros: '1',
    price: '386',
  },
} satisfies Record<string, FuelFacts>

export type Fuel = keyof typeof FUELS

export function factsOf(fuel: Fuel): FuelFacts {
  return FUELS[fuel]
}

/** The heat that a year's fuel gives to the house. */
export function heatFrom(fuel: Fuel, amount: string): Guess {
  const { content, efficiency } = factsOf(fuel)
  const at = (share: string): Decimal => Decimal.mul(amount, content).times(share)
  const [low, value, high] = efficiency
  const figures = { efficiency: Decimal.mul(value, 100).toFixed() }
  return { ...range(at(value), at(low), at(high), 1), reason: 'fuel', figures }
}
