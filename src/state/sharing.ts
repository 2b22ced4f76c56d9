import { type Month, yearOf } from '../common/month.ts'
import { correctionFor } from '../scenario/correction.ts'
import type { Scenario } from '../scenario/scenario.ts'
import { shownIn, type State } from './state.ts'

/** What the answer on the page rests on. A copied bill or another town's prices are not the reader's. */
export function sharedPart(state: State, today: Month): Scenario {
  const scenario = shownIn(state)
  const [water, heat] = [correctionFor(scenario, 'water'), correctionFor(scenario, 'heat')]
  const { page } = state
  const trial = (page === 'outlook' || page === 'connection') && scenario.trials?.[page]
  return {
    ...scenario,
    otherTowns: undefined,
    corrections: (water ?? heat) && { water, heat },
    bills: page === 'bill' ? scenario.bills : undefined,
    joining: page === 'joining' ? scenario.joining : undefined,
    budget: page === 'budget' ? { madeIn: String(yearOf(today)), ...scenario.budget } : undefined,
    trials: trial ? { [page]: trial } : undefined,
  }
}
