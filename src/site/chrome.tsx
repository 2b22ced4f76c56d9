import type { MouseEvent, ReactNode } from 'react'
import { useWords } from '../ui/language/words.ts'
import { VIEWS } from '../ui/shell/workspace.ts'
import { type Page, writeAddress } from './address.ts'
import type { Session } from './session.ts'

interface LinkProps {
  session: Session
  to: Page
  current?: boolean
}

function PageLink({ session, to, current }: LinkProps): ReactNode {
  const { t } = useWords()
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    session.go(to)
  }
  return (
    <a
      href={writeAddress({ page: to })}
      aria-current={current ? 'page' : undefined}
      onClick={follow}
    >
      {t(`pages.${to}.name`)}
    </a>
  )
}

interface HeaderProps {
  session: Session
  page: Page
  onSwitchLanguage(): void
}

export function Header({ session, page, onSwitchLanguage }: HeaderProps): ReactNode {
  const { t, language } = useWords()
  return (
    <header>
      <p className="brand">
        <img src="icon.svg" alt="" width={26} height={26} /> Taksa
      </p>
      <nav className="tabs" aria-label={t('page.views')}>
        {VIEWS.map((view) => (
          <PageLink key={view} session={session} to={view} current={view === page} />
        ))}
      </nav>
      <button
        type="button"
        className="link"
        lang={language === 'fi' ? 'en' : 'fi'}
        onClick={onSwitchLanguage}
      >
        {t('page.otherLanguage')}
      </button>
    </header>
  )
}

export function Footer({ session }: { session: Session }): ReactNode {
  const { t } = useWords()
  return (
    <footer>
      <p>{t('page.promise')}</p>
      <p className="buttons">
        <button type="button" className="link" onClick={() => session.clear()}>
          {t('page.clear')}
        </button>
        <PageLink session={session} to="embed" />
      </p>
    </footer>
  )
}
