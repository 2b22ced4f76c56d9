import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { I18nextProvider } from 'react-i18next'
import { PageBody } from '../../src/apps/site/PageBody.tsx'
import { tariffs } from '../../src/index.ts'
import { newState, nothingSaved } from '../../src/storage/state.ts'
import { createStore } from '../../src/storage/store.ts'
import { Shell } from '../../src/ui/app/Shell.tsx'
import { i18nIn } from './texts.ts'

const HOST = {
  today: '2025-01',
  indexed: false,
  offered: Object.keys(tariffs),
  tariffs: new Map(Object.entries(tariffs)),
  startReader: () => () => {},
}

/** Shows a view in January 2025, with ways to act on it as a person would. */
export async function show(view: string, language = 'en') {
  const store = createStore({ ...newState(nothingSaved(HOST.today), 'en'), page: view as never })
  const host = { ...HOST, store }
  const i18n = await i18nIn(language)
  const { container } = render(
    <I18nextProvider i18n={i18n}>
      <Shell host={host} theme="light">
        <PageBody page={view} />
      </Shell>
    </I18nextProvider>,
  )
  await screen.findByLabelText(language === 'en' ? 'Utility' : 'Laitos')
  const user = userEvent.setup()
  return {
    user,
    store,
    total: () => container.querySelector('.figure strong')?.textContent?.replace(/\s/g, ' '),
    speak: (other: string) => act(() => i18n.changeLanguage(other)),
    pick: (label: string, value: string) => user.selectOptions(screen.getByLabelText(label), value),
    async enter(label: string, text: string) {
      await user.clear(screen.getByLabelText(label))
      if (text) await user.paste(text)
    },
  }
}
