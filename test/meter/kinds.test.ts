import { describe, expect, it } from 'vitest'
import { type MeterOptions, readMeterFile } from '../../src/meter/index.ts'
import { failure, lines, months, rowsOf, two } from './helpers.ts'

/** Rows parted by bars, cells by semicolons. */
const csv = (rows: string): string => rows.replaceAll('|', '\n')
const QUARTER = '2025-01=31 2025-02=28 2025-03=31'
const WINTER = '2025-01=11 2025-02=9 2025-03=12'

describe('read with no question', () => {
  it.each<[name: string, rows: string, months: string, options?: MeterOptions]>([
    ['a rate by the month', 'Kk;Kulutus l/vrk|1/2025;1000|2/2025;500', '2025-01=31 2025-02=14'],
    ['a rate in English', 'Month;kWh per day|Jan 2025;100|Feb 2025;50', '2025-01=3.1 2025-02=1.4'],
    ['quarters by number', 'Neljännes;m3|1/2025;90', QUARTER],
    ['quarters by letter', 'Period;m3|Q1 2025;90', QUARTER],
    ['quarters beside a year', 'Vuosi;Kvartaali;m3|2025;1;90', QUARTER],
    ['ISO weeks', 'Week;m3|2025-W05;7|2025-W06;7', '2025-01=5? 2025-02=9?'],
    ['weeks beside a year', 'År;Vecka;m3|2025;5;7|2025;6;7', '2025-01=5? 2025-02=9?'],
    ['months by number', 'Jakso;m3|1-3/2025;90', QUARTER],
    ['months in English', 'Period;m3|Jan–Mar 2025;90', QUARTER],
    ['months in Swedish', 'Period;m3|januari - mars 2025;90', QUARTER],
    ['months over New Year', 'Kausi;m3|joulu-tammikuu 2025;62', '2024-12=31 2025-01=31'],
    ['a year in the title', 'Vesi 2025|Jakso;m3|1.1.-31.3.;90', QUARTER],
    ['from and to', 'Period;m3|2025-01-01 to 2025-03-31;90', QUARTER],
    ['från and till', 'Period;m3|från 1.1.2025 till 31.3.2025;90', QUARTER],
    [
      'a Thursday before its hour',
      'Aika;l|2.1.2025 to 13:00;5|2.1.2025 to 14:00;4',
      '2025-01=0.009?',
    ],
    ['years that lead their headers', 'Kk;2024 (m3);2025 (m3)|12;5;|1;;6', '2024-12=5 2025-01=6'],
    ['notes beside figures', 'Kk;m3|1/2025;n. 11|2/2025;9 arvio|3/2025;~12', WINTER],
    [
      'a comma among points',
      'Kk;MWh|1/2025;2.85|2/2025;2,640|3/2025;2.3',
      '2025-01=2.85 2025-02=2.64 2025-03=2.3',
    ],
    [
      'readings that no header names',
      'Date;Meter;Use m3|2025-01-01;500;|2025-02-01;511;11|2025-03-01;520;9|2025-04-01;532;12',
      WINTER,
    ],
    [
      'a formula that has run out of readings',
      'Kk;Kulutus m3|1/2025;11|2/2025;9|3/2025;12|4/2025;-1236|5/2025;0|6/2025;0',
      WINTER,
    ],
    [
      'an upper header over each column',
      'Month;Electricity;District heat|;kWh;MWh|1/2025;400;2,8|2/2025;380;2,6',
      '2025-01=2.8 2025-02=2.6',
      { expect: 'MWh' },
    ],
    ['a remark over two lines', 'Kk;m3;Huom|1/2025;11;"a|b"|2/2025;9;|3/2025;12;', WINTER],
    [
      'a year on the first date only',
      'Pvm;Lukema m3|1.12.2024;5|1.1.;7|1.2.;18',
      '2024-12=2 2025-01=11',
    ],
    [
      'financial years side by side',
      'Kk;2023-24 m3;2024-25 m3|joulu;1;2|tammi;3;11',
      `2023-12=1 2024-01=3 ${lines(10, (at) => `2024-${two(at + 2)}=0?`).replaceAll('\n', ' ')} 2024-12=2 2025-01=11`,
    ],
    [
      'a remark after a reading',
      'Pvm;Lukema m3|1.1.2025;5|1.2.2025;16 vieraita|1.3.2025;25|1.4.2025;37',
      WINTER,
    ],
    [
      'a dial that turns over',
      'Pvm;Lukema m3|1.1.2025;9984|1.2.2025;9995|1.3.2025;4|1.4.2025;16',
      WINTER,
    ],
    [
      'readings at each month’s end',
      'Kk;Lukema kuun lopussa m3|12/2024;5|1/2025;16|2/2025;25|3/2025;37',
      WINTER,
    ],
    ['a stray quote', 'Kk;m3;Huom|1/2025;11;"a|2/2025;9;|3/2025;12;', WINTER],
    [
      'a column for each hour, 1 to 24',
      `Pvm;${lines(24, (hour) => `${hour + 1}`).replaceAll('\n', ';')}|1.2.2025${';2'.repeat(24)}`,
      '2025-02=0.048?',
      { unit: 'kWh' },
    ],
    [
      'the 23 numbered hours of spring',
      `Päivä;Tunti;kWh|${lines(23, (hour) => `30.3.2025;${hour + 1};10`)}`,
      '2025-03=0.23?',
    ],
    [
      'a day among empty hours',
      `Aika;l|${lines(28 * 24, (at) => `${Math.floor(at / 24) + 1}.2.2025 ${two(at % 24)}:00;${at % 24 ? '' : 400}`)}`,
      '2025-02=11.2',
    ],
  ])('%s', async (_, rows, expected, options) => {
    expect(await months(csv(rows), options)).toBe(expected)
  })
})

describe('asked about', () => {
  const byMonth = (header: string, values: number[]): string =>
    `Pvm;${header}|${values.map((value, at) => `1.${at + 1}.2025;${value}`).join('|')}`
  it.each<[name: string, rows: string, answer: MeterOptions, months: string]>([
    [
      'readings called use',
      byMonth('Kulutus m3', [500, 511, 520, 532]),
      { kind: 'readings' },
      WINTER,
    ],
    [
      'readings that mostly stand still',
      byMonth('Kulutus m3', [70, 70, 70, 72, 72]),
      { kind: 'readings' },
      '2025-01=0 2025-02=0 2025-03=2 2025-04=0',
    ],
    ['readings with a dropout', byMonth('m3', [500, 0, 559, 590]), { kind: 'readings' }, QUARTER],
    [
      'a counter that restarts each month',
      `Pvm;m3|${lines(59, (day) => (day < 31 ? `${day + 1}.1.2025;${day + 1}` : `${day - 30}.2.2025;${day - 30}`))}`,
      { kind: 'restarting' },
      '2025-01=31 2025-02=28',
    ],
    [
      'months not yet read',
      'Kk;Kulutus m3|1/2025;11|2/2025;9|3/2025;12|4/2025;0|5/2025;0',
      { lastZeros: 'unread' },
      WINTER,
    ],
    [
      'hot and cold in two units',
      'Kk;Cold m3;Hot l|1/2025;6;4000',
      { valueColumn: [1, 2] },
      '2025-01=10',
    ],
    [
      'use noted on the day of reading',
      'Lukupäivä;m3|1.2.2025;11|1.3.2025;9|1.4.2025;12',
      { timeMarks: 'end' },
      WINTER,
    ],
    [
      'a sum from the year’s start',
      'Kk;m3|1/2025;11|2/2025;20|3/2025;32|4/2025;40|5/2025;55',
      { kind: 'restarting' },
      `${WINTER} 2025-04=8 2025-05=15`,
    ],
    [
      'hot and cold under each year',
      'Kk;2024 kylmä m3;2024 lämmin m3;2025 kylmä m3;2025 lämmin m3|tammi;;;6;5|joulu;1;1;;',
      { valueColumn: [1, 2, 3, 4] },
      '2024-12=2 2025-01=11',
    ],
    [
      'two sensors that never share a time',
      `entity_id;Lukema m3;Pvm|${[1, 2, 3, 4].map((at) => `cold;${[5, 16, 25, 37][at - 1]};1.${at}.2025|hot;${900 + at};2.${at}.2025`).join('|')}`,
      { series: 'cold' },
      WINTER,
    ],
    [
      'hot and cold in rows',
      'Kk;Mittari;m3|1/2025;kylmä;6|1/2025;lämmin;5|2/2025;kylmä;5|2/2025;lämmin;4',
      { series: null },
      '2025-01=11 2025-02=9',
    ],
  ])('%s', async (_, rows, answer, expected) => {
    const [[option, value]] = Object.entries(answer) as [[string, unknown]]
    const { question } = await failure(csv(rows))
    expect(question?.option).toBe(option)
    expect(question?.choices.map((choice) => choice.value)).toContainEqual(value)
    expect(await months(csv(rows), answer)).toBe(expected)
  })
})

it('asks whether meters that are added up give readings', async () => {
  const rows = lines(
    5,
    (at) => `1.${at + 1}.2025;kylmä;${300 + at}|1.${at + 1}.2025;lämmin;${100 + at}`,
  )
  expect((await failure(csv(`Pvm;Mittari;m3|${rows}`), { series: null })).question?.option).toBe(
    'kind',
  )
})

it('takes no count of residents for usage', async () => {
  expect((await failure(csv('Kk;Vesi l/hlö/vrk;Asukkaita|1/2025;120;22'))).code).toBe('noValues')
})

it('points out months whose unit has changed', async () => {
  const data = await readMeterFile(csv('Kk;kWh|1/2025;2800|2/2025;2600|3/2025;2300|4/2025;1,5'))
  expect(rowsOf(data, 'unusualValues')).toEqual([5])
})

describe('pointed out', () => {
  it('takes the header from the row that is named', async () => {
    const file = csv('Kk;m3|Kuukausi;litraa|1/2025;11|2/2025;9')
    expect(await months(file)).toBe('2025-01=0.011 2025-02=0.009')
    expect(await months(file, { headerRow: 1 })).toBe('2025-01=11 2025-02=9')
    expect((await failure(file, { headerRow: null })).question?.option).toBe('unit')
    expect((await failure(file, { headerRow: 0 })).code).toBe('invalidOption')
  })

  it('puts a time together from columns that no header names', async () => {
    const file = csv('A;B;C;m3|2025;1;31;2|2025;2;1;3|2025;2;2;1')
    const columns = { yearColumn: 0, timeColumn: 1, dayColumn: 2 }
    expect(await months(file, columns)).toBe('2025-01=2? 2025-02=4?')
  })
})
