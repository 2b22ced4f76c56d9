import './frame.css'
import { ATTRIBUTES, isMisspelt } from '../../ui/embedding/attributes.ts'
import { LOOKS } from '../../ui/embedding/looks.ts'

// A tariff is carried in the fragment, where no server limits its length.
const parameters = new URLSearchParams(`${location.search}&${location.hash.slice(1)}`)
// A new `src` that differs only there loads nothing by itself.
addEventListener('hashchange', () => location.reload())
const element = document.createElement('taksa-estimator')
element.setAttribute('base', '.')
for (const [name, value] of parameters) {
  // Any other could be a handler, a style, or another place to load the code from.
  if (ATTRIBUTES.includes(name) || (/^[a-z-]+$/.test(name) && isMisspelt(name)))
    element.setAttribute(name, value)
  if (LOOKS.some((look) => look === name)) element.style.setProperty(`--taksa-${name}`, value)
}
const language = parameters.get('lang') ?? navigator.language
document.documentElement.lang = /^(fi|sv)\b/.exec(language.toLowerCase())?.[0] ?? 'en'
document.querySelector('main')?.append(element)
