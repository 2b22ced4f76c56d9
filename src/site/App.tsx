import { lazy, type ReactNode, useEffect, useMemo, useRef } from 'react'
import type { Month } from '../common/month.ts'
import { HomeView } from '../ui/home/HomeView.tsx'
import { startWorker } from '../ui/meter/start-worker.ts'
import { Deferred, NotLoaded } from '../ui/shell/Deferred.tsx'
import { Shell } from '../ui/shell/Shell.tsx'
import { useScenarioForm } from '../ui/shell/use-scenario-form.ts'
import { Loading, ViewBody, WithAllTariffs } from '../ui/shell/ViewBody.tsx'
import type { Host } from '../ui/shell/workspace.ts'
import { Footer, Header } from './chrome.tsx'
import { isRedeployed } from './redeployment.ts'
import { marketOf, type Opening, useResources } from './resources.ts'
import type { Session } from './session.ts'
import { useSession } from './use-session.ts'
import { useTariffs } from './use-tariffs.ts'

const Notices = lazy(() => import('./Notices.tsx'))
const Builder = lazy(() => import('./builder/Builder.tsx'))

interface Props {
  session: Session
  today: Month
  opening: Opening
}

export function App({ session, today, opening }: Props): ReactNode {
  const { words, openingOnly, failed, setLanguage } = useResources(opening)
  const { tariffs, shelf } = useTariffs(opening.tariffs)
  const entries = useScenarioForm(session.shown)
  const state = useSession(session, entries)
  const { page, kept } = state
  const { t, language } = words

  const title = t(`pages.${page}.title`)
  useEffect(() => {
    document.documentElement.lang = language
    document.title = `${title} – Taksa`
  }, [language, title])

  const heading = useRef<HTMLHeadingElement>(null)
  const lastPage = useRef(page)
  useEffect(() => {
    if (lastPage.current === page) return
    lastPage.current = page
    heading.current?.focus({ preventScroll: true })
    scrollTo(0, 0)
  }, [page])

  function switchLanguage(): void {
    const other = language === 'fi' ? 'en' : 'fi'
    const address = new URL(location.href)
    address.searchParams.set('lang', other)
    history.replaceState(history.state, '', address)
    setLanguage(other)
  }

  const host = useMemo((): Host => {
    const reload = (onlyIfRedeployed: boolean): void =>
      void isRedeployed().then((redeployed) => {
        if (redeployed || (redeployed === false && !onlyIfRedeployed)) session.reload()
      })
    return {
      ...marketOf(today, tariffs),
      shelf,
      openingOnly,
      go: (view) => session.go(view),
      startReader: startWorker,
      site: {
        kept,
        setKept: (next) => session.setKept(next),
        linkTo: (each) => session.linkTo(each),
        reload,
      },
    }
  }, [session, today, tariffs, shelf, openingOnly, kept])

  return (
    <Shell
      host={host}
      words={words}
      entries={entries}
      view={page === 'embed' ? 'home' : page}
      theme="auto"
    >
      <Header session={session} page={page} onSwitchLanguage={switchLanguage} />
      <main>
        <Deferred>
          <Notices session={session} state={state} />
        </Deferred>
        {failed && <NotLoaded />}
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {page === 'home' && <HomeView />}
        {page === 'embed' && (
          <Deferred placeholder={<Loading />}>
            <WithAllTariffs>
              <Builder />
            </WithAllTariffs>
          </Deferred>
        )}
        {page !== 'home' && page !== 'embed' && <ViewBody view={page} />}
      </main>
      <Footer session={session} />
    </Shell>
  )
}
