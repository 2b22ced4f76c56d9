import { cleanup, render } from '@testing-library/react'
import { I18nextProvider } from 'react-i18next'
import { onTestFinished, vi } from 'vitest'
import { readAddress } from '../../src/apps/site/address.ts'
import { App } from '../../src/apps/site/App.tsx'
import { readLink } from '../../src/storage/link.ts'
import { readSaved, writeSaved } from '../../src/storage/saved.ts'
import { newState, nothingSaved } from '../../src/storage/state.ts'
import { createStore } from '../../src/storage/store.ts'
import { tariffs } from '../../src/tariffs/all.ts'
import { presentMonth } from '../../src/ui/context/today.ts'
import { perform, stopClock } from './page.ts'
import { i18nIn } from './texts.ts'

const TARIFFS = new Map(Object.entries(tariffs))

/**
 * Shows the whole site, with every tariff and text at hand and no storage or history. `saved` is
 * what storage would hold. The clock stands still but for `pause`, so `findBy…` and user-event
 * would wait for ever: act through page.ts. The index figures in the tests' sums are set out in
 * test/browser/support/prices.ts.
 */
export async function open(hash = '', { language = 'en', day = '2026-12-21', saved = '' } = {}) {
  cleanup()
  stopClock(day)
  onTestFinished(() => {
    document.documentElement.removeAttribute('lang')
    document.title = ''
  })

  const today = presentMonth()
  const opened = saved ? readSaved(saved, today) : undefined
  const state = newState(opened?.content ?? nothingSaved(today), language as never)
  const store = createStore({ ...state, savedDamage: opened?.damage })
  function arrive(address: string) {
    const { page, link } = readAddress(address)
    const { content, damage } = link ? readLink(link, today) : {}
    store.send({ type: 'arrived', page, visit: content && link, opened: content, damage })
  }
  arrive(hash)

  const i18n = await i18nIn(language)
  const props = { store, i18n, today, firstTariffs: TARIFFS, reload: vi.fn() }
  await perform(() =>
    render(
      <I18nextProvider i18n={i18n}>
        <App {...props} />
      </I18nextProvider>,
    ),
  )
  return {
    saved: () => writeSaved(store.current().saved),
    /** Opens a view or a shared link, as a bookmark would. */
    goByAddress: (address: string) => perform(() => arrive(address.slice(address.indexOf('#')))),
  }
}
