import type { ReactNode } from 'react'
import { useWords } from '../context/language/words.ts'
import { useCurrent, useWorkspace } from '../context/workspace.ts'
import { TextButton } from '../kit/controls.tsx'

/** Stays at the foot of the screen, with the way back from whatever was last lost. */
export function Dock({ children }: { children?: ReactNode }): ReactNode {
  const { t } = useWords()
  const { store } = useWorkspace()
  const undoable = useCurrent((state) => state.undoable)
  const loss = undoable.at(-1)?.loss
  return (
    <div className="dock" role="log" aria-label={t('undo.label')}>
      {children}
      {loss && (
        <p className="notice" key={undoable.length}>
          {t(`undo.${loss}`)} {/* The button that was pressed is gone, so the focus comes here. */}
          <TextButton
            autoFocus={loss !== 'meterImported' && loss !== 'monthsPasted'}
            onClick={() => store.send({ type: 'undone' })}
          >
            {t('undo.action')}
          </TextButton>{' '}
          <TextButton onClick={() => store.send({ type: 'undoDismissed' })}>
            {t('form.close')}
          </TextButton>
        </p>
      )}
    </div>
  )
}
