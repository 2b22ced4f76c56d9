import type { MouseEvent, ReactNode } from 'react'
import type { Language } from '../../pricing/tariff/types.ts'
import { type Page, shownHome, shownHomes } from '../../storage/state.ts'
import { homeName } from '../../ui/context/language/record-texts.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { useCurrent, useWorkspace } from '../../ui/context/workspace.ts'
import { TextButton } from '../../ui/kit/controls.tsx'
import { writeAddress } from './address.ts'
import { ClearAll } from './ClearAll.tsx'

/** What people come to do. The other views look closer at the home's cost. */
const TABS: readonly Page[] = ['home', 'use', 'bill', 'budget', 'heating']

const LANGUAGES: Record<Language, string> = { fi: 'Suomeksi', sv: 'På svenska', en: 'In English' }

interface LinkProps {
  to: Page
  current?: boolean
  className?: string
  children?: ReactNode
}

function PageLink({ to, current, className, children }: LinkProps): ReactNode {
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
      className={className}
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

/** The home's name is the way to the other homes. */
export function HomeLink({ page }: { page: Page }): ReactNode {
  const words = useWords()
  const name = useCurrent((state) => homeName(shownHome(state), shownHomes(state).homes, words))
  if (page === 'compare' || page === 'embed') return null
  return (
    <PageLink to="compare" className="home-link">
      <span className="unseen">{words.t('pages.compare.title')}: </span>
      <span>{name}</span>
    </PageLink>
  )
}

export function Footer({ page }: { page: Page }): ReactNode {
  const { t } = useWords()
  const editor = <PageLink to="embed" />
  return (
    <footer>
      <p>{t('page.promise')}</p>
      {/* The editor has its own way to start over. */}
      {page === 'embed' ? <p className="buttons">{editor}</p> : <ClearAll>{editor}</ClearAll>}
    </footer>
  )
}
