import { Decimal } from '../common/decimal.ts'
import { type Guess, quarterEitherWay, range } from './guess.ts'

/** A year's kWh over the highest daily mean kW, as measured in one building over four years. */
const HOURS = { typical: '2750', fewest: '2540', most: '3520' }

/** Finnish Energy's type buildings, as Oulun Energia prints them. */
const HOUSE = { energy: 18, contractPower: 10, flow: 0.15 }
const TERRACE = { energy: 150, contractPower: 70, flow: 0.8 }
const BLOCK = { energy: 600, contractPower: 230, flow: 2.8 }

export function guessUsagePower(energy: string): Guess {
  const at = (hours: string): Decimal => Decimal.mul(energy, 1000).div(hours)
  return {
    ...range(at(HOURS.typical), at(HOURS.most), at(HOURS.fewest), 1),
    reason: 'usagePower',
    figures: { energy, hours: HOURS.typical },
  }
}

/** On the line between the two nearest type buildings; beyond them, in proportion. */
function likeTypeBuildings(energy: Decimal, figure: 'contractPower' | 'flow'): Decimal {
  if (energy.lte(HOUSE.energy)) return new Decimal(HOUSE[figure])
  if (energy.gte(BLOCK.energy)) return energy.times(BLOCK[figure]).div(BLOCK.energy)
  const [lower, upper] = energy.lt(TERRACE.energy) ? [HOUSE, TERRACE] : [TERRACE, BLOCK]
  const along = energy.minus(lower.energy).div(upper.energy - lower.energy)
  return along.times(Decimal.sub(upper[figure], lower[figure])).plus(lower[figure])
}

export function guessContract(energy: string, reason: 'contractPower' | 'flow'): Guess {
  const figure = likeTypeBuildings(new Decimal(energy), reason)
  return { ...quarterEitherWay(figure, reason === 'flow' ? 2 : 0), reason, figures: { energy } }
}
