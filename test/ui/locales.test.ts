import { expect, test } from 'vitest'
import enEditor from '../../locales/en.editor.json'
import fiEditor from '../../locales/fi.editor.json'
import svEditor from '../../locales/sv.editor.json'
import en from '../../locales/en.json'
import enOpening from '../../locales/en.opening.json'
import fi from '../../locales/fi.json'
import fiOpening from '../../locales/fi.opening.json'
import sv from '../../locales/sv.json'
import svOpening from '../../locales/sv.opening.json'
import { pickLanguage } from '../../src/ui/context/language/fetch-words.ts'

/** Each key with the names of its placeholders. */
function shape(texts: object, prefix = ''): string[] {
  return Object.entries(texts).flatMap(([key, text]) => {
    if (typeof text === 'object') return shape(text, `${prefix}${key}.`)
    // Finnish and Swedish write the euro sign of a range once.
    const names = (text.match(/\{\{\w+\}\}/g) ?? []).map((name) => name.replace('bareLow', 'low'))
    return `${prefix}${key} ${text === ''} ${names.sort()}`
  })
}

test.each([
  ['Finnish', fi, fiOpening, fiEditor],
  ['Swedish', sv, svOpening, svEditor],
])('%s has the same keys and placeholders as English', (_, rest, opening, editor) => {
  expect(shape(editor).sort()).toEqual(shape(enEditor).sort())
  expect(shape(rest).sort()).toEqual(shape(en).sort())
  expect(shape(opening).sort()).toEqual(shape(enOpening).sort())
})

test('a group of texts is in one file only, as the files are merged by group', () => {
  expect(Object.keys(en).filter((group) => group in enOpening || group in enEditor)).toEqual([])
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
