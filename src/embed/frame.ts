import './frame.css'
import { LOOKS } from './looks.ts'

// Only these pass from the address to the element: any other could be a handler or a style.
const ATTRIBUTES = [
  'tariff',
  'tariff-url',
  'views',
  'theme',
  'from',
  'usage',
  'inputs',
  'building',
  'floor-area',
  'people',
  'station',
  'vat',
  'indexed',
]

const parameters = new URLSearchParams(location.search)
const element = document.createElement('taksa-estimator')
for (const [name, value] of parameters) {
  if (ATTRIBUTES.includes(name)) element.setAttribute(name, value)
  if (LOOKS.some((look) => look === name)) element.style.setProperty(`--taksa-${name}`, value)
}
const language = parameters.get('lang') ?? navigator.language
document.documentElement.lang = /^(fi|sv)\b/.exec(language.toLowerCase())?.[0] ?? 'en'
document.querySelector('main')?.append(element)
