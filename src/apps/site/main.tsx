import { createRoot } from 'react-dom/client'
import { I18nextProvider } from 'react-i18next'
import { neededKeys } from '../../home/cost/choose-tariff.ts'
import { includedServices } from '../../home/home.ts'
import { newState, shownHome } from '../../storage/state.ts'
import { createStore } from '../../storage/store.ts'
import { TARIFF_IDS } from '../../tariffs/catalogue.ts'
import { fetchTariffs } from '../../tariffs/fetch.ts'
import { createI18n, loadTexts, pickLanguage } from '../../ui/context/language/i18n.ts'
import { presentMonth } from '../../ui/context/today.ts'
import { App } from './App.tsx'
import { connectHistory, rescuedState } from './history.ts'
import { connectStorage, loadLanguage, loadSaved } from './storage.ts'
import '../../ui/styles/index.css'
import './site.css'
import './print.css'

async function start(): Promise<void> {
  const today = presentMonth()
  const asked = new URLSearchParams(location.search).get('lang')
  const language = pickLanguage([asked, loadLanguage(), ...navigator.languages])
  const { saved, savedDamage } = loadSaved(today)
  const store = createStore({ ...newState(rescuedState(today) ?? saved, language), savedDamage })
  connectStorage(store, saved, today)
  const { reload } = connectHistory(store, today)

  const i18n = createI18n()
  const home = shownHome(store.current())
  const [hasTexts, tariffs] = await Promise.all([
    loadTexts(i18n, language),
    fetchTariffs(neededKeys(home, { offered: TARIFF_IDS }, includedServices(home))),
  ])
  if (!hasTexts) return
  await i18n.changeLanguage(language)
  createRoot(document.getElementById('root') as HTMLElement).render(
    <I18nextProvider i18n={i18n}>
      <App store={store} today={today} i18n={i18n} firstTariffs={tariffs} reload={reload} />
    </I18nextProvider>,
  )
}

// If this fails, the text in index.html stays and says what to do.
void start()
