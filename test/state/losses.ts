import { isBranch, valueAt } from '../../src/common/tree.ts'
import { newScenario } from '../../src/scenario/scenario.ts'
import { asTried } from '../../src/scenario/trial.ts'
import type { StateEvent } from '../../src/state/reduce.ts'
import { type Holdings, shownIn, type State } from '../../src/state/state.ts'

/** Picked from a list, where one pick may reset another. All other texts are entries. */
const PICKS = ['town', 'building', 'mode', 'tariff', 'propertyType']

function textsIn(tree: unknown): string[] {
  if (!isBranch(tree)) return typeof tree === 'string' ? [tree] : []
  return Object.entries(tree).flatMap(([key, child]) => (PICKS.includes(key) ? [] : textsIn(child)))
}

/** A figure is the same entry in kWh as in MWh. */
const digitsOf = (text: string): string => text.replace('.', '').replace(/^(-?)0+|0+$/g, '$1')

/** A change of unit rounds a figure that is much longer. */
const LONGEST = 30
const BLANKS = textsIn(newScenario())

function entriesIn(tree: unknown): string[] {
  return textsIn(tree)
    .filter((text) => !BLANKS.includes(text) && text.length <= LONGEST)
    .map(digitsOf)
}

const heldIn = ({ saved, visits }: Holdings): string[] => entriesIn([saved, visits])

/** What the visitor means to replace by the event. */
function givenUp(before: State, event: StateEvent): string[] {
  const shown = shownIn(before)
  if (event.type === 'edited' && event.edit.type === 'typed') {
    const form = event.view ? asTried(shown, event.view) : shown
    return entriesIn(valueAt(form, event.edit.path.split('.')))
  }
  // The name field is what names the kept scenario.
  if (event.type === 'kept') return entriesIn(shown.name)
  // The address holds a newer version of the same visit.
  if (event.type === 'arrived' && event.visit) return entriesIn(before.visits[event.visit])
  // An undo takes away what its step brought, but nothing that was entered since.
  const step = before.undoable.at(-1)
  return event.type === 'undone' && step ? heldIn(step.after) : []
}

/** The entries that are nowhere after an event. One that has only moved is not lost. */
export function lostBy(before: State, event: StateEvent, after: State): string[] {
  const accountedFor = new Set([...heldIn(after), ...givenUp(before, event)])
  return [...new Set(heldIn(before))].filter((entry) => !accountedFor.has(entry))
}
