import { calendarMonth } from '../common/month.ts'
import type { Language } from '../pricing/tariff/types.ts'
import { isTownBound } from '../scenario/home-changes.ts'
import {
  isCopy,
  nothingSaved,
  type Saved,
  type Scenario,
  type SideView,
} from '../scenario/scenario.ts'
import { asTried, withTrialsOverruled, withTried } from '../scenario/trial.ts'
import { type Edit, edited } from './edits.ts'
import { type Loss, type Page, shownIn, type Soundness, type State, withShown } from './state.ts'
import { undoably, undone } from './undo.ts'

export type StateEvent =
  | { type: 'edited'; edit: Edit; view?: SideView }
  | { type: 'kept'; name: string }
  | { type: 'removed'; index: number }
  /** `name` is for the scenario that gives way, if it has none. */
  | { type: 'madeCurrent'; index: number; name: string }
  | { type: 'cleared' }
  | { type: 'undone' }
  | { type: 'undoDismissed' }
  | { type: 'navigated'; page: Page }
  | { type: 'languageChosen'; language: Language }
  /** At an address. `opened` is its link's scenario, if that is newer than the one in `visits`. */
  | { type: 'arrived'; page: Page; visit?: string; opened?: Scenario; damage?: State['linkDamage'] }
  | { type: 'linkLeft' }
  | { type: 'linkAdopted' }
  | { type: 'storageRead'; saved?: Saved; damage?: State['savedDamage'] }
  | { type: 'storageWritten'; succeeded: boolean }
  /** An embed's host has changed its starting values. */
  | { type: 'started'; scenario: Scenario }

function hasTownBound(byTariff: object = {}): boolean {
  return Object.keys(byTariff).some(isTownBound)
}

/** `before` is the scenario as the view that is edited has it. */
function lossBy(edit: Edit, before: Scenario, view: SideView | undefined): Loss | undefined {
  switch (edit.type) {
    case 'pricesDropped':
    case 'monthsPasted':
    case 'meterImported':
    case 'trialDropped':
    case 'billCleared':
      return edit.type
    case 'billApplied':
      return before.corrections?.[edit.service] && 'pricesDropped'
    case 'pricesBorrowed':
      return hasTownBound(before.tariffs) ? 'pricesDropped' : undefined
    case 'townChosen':
      // Only the home's entries wait in `otherTowns`.
      return view && hasTownBound(before.trials?.[view]?.inputs) ? 'pricesDropped' : undefined
    case 'usageWasMonthly':
      return before[edit.service].months[calendarMonth(edit.month) - 1]
        ? 'monthReplaced'
        : undefined
    default:
      return undefined
  }
}

/** An edit that could not be read back from storage is refused. */
function afterEdit(
  state: State,
  edit: Edit,
  view: SideView | undefined,
  isSound: Soundness,
): State {
  const shown = shownIn(state)
  const inView = view ? asTried(shown, view) : shown
  const scenario =
    view && edit.type !== 'trialDropped'
      ? withTried(shown, view, edited(inView, edit))
      : edited(shown, edit)
  if (!isSound(scenario)) return state
  const next = withShown(state, scenario)
  const loss = lossBy(edit, inView, view)
  return loss ? undoably(state, next, loss) : next
}

function withKept(state: State, kept: Scenario[]): State {
  return { ...state, saved: { ...state.saved, kept } }
}

function madeCurrent(state: State, index: number, name: string): State {
  const { scenario, kept } = state.saved
  const opened = kept[index]
  if (!opened) return state
  // A link's page is not stored, so it gets a copy and the kept one stays where it is.
  if (state.visit !== undefined) return undoably(state, withShown(state, opened), 'replaced')
  const displaced = { ...scenario, name: scenario.name || name }
  // A nameless copy of another kept one need not be kept a second time.
  const isKept = !scenario.name && kept.some((each) => each !== opened && isCopy(each, scenario))
  return withKept(
    withShown(state, opened),
    isKept ? kept.toSpliced(index, 1) : kept.with(index, displaced),
  )
}

/** What was lost from a link alone cannot be seen to come back once that link is left. */
function visiting(state: State, visit: string | undefined): State {
  if (visit === state.visit) return state
  const undoable = state.undoable.filter(({ before, after }) => before.saved !== after.saved)
  return { ...state, visit, undoable }
}

/** Every change of state goes through here. */
export function reduce(state: State, event: StateEvent, isSound: Soundness): State {
  const { saved } = state
  switch (event.type) {
    case 'edited':
      return afterEdit(state, event.edit, event.view, isSound)
    case 'kept': {
      const shown = shownIn(state)
      const kept = [...saved.kept, { ...shown, name: event.name }]
      return withShown(withKept(state, kept), { ...shown, name: '' })
    }
    case 'removed':
      return undoably(state, withKept(state, saved.kept.toSpliced(event.index, 1)), 'removed')
    case 'madeCurrent':
      return madeCurrent(state, event.index, event.name)
    case 'cleared':
      return undoably(state, { ...state, saved: nothingSaved() }, 'cleared')
    case 'undone':
      return undone(state, isSound)
    case 'undoDismissed':
      return { ...state, undoable: [] }
    case 'navigated':
      return { ...state, page: event.page, linkDamage: undefined }
    case 'languageChosen':
      return { ...state, language: event.language }
    case 'arrived': {
      const { page, visit, opened, damage } = event
      const next = { ...visiting(state, visit), page, linkDamage: damage }
      return opened && visit !== undefined ? withShown(next, opened) : next
    }
    case 'linkLeft':
      return { ...visiting(state, undefined), linkDamage: undefined }
    case 'linkAdopted':
      return undoably(state, withShown(visiting(state, undefined), shownIn(state)), 'adopted')
    case 'storageRead':
      return { ...state, saved: event.saved ?? saved, savedDamage: event.damage }
    case 'storageWritten':
      return !state.unsaved === event.succeeded ? state : { ...state, unsaved: !event.succeeded }
    case 'started':
      return withShown(state, withTrialsOverruled(shownIn(state), event.scenario))
  }
}
