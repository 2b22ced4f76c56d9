import { type ReactNode, useId, useState } from 'react'
import { shownIn } from '../../../state/state.ts'
import { useWords } from '../../context/language/words.ts'
import { useCurrent, useWorkspace } from '../../context/workspace.ts'
import { type Copying, useCopy } from '../../kit/use-copy.ts'

function LinkField({ last }: { last: Copying | undefined }): ReactNode {
  const { t } = useWords()
  const id = useId()
  const scenario = useCurrent(shownIn)
  const link = useWorkspace().site?.linkTo(scenario)
  if (!link) return <p className="error">{t('actions.tooLarge')}</p>
  return (
    <div className="field">
      <label htmlFor={id}>
        {t(last?.copied && last.text === link ? 'actions.copied' : 'actions.copy')}
      </label>
      <input
        id={id}
        type="text"
        className="words"
        readOnly
        value={link}
        onFocus={({ target }) => target.select()}
      />
    </div>
  )
}

/** The button that copies a link, with `children` as further buttons beside it. */
export function ShareLink({ children }: { children: ReactNode }): ReactNode {
  const { t } = useWords()
  const { site, store } = useWorkspace()
  const [last, copy] = useCopy()
  const [isAsked, setAsked] = useState(false)

  function share(): void {
    const link = site?.linkTo(shownIn(store.current()))
    setAsked(true)
    if (link) copy(link)
  }

  return (
    <>
      <div className="buttons">
        <button type="button" onClick={share}>
          {t('actions.link')}
        </button>
        {children}
      </div>
      <div aria-live="polite">{isAsked && <LinkField last={last} />}</div>
    </>
  )
}
