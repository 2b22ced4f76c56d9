import { expect, test } from 'vitest'
import { INDEX, project, serve } from './project.ts'
import { HEAT, INDEX_VARIABLES, indexTable, repeat, WATER } from './publishers.ts'

// Water in 2024: (8 × 93 × 1.255 / 1.24 + 4 × 96) / 12 = (8 × 94.125 + 384) / 12 = 94.75.
// Heat in 2024: 99.2 × 1.255 / 1.24 = 100.4, as in its last four months.
// Water in 2026: (101 + 105) / 2 = 103.
const MEANS = {
  water: { 2024: '94.75', 2025: '100.00', 2026: '103.00' },
  heat: { 2024: '100.40', 2025: '100.00', 2026: '102.00' },
}

test('writes yearly means with each month’s VAT taken out, and says what changed', async () => {
  const { run, from, json } = project()
  const report = await run(from('index', 'khi.json', indexTable()))
  expect(json(INDEX)).toEqual({
    source: { url: 'https://example.org/' },
    lastMonth: '2026-02',
    ...MEANS,
  })
  expect(report.split('\n')).toEqual([
    `Price index: wrote ${INDEX}`,
    '  The months now reach 2026-02',
    '  water 2025: 99.00 → 100.00 (+1.0 %)', // 100 / 99 = 1.0101
    '  water 2026: 103.00 (new)',
    '  heat 2026: 102.00 (new)',
  ])
})

test('asks PxWeb for its variables, and queries by the names that it gives', async () => {
  const server = await serve({ 'GET /15b5.px': INDEX_VARIABLES, 'POST /15b5.px': indexTable() })
  const { run, json } = project()
  await run(['--only', 'index', '--index', `${server.address}/15b5.px`])
  expect(JSON.parse(server.requests[1]!.body)).toEqual({
    query: [
      { code: 'kuukausi', selection: { filter: 'all', values: ['*'] } },
      { code: 'hyodyke', selection: { filter: 'item', values: ['04411', '04550'] } },
      { code: 'tiedot', selection: { filter: 'item', values: ['ip_khi'] } },
    ],
    response: { format: 'json-stat2' },
  })
  expect(json(INDEX)).toMatchObject(MEANS)
})

test('reads a download that has more in it, in another order', async () => {
  const table = JSON.parse(indexTable())
  table.id = ['tiedot', 'hyodyke', 'kuukausi']
  table.dimension.tiedot.category.index = ['vm_khi', 'ip_khi']
  table.dimension.hyodyke.category.index = ['04550', 'SSS', '04411']
  table.value = [...repeat(3 * 26, 2), ...HEAT, ...repeat(26, 120), ...WATER]
  const { run, from, json } = project()
  await run(from('index', 'khi.json', JSON.stringify(table)))
  expect(json(INDEX)).toMatchObject(MEANS)
})

test('passes over months before our first year, and empty ones at the end', async () => {
  const { run, from, json } = project()
  const table = indexTable([null, 90, ...WATER, null], [null, 90, ...HEAT, null], '2023-11')
  await run(from('index', 'khi.json', table))
  expect(json(INDEX).water).toEqual(MEANS.water)
})

test('rounds an exact half down', async () => {
  const { run, from, json } = project()
  await run(from('index', 'khi.json', indexTable(WATER, HEAT.with(12, 99.94))))
  // (99.94 + 11 × 100) / 12 = 99.995
  expect(json(INDEX).heat[2025]).toBe('99.99')
})

test('leaves out a year that has only January', async () => {
  const { run, from, json } = project()
  const report = await run(from('index', 'khi.json', indexTable(WATER.slice(0, 25))))
  expect(json(INDEX).lastMonth).toBe('2025-12')
  expect(json(INDEX).water).toEqual({ 2024: '94.75', 2025: '100.00' })
  expect(report).toContain('CHECK The index leaves out 2026: only January is published.')
})

test('without a last month on record, still needs our last year', async () => {
  const { refusal, from, json, write } = project()
  write(INDEX, JSON.stringify({ ...json(INDEX), lastMonth: undefined }))
  const table = indexTable(WATER.slice(0, 13))
  expect(await refusal(from('index', 'khi.json', table))).toContain('end in 2025-01')
})

test.each([
  // 94.75 × 0.9 = 85.275
  ['a new base', indexTable(WATER.map((figure) => figure! * 0.9)), /85\.2[78].*rebased/],
  ['an older download', indexTable(WATER.slice(0, 15)), /end in 2025-03, but ours reach 2025-06/],
  ['a late start', indexTable(WATER.slice(12), HEAT.slice(12), '2025-01'), /water in 2024-01/],
  ['a gap', indexTable(WATER, HEAT.with(14, null)), /no figure for heat in 2025-03/],
  ['a leap', indexTable(WATER.with(25, 1050)), /water in 2026-02, 1050, is not plausible/],
  ['months to come', indexTable(WATER, HEAT, '2026-01'), /2028-02 has a figure but is yet to/],
  ['another commodity', indexTable().replace('04550', '04510'), /lacks water .* or heat/],
  ['quarters', indexTable().replaceAll('M0', 'Q'), /no variable of months/],
  ['too few figures', indexTable().replace('"value":[93,', '"value":['), /51 figures for 52/],
  ['a web page', '\n<!doctype html><title>Huoltokatko</title>', /a web page, not data/],
  ['a CSV file', 'month,water,heat', /not JSON-stat2 \(it is not JSON\)/],
  ['other JSON', '{"error":"Bad request"}', /not JSON-stat2 \(id: /],
])('stops at %s', async (_, content, message) => {
  const { refusal, from } = project()
  expect(await refusal(from('index', 'khi.json', content))).toMatch(message)
})

test('stops before the query if the index figure has been renamed', async () => {
  const server = await serve({ 'GET /t.px': INDEX_VARIABLES.replace('ip_khi', 'pisteluku') })
  const message = await project().refusal(['--only', 'index', '--index', `${server.address}/t.px`])
  expect(message).toContain('"tiedot" without the index figure')
  expect(server.requests).toHaveLength(1)
})
