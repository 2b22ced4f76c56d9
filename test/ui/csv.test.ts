import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { writeCsv } from '../../src/ui/parts/export/csv.ts'

const ROWS = [
  ['Kuukausi', 'Jätevesi, €', 'A; "B"'],
  ['2025-01', { number: '1234.50' }, { number: '-12.05' }],
]

test('a Finnish Excel gets semicolons and decimal commas, all in quotes, after a byte-order mark', () => {
  expect(writeCsv(ROWS, 'fi')).toBe(
    '\uFEFF"Kuukausi";"Jätevesi, €";"A; ""B"""\r\n"2025-01";"1234,50";"-12,05"\r\n',
  )
})

test('an English Excel gets commas and decimal points', () => {
  expect(writeCsv(ROWS, 'en')).toBe(
    '\uFEFFKuukausi,"Jätevesi, €","A; ""B"""\r\n2025-01,1234.50,-12.05\r\n',
  )
})

describe.each(['fi', 'en'] as const)('written for %s', (excel) => {
  test('a scenario named =1+1 stays text', () => {
    expect(writeCsv([['=1+1']], excel).replaceAll('"', '')).toBe("\uFEFF'=1+1\r\n")
  })

  test.each([
    '+1',
    '-1+1',
    '@SUM(A1)',
    ' =1',
    '\t=1',
    '\r=1',
    '"=1',
    'a;=1',
    'a,=1',
    'a\n=1',
    'a;"=1',
  ])('%j starts no formula in either Excel', (name) => {
    const csv = writeCsv([['first', name]], excel)
    for (const delimiter of [';', ',']) {
      const cells = Papa.parse<string[]>(csv, { delimiter }).data.flat()
      expect(cells.filter((cell) => /^\s*[-=+@]/.test(cell))).toEqual([])
    }
    expect(csv.replace(/['"]/g, '')).toContain(name.replaceAll('"', ''))
  })
})
