import type { Month } from '../common/month.ts'
import { type Home, isUntouched, newHome } from '../home/home.ts'
import type { Language } from '../pricing/tariff/types.ts'

const VIEWS = ['home', 'water', 'heat', 'outlook', 'connection', 'compare'] as const
export type View = (typeof VIEWS)[number]
/** With those that only the site has. */
export const PAGES = [...VIEWS, 'use', 'bill', 'budget', 'heating', 'embed'] as const
export type Page = (typeof PAGES)[number]

/** One home at least. */
export interface HomeList {
  homes: Home[]
  /** The id of the one that the views show. */
  current: string
}

/** Everything that has been entered or opened. */
export interface SavedData {
  saved: HomeList
  /** The homes of each shared link opened in this tab, with the edits made to them. */
  visits: Readonly<Partial<Record<string, HomeList>>>
  /** The one of them that is on the page, if any is. */
  visit?: string
}

export type UndoReason =
  | 'cleared'
  | 'homeRemoved'
  | 'homesAdded'
  | 'homeSplit'
  | 'recordsRemoved'
  | 'recordsMoved'
  | 'recordChanged'
  | 'pricesPasted'
  | 'monthsPasted'
  | 'monthReplaced'
  | 'meterImported'
  | 'billApplied'
  | 'billCleared'
  | 'leakDismissed'
  | 'undone'

export interface Undoable {
  reason: UndoReason
  before: SavedData
  after: SavedData
}

/** Why stored text could not be opened, or not all of it. */
export type Damage = 'damaged' | 'tooLarge' | 'newer' | 'partial'

export interface State extends SavedData {
  page: Page
  language: Language
  /** The latest last. */
  undoable: readonly Undoable[]
  lastUndone?: Undoable
  linkDamage?: Damage
  savedDamage?: Damage
  /** Set while storage will not take what was entered. */
  unsaved?: boolean
  /** Set when the last step was refused, as it would have made too many homes. */
  isOverLimit?: boolean
}

export function onlyHome(home: Home): HomeList {
  return { homes: [home], current: home.id }
}

export function nothingSaved(today: Month): HomeList {
  return onlyHome(newHome('first', today))
}

export function isNothingSaved({ homes }: HomeList): boolean {
  return homes.length === 1 && homes.every(isUntouched)
}

export function newState(saved: HomeList, language: Language): State {
  return { saved, visits: {}, page: 'home', language, undoable: [] }
}

/** The visitor's own homes, or those of the link that is open. */
export function shownHomes({ saved, visits, visit }: SavedData): HomeList {
  return (visit === undefined ? undefined : visits[visit]) ?? saved
}

export function currentHome({ homes, current }: HomeList): Home {
  return homes.find(({ id }) => id === current) ?? (homes[0] as Home)
}

export function shownHome(data: SavedData): Home {
  return currentHome(shownHomes(data))
}

export function withShownHomes(state: State, list: HomeList): State {
  const { visits, visit } = state
  if (visit === undefined) return { ...state, saved: list }
  return { ...state, visits: { ...visits, [visit]: list } }
}
