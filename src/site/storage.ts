import { type Opened, readSaved, type Saved, writeSaved } from '../scenario/formats.ts'

export const KEY = 'taksa'
/** Where saved data that could not be read is put once the user starts afresh. */
const SET_ASIDE = 'taksa.unreadable'

type Area = 'localStorage' | 'sessionStorage'

/** Storage may be blocked or full, and even naming it may throw. The page works without it. */
function using<Result>(area: Area, work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(window[area])
  } catch {
    return undefined
  }
}

export function load(area: Area): Opened<Saved> | undefined {
  const text = using(area, (storage) => storage.getItem(KEY))
  return text ? readSaved(text) : undefined
}

export function save(area: Area, saved: Saved | undefined): void {
  using(area, (storage) =>
    saved ? storage.setItem(KEY, writeSaved(saved)) : storage.removeItem(KEY),
  )
}

/** False if there was no room for it, in which case it stays where it is. */
export function setAside(): boolean {
  const moved = using('localStorage', (storage) => {
    storage.setItem(SET_ASIDE, storage.getItem(KEY) ?? '')
    storage.removeItem(KEY)
    return true
  })
  return moved ?? false
}
