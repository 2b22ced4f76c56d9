import { expect, test } from 'vitest'
import { pickLanguage } from '../../src/ui/context/language/i18n.ts'
import { textsOf } from './texts.ts'

/** Each key with the names of its placeholders. */
function shape(texts: object, prefix = ''): string[] {
  return Object.entries(texts).flatMap(([key, text]) => {
    if (typeof text === 'object') return shape(text, `${prefix}${key}.`)
    // Finnish and Swedish write the euro sign of a range once.
    const names = (text.match(/\{\{\w+\}\}/g) ?? []).map((name) => name.replace('bareLow', 'low'))
    return `${prefix}${key} ${text === ''} ${names.sort()}`
  })
}

test.each(['fi', 'sv'])('%s has the same keys and placeholders as English', (language) => {
  expect(shape(textsOf('en')).length).toBeGreaterThan(500)
  expect(shape(textsOf(language)).sort()).toEqual(shape(textsOf('en')).sort())
})

test.each([
  [['fi-FI', 'en'], 'fi'],
  [[null, 'de-DE', 'FI'], 'fi'],
  [[null, 'sv-FI', 'fi'], 'sv'],
  [['es-SV', 'sv-SE'], 'sv'],
  [['en-US', 'fi'], 'en'],
  [['fil', 'de'], 'en'],
])('%j gives %s', (tags, language) => {
  expect(pickLanguage(tags)).toBe(language)
})
