import { Decimal } from '../../common/decimal.ts'
import { type Budget, budgetOf } from '../../home/cost/budget.ts'
import type { PricingContext } from '../../home/cost/choose-tariff.ts'
import { homeFigure } from '../../home/facts.ts'
import type { Home } from '../../home/home.ts'
import type { Service } from '../../pricing/tariff/types.ts'

/** A terrace or a block as its treasurer compares it. */
export interface CompanyFigures {
  floorArea?: string
  /** A year's m³ and MWh. */
  water?: string
  heat?: string
  /** kWh a year for each m². */
  heatPerArea?: string
  budget?: Budget
}

export function companyFigures(
  home: Home,
  context: PricingContext,
  year: number,
  withVat: boolean,
): CompanyFigures {
  const { budget } = budgetOf({ ...home, withVat }, context, year)
  const used = (service: Service): string | undefined =>
    budget?.supplies.find((each) => each.service === service)?.used
  const floorArea = homeFigure(home.facts, 'floorArea', [])
  const heat = used('heat')
  const heatPerArea = heat && floorArea && Decimal.mul(heat, 1000).div(floorArea).toFixed(0)
  return { floorArea, water: used('water'), heat, heatPerArea, budget }
}
