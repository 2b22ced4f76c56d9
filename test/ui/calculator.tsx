import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import en from '../../locales/en.json'
import enOpening from '../../locales/en.opening.json'
import fi from '../../locales/fi.json'
import fiOpening from '../../locales/fi.opening.json'
import { tariffs } from '../../src/index.ts'
import { newState } from '../../src/state/state.ts'
import { isSound } from '../../src/scenario/salvage.ts'
import { createStore } from '../../src/state/store.ts'
import { nothingSaved } from '../../src/scenario/scenario.ts'
import { wordsFrom } from '../../src/ui/context/language/words.ts'
import * as extras from '../../src/ui/app/extras.ts'
import { Shell } from '../../src/ui/app/Shell.tsx'
import { ViewBody } from '../../src/ui/app/ViewBody.tsx'

const WORDS = {
  fi: wordsFrom('fi', { ...fiOpening, ...fi }),
  en: wordsFrom('en', { ...enOpening, ...en }),
}

const HOST = {
  today: '2025-01',
  indexed: false,
  offered: Object.keys(tariffs),
  tariffs: new Map(Object.entries(tariffs)),
  startReader: () => () => {},
}

function Calculator({ host, view, language }) {
  return (
    <Shell host={host} extras={extras} words={WORDS[language]} theme="light">
      <ViewBody view={view} />
    </Shell>
  )
}

/** Shows a view in January 2025, with ways to act on it as a person would. */
export async function show(view: string, language = 'en') {
  const store = createStore({ ...newState(nothingSaved(), 'en'), page: view as never }, isSound)
  const host = { ...HOST, store }
  const { rerender, container } = render(<Calculator host={host} view={view} language={language} />)
  await screen.findByLabelText(language === 'en' ? 'Utility' : 'Laitos')
  const user = userEvent.setup()
  return {
    user,
    store,
    total: () => container.querySelector('.figure strong')?.textContent?.replace(/\s/g, ' '),
    speak: (other: string) => rerender(<Calculator host={host} view={view} language={other} />),
    pick: (label: string, value: string) => user.selectOptions(screen.getByLabelText(label), value),
    async enter(label: string, text: string) {
      await user.clear(screen.getByLabelText(label))
      if (text) await user.paste(text)
    },
  }
}
