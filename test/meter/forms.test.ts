import { describe, expect, it } from 'vitest'
import { readMeterFile } from '../../src/meter/index.ts'
import { codesOf, lines, months, monthsOf, rowsOf } from './helpers.ts'

const WINTER = '2025-01=2.8 2025-02=2.6'

describe('January 2.8 MWh and February 2.6 MWh', () => {
  it.each([
    ['2025-01', '2025-02'],
    ['2025/1', '2025/2'],
    ['2025M01', '2025M02'],
    ['202501', '202502'],
    ['1/2025', '2/2025'],
    ['01.2025', '02.2025'],
    ['TAMMIKUU 2025', 'HELMIKUU 2025'],
    ['tammi.25', 'helmi.25'],
    ['Jan-25', 'Feb-25'],
    ['2025 januari', '2025 februari'],
    ['1.1.2025', '1.2.2025'],
    ['1.1.25', '1.2.25'],
    ['31.1.2025', '28.2.2025'],
    ['31/01/2025', '28/02/2025'],
    ['1/31/2025', '2/28/2025'],
    ['20250101', '20250201'],
    ['45658', '45689'],
    ['1. tammikuuta 2025', '1. helmikuuta 2025'],
    ['ke 1.1.2025', 'la 1.2.2025'],
    ['Wednesday, January 1, 2025', 'Saturday, February 1, 2025'],
    ['2025-01-01 00:00:00', '2025-02-01 00:00:00'],
    ['2024-12-31T22:00:00.000Z', '2025-01-31T22:00:00.000Z'],
    ['1.1.2025 - 31.1.2025', '1.2.2025 - 28.2.2025'],
    ['1.1.2025–1.2.2025', '1.2.2025–1.3.2025'],
    ['1.–31.1.2025', '1.2.–28.2.2025'],
    ['2025-01-01/2025-01-31', '2025-02-01/2025-02-28'],
    ['1.1.2025 0:00 - 31.1.2025 23:59', '1.2.2025 0:00 - 28.2.2025 23:59'],
  ])('dated %s and %s', async (january, february) => {
    expect(await months(`Aika;MWh\n${january};2,8\n${february};2,6`)).toBe(WINTER)
  })

  it.each([
    ['2 800', '2\u00a0600,0'],
    ['2.800,0', '2.600'],
    ['2,800.00', '2,600'],
    ["2'800", '2.6E+3'],
    ['2800 kWh', '2,6 MWh'],
    ['="2800"', ' 2600 '],
  ])('written %s and %s', async (january, february) => {
    expect(await months(`Aika;kWh\n2025-01;${january}\n2025-02;${february}`)).toBe(WINTER)
  })

  it.each([
    ['a unit row', 'Kuukausi;Energia;Vesi\n;MWh;°C\n2025-01;2,8;4\n2025-02;2,6;5'],
    ['a unit column', 'Month,Value,Unit\n2025-01,2800,kWh\n2025-02,2.6,MWh'],
    ['a unit in the title', 'Yksikkö: kWh\n\nAika;Kulutus\n2025-01;2800\n2025-02;2600'],
    ['a unit in a title with no header', 'Yksikkö;kWh\n2025-01;2800\n2025-02;2600'],
    ['units in the cells', '2025-01\t2,8 MWh\n2025-02\t2,6 MWh'],
    ['a dated title', 'Tulostettu;\n5.1.2026;4711\n\nAika;MWh\n2025-01;2,8\n2025-02;2,6'],
    ['a period in the title', 'Ajalta;1.1.2025;28.2.2025\nAika;MWh\n2025-01;2,8\n2025-02;2,6'],
    ['a stray quote', '"Talo A;\nAika;MWh\n2025-01;2,8\n2025-02;2,6'],
    ['a separator line', 'sep=|\nAika|MWh\n2025-01|2,8\n2025-02|2,6'],
    ['mixed line ends', 'Aika;MWh\r2025-01;"2,8"\r\n\n2025-02;2,6\n'],
    ['spaces alone', 'Kuukausi MWh\ntammikuu 2025 2,8\nhelmikuu 2025 2,6'],
    ['lines quoted whole', '"Month,MWh"\n"2025-01,2.8"\n"2025-02,2.6"'],
    ['a margin', ';;\n;Aika;MWh\n;2025-01;2,8\n;2025-02;2,6'],
    ['year and month columns', 'Vuosi;Kk;MWh\n2025;1;2,8\n;2;2,6'],
    ['a year in the title', 'Kulutus 2025\nKuukausi;MWh\nTammikuu;2,8\nHelmikuu;2,6'],
    ['a year in the header', 'Månad;2025 (MWh)\nfebruari;2,6\njanuari;2,8'],
    ['start and end columns', 'Alku;Loppu;MWh\n1.1.2025;31.1.2025;2,8\n1.2.2025;28.2.2025;2,6'],
    ['a due date', 'Eräpäivä;Kuukausi;MWh\n14.2.2025;1/2025;2,8\n14.3.2025;2/2025;2,6'],
    ['months across', ';1/2025;2/2025;Yhteensä\nLämpö MWh;2,8;2,6;5,4\nHinta €;300;280;580'],
    ['a repeated header', 'Aika;MWh\n2025-01;2,8\nAika;MWh\n2025-02;2,6'],
    ['a total on top', 'Aika;MWh\nYhteensä;5,4\n2025-01;2,8\n2025-02;2,6'],
    ['a total with a date', 'Aika;MWh;\n2025-01;2,8;\n2025-02;2,6;\n2025-03;5,4;Total'],
    ['a remark on the last row', 'Aika;MWh;Selite\n2025-01;2,8;\n2025-02;2,6;yli keskiarvon'],
    [
      'a site number',
      'Kulutuspaikka;Aika;Käyttöpaikan kulutus\n;;MWh\n7;2025-01;2,8\n7;2025-02;2,6',
    ],
    ['day counts', 'Päivämäärä;MWh\n45658;2,8\n45689;2,6'],
    ['a total over a range', 'Aika;MWh\n1.1.-28.2.2025;5,4\n2025-01;2,8\n2025-02;2,6'],
    ['a cost beside it', 'Aika;Energia €;€/MWh;Energia MWh\n2025-01;1;9;2,8\n2025-02;2;9;2,6'],
    ['a corrected figure', 'Aika;Normeerattu MWh;Mitattu MWh\n2025-01;3;2,8\n2025-02;3;2,6'],
    ['heating water', 'Aika;Virtaama m³;Energia MWh\n2025-01;46;2,8\n2025-02;43;2,6'],
    ['readings beside it', 'Aika;Lukema MWh;Kulutus\n2025-01;102,8;2,8\n2025-02;105,4;2,6'],
    ['a price in its header', 'Aika;Energiamaksun peruste (MWh)\n2025-01;2,8\n2025-02;2,6'],
  ])('with %s', async (_, text) => {
    expect(await months(text)).toBe(WINTER)
  })
})

describe('years side by side', () => {
  const expected = '2024-11=1 2024-12=2 2025-01=3 2025-02=4'
  it.each([
    'Kulutus m³\nKuukausi;2024;2025\ntammi;;3\nhelmi;;4\nmarras;1;\njoulu;2;',
    'm³;tammi;helmi;marras;joulu\n2024;;;1;2\n2025;3;4;;',
    '2025\nKk;m³\ntammi;3\nhelmi;4\n2024\nKk;m³\nmarras;1\njoulu;2',
    'Kausi 2024–2025\nKk;m³\nmarras;1\njoulu;2\ntammi;3\nhelmi;4',
  ])('reads %j', async (text) => {
    expect(await months(text)).toBe(expected)
  })
})

describe('a day of 24 hours of 2 kWh', () => {
  it.each<[string, (hour: number) => string]>([
    ['Aika;kWh', (hour) => `15.1.2025 klo ${hour}.00;2`],
    ['Aika;kWh', (hour) => `15.1.2025 ${hour}:00-${hour + 1}:00;2`],
    ['Aika;kWh', (hour) => `15.1.2025 ${hour + 1}:00;2`],
    ['Time;kWh', (hour) => `1/15/2025 ${hour % 12 || 12}:00 ${hour < 12 ? 'AM' : 'PM'};2`],
    ['Time;Energy (K Wh)', (hour) => `2025-01-15 ${hour}:00;2`],
    ['Pvm;Klo;kWh', (hour) => `15.1.2025;${hour}.00;2`],
    ['Pvm;Tunti;kWh', (hour) => `15.1.2025;${hour + 1};2`],
    ['Pvm;Tunti;kWh', (hour) => `${hour === 0 ? '15.1.2025' : ''};${hour}-${hour + 1};2`],
    ['Pvm;Alkaa;Päättyy;kWh', (hour) => `15.1.2025;${hour}:00;${(hour + 1) % 24}:00;2`],
    ['Year;Month;Day;Hour;kWh', (hour) => `2025;1;15;${hour};2`],
    ['Timestamp;kWh', (hour) => `${Date.UTC(2025, 0, 14, 22 + hour) / 1000};2`],
    [
      'Time (UTC);kWh',
      (hour) => `${new Date(Date.UTC(2025, 0, 14, 22 + hour)).toISOString().slice(0, 16)};2`,
    ],
    ['End time;kWh', (hour) => `${new Date(Date.UTC(2025, 0, 14, 23 + hour)).toISOString()};2`],
    [
      'Time;kWh',
      (hour) => `${new Date(Date.UTC(2025, 0, 14, 17 + hour)).toISOString().slice(0, 19)}-05:00;2`,
    ],
  ])('under "%s", form %#', async (header, line) => {
    const { days } = await readMeterFile(`${header}\n${lines(24, line)}`)
    expect(days).toEqual([
      {
        date: '2025-01-15',
        usage: '0.048',
        hours: 24,
        complete: true,
        spread: false,
        meanPower: '2',
      },
    ])
  })
})

describe('what surrounds the table', () => {
  it('stops at a second table, and says so', async () => {
    const data = await readMeterFile(
      'Aika;MWh\n2025-01;2,8\n2025-02;2,6\n\nAika;Vesi m³\n2025-03;9',
    )
    expect(monthsOf(data)).toBe(WINTER)
    expect(rowsOf(data, 'secondTable')).toEqual([5])
  })

  it('reports totals and unreadable dates by row, the first row too', async () => {
    const data = await readMeterFile(
      'Aika;MWh\njouluq;1\n2025-01;2,8\n30.2.2025;1\n2025-02;2,6\nYht.;7,4',
    )
    expect(monthsOf(data)).toBe(WINTER)
    expect(rowsOf(data, 'unreadableDates')).toEqual([2, 4])
    expect(rowsOf(data, 'totalRows')).toEqual([6])
  })

  it('warns of electricity and of the other utility', async () => {
    const text =
      'Mittauspisteen tunnus;Resoluutio;Yksikkötyyppi;Alkuaika;Määrä\n7;PT15M;kWh;2025-01-31T22:00:00Z;0,5'
    const data = await readMeterFile(text, { expect: 'm3' })
    expect(monthsOf(data)).toBe('2025-02=0.0005?')
    expect(data.layout.resolution).toBe('quarterHour')
    expect(codesOf(data)).toEqual(['incompleteMonths', 'electricity', 'otherUtility'])
  })
})
