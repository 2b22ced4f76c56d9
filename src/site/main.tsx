import { createRoot } from 'react-dom/client'
import { pickLanguage } from '../ui/language/fetch-words.ts'
import { presentMonth } from '../ui/shell/today.ts'
import '../ui/styles/opening.css'
import { App } from './App.tsx'
import { fetchOpening } from './resources.ts'
import { Session } from './session.ts'
import './site.css'

const today = presentMonth()
const session = new Session(today)
const asked = new URLSearchParams(location.search).get('lang')

// If this fails, the text in index.html stays and says what to do.
void fetchOpening(pickLanguage([asked, ...navigator.languages]), session.shown, today).then(
  (opening) =>
    createRoot(document.getElementById('root') as HTMLElement).render(
      <App session={session} today={today} opening={opening} />,
    ),
)
