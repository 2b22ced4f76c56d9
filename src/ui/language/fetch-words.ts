import en from '../../../locales/en.json?url'
import fi from '../../../locales/fi.json?url'
import { fetchJson } from '../../common/fetch-json.ts'
import type { Language } from '../../pricing/tariff/types.ts'
import { type Locale, type Words, wordsFrom } from './words.ts'

/** The first of some language tags that is Finnish or English. */
export function pickLanguage(tags: readonly (string | null | undefined)[]): Language {
  const found = tags.map((tag) => /^(fi|en)\b/i.exec(tag ?? '')?.[1]).find(Boolean)
  return found?.toLowerCase() === 'fi' ? 'fi' : 'en'
}

export async function fetchWords(language: Language): Promise<Words> {
  return wordsFrom(language, await fetchJson<Locale>({ fi, en }[language]))
}
