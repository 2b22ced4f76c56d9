import { isSame } from '../common/tree.ts'
import { isValidHome } from '../home/schema.ts'
import { revert } from './revert.ts'
import { currentHome, type HomeList, type SavedData, type State, type UndoReason } from './state.ts'

const DEPTH = 20

function dataOf({ saved, visits, visit }: SavedData): SavedData {
  return { saved, visits, visit }
}

/** Notes how to take a step back, unless it changed nothing. `changesMore` tells of a change outside the state. */
export function undoably(
  state: State,
  next: State,
  reason: UndoReason,
  changesMore = false,
): State {
  const before = dataOf(state)
  const after = dataOf(next)
  if (!changesMore && isSame(before, after)) return state
  return { ...next, undoable: [...next.undoable, { reason, before, after }].slice(-DEPTH) }
}

/** Brings back what the last step took, and keeps what has been entered since. */
export function undone(state: State): State {
  const last = state.undoable.at(-1)
  if (!last) return state
  const { before, after } = last
  let overwrites = false

  function restored(
    now: HomeList | undefined,
    earlier: HomeList,
    later: HomeList | undefined,
  ): HomeList {
    if (!now || !later) return earlier
    if (isSame(earlier, later)) return now
    const reverted = revert({ homes: now.homes }, { homes: earlier.homes }, { homes: later.homes })
    const { homes } = reverted.tree
    const isUsable = homes.length > 0 && homes.every(isValidHome)
    overwrites ||= reverted.overwrites || !isUsable
    if (!isUsable) return earlier
    const current = earlier.current === later.current ? now.current : earlier.current
    return { homes, current: currentHome({ homes, current }).id }
  }

  const visits = { ...state.visits }
  for (const [id, earlier] of Object.entries(before.visits)) {
    if (earlier) visits[id] = restored(visits[id], earlier, after.visits[id])
  }
  const next: State = {
    ...state,
    saved: restored(state.saved, before.saved, after.saved),
    visits,
    visit: before.visit === after.visit ? state.visit : before.visit,
    undoable: state.undoable.slice(0, -1),
    lastUndone: last,
  }
  // An undo that displaces later entries can itself be undone.
  return overwrites ? undoably(state, next, 'undone') : next
}
