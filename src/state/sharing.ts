import { correctionFor } from '../scenario/correction.ts'
import type { Scenario } from '../scenario/scenario.ts'
import { shownIn, type State } from './state.ts'

/** What the answer on the page rests on. A copied bill or another town's prices are not the reader's. */
export function sharedPart(state: State): Scenario {
  const scenario = shownIn(state)
  const [water, heat] = [correctionFor(scenario, 'water'), correctionFor(scenario, 'heat')]
  return {
    ...scenario,
    otherTowns: undefined,
    corrections: (water ?? heat) && { water, heat },
    bills: state.page === 'bill' ? scenario.bills : undefined,
    joining: state.page === 'joining' ? scenario.joining : undefined,
  }
}
