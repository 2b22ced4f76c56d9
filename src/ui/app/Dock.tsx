import type { ReactNode } from 'react'
import { MAX_HOMES } from '../../storage/home-list.ts'
import type { UndoReason } from '../../storage/state.ts'
import { useWords } from '../context/language/words.ts'
import { useCurrent, useWorkspace } from '../context/workspace.ts'
import { TextButton } from '../kit/controls.tsx'

/** After these the control that was used is still there. */
const KEEP_FOCUS: readonly UndoReason[] = [
  'meterImported',
  'monthsPasted',
  'billApplied',
  'pricesPasted',
]

/** Stays at the foot of the screen, with the way back from whatever was last lost. */
export function Dock({ children }: { children?: ReactNode }): ReactNode {
  const { t } = useWords()
  const { store } = useWorkspace()
  const undoable = useCurrent((state) => state.undoable)
  const isOverLimit = useCurrent((state) => state.isOverLimit)
  const reason = undoable.at(-1)?.reason
  return (
    <div className="dock" role="log" aria-label={t('undo.label')}>
      {children}
      {isOverLimit && (
        <p className="notice">
          {t('saved.overLimit', { most: MAX_HOMES })}{' '}
          <TextButton onClick={() => store.send({ type: 'noticeClosed' })}>
            {t('form.close')}
          </TextButton>
        </p>
      )}
      {reason && !isOverLimit && (
        <p className="notice" key={undoable.length}>
          {t(`undo.${reason}`)}{' '}
          {/* The button that was pressed is gone, so the focus comes here. */}
          <TextButton
            autoFocus={!KEEP_FOCUS.includes(reason)}
            onClick={() => store.send({ type: 'undone' })}
          >
            {t('undo.action')}
          </TextButton>{' '}
          <TextButton onClick={() => store.send({ type: 'noticeClosed' })}>
            {t('form.close')}
          </TextButton>
        </p>
      )}
    </div>
  )
}
