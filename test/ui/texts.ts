import { createI18n } from '../../src/ui/context/language/i18n.ts'

const files = import.meta.glob('./*/*.json', {
  base: '../../locales',
  eager: true,
  import: 'default',
})

/** A language's texts, by namespace. */
export function textsOf(language: string): Record<string, object> {
  const own = Object.entries(files).filter(([path]) => path.startsWith(`./${language}/`))
  return Object.fromEntries(own.map(([path, texts]) => [path.slice(5, -5), texts as object]))
}

/** With every text at hand, so that nothing is fetched. */
export async function i18nIn(language: string) {
  const i18n = createI18n()
  for (const each of ['fi', 'sv', 'en']) {
    for (const [namespace, texts] of Object.entries(textsOf(each))) {
      i18n.addResourceBundle(each, namespace, texts)
    }
  }
  await i18n.changeLanguage(language)
  return i18n
}
