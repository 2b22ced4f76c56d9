import type { ReactNode } from 'react'
import { useWords } from '../ui/language/words.ts'
import type { Session, SessionState } from './session.ts'

/** What the visitor should know of where the figures on the page came from. */
export default function Notices({
  session,
  state,
}: {
  session: Session
  state: SessionState
}): ReactNode {
  const { t } = useWords()
  const { visit, linkDamage, savedDamage, cleared } = state
  const action = (label: string, onClick: () => void, autoFocus = false): ReactNode => (
    <button type="button" className="link" autoFocus={autoFocus} onClick={onClick}>
      {label}
    </button>
  )
  return (
    <div className="notices" aria-live="polite">
      {linkDamage && <p className="notice">{t(`saved.link.${linkDamage}`)}</p>}
      {savedDamage && (
        <p className="notice">
          {t(`saved.state.${savedDamage}`)} {action(t('saved.afresh'), () => session.startAfresh())}
        </p>
      )}
      {visit !== undefined && (
        <p className="notice">
          {t('saved.visiting')} {action(t('saved.leave'), () => session.leave(false))}{' '}
          {action(t('saved.adopt'), () => session.leave(true))}
        </p>
      )}
      {cleared && (
        <p className="notice">
          {t('saved.cleared')} {action(t('saved.restore'), () => session.restore(cleared), true)}
        </p>
      )}
    </div>
  )
}
