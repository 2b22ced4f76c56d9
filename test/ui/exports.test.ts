import { expect, test } from 'vitest'
import { compare } from '../../src/features/compare/comparison.ts'
import { comparisonRows } from '../../src/features/compare/rows.ts'
import { wordsFrom } from '../../src/ui/context/language/words.ts'
import { billRows } from '../../src/ui/parts/export/rows.ts'
import { homeWith, INDEXED, priced, total } from '../home/helpers.ts'
import { i18nIn } from './texts.ts'

const words = wordsFrom('en', (await i18nIn('en')).t)

test('a bill’s usage column adds up to the year’s use', () => {
  const [head, ...rows] = billRows([priced('hsy-water', { water: { year: '180' } })], 'A', words)
  const column = head!.indexOf('Usage')
  expect(total(rows.map((row) => row[column]?.['number'] ?? '0'))).toBe('180')
})

test('a comparison says each home’s town and period, what is estimated, its currency and its VAT', () => {
  const exact = homeWith({
    from: '2025-01',
    withVat: false,
    water: { year: '180' },
    heat: { included: false },
  })
  const guessed = homeWith({ facts: { town: 'inari' }, heat: { included: false } })
  const comparison = compare(
    [
      { home: exact, name: 'A' },
      { home: guessed, name: 'B' },
    ],
    INDEXED,
    false,
  )
  const rows = comparisonRows(comparison, exact, INDEXED, words).slice(0, 6)
  expect(rows.map((row) => row.join(' | ').replace(/\s/g, ' '))).toEqual([
    'Home | A | B',
    'Town | Helsinki | Inari',
    'Kind of home | House | House',
    'Period | Jan 2025 – Dec 2025 | Feb 2026 – Jan 2027',
    'Estimated | nothing | Water use; Water prices (estimated price)',
    'Unit | €, without VAT | €, without VAT',
  ])
})

test('a figure in a sentence keeps its unit on its line, and one dwelling is singular', () => {
  expect(words.t('paste.slips.unit')).toContain('100\u00a0€/MWh')
  expect(words.t('budget:grounds.dwellings', { count: 1, dwellings: '1' })).toBe('1 dwelling')
})
