import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import en from '../../locales/en.json'
import enOpening from '../../locales/en.opening.json'
import fi from '../../locales/fi.json'
import fiOpening from '../../locales/fi.opening.json'
import { tariffs } from '../../src/index.ts'
import { newScenario } from '../../src/scenario/scenario.ts'
import { wordsFrom } from '../../src/ui/language/words.ts'
import { Shell } from '../../src/ui/shell/Shell.tsx'
import { useScenarioForm } from '../../src/ui/shell/use-scenario-form.ts'
import { ViewBody } from '../../src/ui/shell/ViewBody.tsx'

const WORDS = {
  fi: wordsFrom('fi', { ...fiOpening, ...fi }),
  en: wordsFrom('en', { ...enOpening, ...en }),
}

const host = {
  today: '2025-01',
  indexed: false,
  offered: Object.keys(tariffs),
  tariffs: new Map(Object.entries(tariffs)),
  go() {},
  startReader: () => () => {},
}

function Calculator({ view, language }) {
  const entries = useScenarioForm(newScenario())
  return (
    <Shell {...{ host, entries, view }} words={WORDS[language]} theme="light">
      <ViewBody view={view} />
    </Shell>
  )
}

/** Shows a view in January 2025, with ways to act on it as a person would. */
export async function show(view: string, language = 'en') {
  const { rerender, container } = render(<Calculator view={view} language={language} />)
  await screen.findByLabelText(language === 'en' ? 'Utility' : 'Laitos')
  const user = userEvent.setup()
  return {
    user,
    total: () => container.querySelector('.figure strong')?.textContent?.replace(/\s/g, ' '),
    speak: (other: string) => rerender(<Calculator view={view} language={other} />),
    pick: (label: string, value: string) => user.selectOptions(screen.getByLabelText(label), value),
    async enter(label: string, text: string) {
      await user.clear(screen.getByLabelText(label))
      if (text) await user.paste(text)
    },
  }
}
