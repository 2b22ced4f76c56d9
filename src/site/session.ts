import type { Month } from '../common/month.ts'
import {
  type Damage,
  readLink,
  readSaved,
  type Saved,
  writeLink,
  writeSaved,
} from '../scenario/formats.ts'
import { newScenario, type Scenario } from '../scenario/scenario.ts'
import { type Page, readAddress, writeAddress } from './address.ts'
import { load, save, setAside } from './storage.ts'

export interface SessionState {
  page: Page
  kept: Scenario[]
  /** Set while a shared link is open. It marks the history entries that belong to that visit. */
  visit?: number
  linkDamage?: Damage
  savedDamage?: Damage
  /** What was cleared a moment ago, so that it can be brought back. */
  cleared?: Saved
}

interface HistoryState {
  visit?: number
  rescued?: string
}

/**
 * Keeps the scenario where it belongs: the visitor's own in storage, and a shared one in the
 * address, so that opening a link never touches what the visitor had saved.
 */
export class Session {
  state: SessionState
  /** The scenario on the page. */
  shown: Scenario
  #onChange: (state: SessionState, shown?: Scenario) => void = () => {}
  #own: Scenario
  #addressTimer: number | undefined
  readonly #today: Month

  constructor(today: Month) {
    this.#today = today
    const { rescued } = (history.state ?? {}) as HistoryState
    const stored = load('localStorage')
    const found = rescued ? readSaved(rescued) : stored?.damage ? load('sessionStorage') : stored
    const { scenario = newScenario(), kept = [] } = found?.content ?? {}
    this.shown = this.#own = scenario
    this.state = { page: 'home', kept, savedDamage: stored?.damage }
    this.arrive()
  }

  /** The listener gets each new state, and the scenario if the page must show another. */
  listen(onChange: (state: SessionState, shown?: Scenario) => void): void {
    this.#onChange = onChange
  }

  /** Follows the address, after a load or a step back or forward. */
  arrive(): void {
    const { page, link } = readAddress(location.hash)
    const { visit } = (history.state ?? {}) as HistoryState
    const isSameVisit = visit !== undefined && visit === this.state.visit
    const opened = link === undefined || isSameVisit ? undefined : readLink(link)
    if (isSameVisit) this.#set({ page })
    else if (opened?.content) {
      this.#set({ page, visit: visit ?? Math.random(), linkDamage: undefined }, opened.content)
    } else this.#set({ page, visit: undefined, linkDamage: opened?.damage }, this.#own)
    // A link that could not be read stays in the address: it may open after an update.
    if (!opened?.damage) this.#writeAddress('replaceState')
  }

  go(page: Page): void {
    this.#writeAddress('replaceState')
    const isNew = page !== this.state.page
    this.#set({ page, linkDamage: undefined })
    if (isNew) this.#writeAddress('pushState')
  }

  /** Takes note of what the user has entered. */
  edit(scenario: Scenario): void {
    if (JSON.stringify(scenario) === JSON.stringify(this.shown)) return
    this.shown = scenario
    if (this.state.cleared) this.#set({ cleared: undefined })
    if (this.state.visit === undefined) {
      this.#own = scenario
      return this.#save()
    }
    // Browsers limit how often the address may change.
    clearTimeout(this.#addressTimer)
    this.#addressTimer = window.setTimeout(() => this.#writeAddress('replaceState'), 300)
  }

  setKept(kept: Scenario[]): void {
    this.#set({ kept })
    this.#save()
  }

  /** Another tab has saved. Its kept scenarios must not be written over with an older list. */
  hearOtherTab(): void {
    const stored = load('localStorage')
    this.#set({ kept: stored?.content?.kept ?? this.state.kept, savedDamage: stored?.damage })
    if (stored?.content && this.state.visit !== undefined) this.#own = stored.content.scenario
  }

  /** Ends a visit, with the visitor's own scenario or with the shared one as their own. */
  leave(adopt: boolean): void {
    this.#writeAddress('replaceState')
    if (adopt) this.#own = this.shown
    this.#set({ visit: undefined }, this.#own)
    this.#writeAddress('pushState')
    if (adopt) this.#save()
  }

  clear(): void {
    const cleared = { scenario: this.#own, kept: this.state.kept }
    this.#own = newScenario()
    this.#set({ kept: [], visit: undefined, cleared }, this.#own)
    this.#writeAddress('replaceState')
    save(this.#area(), undefined)
  }

  restore({ scenario, kept }: Saved): void {
    this.#own = scenario
    this.#set({ cleared: undefined }, scenario)
    this.setKept(kept)
  }

  startAfresh(): void {
    if (!setAside()) return
    this.#set({ savedDamage: undefined })
    this.#save()
  }

  linkTo(scenario: Scenario): string {
    const address = { page: this.state.page, link: writeLink(scenario, this.#today) }
    return location.origin + location.pathname + writeAddress(address)
  }

  /** The history entry carries the scenario over, even where storage is blocked. */
  reload(): void {
    const rescued = writeSaved({ scenario: this.#own, kept: this.state.kept })
    this.#writeAddress('replaceState', rescued)
    location.reload()
  }

  #set(change: Partial<SessionState>, shown?: Scenario): void {
    const isOther = shown !== undefined && shown !== this.shown
    this.state = { ...this.state, ...change }
    this.shown = shown ?? this.shown
    this.#onChange(this.state, isOther ? shown : undefined)
  }

  /** Saved data that this release cannot read is left alone, for one that can. */
  #area(): 'localStorage' | 'sessionStorage' {
    return this.state.savedDamage ? 'sessionStorage' : 'localStorage'
  }

  #save(): void {
    save(this.#area(), { scenario: this.#own, kept: this.state.kept })
  }

  #writeAddress(method: 'pushState' | 'replaceState', rescued?: string): void {
    const { page, visit } = this.state
    const link = visit === undefined ? undefined : writeLink(this.shown, this.#today)
    const hash = page === 'home' && !link ? '' : writeAddress({ page, link })
    const state: HistoryState = { visit, rescued }
    history[method](state, '', location.pathname + location.search + hash)
  }
}
