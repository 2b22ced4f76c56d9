import type { i18n } from 'i18next'
import { type ReactNode, useEffect, useMemo, useRef } from 'react'
import type { Month } from '../../common/month.ts'
import { wayOf } from '../../home/heating/ways.ts'
import { writeLink } from '../../storage/link.ts'
import { shownHome } from '../../storage/state.ts'
import type { Store } from '../../storage/store.ts'
import { TARIFF_IDS, type Tariffs } from '../../tariffs/catalogue.ts'
import { Dock } from '../../ui/app/Dock.tsx'
import { Shell } from '../../ui/app/Shell.tsx'
import { NotLoaded } from '../../ui/context/Deferred.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { type Host, useStore } from '../../ui/context/workspace.ts'
import { startWorker } from '../../ui/parts/meter/start-worker.ts'
import { writeAddress } from './address.ts'
import { BackLink, Footer, Header, HomeLink } from './chrome.tsx'
import { Notices, Unsaved } from './Notices.tsx'
import { PageBody } from './PageBody.tsx'
import { isRedeployed } from './redeployment.ts'
import { useLanguage } from './use-language.ts'
import { useTariffLoader } from './use-tariff-loader.ts'

interface Props {
  store: Store
  today: Month
  i18n: i18n
  firstTariffs: Tariffs
  reload(): void
}

export function App({ store, today, i18n, firstTariffs, reload }: Props): ReactNode {
  const { t, language } = useWords()
  const page = useStore(store, (state) => state.page)
  const chosenLanguage = useStore(store, (state) => state.language)
  const { failed, retry } = useLanguage(i18n, chosenLanguage)
  const { tariffs, loader } = useTariffLoader(firstTariffs)

  const isDistrict = useStore(store, (state) => wayOf(shownHome(state).facts) === 'district')
  const title = t(page === 'heat' && !isDistrict ? 'heating.costTitle' : `pages.${page}.title`)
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

  const host = useMemo(
    (): Host => ({
      today,
      indexed: true,
      offered: TARIFF_IDS,
      tariffs,
      loader,
      store,
      startReader: startWorker,
      site: {
        linkTo(list) {
          const link = writeLink(list)
          const hash = writeAddress({ page: store.current().page, link })
          return link && location.origin + location.pathname + hash
        },
        reload,
        reloadIfRedeployed: () => void isRedeployed().then((is) => is && reload()),
      },
    }),
    [store, today, tariffs, loader, reload],
  )

  return (
    <Shell host={host} theme="auto">
      <Header page={page} />
      <main>
        <Notices />
        {failed && <NotLoaded text={t('page.languageFailed')} onRetry={retry} />}
        <BackLink page={page} />
        <div className="title">
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          <HomeLink page={page} />
        </div>
        <PageBody page={page} />
      </main>
      <Footer page={page} />
      <Dock>
        <Unsaved />
      </Dock>
    </Shell>
  )
}
