import { Decimal, sum } from '../../common/decimal.ts'
import { homeFigure } from '../facts.ts'
import type { Facts } from '../home.ts'
import type { Guess } from '../usage/guess.ts'
import { guessDwellings } from '../usage/household.ts'
import type { Priced } from './cost.ts'
import { isRough, vatBasis, written } from './total.ts'

export interface Dwellings {
  count?: string
  guess?: Guess
}

export function dwellingsOf(facts: Facts): Dwellings {
  if (facts.dwellings) return { count: homeFigure(facts, 'dwellings', []) }
  const floorArea = homeFigure(facts, 'floorArea', [])
  const guess = floorArea ? guessDwellings(floorArea) : undefined
  return { count: guess?.value, guess }
}

/** A month's cost as a housing company budgets it. */
export interface Shares {
  perDwelling?: string
  perArea?: string
  rough: boolean
}

export function sharesOf(costs: readonly Priced[], facts: Facts, withVat: boolean): Shares {
  const monthly = sum(
    costs.map(({ estimate }) => Decimal.div(estimate[vatBasis(withVat)], estimate.months.length)),
  )
  return perHome(monthly, facts, isRough(costs))
}

export function perHome(monthly: Decimal, facts: Facts, rough: boolean): Shares {
  const { count, guess } = dwellingsOf(facts)
  const floorArea = homeFigure(facts, 'floorArea', [])
  return {
    perDwelling: count && written(monthly.div(count), rough || guess !== undefined),
    perArea: floorArea && written(monthly.div(floorArea), false),
    rough,
  }
}
