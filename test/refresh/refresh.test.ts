import { expect, test } from 'vitest'
import { DAYS, INDEX, project, serve, TOWNS } from './project.ts'
import {
  degreeDaysCsv,
  heatSheets,
  INDEX_VARIABLES,
  indexTable,
  NETWORKS,
  workbook,
} from './publishers.ts'

async function withPublishers(changes: Parameters<typeof serve>[0] = {}, timeoutMs = 10_000) {
  const { address, requests } = await serve({
    'GET /15b5.px': INDEX_VARIABLES,
    'POST /15b5.px': indexTable(),
    'GET /heat/': '<html><a href="KL_Vuositaulukot_26.xlsx">Vuositaulukot</a></html>',
    'GET /heat/KL_Vuositaulukot_26.xlsx': workbook(heatSheets(NETWORKS, 2026)),
    'GET /2026.csv': degreeDaysCsv(),
    'GET /2027.csv': degreeDaysCsv(10),
    ...changes,
  })
  const publishers = {
    index: `${address}/15b5.px`,
    heat: `${address}/heat/`,
    'degree-days': `${address}/{year}.csv`,
  }
  return { ...project({ publishers, timeoutMs }), requests }
}

test('without flags refreshes all three, and a second run finds nothing new', async () => {
  const { run } = await withPublishers()
  const report = await run([])
  for (const path of [INDEX, TOWNS, DAYS]) expect(report).toContain(`wrote ${path}`)
  expect(report.split('\n').at(-1)).toMatch(/^CHECK Oulu/)
  expect(await run([])).toBe(
    'Price index: no change\nHeat by town: no change\nDegree days: no change',
  )
})

test('--only leaves the other sources alone', async () => {
  const { run, read, requests } = await withPublishers()
  const before = read(TOWNS)
  await run(['--only', 'index,degree-days'])
  expect(read(TOWNS)).toBe(before)
  expect(requests.filter(({ route }) => route.includes('heat'))).toEqual([])
})

test('a fault in the last file keeps the sound ones from being written', async () => {
  const { refusal } = await withPublishers({ 'GET /2027.csv': 503 })
  expect(await refusal([])).toMatch(/^Degree days: .*2027.csv answered with HTTP 503/)
})

test('names the fault in each source', async () => {
  const { refusal } = await withPublishers({ 'POST /15b5.px': 400, 'GET /heat/': 403 })
  expect(await refusal([])).toMatch(/^Price index: .*HTTP 400.*\nHeat by town: .*HTTP 403/)
})

test('gives up on a publisher that does not answer', async () => {
  const { refusal } = await withPublishers({ 'GET /15b5.px': null }, 50)
  expect(await refusal(['--only', 'index'])).toContain('no answer in 0.05 s')
})

test('a file that cannot be written keeps the others as they were', async () => {
  const { refusal, write } = await withPublishers()
  write(`${DAYS}.draft/in-the-way`, '')
  expect(await refusal([])).toContain('Could not write')
})

test('stops if our own file is damaged', async () => {
  const { refusal, write } = await withPublishers()
  write(TOWNS, '{}')
  expect(await refusal([])).toContain(`Our own ${TOWNS} cannot be read`)
})

test.each([
  ['--only water', /does not know "water"/],
  ['--only index --heat-year 2026', /leaves out heat.*drop --heat-year/],
  ['--workbook kl.xlsx', /Unknown option '--workbook'.*Usage/s],
  ['--only heat --heat missing.xlsx', /Could not read missing.xlsx/],
])('refuses %s', async (line, message) => {
  expect(await project().refusal(line.split(' '))).toMatch(message)
})

test('--help lists the flags', async () => {
  expect(await project().run(['--help'])).toContain('--heat-vat')
})
