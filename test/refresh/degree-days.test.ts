import { expect, test } from 'vitest'
import { DAYS, project, serve, year } from './project.ts'
import { degreeDaysCsv } from './publishers.ts'

const NAME = 'lammitystarveluvut-2026.utf8.csv'

test('a published month replaces a derived one, and later derived ones stay', async () => {
  const { run, from, json } = project()
  const report = await run(from('degree-days', NAME, degreeDaysCsv(2)))
  expect(json(DAYS).published.Vantaa).toEqual({ 2026: year(682, 640) })
  expect(json(DAYS).published.Jyväskylä).toEqual({ 2026: year(785, 721) })
  expect(json(DAYS).derived).toEqual({ Vantaa: { 2026: year(null, null, 590) } })
  expect(report).toContain('Oulu 2026: 2 new, 0 in place of derived months')
  expect(report).toContain('Vantaa 2026: 0 new, 1 in place of derived months')
  expect(report).toContain('Vantaa 2026-01: 680 → 682')
})

test('takes several files, and keeps a summer month of zero', async () => {
  const { run, from, json } = project()
  await run([
    ...from('degree-days', NAME, degreeDaysCsv().replace('146,16,2,21', '146,16,0,21')),
    ...from('degree-days', '2027.csv', degreeDaysCsv(1)),
  ])
  expect(json(DAYS).published.Vantaa).toEqual({
    2026: [682, 640, 586, 376, 146, 16, 0, 21, 158, 348, 497, 625],
    2027: year(682),
  })
  expect(json(DAYS).derived).toEqual({})
})

test('fetches only the years that lack a published month', async () => {
  const { address, requests } = await serve({
    'GET /2026.csv': degreeDaysCsv(),
    'GET /2027.csv': degreeDaysCsv(10),
  })
  const { run } = project()
  const args = ['--only', 'degree-days', '--degree-days', `${address}/{year}.csv`]
  await run(args)
  expect(await run(args)).toBe('Degree days: no change')
  expect(requests.map(({ route }) => route)).toEqual([
    'GET /2026.csv',
    'GET /2027.csv',
    'GET /2027.csv',
  ])
})

test('this year’s file may be missing until March', async () => {
  const { address } = await serve({ 'GET /2026.csv': degreeDaysCsv() })
  const args = ['--only', 'degree-days', '--degree-days', `${address}/{year}.csv`]
  expect(await project({ now: '2027-02' }).run(args)).toContain('wrote')
  expect(await project({ now: '2027-03' }).refusal(args)).toContain(
    '2027.csv answered with HTTP 404',
  )
})

const CSV = degreeDaysCsv()
const PART = degreeDaysCsv(3)

test.each([
  ['an unknown station', CSV.replace('Ivalo', 'Utsjoki'), /a station "Utsjoki"/],
  ['a missing station', CSV.replace(/Pori.*\r\n/, ''), /lacks Pori/],
  ['a station twice', CSV.replace('Pori', 'Oulu'), /has Oulu twice/],
  ['moved columns', CSV.replace(',I,', ',Asema,I,'), /I to XII and Vuosi/],
  ['semicolons', CSV.replaceAll(',', ';'), /I to XII and Vuosi/],
  ['a broken download', CSV.slice(0, -20), /cut short in the row of Vantaa/],
  ['a gap', CSV.replace('682,640', '682,'), /a gap for Vantaa in 2026-02/],
  ['words', PART.replace('682,640', '682,n/a'), /"n\/a" for Vantaa in 2026-02/],
  ['a winter month of zero', PART.replace('Oulu,824', 'Oulu,0'), /"0" for Oulu .* not plausible/],
  // 682 + 640 + 586 + 376 + 146 + 16 + 2 + 21 + 158 + 348 + 497 + 625 = 4097
  ['a wrong sum', CSV.replace('4097', '4197'), /year of 4197, but its months add up to 4097/],
  ['fewer months than ours', degreeDaysCsv(0), /fewer months for Vantaa/],
  ['another year’s figures', PART.replace('682,640', '682,500'), /500 .* where we have 645/],
  ['a web page', '<html></html>', /a web page, not data/],
])('stops at %s', async (_, content, message) => {
  const { refusal, from } = project()
  expect(await refusal(from('degree-days', NAME, content))).toMatch(message)
})

test.each([
  ['2027.csv', /Helsinki in 2027-11, which has not ended/],
  ['2026/latest.csv', /no year in its name/],
])('stops at a whole year named %s', async (name, message) => {
  const { refusal, from } = project()
  expect(await refusal(from('degree-days', name, CSV))).toMatch(message)
})
