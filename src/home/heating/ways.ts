import { Decimal } from '../../common/decimal.ts'
import { listsIn } from '../../tariffs/catalogue.ts'
import type { Fuel } from '../../tariffs/fuels.ts'
import { TOWN_HEAT } from '../../tariffs/town-prices.ts'
import { TOWNS } from '../../tariffs/towns.ts'
import type { Facts } from '../home.ts'

export const WAY_IDS = [
  'district',
  'electric',
  'airToAir',
  'oil',
  'pellets',
  'groundSource',
  'airToWater',
] as const
/** A way of heating. `airToAir` is electric heating with such a pump beside it. */
export type Way = (typeof WAY_IDS)[number]
export type FuelWay = Exclude<Way, 'district'>

export type Bounded = Record<'value' | 'low' | 'high', string>

interface WayFacts {
  fuel: Fuel
  /** Heat for each unit of energy bought, over a year. */
  factor: Bounded
  /** The share of space heating that it makes. Direct electricity makes the rest, and the hot water. */
  share?: Bounded
  /** Installed in a house, with VAT. */
  guidePrice?: Bounded
  /** Whether it heats through water, and so needs radiators. */
  isWaterBorne: boolean
}

function bounded(value: string, low = value, high = value): Bounded {
  return { value, low, high }
}

const BURNER = bounded('0.8', '0.7', '0.9')

/** All are ours, from weak sources. See docs/heating.md. */
export const WAYS: Record<FuelWay, WayFacts> = {
  electric: { fuel: 'electricity', factor: bounded('1'), isWaterBorne: false },
  airToAir: {
    fuel: 'electricity',
    factor: bounded('2.5', '2', '3'),
    share: bounded('0.4', '0.3', '0.6'),
    guidePrice: bounded('2500', '2000', '3000'),
    isWaterBorne: false,
  },
  oil: { fuel: 'oil', factor: BURNER, isWaterBorne: true },
  pellets: { fuel: 'pellets', factor: BURNER, isWaterBorne: true },
  groundSource: {
    fuel: 'electricity',
    factor: bounded('3', '2.5', '3.5'),
    guidePrice: bounded('23000', '15000', '30000'),
    isWaterBorne: true,
  },
  airToWater: {
    fuel: 'electricity',
    factor: bounded('2.1', '1.8', '2.5'),
    guidePrice: bounded('15000', '12000', '22000'),
    isWaterBorne: true,
  },
}

export function isWaterBorne(way: Way): boolean {
  return way === 'district' || WAYS[way].isWaterBorne
}

/** Whether the statistics or a list know of district heat in the town. */
export function hasNetwork(town: string): boolean {
  const isListed = listsIn(town).some(([, { service }]) => service === 'heat')
  return isListed || !!TOWN_HEAT.get(town)?.seller || !TOWNS.has(town)
}

export function wayOf({ heating, town, building }: Facts): Way {
  return heating ?? (building === 'detached' && !hasNetwork(town) ? 'electric' : 'district')
}

/** The whole home's heat for each unit of energy bought. A quoted factor is taken as certain. */
export function factorOf(way: FuelWay, hotWaterShare: string, quoted?: string): Bounded {
  const { share } = WAYS[way]
  const factor = quoted ? bounded(quoted) : WAYS[way].factor
  if (!share) return factor
  const at = (bound: keyof Bounded): string => {
    const pumped = Decimal.sub(1, hotWaterShare).times(share[bound])
    const bought = Decimal.sub(1, pumped).plus(pumped.div(factor[bound]))
    return Decimal.div(1, bought).toDecimalPlaces(3).toFixed()
  }
  return bounded(at('value'), at('low'), at('high'))
}
