export type StorageArea = 'localStorage' | 'sessionStorage'

/** Where the editor keeps its draft. */
export const DRAFT_KEY = 'taksa.draft'

/** Storage may be blocked or full, and even naming it may throw. The page works without it. */
export function withStorage<Result>(
  area: StorageArea,
  work: (storage: Storage) => Result,
): Result | undefined {
  try {
    return work(window[area])
  } catch {
    return undefined
  }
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
