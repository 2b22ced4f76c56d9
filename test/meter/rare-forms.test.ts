import { expect, it } from 'vitest'
import { readMeterFile } from '../../src/meter/index.ts'
import { codesOf, failure, lines, months, rowsOf, two, workbook } from './helpers.ts'

const TWO_MONTHS = 'Kuukausi;m³\n1/2025;12\n2/2025;9'

it.each([
  ['little-endian with no mark', Buffer.from(TWO_MONTHS, 'utf16le')],
  ['big-endian', Buffer.from(`\ufeff${TWO_MONTHS}`, 'utf16le').swap16()],
])('reads UTF-16, %s', async (_, bytes) => {
  expect(await months(bytes)).toBe('2025-01=12 2025-02=9')
})

it.each(['Aika;m³\n{day} 23:59:59', 'Pvm;Klo;m³\n{day};23:59:59'])(
  'takes the last second of a day for its end: %j',
  async (form) => {
    const [header, time] = form.split('\n') as [string, string]
    const rows = lines(31, (at) => `${time.replace('{day}', `${at + 1}.1.2025`)};2`)
    expect(await months(`${header}\n${rows}`)).toBe('2025-01=62')
  },
)

it('keeps a quoted cell of several lines in one row, wherever it lies', async () => {
  const day = (at: number): string => new Date(Date.UTC(2025, 0, at + 1)).toISOString().slice(0, 10)
  const row = (at: number): string => `${day(at)};"a ""b""\r\n1.1.2025; c";${at === 333 ? '' : 1}`
  const data = await readMeterFile(`Pvm;"Huom\n";"Kulutus\nm³"\n${lines(365, row)}`)
  expect(data.months[0]).toEqual({ month: '2025-01', usage: '31', complete: true })
  // The header is row 1, and the first day row 2.
  expect(rowsOf(data, 'missingValues')).toEqual([335])
})

it.each([
  [
    'use dated on the last second of each month',
    'Aika;m³\n31.1.2025 23:59:59;12\n28.2.2025 23:59:59;9\n31.3.2025 23:59:59;11',
    '2025-01=12 2025-02=9 2025-03=11',
  ],
  [
    'periods of a month by their duration',
    'Alku;Resoluutio;m³\n1.1.2025;P1M;12\n1.2.2025;P1M;9',
    '2025-01=12 2025-02=9',
  ],
  [
    'a table copied from a document, with wide gaps',
    'Kuukausi    Kulutus m³\ntammikuu 2025    12\nhelmikuu 2025    9',
    '2025-01=12 2025-02=9',
  ],
  [
    'readings at the start of each month',
    'Kuukausi;Lukema kuun alussa (m³)\n1/2025;100\n2/2025;112\n3/2025;121',
    '2025-01=12 2025-02=9',
  ],
  [
    'a reading written down twice',
    'Pvm;Lukema m³\n1.1.2025;100\n1.2.2025;112\n1.2.2025;112\n1.3.2025;121',
    '2025-01=12 2025-02=9',
  ],
  [
    // 90 m³ over the 90 days of the first quarter, and 182 over the 91 of the second.
    'quarters in Roman numerals',
    'Neljännes;Kulutus m³\nI/2025;90\nII/2025;182',
    '2025-01=31 2025-02=28 2025-03=31 2025-04=60 2025-05=62 2025-06=60',
  ],
])('reads %s', async (_, text, expected) => {
  expect(await months(text)).toBe(expected)
})

it('takes 00:00–00:59 for a whole hour', async () => {
  const rows = lines(24, (hour) => `5.1.2025 ${two(hour)}:00-${two(hour)}:59;2`)
  const { days } = await readMeterFile(`Aika;kWh\n${rows}`)
  expect(days).toMatchObject([{ usage: '0.048', complete: true }])
})

it('notes that hours from 01:00 to midnight could be ends', async () => {
  const rows = lines(23, (hour) => `5.1.2025 ${two(hour + 1)}:00;2`)
  const data = await readMeterFile(`Aika;kWh\n${rows}\n6.1.2025 00:00;2`)
  expect(codesOf(data)).toContain('maybeEndTimes')
})

it('refuses a workbook with nothing in it, and a sheet or a meter that a file lacks', async () => {
  expect((await failure(await workbook({ Tyhjä: [[null]] }))).code).toBe('empty')
  const book = await workbook({ Vesi: TWO_MONTHS.split('\n').map((row) => row.split(';')) })
  expect((await failure(book, { sheet: 'Lämpö' })).details.option).toBe('sheet')
  expect((await failure(TWO_MONTHS, { series: 'A' })).details.option).toBe('series')
})

it('joins an old and a new meter that have columns of their own', async () => {
  const readings =
    'Pvm;Vanha lukema m³;Uusi lukema m³\n1.1.2025;900;\n1.2.2025;912;3\n1.3.2025;;12\n1.4.2025;;26'
  expect(await months(readings, { valueColumn: [1, 2] })).toBe('2025-01=12 2025-02=9 2025-03=14')
  const use = 'Kuukausi;Vanha m³;Uusi m³\n1/2025;12;\n2/2025;4;5\n3/2025;;7'
  expect(await months(use, { valueColumn: [1, 2] })).toBe('2025-01=12 2025-02=9 2025-03=7')
})

it('notes a winter day with no heat, but not a summer one or a few hours', async () => {
  const daily = (month: number) =>
    readMeterFile(
      `Pvm;kWh\n${lines(28, (at) => `${at + 1}.${month}.2025;${at === 9 ? 0 : 90 + (at % 3)}`)}`,
    )
  expect(rowsOf(await daily(1), 'noHeatInWinter')).toEqual([11])
  expect(codesOf(await daily(7))).not.toContain('noHeatInWinter')
  const hourly = lines(24, (hour) => `5.1.2025 ${hour}:00;${hour < 8 ? 0 : 3 + (hour % 2)}`)
  expect(codesOf(await readMeterFile(`Aika;kWh\n${hourly}`))).not.toContain('noHeatInWinter')
})

it('asks about a column that takes over from the usage, and notes one that runs beside it', async () => {
  const change = 'Päivä;Lukema m3;Uusi\n1.1.2025;900;\n1.2.2025;912;3\n1.3.2025;;12\n1.4.2025;;26'
  expect((await failure(change)).question?.choices.at(-1)?.value).toEqual([1, 2])
  const two = 'Kuukausi;Kulutus m3;Talo B\n1/2025;12;7\n2/2025;9;8'
  expect(codesOf(await readMeterFile(two))).toEqual(['otherColumns'])
  expect(codesOf(await readMeterFile(two.replace('Talo B', 'Hinta')))).toEqual([])
})

it('notes a last reading with two digits swapped', async () => {
  const rows = lines(11, (at) => `1.${at + 1}.2025;${at < 10 ? 8562 + 80 * at : 9632}`)
  expect(rowsOf(await readMeterFile(`Pvm;Lukema m³\n${rows}`), 'unusualValues')).toEqual([12])
})

it.each([
  ['ditto marks', 'Kk;MWh;Lukija\n1/2025;50;Pekka\n2/2025;40;"\n3/2025;30;"'],
  ['inch marks', 'Kk,MWh,Huom\n2025-01,50,"uusi\n2025-02,40,\n2025-03,30,putki 1"'],
])('loses no row between %s', async (_, text) => {
  expect(await months(text)).toBe('2025-01=50 2025-02=40 2025-03=30')
})

it('asks which building is meant, though their rows share no time', async () => {
  const year = (name: string, use: number): string => lines(12, (at) => `${name};${at + 1};${use}`)
  const text = `Kohde;Kuukausi;MWh\n${year('A', 50)}\n${year('B', 8)}`
  expect((await failure(text, { year: 2025 })).question).toMatchObject({
    option: 'series',
    choices: [{ value: 'A' }, { value: 'B' }, { value: null }],
  })
  expect(await months(text, { year: 2025, series: 'B' })).toMatch(/^2025-01=8 .*2025-12=8$/)
})

it.each([
  ['year', 'As Oy Puijo, rakennettu 2005\nKuukausi;MWh\nTammikuu;50\nHelmikuu;40'],
  ['year', 'Käyttöpaikka 2014\nKuukausi;MWh\nTammikuu;50\nHelmikuu;40'],
  ['year', 'As Oy Puijo, 2024 m²\nKuukausi;MWh\nTammikuu;50\nHelmikuu;40'],
  ['timeMarks', 'Laskun päivä;Kulutus MWh\n1.2.2025;50\n1.3.2025;40\n1.4.2025;30'],
  ['kind', 'Kk;Kulutus vuoden alusta MWh\n1/2025;50\n2/2025;90\n3/2025;120'],
])('asks for the %s of %j', async (option, text) => {
  expect((await failure(text)).question?.option).toBe(option)
})

it('offers no sum of an opening and a closing reading', async () => {
  const text = 'Kk;Alkulukema m3;Loppulukema m3\n1/2025;1000;1050\n2/2025;1050;1090'
  expect((await failure(text)).question?.choices.map(({ value }) => value)).toEqual([1, 2])
})
