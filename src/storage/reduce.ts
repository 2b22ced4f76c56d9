import type { Home } from '../home/home.ts'
import type { Place } from '../home/records.ts'
import { isValidHome } from '../home/schema.ts'
import type { Language } from '../pricing/tariff/types.ts'
import { type Edit, edited, undoReasonOf } from './edits.ts'
import {
  MAX_HOMES,
  withBuildings,
  withHome,
  withImported,
  withNewHome,
  withoutHome,
  withSplitHome,
} from './home-list.ts'
import {
  type Damage,
  type HomeList,
  isNothingSaved,
  onlyHome,
  type Page,
  shownHome,
  shownHomes,
  type State,
  withShownHomes,
} from './state.ts'
import { undoably, undone } from './undo.ts'

export type StateEvent =
  /** Of the home on the page, unless `id` names another. */
  | { type: 'edited'; edit: Edit; id?: string }
  /** A new home, or a copy. */
  | { type: 'homeAdded'; home: Home }
  | { type: 'homeOpened'; id: string }
  | { type: 'homeRemoved'; id: string; spare: Home }
  | { type: 'homeSplit'; earlier: Place; newId: string }
  /** Homes that a file's buildings were added to, and new ones made for them. */
  | { type: 'buildingsImported'; homes: Home[] }
  | { type: 'homesRestored'; list: HomeList }
  | { type: 'cleared'; spare: Home; withDraft?: boolean }
  | { type: 'undone' }
  | { type: 'noticeClosed' }
  | { type: 'navigated'; page: Page }
  | { type: 'languageChosen'; language: Language }
  /** At an address. `opened` is its link's homes, if they are newer than those in `visits`. */
  | { type: 'arrived'; page: Page; visit?: string; opened?: HomeList; damage?: Damage }
  | { type: 'linkLeft' }
  | { type: 'linkAdopted' }
  | { type: 'storageRead'; saved?: HomeList; damage?: Damage }
  | { type: 'storageWritten'; succeeded: boolean }

/** An edit that could not be read back from storage is refused. */
function afterEdit(state: State, edit: Edit, id = shownHome(state).id): State {
  const list = shownHomes(state)
  const before = list.homes.find((each) => each.id === id)
  const home = before && edited(before, edit)
  if (!home || !isValidHome(home)) return state
  const next = withShownHomes(state, withHome(list, home))
  const reason = undoReasonOf(edit)
  return reason ? undoably(state, next, reason) : next
}

/** What was lost from a link alone cannot be seen to come back once that link is left. */
function visiting(state: State, visit: string | undefined): State {
  if (visit === state.visit) return state
  const undoable = state.undoable.filter(({ before, after }) => before.saved !== after.saved)
  return { ...state, visit, undoable }
}

/** In another home, an offer to undo the last one's step would be taken for something else. */
function movingOn(state: State): State {
  const undoable = state.undoable.filter(
    ({ reason }) => reason === 'cleared' || reason === 'homeRemoved',
  )
  return { ...state, undoable }
}

function withinLimit(state: State, next: State): State {
  const isOverLimit = shownHomes(next).homes.length > MAX_HOMES
  return { ...(isOverLimit ? state : next), isOverLimit }
}

function imported(state: State, list: HomeList): State {
  const next = { ...visiting(state, undefined), saved: withImported(state.saved, list) }
  return withinLimit(state, undoably(state, next, 'homesAdded'))
}

/** Every change of state goes through here. */
export function reduce(state: State, event: StateEvent): State {
  const list = shownHomes(state)
  switch (event.type) {
    case 'edited':
      return afterEdit(state, event.edit, event.id)
    case 'homeAdded':
      return withinLimit(state, withShownHomes(movingOn(state), withNewHome(list, event.home)))
    case 'homeOpened':
      return withShownHomes(movingOn(state), { ...list, current: event.id })
    case 'homeRemoved': {
      const next = withShownHomes(state, withoutHome(list, event.id, event.spare))
      return undoably(state, { ...next, isOverLimit: false }, 'homeRemoved')
    }
    case 'homeSplit': {
      const next = withShownHomes(state, withSplitHome(list, event.earlier, event.newId))
      return withinLimit(state, undoably(state, next, 'homeSplit'))
    }
    case 'buildingsImported': {
      const next = withShownHomes(state, withBuildings(list, event.homes.filter(isValidHome)))
      return withinLimit(state, undoably(state, next, 'meterImported'))
    }
    case 'homesRestored':
      return imported(state, event.list)
    case 'cleared': {
      const saved = isNothingSaved(state.saved) ? state.saved : onlyHome(event.spare)
      const next = { ...visiting(state, undefined), saved, visits: {} }
      return undoably(state, next, 'cleared', event.withDraft)
    }
    case 'undone':
      return undone(state)
    case 'noticeClosed':
      return state.isOverLimit ? { ...state, isOverLimit: false } : { ...state, undoable: [] }
    case 'navigated':
      return { ...state, page: event.page, linkDamage: undefined }
    case 'languageChosen':
      return { ...state, language: event.language }
    case 'arrived': {
      const { page, visit, opened, damage } = event
      const next = { ...visiting(state, visit), page, linkDamage: damage }
      return opened && visit !== undefined ? withShownHomes(next, opened) : next
    }
    case 'linkLeft':
      return { ...visiting(state, undefined), linkDamage: undefined }
    case 'linkAdopted':
      return state.visit === undefined ? state : imported(state, list)
    case 'storageRead':
      return { ...state, saved: event.saved ?? state.saved, savedDamage: event.damage }
    case 'storageWritten':
      return !state.unsaved === event.succeeded ? state : { ...state, unsaved: !event.succeeded }
  }
}
