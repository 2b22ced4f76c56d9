import { newState, shownIn } from '../state/state.ts'
import { createStore } from '../state/store.ts'
import { pickLanguage } from '../ui/context/language/fetch-words.ts'
import { type PartFiles, setPartFiles } from '../ui/context/on-demand.tsx'
import { presentMonth } from '../ui/context/today.ts'
import '../ui/styles/opening.css'
import { loadReader, reader } from './formats-reader.ts'
import { carriesScenario, connectHistory, rescuedState } from './history.ts'
import { fetchOpening } from './opening.ts'
import './site.css'
import { connectStorage, hasSaved, loadLanguage, loadSaved } from './storage.ts'

async function start(): Promise<void> {
  const parts = document.getElementById('parts')?.textContent ?? '{}'
  setPartFiles(JSON.parse(parts) as PartFiles, new URL('.', location.href))
  if (hasSaved() || carriesScenario()) await loadReader()

  const today = presentMonth()
  const asked = new URLSearchParams(location.search).get('lang')
  const language = pickLanguage([asked, loadLanguage(), ...navigator.languages])
  const { saved, savedDamage } = loadSaved()
  const store = createStore(
    { ...newState(rescuedState() ?? saved, language), savedDamage },
    // Until the schema arrives there are only the five questions, which cannot break it.
    (scenario) => reader()?.isSound(scenario) ?? true,
  )
  connectStorage(store, saved)
  const { reload } = connectHistory(store, today)
  // The home is priced while the larger file, with React in it, is still on its way.
  const [opening, { draw }] = await Promise.all([
    fetchOpening(language, shownIn(store.current()), today),
    import('./draw.tsx'),
  ])
  draw({ store, today, opening, reload })
}

// If this fails, the text in index.html stays and says what to do.
void start()
