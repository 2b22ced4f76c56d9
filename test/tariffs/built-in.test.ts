import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parseTariff, tariffs } from '../../src/index.ts'
import { issuesOf, bill, fee } from '../pricing/helpers.ts'

const folder = new URL('../../src/tariffs/files/', import.meta.url)

// The library and the page use these files unparsed, so parsing must have nothing to change.
test.each(readdirSync(folder))('%s parses unchanged, and is named for its id', (name) => {
  const text = readFileSync(new URL(name, folder), 'utf8')
  expect(parseTariff(text)).toEqual(tariffs[name.replace('.json', '')])
})

test.each([
  ['hsy-water', '2016-12', '2017-01'],
  ['kajaani-water', '2019-12', '2020-01'],
  ['helen-home', '2023-12', '2024-01'],
  ['helen-property', '2025-06', '2025-07'],
  ['hamina-heat', '2024-08', '2024-09'],
  ['oulu-water', '2025-12', '2026-01'],
  ['tampere-water', '2022-12', '2023-01'],
  ['turku-water', '2023-12', '2024-01'],
  ['oulu-heat', '2024-12', '2025-01'],
  ['vaasa-water', '2021-12', '2022-01'],
  ['kokkola-water', '2023-12', '2024-01'],
  ['kotka-water', '2023-12', '2024-01'],
  ['riihimaki-water', '2024-08', '2024-09'],
  ['oulu-heat-property', '2024-12', '2025-01'],
  ['kerava-heat', '2024-12', '2025-01'],
  ['lieto-heat', '2023-12', '2024-01'],
  ['alajarvi-heat', '2022-12', '2023-01'],
  ['kangasala-heat', '2020-12', '2021-01'],
  ['lahti-heat', '2020-11', '2020-12'],
])('%s refuses %s, before its first list', (id, month, first) => {
  const issue = { field: 'from', code: 'beforeFirstList', first }
  expect(issuesOf(() => bill(id, month, [1]))).toContainEqual(issue)
})

test('a connection before the first list is refused', () => {
  expect(issuesOf(() => fee('herrfors-heat', '2024-08', { connectionType: 'small' }))).toEqual([
    { field: 'month', code: 'beforeFirstList', first: '2024-09' },
  ])
})

test.each([
  ['kajaani-water', 'none', true, true],
  ['hamina-heat', 'added', false, true],
  ['herrfors-heat', 'added', false, undefined],
  ['hsy-water', 'added', undefined, undefined],
])('%s states the terms of a connection as its list does', (id, ...terms) => {
  const { vat, refundable, transferable } = tariffs[id]!.connection!
  expect([vat, refundable, transferable]).toEqual(terms)
})
