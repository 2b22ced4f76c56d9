import { type ReactNode, useId, useState } from 'react'
import { shownIn } from '../../../state/state.ts'
import { useWords } from '../../context/language/words.ts'
import { useCurrent, useWorkspace } from '../../context/workspace.ts'

function LinkField({ copied }: { copied: string | undefined }): ReactNode {
  const { t } = useWords()
  const id = useId()
  const scenario = useCurrent(shownIn)
  const link = useWorkspace().site?.linkTo(scenario)
  if (!link) return <p className="error">{t('actions.tooLarge')}</p>
  return (
    <div className="field">
      <label htmlFor={id}>{t(copied === link ? 'actions.copied' : 'actions.copy')}</label>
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
  const [shared, setShared] = useState<{ copied?: string }>()

  async function share(): Promise<void> {
    const link = site?.linkTo(shownIn(store.current()))
    setShared({})
    try {
      if (link) await navigator.clipboard.writeText(link)
      setShared({ copied: link })
    } catch {
      // The field under the buttons holds the link for copying by hand.
    }
  }

  return (
    <>
      <div className="buttons">
        <button type="button" onClick={() => void share()}>
          {t('actions.link')}
        </button>
        {children}
      </div>
      <div aria-live="polite">{shared && <LinkField copied={shared.copied} />}</div>
    </>
  )
}
