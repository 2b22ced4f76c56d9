import { cleanup, render } from '@testing-library/react'
import { I18nextProvider } from 'react-i18next'
import { onTestFinished, vi } from 'vitest'
import { readLink, readSaved } from '../../src/scenario/read-formats.ts'
import { isSound } from '../../src/scenario/salvage.ts'
import { nothingSaved } from '../../src/scenario/scenario.ts'
import { writeSaved } from '../../src/scenario/write-formats.ts'
import { readAddress } from '../../src/site/address.ts'
import { App } from '../../src/site/App.tsx'
import { newState } from '../../src/state/state.ts'
import { createStore } from '../../src/state/store.ts'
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

  const opened = saved ? readSaved(saved) : undefined
  const state = newState(opened?.content ?? nothingSaved(), language as never)
  const store = createStore({ ...state, savedDamage: opened?.damage }, isSound)
  function arrive(address: string) {
    const { page, link } = readAddress(address)
    const { content, damage } = link ? readLink(link) : {}
    store.send({ type: 'arrived', page, visit: content && link, opened: content, damage })
  }
  arrive(hash)

  const i18n = await i18nIn(language)
  const props = { store, i18n, today: presentMonth(), firstTariffs: TARIFFS, reload: vi.fn() }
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
