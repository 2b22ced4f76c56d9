import { Decimal } from '../../common/decimal.ts'
import { type Guess, quarterEitherWay, range } from './guess.ts'
import { TYPE_BUILDINGS } from '../../tariffs/type-buildings.ts'

/** A year's kWh over the highest daily mean kW, as measured in one building over four years. */
const HOURS = { typical: '2750', fewest: '2540', most: '3520' }

const [HOUSE, TERRACE, BLOCK] = TYPE_BUILDINGS.heat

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
  if (energy.lte(HOUSE.usage)) return new Decimal(HOUSE[figure])
  if (energy.gte(BLOCK.usage)) return energy.times(BLOCK[figure]).div(BLOCK.usage)
  const [lower, upper] = energy.lt(TERRACE.usage) ? [HOUSE, TERRACE] : [TERRACE, BLOCK]
  const along = energy.minus(lower.usage).div(Decimal.sub(upper.usage, lower.usage))
  return along.times(Decimal.sub(upper[figure], lower[figure])).plus(lower[figure])
}

export function guessContract(energy: string, reason: 'contractPower' | 'flow'): Guess {
  const figure = likeTypeBuildings(new Decimal(energy), reason)
  return { ...quarterEitherWay(figure, reason === 'flow' ? 2 : 0), reason, figures: { energy } }
}
