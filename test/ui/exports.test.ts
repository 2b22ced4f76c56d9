import { expect, test } from 'vitest'
import { compare } from '../../src/answers/comparison.ts'
import { wordsFrom } from '../../src/ui/context/language/words.ts'
import { billRows, comparisonRows } from '../../src/ui/parts/export/rows.ts'
import { INDEXED, priced, scenarioWith, total } from '../scenario/helpers.ts'
import { i18nIn } from './texts.ts'

const words = wordsFrom('en', (await i18nIn('en')).t)

test('a bill’s usage column adds up to the year’s use', () => {
  const [head, ...rows] = billRows([priced('hsy-water', { water: { year: '180' } })], 'A', words)
  const column = head!.indexOf('Usage')
  expect(total(rows.map((row) => row[column]?.['number'] ?? '0'))).toBe('180')
})

test('a comparison says its currency, and whether VAT is included', () => {
  const { columns } = compare([scenarioWith()], INDEXED, false)
  expect(comparisonRows(columns, ['A'], false, words)[0]).toEqual(['Month', 'A (€, without VAT)'])
})

test('a figure in a sentence keeps its unit on its line, and one dwelling is singular', () => {
  expect(words.t('paste.slips.unit')).toContain('100\u00a0€/MWh')
  expect(words.t('budget:grounds.dwellings', { count: 1, dwellings: '1' })).toBe('1 dwelling')
})
