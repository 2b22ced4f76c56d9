import type { TFunction } from 'i18next'
import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import type { Language } from '../../../pricing/tariff/types.ts'
import { type Formats, formatsFor } from './formats.ts'
import type { Namespace } from './i18n.ts'

/** What the page says in one language: the common texts, those of one feature, and its formats. */
export interface Words<Feature extends Namespace = 'common'> extends Formats {
  language: Language
  t: TFunction<['common', Feature]>
  unit(unit: string): string
  quantity(figure: string, unit?: string): string
}

const FORMATS = { fi: formatsFor('fi'), sv: formatsFor('sv'), en: formatsFor('en') }

export function wordsFrom(language: Language, t: Words['t']): Words {
  const formats = FORMATS[language]
  const unit = (name: string): string =>
    name === 'factor'
      ? ''
      : name.replace(/\b(year|month|c)\b/g, (word) => t(`units.${word as 'year' | 'month' | 'c'}`))
  const quantity = (figure: string, name = ''): string =>
    `${formats.number(figure)}${language === 'en' && name === '%' ? '' : '\u00a0'}${unit(name)}`.trim()
  return { ...formats, language, t, unit, quantity }
}

/** Suspends until a feature's texts have arrived, and throws to the nearest `Deferred` if they fail. */
export function useWords<Feature extends Namespace = 'common'>(feature?: Feature): Words<Feature> {
  const namespace: Namespace = feature ?? 'common'
  const { t, i18n } = useTranslation(['common', namespace])
  const language = i18n.language as Language
  const words = useMemo(() => wordsFrom(language, t), [language, t])
  // i18next would show the keys in place of the texts.
  if (!i18n.hasResourceBundle(language, namespace)) throw new Error(`No texts for ${namespace}`)
  return words as Words<Feature>
}
