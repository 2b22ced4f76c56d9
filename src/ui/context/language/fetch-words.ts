import en from '../../../../locales/en.json?url'
import enOpening from '../../../../locales/en.opening.json?url'
import fi from '../../../../locales/fi.json?url'
import fiOpening from '../../../../locales/fi.opening.json?url'
import sv from '../../../../locales/sv.json?url'
import svOpening from '../../../../locales/sv.opening.json?url'
import { fetchJson } from '../../../common/fetch-json.ts'
import type { Language } from '../../../pricing/tariff/types.ts'
import { type Words, wordsFrom } from './words.ts'

/** The first of some language tags that is Finnish, Swedish or English. */
export function pickLanguage(tags: readonly (string | null | undefined)[]): Language {
  const found = tags.map((tag) => /^(fi|sv|en)\b/i.exec(tag ?? '')?.[1]).find(Boolean)
  return (found?.toLowerCase() ?? 'en') as Language
}

const FILES = { fi: [fiOpening, fi], sv: [svOpening, sv], en: [enOpening, en] }

/** The opening view has its texts in a file of their own, so that it need not wait for the rest. */
export async function fetchWords(language: Language, openingOnly = false): Promise<Words> {
  const files = FILES[language].slice(0, openingOnly ? 1 : undefined)
  const texts = await Promise.all(files.map((file) => fetchJson<object>(file)))
  return wordsFrom(language, Object.assign({}, ...texts))
}
