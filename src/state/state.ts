import type { Language } from '../pricing/tariff/types.ts'
import type { Damage } from '../scenario/read-formats.ts'
import type { Saved, Scenario } from '../scenario/scenario.ts'

const VIEWS = ['home', 'water', 'heat', 'outlook', 'connection', 'compare'] as const
export type View = (typeof VIEWS)[number]
/** With those that only the site has. */
export const PAGES = [...VIEWS, 'bill', 'budget', 'joining', 'embed'] as const
export type Page = (typeof PAGES)[number]

/** Everything that has been entered or opened. */
export interface Holdings {
  saved: Saved
  /** Each shared link opened in this tab, with the edits made to it. None touches `saved`. */
  visits: Readonly<Partial<Record<string, Scenario>>>
  /** The one of them that is on the page, if any is. */
  visit?: string
}

export type Loss =
  | 'cleared'
  | 'removed'
  | 'adopted'
  | 'replaced'
  | 'pricesDropped'
  | 'monthsPasted'
  | 'monthReplaced'
  | 'meterImported'
  | 'trialDropped'
  | 'billCleared'
  | 'undone'

export interface Undoable {
  loss: Loss
  before: Holdings
  after: Holdings
}

export interface State extends Holdings {
  page: Page
  language: Language
  /** The latest last. */
  undoable: readonly Undoable[]
  linkDamage?: Damage | 'partial'
  savedDamage?: Damage | 'partial'
  /** Set while storage will not take what was entered. */
  unsaved?: boolean
}

/** Whether a scenario would be read back from storage. */
export type Soundness = (scenario: Scenario) => boolean

export function newState(saved: Saved, language: Language): State {
  return { saved, visits: {}, page: 'home', language, undoable: [] }
}

/** The scenario on the page. */
export function shownIn({ saved, visits, visit }: Holdings): Scenario {
  return (visit === undefined ? undefined : visits[visit]) ?? saved.scenario
}

export function withShown(state: State, scenario: Scenario): State {
  const { saved, visits, visit } = state
  if (visit === undefined) return { ...state, saved: { ...saved, scenario } }
  return { ...state, visits: { ...visits, [visit]: scenario } }
}
