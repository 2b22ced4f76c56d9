import { type ReactNode, useEffect, useMemo, useRef } from 'react'
import type { Month } from '../common/month.ts'
import { writeLink } from '../scenario/write-formats.ts'
import type { Store } from '../state/store.ts'
import { Shell } from '../ui/app/Shell.tsx'
import { Loading, NotLoaded } from '../ui/context/Deferred.tsx'
import { type Host, useStore } from '../ui/context/workspace.ts'
import { startWorker } from '../ui/parts/meter/start-worker.ts'
import { HomeView } from '../ui/views/home/HomeView.tsx'
import { writeAddress } from './address.ts'
import { BackLink, Footer, Header } from './chrome.tsx'
import { marketOf, type Opening } from './opening.ts'
import { isRedeployed } from './redeployment.ts'
import { useResources } from './resources.ts'
import { useTariffs } from './use-tariffs.ts'

interface Props {
  store: Store
  today: Month
  opening: Opening
  reload(): void
}

export function App({ store, today, opening, reload }: Props): ReactNode {
  const page = useStore(store, (state) => state.page)
  const wanted = useStore(store, (state) => state.language)
  const { words, rest, failed, retry } = useResources(opening, wanted)
  const { tariffs, shelf } = useTariffs(opening.tariffs)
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
  }, [page])

  const openingOnly = !rest
  const host = useMemo(
    (): Host => ({
      ...marketOf(today, tariffs),
      shelf,
      store,
      openingOnly,
      startReader: startWorker,
      site: {
        linkTo(scenario) {
          const link = writeLink(scenario, today)
          const hash = writeAddress({ page: store.current().page, link })
          return link && location.origin + location.pathname + hash
        },
        reloadIfRedeployed: () => void isRedeployed().then((is) => is && reload()),
      },
    }),
    [store, today, tariffs, shelf, openingOnly, reload],
  )

  return (
    <Shell host={host} words={words} extras={rest?.extras} theme="auto">
      <Header page={page} />
      <main>
        {rest && <rest.Notices />}
        {failed && <NotLoaded onRetry={retry} />}
        <BackLink page={page} />
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {page === 'home' && <HomeView rest={rest?.home} />}
        {page !== 'home' && !rest && !failed && <Loading />}
        {page !== 'home' && rest && <rest.LaterPage page={page} />}
      </main>
      <Footer page={page} />
      {rest && (
        <rest.Dock>
          <rest.Unsaved />
        </rest.Dock>
      )}
    </Shell>
  )
}
