import type { MouseEvent, ReactNode } from 'react'
import type { Language } from '../pricing/tariff/types.ts'
import type { Page } from '../state/state.ts'
import { useWords } from '../ui/context/language/words.ts'
import { useWorkspace } from '../ui/context/workspace.ts'
import { writeAddress } from './address.ts'
import { TextButton } from '../ui/kit/controls.tsx'

/** What people come to do. The other views look closer at the home's cost. */
const TABS: readonly Page[] = ['home', 'bill', 'budget', 'joining']

const LANGUAGES: Record<Language, string> = { fi: 'Suomeksi', sv: 'På svenska', en: 'In English' }

interface LinkProps {
  to: Page
  current?: boolean
  children?: string
}

function PageLink({ to, current, children }: LinkProps): ReactNode {
  const { store } = useWorkspace()
  const { t } = useWords()
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    store.send({ type: 'navigated', page: to })
  }
  return (
    <a
      href={writeAddress({ page: to })}
      aria-current={current ? 'page' : undefined}
      onClick={follow}
    >
      {children ?? t(`pages.${to}.name`)}
    </a>
  )
}

export function Header({ page }: { page: Page }): ReactNode {
  const { t, language } = useWords()
  const { store } = useWorkspace()
  const others = (Object.keys(LANGUAGES) as Language[]).filter((each) => each !== language)
  return (
    <header>
      <p className="brand" translate="no">
        <img src="icon.svg" alt="" width={26} height={26} /> Taksa
      </p>
      <nav className="tabs" aria-label={t('page.views')}>
        {TABS.map((view) => (
          <PageLink key={view} to={view} current={view === page} />
        ))}
      </nav>
      {others.map((other, place) => (
        // Keyed by place, so that the pressed button keeps the focus.
        <TextButton
          key={place}
          lang={other}
          onClick={() => store.send({ type: 'languageChosen', language: other })}
        >
          {LANGUAGES[other]}
        </TextButton>
      ))}
    </header>
  )
}

export function BackLink({ page }: { page: Page }): ReactNode {
  const { t } = useWords()
  if (TABS.includes(page) || page === 'embed') return null
  return (
    <p className="back">
      <PageLink to="home">{t('page.back')}</PageLink>
    </p>
  )
}

export function Footer({ page }: { page: Page }): ReactNode {
  const { store } = useWorkspace()
  const { t } = useWords()
  return (
    <footer>
      <p>{t('page.promise')}</p>
      <p className="buttons">
        {/* The editor's draft is no part of what this clears. */}
        {page !== 'embed' && (
          <TextButton onClick={() => store.send({ type: 'cleared' })}>{t('page.clear')}</TextButton>
        )}
        <PageLink to="embed" />
      </p>
    </footer>
  )
}
