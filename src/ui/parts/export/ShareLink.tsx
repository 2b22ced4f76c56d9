import { type ReactNode, useId, useState } from 'react'
import { sharedHomes } from '../../../storage/sharing.ts'
import { shownHomes, type State } from '../../../storage/state.ts'
import { useWords } from '../../context/language/words.ts'
import { useCurrent, useWorkspace } from '../../context/workspace.ts'
import { type Copying, useCopy } from '../../kit/use-copy.ts'

interface FieldProps {
  linkOf(state: State): string | undefined
  holds: string
  last: Copying | undefined
}

function LinkField({ linkOf, holds, last }: FieldProps): ReactNode {
  const { t } = useWords()
  const id = useId()
  const link = useCurrent(linkOf)
  if (!link) return <p className="error">{t('actions.tooLarge')}</p>
  const isCopied = last?.copied && last.text === link
  return (
    <div className="field">
      <label htmlFor={id}>{`${t(isCopied ? 'actions.copied' : 'actions.copy')} ${holds}`}</label>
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

interface Props {
  /** For keeping one's own entries, not for showing an answer to someone else. */
  whole?: boolean
  /** Further buttons beside it. */
  children: ReactNode
}

/** The button that copies a link. */
export function ShareLink({ whole, children }: Props): ReactNode {
  const { t } = useWords()
  const { site, store, today } = useWorkspace()
  const [last, copy] = useCopy()
  const [isAsked, setAsked] = useState(false)
  const linkOf = (state: State): string | undefined =>
    site?.linkTo(whole ? shownHomes(state) : sharedHomes(state, today))
  const holds = t(whole ? 'actions.holdsAll' : 'actions.holdsAnswer')

  function share(): void {
    const link = linkOf(store.current())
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
      <div aria-live="polite">
        {isAsked && <LinkField linkOf={linkOf} holds={holds} last={last} />}
      </div>
    </>
  )
}
