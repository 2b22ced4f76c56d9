import { type BackendModule, createInstance, type i18n, type PostProcessorModule } from 'i18next'
import type budget from '../../../../locales/en/budget.json'
import type check from '../../../../locales/en/check.json'
import type common from '../../../../locales/en/common.json'
import type compare from '../../../../locales/en/compare.json'
import type connection from '../../../../locales/en/connection.json'
import type editor from '../../../../locales/en/editor.json'
import type heating from '../../../../locales/en/heating.json'
import type meter from '../../../../locales/en/meter.json'
import type outlook from '../../../../locales/en/outlook.json'
import type records from '../../../../locales/en/records.json'
import type review from '../../../../locales/en/review.json'
import type service from '../../../../locales/en/service.json'
import { fetchJson } from '../../../common/fetch-json.ts'
import type { Language } from '../../../pricing/tariff/types.ts'
import { unbroken } from './formats.ts'

interface Resources {
  common: typeof common
  budget: typeof budget
  check: typeof check
  compare: typeof compare
  connection: typeof connection
  editor: typeof editor
  heating: typeof heating
  meter: typeof meter
  outlook: typeof outlook
  records: typeof records
  review: typeof review
  service: typeof service
}
export type Namespace = keyof Resources

declare module 'i18next' {
  interface CustomTypeOptions {
    defaultNS: 'common'
    resources: Resources
  }
}

const addresses = import.meta.glob<string>('./*/*.json', {
  base: '../../../../locales',
  eager: true,
  query: '?url',
  import: 'default',
})

const backend: BackendModule = {
  type: 'backend',
  init: () => undefined,
  read(language, namespace, callback) {
    fetchJson<object>(addresses[`./${language}/${namespace}.json`] as string).then(
      (texts) => callback(null, texts),
      (error: Error) => callback(error, false),
    )
  },
}

const unbrokenFigures: PostProcessorModule = {
  type: 'postProcessor',
  name: 'unbrokenFigures',
  process: unbroken,
}

/**
 * An instance for one calculator, so that two on a page can speak two languages. It has no language
 * yet. `namespaces` load with each language, and any other when a component first asks for it.
 */
export function createI18n(namespaces: readonly Namespace[] = []): i18n {
  const instance = createInstance().use(backend).use(unbrokenFigures)
  void instance.init({
    ns: ['common', ...namespaces],
    defaultNS: 'common',
    fallbackLng: false,
    initAsync: false,
    postProcess: unbrokenFigures.name,
    // React escapes what it draws.
    interpolation: { escapeValue: false },
  })
  return instance
}

/** Fetches the texts in use that a language still lacks, and tells whether it now has them all. */
export async function loadTexts(instance: i18n, language: string): Promise<boolean> {
  const lacking = (): string[] =>
    [instance.options.ns ?? []].flat().filter((ns) => !instance.hasResourceBundle(language, ns))
  await instance.reloadResources(language, lacking())
  return lacking().length === 0
}

/** The first of some language tags that is Finnish, Swedish or English. */
export function pickLanguage(tags: readonly (string | null | undefined)[]): Language {
  const found = tags.map((tag) => /^(fi|sv|en)\b/i.exec(tag ?? '')?.[1]).find(Boolean)
  return (found?.toLowerCase() ?? 'en') as Language
}
