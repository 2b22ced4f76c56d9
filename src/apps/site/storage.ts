import type { Month } from '../../common/month.ts'
import type { Opened } from '../../storage/read-homes.ts'
import { readSaved, writeSaved } from '../../storage/saved.ts'
import {
  currentHome,
  type HomeList,
  isNothingSaved,
  nothingSaved,
  type State,
} from '../../storage/state.ts'
import type { Store } from '../../storage/store.ts'
import { onStored, type StorageArea, withStorage } from '../../ui/context/local-storage.ts'

const KEY = 'taksa'
/** Where saved data that could not be read is put, before anything is written over it. */
const UNREADABLE = 'taksa.unreadable'
const LANGUAGE = 'taksa.language'

function load(area: StorageArea, today: Month): Opened | undefined {
  const text = withStorage(area, (storage) => storage.getItem(KEY))
  return text ? readSaved(text, today) : undefined
}

function save(area: StorageArea, saved: HomeList): boolean {
  const text = writeSaved(saved)
  const isEmpty = isNothingSaved(saved)
  const done = withStorage(area, (storage) => {
    if (isEmpty) storage.removeItem(KEY)
    else if (text) storage.setItem(KEY, text)
    return text !== undefined
  })
  return done ?? isEmpty
}

/** False if there was no room for it. */
function keepUnreadable(): boolean {
  const copied = withStorage('localStorage', (storage) => {
    storage.setItem(UNREADABLE, storage.getItem(KEY) ?? '')
    return true
  })
  return copied ?? false
}

/** Saved data that this release cannot read is left alone, for one that can. */
function areaFor({ savedDamage }: Pick<State, 'savedDamage'>): StorageArea {
  return savedDamage && savedDamage !== 'partial' ? 'sessionStorage' : 'localStorage'
}

/** What is partly read will be written over at the next change, so it is copied at once. */
function loadLocal(today: Month): Opened | undefined {
  const opened = load('localStorage', today)
  if (opened?.damage === 'partial') keepUnreadable()
  return opened
}

export function loadSaved(today: Month): Pick<State, 'saved' | 'savedDamage'> {
  const savedDamage = loadLocal(today)?.damage
  return {
    saved: load(areaFor({ savedDamage }), today)?.content ?? nothingSaved(today),
    savedDamage,
  }
}

export function loadLanguage(): string | null | undefined {
  return withStorage('localStorage', (storage) => storage.getItem(LANGUAGE))
}

export function dropUnreadable(): void {
  withStorage('localStorage', (storage) => storage.removeItem(UNREADABLE))
}

/** Gives up on the saved data that cannot be read, and keeps a copy of it. */
export function startAfresh(store: Store): void {
  const { saved, savedDamage } = store.current()
  const succeeded = (savedDamage === 'partial' || keepUnreadable()) && save('localStorage', saved)
  if (succeeded) store.send({ type: 'storageRead' })
  store.send({ type: 'storageWritten', succeeded })
}

/** Saves whatever differs from `stored`, which is what storage holds, and follows other tabs. */
export function connectStorage(store: Store, stored: HomeList, today: Month): void {
  let { language } = store.current()
  function write(): void {
    const state = store.current()
    if (state.language !== language) {
      withStorage('localStorage', (storage) =>
        storage.setItem(LANGUAGE, (language = state.language)),
      )
    }
    if (state.saved === stored) return
    stored = state.saved
    store.send({ type: 'storageWritten', succeeded: save(areaFor(state), stored) })
  }
  store.subscribe(write)
  write()

  function follow(): void {
    // What could not be saved is newer than anything in storage.
    if (store.current().unsaved || !withStorage('localStorage', () => true)) return
    const { content, damage } = loadLocal(today) ?? { content: nothingSaved(today) }
    // Each tab stays with the home that it shows.
    const saved = content && {
      ...content,
      current: currentHome({ ...content, current: stored.current }).id,
    }
    stored = saved ?? stored
    store.send({ type: 'storageRead', saved, damage })
  }
  onStored(KEY, follow)
}
