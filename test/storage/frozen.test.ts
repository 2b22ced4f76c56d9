import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { connectionOf } from '../../src/features/connection/connection.ts'
import type { Home } from '../../src/home/home.ts'
import { readLink } from '../../src/storage/link.ts'
import type { Opened } from '../../src/storage/read-homes.ts'
import { readSaved } from '../../src/storage/saved.ts'
import { AS_PRINTED, chosen, costUnder, TODAY } from '../home/helpers.ts'
import { grossOf } from './helpers.ts'

// People hold links and saved state like these, so the samples are never edited.
const sample = (name: string): string =>
  readFileSync(new URL(`frozen/${name}`, import.meta.url), 'utf8').trim()

function opened({ content, damage }: Opened): Home[] {
  expect(damage).toBeUndefined()
  return content!.homes
}

const feeOf = (home: Home, key: string): string | false => {
  const { result } = connectionOf(home, chosen(key), AS_PRINTED)
  return result.kind === 'priced' && result.estimate.gross
}

function expectPaaskyntie(home: Home) {
  expect(home).toMatchObject({
    name: 'Pääskyntie 3 – Åsa 🏠',
    from: '2025-01',
    withVat: false,
    yearlyRise: '4.2',
    facts: { town: 'helsinki', floorArea: '150', people: '4', decade: '1970', dwellings: '1' },
    heat: { usage: [{ total: '?18.000', inKwh: true, byMonth: true }] },
    questions: { invoices: { advance: '200', final: true } },
  })
  // 12 × (15 × 2.20 + 15 × 2.40 + 16.33), and 2 MWh × 960 € of pasted prices + 900.
  expect(grossOf(home)).toEqual(['1023.96', '2820.00'])
  // (1 − 0.5) m³/h × 5 000 €.
  expect(feeOf(home, 'hamina-heat')).toBe('2500.00')
}

test('a version 1 link opens whole and gives its cents', () => {
  expectPaaskyntie(opened(readLink(sample('link-1.txt'), TODAY))[0]!)
})

test('version 1 saved state opens whole, with its kept scenarios as homes, and gives its cents', () => {
  const [cottage, kept, metered, ...more] = opened(readSaved(sample('saved-1.json'), TODAY))
  expect([cottage!.name, metered!.name, more]).toEqual(['Mökki', '=1+1', []])
  expectPaaskyntie(kept!)
  // 12 × (20.27 + 37.39) + 46.38 + 90.82, and 24 × 80 + 12 × 30.
  expect(grossOf(cottage!)).toEqual(['829.12', '2280.00'])
  // An own 1 600 for water, and the list's 2 524.75 for wastewater.
  expect(feeOf(cottage!, 'kajaani-water')).toBe('4124.75')
  // The meter's months: 2 × 57.16 + (10.51 + 12.93 + 10.29).
  expect(costUnder('hsy-water', metered!).result).toMatchObject({ estimate: { gross: '148.05' } })
})

test.each([
  ['link', () => readLink(sample('link-2.txt'), TODAY)],
  ['saved state', () => readSaved(sample('saved-2.json'), TODAY)],
])('a version 2 %s opens whole and gives its cents', (_, read) => {
  const [flat] = opened(read())
  expect(flat).toMatchObject({
    name: 'Yksiö',
    from: '2027-01',
    facts: { town: 'rovaniemi', building: 'flat', floorArea: '34' },
  })
  expect(flat!.water.prices).toMatchObject([{ from: '2027-01', to: '2027-12' }])
  // 60 × (2 + 3) + 12 × 4, and 12 × (0.5 × 100 + 10).
  expect(grossOf(flat!)).toEqual(['348.00', '720.00'])
})

test('a version 3 link and saved state open whole and give their cents', () => {
  const text = sample('saved-3.json')
  const { version, ...whole } = JSON.parse(text)
  expect([version, readSaved(text, TODAY)]).toEqual([3, { content: whole }])
  const [block] = opened(readLink(sample('link-3.txt'), TODAY))
  expect(block).toEqual(whole.homes[0])
  // Water by its bill: 1 200 × (2 + 3) + 12 × 100. Heat as typed: 120 × 90 + 12 × 200.
  expect(grossOf(block!, AS_PRINTED, '2026-01')).toEqual(['7200.00', '13200.00'])
  // Water's announced rise of 10 %.
  expect(grossOf(block!, AS_PRINTED, '2027-01')[0]).toBe('7920.00')
})
