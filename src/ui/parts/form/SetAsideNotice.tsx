import { memo, type ReactNode } from 'react'
import { setAsideIn } from '../../../home/set-aside.ts'
import { newHomeId, useEdit, useHome } from '../../context/home.tsx'
import { placeName, recordName } from '../../context/language/record-texts.ts'
import { useWords } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton } from '../../kit/controls.tsx'

/** Keeps in sight what was entered under another town or kind of home. */
export const SetAsideNotice = memo(function SetAsideNotice(): ReactNode {
  const words = useWords()
  const { t } = words
  const { store, tariffs } = useWorkspace()
  const edit = useEdit()
  const groups = setAsideIn(useHome())
  return (
    <div className="set-aside" aria-live="polite">
      {groups.map(({ place, records, hasAnswers }) => {
        const names = records.map(({ service, record }) => recordName(service, record, words))
        return (
          <div className="notice" key={placeName(place, words)}>
            <p>{t('setAside.title', { place: placeName(place, words) })}</p>
            <ul className="bullets">
              {[...new Set(names), ...(hasAnswers ? [t('setAside.answers')] : [])].map((name) => (
                <li key={name}>{name}</li>
              ))}
            </ul>
            <p className="buttons">
              <TextButton
                onClick={() =>
                  store.send({ type: 'homeSplit', earlier: place, newId: newHomeId() })
                }
              >
                {t('setAside.split')}
              </TextButton>
              <TextButton onClick={() => edit({ type: 'recordsMoved', from: place, tariffs })}>
                {t('setAside.move')}
              </TextButton>
              <TextButton onClick={() => edit({ type: 'setAsideRemoved', place })}>
                {t('setAside.remove')}
              </TextButton>
            </p>
          </div>
        )
      })}
    </div>
  )
})
