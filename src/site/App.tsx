import { lazy, type ReactNode, useEffect, useMemo, useRef, useState } from 'react'
import type { Month } from '../common/month.ts'
import { missingTariffs } from '../scenario/choose-tariff.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import { fetchTariffs, TARIFF_IDS } from '../tariffs/fetch.ts'
import { HomeView } from '../ui/home/HomeView.tsx'
import { fetchWords } from '../ui/language/fetch-words.ts'
import type { Words } from '../ui/language/words.ts'
import { startWorker } from '../ui/meter/start-worker.ts'
import { Deferred, NotLoaded } from '../ui/shell/Deferred.tsx'
import { Shell } from '../ui/shell/Shell.tsx'
import { useScenarioForm } from '../ui/shell/use-scenario-form.ts'
import { useIdle } from '../ui/shell/use-settled.ts'
import { Loading, ViewBody } from '../ui/shell/ViewBody.tsx'
import type { Host } from '../ui/shell/workspace.ts'
import { Footer, Header } from './chrome.tsx'
import { Notices } from './Notices.tsx'
import { isRedeployed } from './redeployment.ts'
import type { Session } from './session.ts'
import { useSession } from './use-session.ts'

const Builder = lazy(() => import('./builder/Builder.tsx'))

interface Props {
  session: Session
  today: Month
  /** What the page opens with. */
  words: Words
  tariffs: Tariffs
}

export function App({ session, today, ...opening }: Props): ReactNode {
  const [words, setWords] = useState(opening.words)
  const [tariffs, setTariffs] = useState(opening.tariffs)
  const [failed, setFailed] = useState(false)
  const [form, scenario] = useScenarioForm(session.shown)
  const state = useSession(session, form, scenario)
  const { page, kept } = state
  const { t, language } = words

  const idle = useIdle()
  useEffect(() => {
    if (!idle) return
    const rest = TARIFF_IDS.filter((id) => !opening.tariffs.has(id))
    fetchTariffs(rest).then(
      (more) => setTariffs(new Map([...opening.tariffs, ...more])),
      () => setFailed(true),
    )
  }, [idle, opening.tariffs])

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
    fetchWords(other).then(setWords, () => setFailed(true))
  }

  const host = useMemo((): Host => {
    const reload = (onlyIfRedeployed: boolean): void =>
      void isRedeployed().then((redeployed) => {
        if (redeployed || (redeployed === false && !onlyIfRedeployed)) session.reload()
      })
    return {
      today,
      tariffs,
      go: (view) => session.go(view),
      startReader: startWorker,
      site: {
        kept,
        setKept: (next) => session.setKept(next),
        linkTo: (each) => session.linkTo(each),
        reload,
      },
    }
  }, [session, today, tariffs, kept])

  let body: ReactNode = !failed && <Loading />
  if (page === 'home') {
    body = <HomeView ready={missingTariffs(scenario, tariffs, TARIFF_IDS).length === 0} />
  } else if (tariffs.size === TARIFF_IDS.length) {
    body = page === 'embed' ? <Builder /> : <ViewBody view={page} />
  }

  return (
    <Shell
      host={host}
      words={words}
      form={form}
      scenario={scenario}
      view={page === 'embed' ? 'home' : page}
      theme="auto"
    >
      <Header session={session} page={page} onSwitchLanguage={switchLanguage} />
      <main>
        <Notices session={session} state={state} />
        {failed && <NotLoaded />}
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        <Deferred key={page} placeholder={<Loading />}>
          {body}
        </Deferred>
      </main>
      <Footer session={session} />
    </Shell>
  )
}
