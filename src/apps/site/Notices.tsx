import { type ReactNode, useState } from 'react'
import { useWords } from '../../ui/context/language/words.ts'
import { useCurrent, useWorkspace } from '../../ui/context/workspace.ts'
import { TextButton } from '../../ui/kit/controls.tsx'
import { ShareLink } from '../../ui/parts/export/ShareLink.tsx'
import { startAfresh } from './storage.ts'

/** What the visitor should know of where the figures on the page came from. */
export function Notices(): ReactNode {
  const { t } = useWords()
  const { store } = useWorkspace()
  const isVisiting = useCurrent(({ visit }) => visit !== undefined)
  const linkDamage = useCurrent((state) => state.linkDamage)
  const savedDamage = useCurrent((state) => state.savedDamage)
  return (
    <div className="notices" aria-live="polite">
      {linkDamage && <p className="notice">{t(`saved.link.${linkDamage}`)}</p>}
      {savedDamage && (
        <p className="notice">
          {t(`saved.state.${savedDamage}`)}{' '}
          <TextButton onClick={() => startAfresh(store)}>
            {t(savedDamage === 'partial' ? 'form.close' : 'saved.afresh')}
          </TextButton>
        </p>
      )}
      {isVisiting && (
        <p className="notice">
          {t('saved.visiting')}{' '}
          <TextButton onClick={() => store.send({ type: 'linkLeft' })}>
            {t('saved.leave')}
          </TextButton>{' '}
          <TextButton onClick={() => store.send({ type: 'linkAdopted' })}>
            {t('saved.adopt')}
          </TextButton>
        </p>
      )}
    </div>
  )
}

/** Where storage is blocked or full, the link is the way to keep what was entered. */
export function Unsaved(): ReactNode {
  const { t } = useWords()
  const unsaved = useCurrent((state) => state.unsaved)
  const [closed, setClosed] = useState(false)
  if (!unsaved || closed) return null
  return (
    <div className="notice">
      <p>{t('saved.unsaved')}</p>
      <ShareLink whole>
        <TextButton onClick={() => setClosed(true)}>{t('form.close')}</TextButton>
      </ShareLink>
    </div>
  )
}
