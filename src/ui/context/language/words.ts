import { createInstance, type TFunction } from 'i18next'
import { createContext, useContext } from 'react'
import { remember } from '../../../common/remember.ts'
import type editor from '../../../../locales/en.editor.json'
import type rest from '../../../../locales/en.json'
import type opening from '../../../../locales/en.opening.json'
import type { Language } from '../../../pricing/tariff/types.ts'
import { type Formats, formatsFor, type Glossary, unbroken } from './formats.ts'

type Locale = typeof opening & typeof rest & typeof editor

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: { translation: Locale }
  }
}

/** Everything that the page says, in one language. */
export interface Words extends Formats {
  language: Language
  t: TFunction
  /** Takes the texts of a part that loads later. */
  add(texts: object): void
  unit(unit: string): string
  quantity(figure: string, unit?: string): string
}

/** An instance of its own, so that two calculators on a page can speak two languages. */
export function wordsFrom(language: Language, translation: object): Words {
  const i18n = createInstance()
  void i18n.init({
    lng: language,
    resources: { [language]: { translation } },
    // React escapes what it draws.
    interpolation: { escapeValue: false },
  })
  const translate = i18n.getFixedT(language) as unknown as (...asked: unknown[]) => string
  // Every text on the page is asked for again at each keystroke, and few of them change.
  const said = new Map<string, string>()
  const t = ((...asked: unknown[]) => {
    if (said.size > 2000) said.clear()
    return remember(said, JSON.stringify(asked), () => unbroken(translate(...asked)))
  }) as unknown as TFunction
  const formats = formatsFor(language, (translation as { glossary?: Glossary }).glossary)
  const unit = (name: string): string =>
    name === 'factor'
      ? ''
      : name.replace(/\b(year|month|c)\b/g, (word) => t(`units.${word as 'year' | 'month' | 'c'}`))
  const quantity = (figure: string, name = ''): string =>
    `${formats.number(figure)}${language === 'en' && name === '%' ? '' : '\u00a0'}${unit(name)}`.trim()
  function add(texts: object): void {
    i18n.addResourceBundle(language, 'translation', texts)
    said.clear()
  }
  return { ...formats, add, language, t, unit, quantity }
}

export const WordsContext = createContext<Words | undefined>(undefined)

export function useWords(): Words {
  return useContext(WordsContext) as Words
}
