import { utils, write } from '@e965/xlsx'
import { monthsFrom } from '../../src/common/month.ts'
import { DEGREE_DAYS, STATIONS } from '../../src/home/usage/climate.ts'

export type Series = (number | null)[]

export const repeat = (count: number, figure: number): Series => Array(count).fill(figure)

/** From 2024-01 to 2026-02. VAT rose from 24 to 25.5 % in 2024-09. */
export const WATER = [...repeat(8, 93), ...repeat(4, 96), ...repeat(12, 100), 101, 105]
export const HEAT = [...repeat(8, 99.2), ...repeat(4, 100.4), ...repeat(12, 100), 102, 102]

/** Table 15b5 as JSON-stat2, under other variable names than the real ones. */
export function indexTable(water = WATER, heat = HEAT, first = '2024-01'): string {
  const months = monthsFrom(first, water.length).map((month) => month.replace('-', 'M'))
  return JSON.stringify({
    id: ['kuukausi', 'hyodyke', 'tiedot'],
    size: [months.length, 2, 1],
    dimension: {
      kuukausi: { category: { index: Object.fromEntries(months.map((month, at) => [month, at])) } },
      hyodyke: { category: { index: { '04550': 1, '04411': 0 } } },
      tiedot: { category: { index: { ip_khi: 0 } } },
    },
    value: water.flatMap((figure, at) => [figure, heat[at]]),
  })
}

export const INDEX_VARIABLES = JSON.stringify({
  variables: [
    { code: 'kuukausi', values: ['2024M01', '2024M02'] },
    { code: 'hyodyke', values: ['SSS', '04411', '04550'] },
    { code: 'tiedot', values: ['vm_khi', 'ip_khi'] },
  ],
})

type Cell = string | number | null
export type Network = [town: string, seller: string, gwh: Cell, mean: Cell, share: Cell]
export type Sheets = Record<string, Cell[][]>

export const NETWORKS: Network[] = [
  ['Akaa', 'Loimua Oy, Akaa', 21.9, 110, 21],
  ['Espoo', 'Fortum Power and Heat Oy, Espoo', 1724.2, '..', '..'],
  ['Forssa', 'Nevel Oy, Forssa', 151.6, 120, '-'],
  ['Kerava', 'Keravan Energia Oy, Kerava', 249.2, 100, 16.8],
  ['Oulu', 'Oulun Energia Oy', 1525.7, 72.85, 22.6],
]

export function heatSheets(networks = NETWORKS, year = 2025, vat = '25,5'): Sheets {
  const blank = (count: number): Cell[] => Array(count).fill(null)
  const code = (at: number): string => `010.0${at}`
  return {
    Taul6: [
      [null, 'TAULUKKO 6'],
      [],
      [],
      [null, 'Yhtiötason tiedot', 'Kuntatason tiedot'],
      [],
      [...blank(7), 'GWh', ...blank(5), '€/MWh', '%'],
      [null, 'x', null, '010', 'A company in all', ...blank(2), 9999, ...blank(5), 55, 55],
      ...networks.map(([, seller, gwh, mean, share], at): Cell[] => [
        ...[null, null, 'x', code(at), seller, null, null, gwh],
        ...[...blank(5), mean, share],
      ]),
      [...blank(3), `Maksut sisältävät arvonlisäveron (ALV on ${vat} % verottomasta maksusta)`],
      [...blank(3), `Kaukolämmön verollinen myynti v. ${year} oli 3,31 mrd €.`],
    ],
    Taul8: [
      [null, 'Kunta', 'Lämmön myyjä'],
      [null, '8.1', '8.2'],
      [null, 'UUSIMAA'],
      ...networks.map(([town, seller], at): Cell[] => [null, town, code(at), seller]),
      [null, 'Edellä mainitut yht.'],
    ],
  }
}

export function workbook(sheets = heatSheets()): Buffer {
  const book = utils.book_new()
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = utils.aoa_to_sheet(rows)
    // Column A is empty, so a spreadsheet program starts the sheet's range at B.
    sheet['!ref'] = sheet['!ref']!.replace(/^A/, 'B')
    utils.book_append_sheet(book, sheet, name)
  }
  return write(book, { type: 'buffer', bookType: 'xlsx' })
}

/** Every station at its normal: Vantaa's is 682, 640, 586, 376, 146, 16, 2, 21, 158, 348, 497, 625. */
export function degreeDaysCsv(months = 12): string {
  const rows = STATIONS.map((station) => {
    const normal = DEGREE_DAYS[station]
    const year = months === 12 ? normal.reduce((sum, month) => sum + month) : ''
    return [station, ...normal.map((figure, at) => (at < months ? figure : '')), year].join()
  })
  const header = '\uFEFFLämmitystarveluvut (°Cvrk),I,II,III,IV,V,VI,VII,VIII,IX,X,XI,XII,Vuosi'
  return [header, ...rows, ''].join('\r\n')
}
