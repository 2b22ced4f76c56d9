import { isBranch, valueAt } from '../../src/common/tree.ts'
import { type Home, newHome } from '../../src/home/home.ts'
import { contractOf, storedAs } from '../../src/home/records.ts'
import type { Edit } from '../../src/storage/edits.ts'
import type { StateEvent } from '../../src/storage/reduce.ts'
import { type SavedData, shownHome, type State } from '../../src/storage/state.ts'
import { TODAY } from '../home/helpers.ts'

/** What the page sets by itself, or what is picked from a list. All other texts are entries. */
const NOT_TYPED = [
  'id',
  'current',
  'town',
  'building',
  'type',
  'source',
  'tariff',
  'from',
  'to',
  'forecastFrom',
  'created',
  'includesVat',
  'per',
]

function textsIn(tree: unknown): string[] {
  if (!isBranch(tree)) return typeof tree === 'string' ? [tree] : []
  return Object.entries(tree).flatMap(([key, child]) =>
    NOT_TYPED.includes(key) ? [] : textsIn(child),
  )
}

const BLANKS = [TODAY, ...textsIn(newHome('', TODAY))]

const entriesIn = (tree: unknown): string[] =>
  textsIn(tree).filter((text) => !BLANKS.includes(text))
const heldIn = ({ saved, visits }: SavedData): string[] => entriesIn([saved, visits])

/** What the visitor means to replace by typing over it. */
function typedOver(home: Home, edit: Edit): unknown {
  if (edit.type === 'recordTyped') return storedAs(home[edit.service], edit.record)
  if (edit.type === 'described')
    return Object.keys(edit.facts).map((key) => valueAt(home.facts, [key]))
  if (edit.type === 'questionsAnswered')
    return Object.keys(edit.questions).map((key) => valueAt(home.questions, [key]))
  return (
    edit.type === 'inputsAnswered' && contractOf(home[edit.service], home.facts).inputs[edit.tariff]
  )
}

function givenUp(before: State, event: StateEvent): string[] {
  if (event.type === 'edited') return entriesIn(typedOver(shownHome(before), event.edit))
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
