import { expect, test } from 'vitest'
import { project, serve, TOWNS } from './project.ts'
import { heatSheets, type Network, NETWORKS, type Sheets, workbook } from './publishers.ts'

async function refreshed(sheets: Sheets, ...flags: string[]) {
  const { run, from, json, read } = project()
  const report = await run([...from('heat', 'kl.xlsx', workbook(sheets)), ...flags])
  const checks = report.split('\n').filter((line) => line.startsWith('CHECK'))
  return { report, checks, data: json(TOWNS), text: read(TOWNS) }
}

const kerava = (mean: number | string, share = 16.8): Network[] =>
  NETWORKS.with(3, ['Kerava', 'Keravan Energia Oy', 249.2, mean, share])

const withTaul6 = (change: (rows: Sheets[string]) => Sheets[string]): Sheets => ({
  ...heatSheets(),
  Taul6: change(heatSheets().Taul6!),
})
const WITHOUT_NOTES = withTaul6((rows) => rows.slice(0, -2))

test('the same year again changes nothing, and Oulu’s price of 2025 stays out', async () => {
  const { report, data } = await refreshed(heatSheets())
  expect(report).toBe('Heat by town: no change')
  expect(data.towns.oulu).toEqual({ seller: 'Oulun Energia' })
})

test('a new year is written a town a line, and Oulu comes back with a reminder', async () => {
  const { report, checks, text } = await refreshed(heatSheets(kerava(104.5, 17), 2026))
  expect(text).toContain('"year": 2026,\n  "includesVat": "25.5"')
  expect(text).toContain(
    '\n    "kerava": { "seller": "Keravan Energia", "mean": "104.50", "fixedShare": "17.0" },\n',
  )
  expect(report).toContain('Year: 2025 → 2026')
  expect(report).toContain(
    'Kerava: Keravan Energia, 100.00 €/MWh, 16.8 % fixed → Keravan Energia, 104.50 €/MWh, 17.0 % fixed',
  )
  expect(checks).toEqual([expect.stringMatching(/Oulu now has a price, 72.85 .* left out 2025/)])
})

test.each([
  [120, []],
  [80, []],
  [120.1, ['CHECK Kerava moved by over a fifth: 100.00 → 120.10 €/MWh (+20.1 %).']],
  [79.9, ['CHECK Kerava moved by over a fifth: 100.00 → 79.90 €/MWh (−20.1 %).']],
])('a move from 100 to %d is flagged only if over a fifth', async (mean, expected) => {
  expect((await refreshed(heatSheets(kerava(mean)))).checks).toEqual(expected)
})

test('a move is measured without VAT', async () => {
  // 100 / 1.255 = 79.68, so Kerava has not moved. Akaa's 110 is now 25.5 % more than it was.
  const { checks, data } = await refreshed(heatSheets(kerava(79.68), 2025, '0'))
  expect(data.includesVat).toBe('0')
  expect(checks.join()).toContain('Akaa moved by over a fifth: 110.00 → 110.00 €/MWh (+25.5 %)')
  expect(checks.join()).not.toContain('Kerava')
})

test('a town takes its largest network, by any of its names', async () => {
  const { data } = await refreshed(
    heatSheets([
      ...NETWORKS,
      ['Jyväskylä, Laukaa', 'Loimua Oy, Jyväskylän seutu', 149.8, 162.29, 20.8],
      ['Jyväskylä', 'Alva-yhtiöt Oy, Jyväskylä', 845.4, 117.58, 32.6],
      ['Esbo', 'Pieni Lämpö Oyj', 9, 90, 10],
      ['Mariehamn', 'Mariehamns Energi Ab', '..', 108.14, 0],
      ['Lohja / Lojo', 'Lohjan Energiahuolto Oy Loher', 126, 130.16, 19.3],
    ]),
  )
  expect(data.towns).toMatchObject({
    jyvaskyla: { seller: 'Alva', mean: '117.58', fixedShare: '32.6' },
    laukaa: { seller: 'Loimua', mean: '162.29', fixedShare: '20.8' },
    maarianhamina: { seller: 'Mariehamns Energi', mean: '108.14', fixedShare: '0.0' },
    lohja: { seller: 'Lohjan Energiahuolto Loher' },
  })
  expect(data.towns.espoo).toEqual({ seller: 'Fortum' })
  expect(Object.keys(data.towns)).toEqual(Object.keys(data.towns).sort())
})

test('flags a town that vanishes, appears or loses its price', async () => {
  const networks = kerava('..').with(1, ['Lieto', 'Liedon Lämpö Oy', 44, 122.08, 18.9])
  const { checks, data } = await refreshed(heatSheets(networks))
  expect(checks).toEqual([
    'CHECK Espoo is no longer in the statistics, and was removed.',
    'CHECK Kerava no longer has a price.',
    'CHECK Lieto is new: Liedon Lämpö, 122.08 €/MWh, 18.9 % fixed.',
  ])
  expect(Object.keys(data.towns)).toEqual(['akaa', 'forssa', 'kerava', 'lieto', 'oulu'])
})

test('takes the year and VAT from flags where the workbook does not say', async () => {
  const { data } = await refreshed(WITHOUT_NOTES, '--heat-year', '2026', '--heat-vat', '25,5')
  expect(data).toMatchObject({ year: 2026, includesVat: '25.5' })
})

const shifted = withTaul6((rows) => rows.map((row) => row.toSpliced(8, 0, 1)))
const renamed = heatSheets([...NETWORKS, ['Atlantis', 'Aalto Oy', 1, 100, 20]])

test.each<[string, Sheets, RegExp, ...string[]]>([
  ['no year', WITHOUT_NOTES, /gives no year.*--heat-year/],
  ['no VAT rate', WITHOUT_NOTES, /gives no VAT rate.*--heat-vat/, '--heat-year=2026'],
  ['a flag that is no year', WITHOUT_NOTES, /Give a year such as/, '--heat-year=26'],
  ['two years', withTaul6((rows) => [...rows, [null, 'vuonna 2024']]), /as 2025 and 2024/],
  ['a flag against the notes', heatSheets(), /2025, but --heat-year is 2026/, '--heat-year=2026'],
  ['an unknown VAT rate', heatSheets(NETWORKS, 2025, '24'), /no VAT of 24 % in 2025/],
  ['an older year', heatSheets(NETWORKS, 2024), /is for 2024, but we have 2025/],
  ['an unfinished year', heatSheets(NETWORKS, 2027), /2027, which has not ended/],
  ['a missing sheet', { Taul6: heatSheets().Taul6! }, /no sheet Taul8/],
  ['moved columns', shifted, /€\/MWh in column O, not in N/],
  ['an unknown municipality', renamed, /"Atlantis", which is not in/],
  ['an unknown code', withTaul6((rows) => rows.toSpliced(7, 1)), /Row 4 of Taul8 .* 010.00/],
  ['a code twice', withTaul6((rows) => [...rows, rows[7]!]), /no code of its own in D15/],
  ['words for a figure', heatSheets(kerava('n. 100')), /"n. 100" for a figure in N11/],
  ['a price in cents', heatSheets(kerava(10)), /kerava 10 €\/MWh, outside 30 to 400/],
  ['a share as a fraction', heatSheets(kerava(100, 0.168)), /kerava 0.168 % fixed, outside/],
  ['far fewer towns', heatSheets(NETWORKS.slice(0, 3)), /a seller for 3 towns, where we have 5/],
  ['far fewer prices', heatSheets(kerava('..')), /a price for 2 towns, where we have 3/],
])('stops at %s', async (_, sheets, message, ...flags) => {
  const { refusal, from } = project()
  expect(await refusal([...from('heat', 'kl.xlsx', workbook(sheets)), ...flags])).toMatch(message)
})

test.each([
  ['a saved page', '<html></html>', /is not a workbook/],
  ['half a workbook', workbook().subarray(0, 2000), /cannot be opened/],
])('stops at %s', async (_, content, message) => {
  const { refusal, from } = project()
  expect(await refusal(from('heat', 'kl.xlsx', content))).toMatch(message)
})

const page = (...links: string[]): string =>
  `<html>${links.map((link) => `<a href="${link}">Lataa</a>`).join('')}</html>`

test('follows the page’s link to the newest yearly tables', async () => {
  const newest = '/2027/10/KL_Vuositaulukot_26.xlsx'
  const { address } = await serve({
    'GET /': page('/2026/10/KL_Vuositaulukot_25.xlsx', newest, newest, '/Jaahdytys_2027.xlsx'),
    [`GET ${newest}`]: workbook(heatSheets(NETWORKS, 2026)),
  })
  const { run, json } = project()
  await run(['--only', 'heat', '--heat', address])
  expect(json(TOWNS).year).toBe(2026)
})

test.each([
  ['no link', page('/Hinnat_2026.xlsx')],
  ['several workbooks', page('/Vuositaulukot_26.xlsx', '/Vuositaulukot_2026_korjattu.xlsx')],
])('says to download the workbook if the page has %s', async (fault, html) => {
  const { address } = await serve({ 'GET /': html })
  const message = await project().refusal(['--only', 'heat', '--heat', address])
  expect(message).toMatch(new RegExp(`${fault}.*Download .* --heat`))
})
