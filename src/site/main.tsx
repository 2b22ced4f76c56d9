import { createRoot } from 'react-dom/client'
import { missingTariffs } from '../scenario/choose-tariff.ts'
import type { Scenario } from '../scenario/scenario.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import { fetchTariffs, TARIFF_IDS } from '../tariffs/fetch.ts'
import { fetchWords, pickLanguage } from '../ui/language/fetch-words.ts'
import { presentMonth } from '../ui/shell/today.ts'
import '../ui/styles/index.css'
import { App } from './App.tsx'
import { Session } from './session.ts'
import './site.css'

/** As far as they arrive: the page fetches the others itself, and says if it cannot. */
async function tariffsFor(scenario: Scenario, have: Tariffs = new Map()): Promise<Tariffs> {
  const missing = missingTariffs(scenario, have, TARIFF_IDS)
  const more = missing.length > 0 && (await fetchTariffs(missing).catch(() => undefined))
  return more ? tariffsFor(scenario, new Map([...have, ...more])) : have
}

async function start(): Promise<void> {
  const today = presentMonth()
  const session = new Session(today)
  const asked = new URLSearchParams(location.search).get('lang')
  const [words, tariffs] = await Promise.all([
    fetchWords(pickLanguage([asked, ...navigator.languages])),
    tariffsFor(session.shown),
  ])
  createRoot(document.getElementById('root') as HTMLElement).render(
    <App session={session} today={today} words={words} tariffs={tariffs} />,
  )
}

// If this fails, the text in index.html stays and says what to do.
void start()
