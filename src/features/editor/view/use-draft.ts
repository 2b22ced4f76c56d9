import { useEffect, useState } from 'react'
import { DRAFT_KEY, onStored, withStorage } from '../../../ui/context/local-storage.ts'
import { type Draft, NO_DRAFT, readDraft } from '../draft.ts'

const SET_ASIDE = 'taksa.draft.unreadable'

/** Outlives the view where storage does not take it, so that a look at another view loses nothing. */
let unsaved: Draft | undefined

function load(): Draft {
  const text = withStorage('localStorage', (storage) => storage.getItem(DRAFT_KEY))
  const draft = text ? readDraft(text) : NO_DRAFT
  if (text && !draft) withStorage('localStorage', (storage) => storage.setItem(SET_ASIDE, text))
  return draft ?? NO_DRAFT
}

export interface Drafting {
  draft: Draft
  isSaved: boolean
  /** Pass `isUndoable` with a change that writes over what was entered. */
  change(draft: Draft, isUndoable?: boolean): void
  /** Set from such a change until the next one of any kind. */
  undo?(): void
}

/** The editor's draft, saved at each change and followed from other tabs. */
export function useDraft(): Drafting {
  const [{ draft, before, isSaved }, setState] = useState<{
    draft: Draft
    before?: Draft
    isSaved: boolean
  }>(() => ({ draft: unsaved ?? load(), isSaved: !unsaved }))
  useEffect(
    () => onStored(DRAFT_KEY, () => unsaved ?? setState({ draft: load(), isSaved: true })),
    [],
  )
  function change(next: Draft, isUndoable = false): void {
    setState({ draft: next, before: isUndoable ? draft : undefined, isSaved: save(next) })
  }
  return { draft, isSaved, change, undo: before && (() => change(before)) }
}

function save(draft: Draft): boolean {
  const isSaved = withStorage('localStorage', (storage) => {
    storage.setItem(DRAFT_KEY, JSON.stringify(draft))
    return true
  })
  unsaved = isSaved ? undefined : draft
  return isSaved ?? false
}
