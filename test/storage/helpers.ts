import { homeCost } from '../../src/home/cost/home-cost.ts'
import type { Facts, Home } from '../../src/home/home.ts'
import type { Edit } from '../../src/storage/edits.ts'
import { reduce, type StateEvent } from '../../src/storage/reduce.ts'
import { newState, nothingSaved, type State } from '../../src/storage/state.ts'
import { blankScenario } from '../../src/storage/versions/version-2.ts'
import { AS_PRINTED, TODAY } from '../home/helpers.ts'

export const FRESH = newState(nothingSaved(TODAY), 'en')
export const play = (events: StateEvent[], from = FRESH): State => events.reduce(reduce, from)
export const edit = (change: Edit, id?: string): StateEvent => ({
  type: 'edited',
  edit: change,
  id,
})
export const described = (facts: Partial<Facts>) => edit({ type: 'described', facts })

/** A scenario of version 1 or 2, as those releases stored it. */
export function scenarioWith({ home = {}, water = {}, heat = {}, ...rest } = {}) {
  const blank = blankScenario(TODAY)
  return {
    ...blank,
    ...rest,
    home: { ...blank.home, ...home },
    water: { ...blank.water, ...water },
    heat: { ...blank.heat, ...heat },
  }
}

export const oldLink = (version: number, scenario: unknown): string =>
  `${version}.${Buffer.from(JSON.stringify(scenario)).toString('base64url')}`

export const grossOf = (home: Home, context = AS_PRINTED, from?: string): string[] =>
  homeCost(home, context, from).priced.map(({ estimate }) => estimate.gross)
