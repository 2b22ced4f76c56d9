import { expect, test } from 'vitest'
import en from '../../locales/en.json'
import enOpening from '../../locales/en.opening.json'
import fi from '../../locales/fi.json'
import fiOpening from '../../locales/fi.opening.json'
import { pickLanguage } from '../../src/ui/context/language/fetch-words.ts'

/** Each key with the names of its placeholders. */
function shape(texts: object, prefix = ''): string[] {
  return Object.entries(texts).flatMap(([key, text]) => {
    if (typeof text === 'object') return shape(text, `${prefix}${key}.`)
    // Finnish writes the euro sign of a range once.
    const names = (text.match(/\{\{\w+\}\}/g) ?? []).map((name) => name.replace('bareLow', 'low'))
    return `${prefix}${key} ${text === ''} ${names.sort()}`
  })
}

test('both languages have the same keys and placeholders', () => {
  expect(shape(fi).sort()).toEqual(shape(en).sort())
  expect(shape(fiOpening).sort()).toEqual(shape(enOpening).sort())
})

test('a group of texts is in one file only, as the files are merged by group', () => {
  expect(Object.keys(en).filter((group) => group in enOpening)).toEqual([])
})

test.each([
  [['fi-FI', 'en'], 'fi'],
  [[null, 'sv-FI', 'FI'], 'fi'],
  [['en-US', 'fi'], 'en'],
  [['fil', 'de'], 'en'],
])('%j gives %s', (tags, language) => {
  expect(pickLanguage(tags)).toBe(language)
})
