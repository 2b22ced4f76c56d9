import { isSame } from '../common/tree.ts'
import { type Opened, readSaved } from '../scenario/read-formats.ts'
import { writeSaved } from '../scenario/write-formats.ts'
import { nothingSaved, type Saved } from '../scenario/scenario.ts'
import type { State } from '../state/state.ts'
import type { Store } from '../state/store.ts'

const KEY = 'taksa'
/** Where saved data that could not be read is put, before anything is written over it. */
const SET_ASIDE = 'taksa.unreadable'
const LANGUAGE = 'taksa.language'

type Area = 'localStorage' | 'sessionStorage'

/** Storage may be blocked or full, and even naming it may throw. The page works without it. */
export function using<Result>(area: Area, work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(window[area])
  } catch {
    return undefined
  }
}

function load(area: Area): Opened<Saved> | undefined {
  const text = using(area, (storage) => storage.getItem(KEY))
  return text ? readSaved(text) : undefined
}

function save(area: Area, saved: Saved): boolean {
  const text = writeSaved(saved)
  const isEmpty = isSame(saved, nothingSaved())
  const done = using(area, (storage) => {
    if (isEmpty) storage.removeItem(KEY)
    else if (text) storage.setItem(KEY, text)
    return text !== undefined
  })
  return done ?? isEmpty
}

/** False if there was no room for it. */
function setAside(): boolean {
  const copied = using('localStorage', (storage) => {
    storage.setItem(SET_ASIDE, storage.getItem(KEY) ?? '')
    return true
  })
  return copied ?? false
}

/** Saved data that this release cannot read is left alone, for one that can. */
function areaFor({ savedDamage }: Pick<State, 'savedDamage'>): Area {
  return savedDamage && savedDamage !== 'partial' ? 'sessionStorage' : 'localStorage'
}

/** What is partly read will be written over at the next change, so it is copied at once. */
function loadLocal(): Opened<Saved> | undefined {
  const opened = load('localStorage')
  if (opened?.damage === 'partial') setAside()
  return opened
}

export function loadSaved(): Pick<State, 'saved' | 'savedDamage'> {
  const savedDamage = loadLocal()?.damage
  return { saved: load(areaFor({ savedDamage }))?.content ?? nothingSaved(), savedDamage }
}

export function loadLanguage(): string | null | undefined {
  return using('localStorage', (storage) => storage.getItem(LANGUAGE))
}

/** Gives up on the saved data that cannot be read, and keeps a copy of it. */
export function startAfresh(store: Store): void {
  const { saved, savedDamage } = store.current()
  const succeeded = (savedDamage === 'partial' || setAside()) && save('localStorage', saved)
  if (succeeded) store.send({ type: 'storageRead' })
  store.send({ type: 'storageWritten', succeeded })
}

/** Calls `follow` whenever another tab may have written under `key`, until it is stopped. */
export function onStored(key: string, follow: () => void): () => void {
  const listening = new AbortController()
  const { signal } = listening
  addEventListener('storage', (event) => (event.key ?? key) === key && follow(), { signal })
  // A page kept for the Back button hears nothing while it waits.
  addEventListener('pageshow', ({ persisted }) => persisted && follow(), { signal })
  return () => listening.abort()
}

/** Saves whatever differs from `stored`, which is what storage holds, and follows other tabs. */
export function connectStorage(store: Store, stored: Saved): void {
  let { language } = store.current()
  function write(): void {
    const state = store.current()
    if (state.language !== language) {
      using('localStorage', (storage) => storage.setItem(LANGUAGE, (language = state.language)))
    }
    if (state.saved === stored) return
    stored = state.saved
    store.send({ type: 'storageWritten', succeeded: save(areaFor(state), stored) })
  }
  store.subscribe(write)
  write()

  function follow(): void {
    // What could not be saved is newer than anything in storage.
    if (store.current().unsaved || !using('localStorage', () => true)) return
    const { content, damage } = loadLocal() ?? { content: nothingSaved() }
    stored = content ?? stored
    store.send({ type: 'storageRead', saved: content, damage })
  }
  onStored(KEY, follow)
}
