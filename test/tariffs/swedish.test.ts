import { expect, test } from 'vitest'
import { tariffs, towns } from '../../src/index.ts'
import priceIndex from '../../src/pricing/price-index.json'
import codeTexts from '../../src/pricing/texts.json'
import { SERVICES } from '../../src/home/home.ts'
import { findTowns } from '../../src/tariffs/find-towns.ts'
import { townTariff } from '../../src/tariffs/town-tariff.ts'
import { formatsFor } from '../../src/ui/context/language/formats.ts'

function textsIn(value) {
  if (typeof value !== 'object' || value === null) return []
  return 'fi' in value && 'en' in value ? [value] : Object.values(value).flatMap(textsIn)
}

const townTariffs = Object.keys(towns).flatMap((town) =>
  SERVICES.map((service) => townTariff(service, town, 'detached')),
)
const written = textsIn([tariffs, townTariffs, priceIndex, codeTexts])

test('every built-in text is in Swedish too', () => {
  expect(written.length).toBeGreaterThan(300)
  expect(written.filter(({ sv }) => !sv)).toEqual([])
})

test('a text with no Swedish is shown in Finnish', () => {
  const { text } = formatsFor('sv')
  expect(text({ fi: 'Vesi', sv: 'Vatten', en: 'Water' })).toBe('Vatten')
  expect(text({ fi: 'Vesi', en: 'Water' })).toBe('Vesi')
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
