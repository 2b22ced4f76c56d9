import { isSound } from '../../src/scenario/salvage.ts'
import { reduce as reduceBy, type StateEvent } from '../../src/state/reduce.ts'
import type { State } from '../../src/state/state.ts'

export const reduce = (state: State, event: StateEvent): State => reduceBy(state, event, isSound)
