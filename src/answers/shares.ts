import { Decimal, sum } from '../common/decimal.ts'
import { homeFigure } from '../scenario/home.ts'
import type { Home } from '../scenario/scenario.ts'
import type { Guess } from '../usage/guess.ts'
import { guessDwellings } from '../usage/household.ts'
import type { Priced } from './cost.ts'
import { isRough, side, written } from './total.ts'

export interface Dwellings {
  count?: string
  guess?: Guess
}

export function dwellingsOf(home: Home): Dwellings {
  if (home.dwellings) return { count: homeFigure(home, 'dwellings', []) }
  const floorArea = homeFigure(home, 'floorArea', [])
  const guess = floorArea ? guessDwellings(floorArea) : undefined
  return { count: guess?.value, guess }
}

/** A month's cost as a housing company budgets it. */
export interface Shares {
  perDwelling?: string
  perArea?: string
  rough: boolean
}

export function sharesOf(costs: readonly Priced[], home: Home, withVat: boolean): Shares {
  const monthly = sum(
    costs.map(({ estimate }) => Decimal.div(estimate[side(withVat)], estimate.months.length)),
  )
  return perHome(monthly, home, isRough(costs))
}

export function perHome(monthly: Decimal, home: Home, rough: boolean): Shares {
  const { count, guess } = dwellingsOf(home)
  const floorArea = homeFigure(home, 'floorArea', [])
  return {
    perDwelling: count && written(monthly.div(count), rough || guess !== undefined),
    perArea: floorArea && written(monthly.div(floorArea), false),
    rough,
  }
}
