import { isSame, reverted } from '../common/tree.ts'
import type { Scenario } from '../scenario/scenario.ts'
import type { Holdings, Loss, Soundness, State } from './state.ts'

const DEPTH = 20

/** These replace a whole scenario. Parts of the old one would make no sense among the new. */
const WHOLESALE: readonly Loss[] = ['cleared', 'adopted', 'replaced', 'undone']

function holdingsOf({ saved, visits, visit }: Holdings): Holdings {
  return { saved, visits, visit }
}

/** Notes how to take a step back, unless it changed nothing. */
export function undoably(state: State, next: State, loss: Loss): State {
  const [before, after] = [holdingsOf(state), holdingsOf(next)]
  if (isSame(before, after)) return state
  return { ...next, undoable: [...next.undoable, { loss, before, after }].slice(-DEPTH) }
}

/** Brings back what the last loss took, and keeps what has been entered since. */
export function undone(state: State, isSound: Soundness): State {
  const last = state.undoable.at(-1)
  if (!last) return state
  const { loss, before, after } = last
  let overwrites = false

  function restored(now: Scenario, earlier: Scenario, later: Scenario): Scenario {
    if (isSame(earlier, later)) return now
    const merged = reverted(now, earlier, later)
    if (!WHOLESALE.includes(loss) && isSound(merged)) {
      // Taking the step again leads back here, unless a later entry has given way.
      overwrites ||= !isSame(reverted(merged, later, earlier), now)
      return merged
    }
    overwrites ||= !isSame({ ...now, withVat: later.withVat }, later)
    return earlier
  }

  const { kept } = state.saved
  const keptSince = kept.filter((each) => !after.saved.kept.some((old) => isSame(old, each)))
  const saved = {
    scenario: restored(state.saved.scenario, before.saved.scenario, after.saved.scenario),
    kept: isSame(before.saved.kept, after.saved.kept) ? kept : [...before.saved.kept, ...keptSince],
  }
  const visits = Object.entries(state.visits).map(([id, now]) => {
    const [earlier, later] = [before.visits[id], after.visits[id]]
    return [id, now && earlier && later ? restored(now, earlier, later) : now]
  })
  const next: State = {
    ...state,
    saved: isSame(saved, state.saved) ? state.saved : saved,
    visits: Object.fromEntries(visits) as State['visits'],
    visit: before.visit === after.visit ? state.visit : before.visit,
    undoable: state.undoable.slice(0, -1),
  }
  // An undo that displaces later entries is a loss like any other.
  return overwrites ? undoably(state, next, 'undone') : next
}
