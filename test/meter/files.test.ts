import { utils, write } from '@e965/xlsx'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { MAX_FILE_BYTES, readMeterFile } from '../../src/meter/index.ts'
import type { MeterErrorCode, MeterOptions } from '../../src/meter/index.ts'
import { failure, finnishTime, lines, months, workbook } from './helpers.ts'
import type { Input } from './helpers.ts'

const SHEET = 'xl/worksheets/sheet1.xml'
const heat = [
  ['Aika', 'MWh'],
  [new Date('2025-01-01T00:00Z'), 0.1 + 0.2],
  [new Date('2025-02-01T00:00Z'), 1.234],
]
const water = [
  ['Aika', 'm³'],
  ['2025-01', 15],
]

async function edited(edit: (xml: string) => string): Promise<Uint8Array> {
  const parts = unzipSync(await workbook({ Heat: heat }))
  return zipSync({ ...parts, [SHEET]: strToU8(edit(strFromU8(parts[SHEET]!))) })
}

afterEach(() => vi.unstubAllEnvs())

describe('workbooks', () => {
  it('passes over sheets with no usage, and reads numbers as Excel shows them', async () => {
    const prices = [
      ['Aika', '€/MWh'],
      ['2025-01', 90],
    ]
    const bytes = await workbook({ Cover: [['Report']], Prices: prices, Heat: heat })
    expect(await months(bytes)).toBe('2025-01=0.3 2025-02=1.234')
    expect((await readMeterFile(bytes)).layout).toMatchObject({
      format: 'xlsx',
      sheet: 'Heat',
      sheets: ['Cover', 'Prices', 'Heat'],
    })
  })

  it('asks for the sheet, unless the expected utility tells', async () => {
    const bytes = await workbook({ Heat: heat, Water: water })
    expect((await failure(bytes)).question?.option).toBe('sheet')
    expect(await months(bytes, { sheet: 'Water' })).toBe('2025-01=15')
    expect(await months(bytes, { expect: 'm3' })).toBe('2025-01=15')
  })

  it('prefers a visible sheet to a hidden one, which can still be named', async () => {
    const book = utils.book_new(utils.aoa_to_sheet([water[0]!, ['2019-01', 7]]), 'Old')
    utils.book_append_sheet(book, utils.aoa_to_sheet(water), 'Now')
    utils.book_set_sheet_visibility(book, 'Old', 2)
    const bytes = write(book, { type: 'buffer' })
    expect(await months(bytes)).toBe('2025-01=15')
    expect(await months(bytes, { sheet: 'Old' })).toBe('2019-01=7')
  })

  const cell = (v: number, z: string) => ({ t: 'n', v, z })
  it.each([
    // Days 1 and 32 of Excel's calendar are in January and February of 1900.
    ['names of months', [cell(1, 'mmmm'), 3.1], [cell(32, 'mmmm'), 2.8]],
    ['Swedish names of months', [cell(15, '[$-81D]mmmm'), 3.1], [cell(46, '[$-81D]mmmm'), 2.8]],
    ['figures shown in thousands', ['1/2025', cell(3100, '0.00,')], ['2/2025', cell(2800, '0.0,')]],
    ['grouped figures', ['1/2025', cell(3.1, '#,##0.00')], ['2/2025', cell(2.8, '0.0" 0, x"')]],
    // Day 45689 is 1 February 2025.
    [
      'the last second of each month',
      [cell(45689 - 1 / 86_400, 'd.m.yyyy h:mm:ss'), 3.1],
      [cell(45717 - 1 / 86_400, 'd.m.yyyy h:mm:ss'), 2.8],
    ],
  ])('reads %s as the sheet shows them', async (_, ...rows) => {
    const sheet = utils.aoa_to_sheet([['Aika', 'Kulutus MWh'], ...rows])
    const bytes = write(utils.book_new(sheet), { type: 'buffer' })
    expect(await months(bytes, { year: 2025 })).toBe('2025-01=3.1 2025-02=2.8')
  })

  it('joins a date cell and a time cell', async () => {
    const rows = Array.from({ length: 24 }, (_, hour) => [
      new Date('2025-01-15T00:00Z'),
      new Date(Date.UTC(1899, 11, 30, hour)),
      2,
    ])
    const { days } = await readMeterFile(await workbook({ A: [['Pvm', 'Klo', 'kWh'], ...rows] }))
    expect(days).toMatchObject([{ date: '2025-01-15', meanPower: '2' }])
  })

  it('reads ISO date cells whatever the zone', async () => {
    const bytes = await edited((xml) =>
      xml.replace(/<c r="A2".*?<\/c>/, '<c r="A2" t="d"><v>2025-01-01T00:00:00</v></c>'),
    )
    vi.stubEnv('TZ', 'Asia/Tokyo')
    expect(await months(bytes)).toBe('2025-01=0.3 2025-02=1.234')
  })

  it('refuses one that unpacks past the limit, even if its headers lie', async () => {
    const bytes = zipSync({ [SHEET]: new Uint8Array(MAX_FILE_BYTES + 1) }, { level: 1 })
    expect((await failure(bytes)).code).toBe('unpacksTooLarge')
    const view = new DataView(bytes.buffer)
    const directory = view.getUint32(bytes.length - 6, true)
    for (const sizeAt of [22, directory + 24]) view.setUint32(sizeAt, 1000, true)
    expect((await failure(bytes)).code).toBe('unpacksTooLarge')
  })

  it('reads a sheet that claims a million rows', async () => {
    const far = '<row r="900000"><c r="XFD900000"><v>1</v></c></row></sheetData>'
    const bytes = await edited((xml) => xml.replace('</sheetData>', far))
    expect(await months(bytes)).toBe('2025-01=0.3 2025-02=1.234')
  })

  it('refuses a sheet that repeats a cell until it would fill the memory', async () => {
    const cell = '<table:table-cell table:number-columns-repeated="1000" office:value="1"/>'
    const bytes = zipSync({
      mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet'),
      'content.xml': strToU8(`<table:table-row table:number-rows-repeated="999999">${cell}`),
    })
    expect((await failure(bytes)).code).toBe('tooManyCells')
  })

  it('refuses one that is cut short', async () => {
    expect((await failure((await workbook({ heat })).slice(0, 900))).code).toBe('damagedWorkbook')
  })
})

describe('refusals', () => {
  const good = 'Aika;MWh\n2025-01;1'
  it.each<[MeterErrorCode, () => Input, MeterOptions?]>([
    ['empty', () => new ArrayBuffer(0)],
    ['empty', () => ';;\r\n'],
    ['tooLarge', () => new Uint8Array(MAX_FILE_BYTES + 1)],
    ['tooManyCells', () => ';'.repeat(13_000_000) + 'a'],
    ['pdf', () => strToU8('%PDF-1.7\n')],
    ['oldExcel', () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1)],
    ['otherFormat', () => Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1, 2, 3)],
    ['otherFormat', () => '<html><table></table></html>'],
    ['otherFormat', () => zipSync({ 'content.xml': strToU8('<a/>') })],
    ['noDates', () => 'Name;Size\nA;1'],
    ['noValues', () => 'Aika;Ulkolämpötila °C\n2025-01;4'],
    ['noValues', () => 'Aika;MWh;Vesivirta m³\n2025-01;;46\n2025-02;;43'],
    ['splitDecimals', () => 'Month,MWh\n2025-01,2,8'],
    ['unsupportedUnit', () => 'Aika;Energia GJ\n2025-01;4'],
    ['unsupportedUnit', () => 'Aika;Teho (kW)\n2025-01;4'],
    ['unsupportedUnit', () => 'Aika;Vesi (1000 m³)\n2025-01;4'],
    ['mixedUnits', () => '2025-01;4 MWh\n2025-02;4 m³'],
    ['invalidOption', () => good, { valueColumn: 7 }],
    ['invalidOption', () => good, { year: 25 }],
  ])('%s, case %#', async (code, input, options) => {
    expect((await failure(input(), options)).code).toBe(code)
  })
})

it('reports progress that rises from 0 to 1', async () => {
  const rows = lines(25_000, (hour) => `${finnishTime(Date.UTC(2022, 0, 1, hour))};1`)
  const seen: number[] = []
  await readMeterFile(`Aika;kWh\n${rows}`, { onProgress: (fraction) => seen.push(fraction) })
  expect(seen).toEqual(seen.toSorted((one, other) => one - other))
  expect([seen[0], seen.at(-1)]).toEqual([0, 1])
  expect(seen.some((fraction) => fraction > 0.4 && fraction < 0.9)).toBe(true)
})
