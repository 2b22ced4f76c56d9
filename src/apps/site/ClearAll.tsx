import { type ReactNode, useRef, useState } from 'react'
import { newHome } from '../../home/home.ts'
import { isNothingSaved } from '../../storage/state.ts'
import type { Store } from '../../storage/store.ts'
import { newHomeId } from '../../ui/context/home.tsx'
import { homeName } from '../../ui/context/language/record-texts.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { DRAFT_KEY, withStorage } from '../../ui/context/local-storage.ts'
import { useCurrent, useWorkspace } from '../../ui/context/workspace.ts'
import { TextButton, Tick } from '../../ui/kit/controls.tsx'
import { dropUnreadable } from './storage.ts'

/** Removes the editor's draft, and puts it back if the clearing is undone. */
function clearDraft(store: Store): void {
  const draft = withStorage('localStorage', (storage) => storage.getItem(DRAFT_KEY))
  if (!draft) return
  withStorage('localStorage', (storage) => storage.removeItem(DRAFT_KEY))
  const step = store.current().undoable.at(-1)
  const stop = store.subscribe(() => {
    const { undoable, lastUndone } = store.current()
    if (step && undoable.includes(step)) return
    stop()
    if (step && lastUndone === step) {
      withStorage(
        'localStorage',
        (storage) => storage.getItem(DRAFT_KEY) ?? storage.setItem(DRAFT_KEY, draft),
      )
    }
  })
}

function Confirmation({ onClose }: { onClose(): void }): ReactNode {
  const words = useWords()
  const { t, list } = words
  const { store, today } = useWorkspace()
  const saved = useCurrent((state) => state.saved)
  const isVisiting = useCurrent(({ visit }) => visit !== undefined)
  const [hasDraft] = useState(
    () => !!withStorage('localStorage', (storage) => storage.getItem(DRAFT_KEY)),
  )
  const [withDraft, setWithDraft] = useState(true)
  const homes = isNothingSaved(saved)
    ? []
    : saved.homes.map((home) => homeName(home, saved.homes, words))
  const going = [
    homes.length > 0 && t('clear.homes', { names: list(homes) }),
    isVisiting && t('clear.link'),
  ].filter((each) => each !== false)

  function clear(): void {
    store.send({
      type: 'cleared',
      spare: newHome(newHomeId(), today),
      withDraft: hasDraft && withDraft,
    })
    if (withDraft) clearDraft(store)
    dropUnreadable()
    onClose()
  }

  const isEmpty = going.length === 0 && !hasDraft
  return (
    <div className="notice" role="group" aria-label={t('page.clear')}>
      <p>{t(isEmpty ? 'clear.nothing' : 'clear.title')}</p>
      <ul className="bullets">
        {going.map((each) => (
          <li key={each}>{each}</li>
        ))}
      </ul>
      {hasDraft && <Tick label={t('clear.draft')} checked={withDraft} onTick={setWithDraft} />}
      <p className="buttons">
        {!isEmpty && (
          <button type="button" onClick={clear}>
            {t('clear.confirm')}
          </button>
        )}
        <TextButton autoFocus onClick={onClose}>
          {t(isEmpty ? 'form.close' : 'meter.cancel')}
        </TextButton>
      </p>
    </div>
  )
}

/** Says what would go before anything does. `children` stand beside the button. */
export function ClearAll({ children }: { children: ReactNode }): ReactNode {
  const { t } = useWords()
  const [isAsking, setAsking] = useState(false)
  const opener = useRef<HTMLButtonElement>(null)
  function close(): void {
    setAsking(false)
    opener.current?.focus({ preventScroll: true })
  }
  return (
    <>
      <p className="buttons">
        <TextButton ref={opener} aria-expanded={isAsking} onClick={() => setAsking(!isAsking)}>
          {t('page.clear')}
        </TextButton>
        {children}
      </p>
      {isAsking && <Confirmation onClose={close} />}
    </>
  )
}
