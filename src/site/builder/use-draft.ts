import { useEffect, useState } from 'react'
import { type Draft, NO_DRAFT, readDraft } from '../../authoring/draft.ts'
import { onStored, using } from '../storage.ts'

const KEY = 'taksa.draft'
const SET_ASIDE = 'taksa.draft.unreadable'

/** Outlives the view where storage does not take it, so that a look at another view loses nothing. */
let unsaved: Draft | undefined

function load(): Draft {
  const text = using('localStorage', (storage) => storage.getItem(KEY))
  const draft = text ? readDraft(text) : NO_DRAFT
  if (text && !draft) using('localStorage', (storage) => storage.setItem(SET_ASIDE, text))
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
  useEffect(() => onStored(KEY, () => unsaved ?? setState({ draft: load(), isSaved: true })), [])
  function change(next: Draft, isUndoable = false): void {
    setState({ draft: next, before: isUndoable ? draft : undefined, isSaved: save(next) })
  }
  return { draft, isSaved, change, undo: before && (() => change(before)) }
}

function save(draft: Draft): boolean {
  const isSaved = using('localStorage', (storage) => {
    storage.setItem(KEY, JSON.stringify(draft))
    return true
  })
  unsaved = isSaved ? undefined : draft
  return isSaved ?? false
}
