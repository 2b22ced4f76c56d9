import { expect, test } from 'vitest'
import { composedTexts, glossaryOf, textsIn, withoutSwedish } from '../../build/glossary.ts'
import { tariffs } from '../../src/index.ts'
import priceIndex from '../../src/pricing/price-index.json'
import codeTexts from '../../src/pricing/texts.json'
import { findTowns } from '../../src/tariffs/find-towns.ts'
import { formatsFor } from '../../src/ui/context/language/formats.ts'

const written = textsIn([tariffs, priceIndex, codeTexts])
const all = [...written, ...Object.values(tariffs).flatMap(composedTexts)]

test('every built-in text is in Swedish too', () => {
  expect(written.length).toBeGreaterThan(300)
  expect(written.filter(({ sv }) => !sv)).toEqual([])
})

test('the glossary gives back the Swedish that the build takes out', () => {
  const { text } = formatsFor('sv', glossaryOf(all))
  const shipped = JSON.parse(withoutSwedish(all))
  expect(shipped.filter((each) => 'sv' in each)).toEqual([])
  expect(shipped.map(text)).toEqual(all.map(({ fi, sv }) => sv ?? fi))
})

test('a Finnish text may not have two Swedish ones', () => {
  const texts = ['Grundavgift', 'Fast avgift'].map((sv) => ({ fi: 'Perusmaksu', sv, en: 'Fee' }))
  expect(() => glossaryOf(texts)).toThrow('"Perusmaksu" is both')
})

test('a text’s own Swedish comes first, then the glossary, then its Finnish', () => {
  const { text } = formatsFor('sv', [['Vesi', 'Vatten']])
  expect(text({ fi: 'Vesi', sv: 'Hushållsvatten', en: 'Water' })).toBe('Hushållsvatten')
  expect(text({ fi: 'Vesi', en: 'Water' })).toBe('Vatten')
  expect(text({ fi: 'constructor', en: 'Water' })).toBe('constructor')
})

test('figures and dates are written as in Finland', () => {
  const { euros, date, period } = formatsFor('sv')
  expect(euros('1234.50')).toBe('1\u00a0234,50\u00a0€')
  expect([date('2026-07-01'), period('2025-01', '2025-12')]).toEqual(['1.7.2026', '1/2025–12/2025'])
})

test('towns are sorted by the name that is shown', () => {
  const ids = (shown: 'fi' | 'sv') =>
    findTowns('', shown)
      .map(({ id }) => id)
      .filter((id) => ['porvoo', 'turku', 'vaasa', 'espoo'].includes(id))
  expect(ids('fi')).toEqual(['espoo', 'porvoo', 'turku', 'vaasa'])
  // Borgå, Esbo, Vasa, Åbo
  expect(ids('sv')).toEqual(['porvoo', 'espoo', 'vaasa', 'turku'])
})
