import type { Month } from '../../common/month.ts'
import { readLink, writeLink } from '../../storage/link.ts'
import { readSaved, writeSaved } from '../../storage/saved.ts'
import { type HomeList, shownHomes, type State } from '../../storage/state.ts'
import type { Store } from '../../storage/store.ts'
import { readAddress, writeAddress } from './address.ts'

interface HistoryEntry {
  visit?: string
  /** When the homes in this entry's link were last edited. Other entries may hold a newer one. */
  edited?: number
  /** A link that was left before its last edit could be written into its own entry. */
  left?: { visit: string; edited: number; link: string }
  rescued?: string
}

/** Browsers limit how often the address may change. */
const PAUSE = 300

const entry = (): HistoryEntry => (history.state ?? {}) as HistoryEntry

/** What `reload` carried over. */
export function rescuedState(today: Month): HomeList | undefined {
  const { rescued } = entry()
  return rescued ? readSaved(rescued, today).content : undefined
}

/** Keeps the view, the language and a shared link's homes in the address. */
export function connectHistory(store: Store, today: Month): { reload(): void } {
  const editedAt = new Map<string | undefined, number>()
  let written = store.current()
  let namesLanguage = false
  let isArriving = false
  let timer: number | undefined
  let { left } = entry()

  function write(method: 'pushState' | 'replaceState', state: State, rescued?: string): void {
    clearTimeout(timer)
    timer = undefined
    const { page, visit, linkDamage, language } = state
    const address = new URL(location.href)
    if (namesLanguage) address.searchParams.set('lang', language)
    const link = visit === undefined ? undefined : writeLink(shownHomes(state))
    // A link that could not be read stays in the address: it may open after an update.
    const isUnread = linkDamage !== undefined && visit === undefined
    if (!isUnread) address.hash = page === 'home' && !link ? '' : writeAddress({ page, link })
    const kept: HistoryEntry = { visit, edited: editedAt.get(visit), left, rescued }
    history[method](kept, '', address)
  }

  function onStep(): void {
    const { visit } = written
    const link = timer && visit && writeLink(shownHomes(written))
    if (link) left = { visit, link, edited: editedAt.get(visit) ?? 0 }
    arrive()
  }

  function arrive(): void {
    const { page, link } = readAddress(location.hash)
    const { visit = String(Math.random()), edited = 0 } = entry()
    const isKnown = visit in store.current().visits && edited <= (editedAt.get(visit) ?? -1)
    const newest = left?.visit === visit && left.edited > edited ? left : { link, edited }
    const { content, damage } =
      (newest.link === undefined || isKnown ? undefined : readLink(newest.link, today)) ?? {}
    if (content) editedAt.set(visit, newest.edited)
    const isVisit = link !== undefined && (isKnown || content)
    isArriving = true
    store.send({
      type: 'arrived',
      page,
      visit: isVisit ? visit : undefined,
      opened: content,
      damage,
    })
    isArriving = false
    write('replaceState', store.current())
  }

  store.subscribe(() => {
    const before = written
    const state = store.current()
    written = state
    if (isArriving) return
    const isEdited = state.visit !== undefined && state.visits !== before.visits
    if (isEdited)
      editedAt.set(state.visit, Math.max(Date.now(), (editedAt.get(state.visit) ?? 0) + 1))
    namesLanguage ||= state.language !== before.language
    if (state.page !== before.page || state.visit !== before.visit) {
      write('replaceState', before)
      write('pushState', state)
      // Back and Forward do not come this way, so the browser returns them to where they were.
      if (state.page !== before.page) scrollTo(0, 0)
    } else if (isEdited) {
      clearTimeout(timer)
      timer = window.setTimeout(() => write('replaceState', store.current()), PAUSE)
    } else if (state.language !== before.language) write('replaceState', state)
  })
  addEventListener('popstate', onStep)
  addEventListener('beforeunload', () => timer && write('replaceState', written, entry().rescued))
  namesLanguage = new URLSearchParams(location.search).has('lang')
  arrive()

  return {
    /** The history entry carries the homes over, even where storage is blocked. */
    reload() {
      write('replaceState', written, writeSaved(written.saved))
      location.reload()
    },
  }
}
