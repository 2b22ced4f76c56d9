import { describe, expect, it } from 'vitest'
import { readMeterFile } from '../../src/meter/index.ts'
import type { MeterOptions, QuestionOption } from '../../src/meter/index.ts'
import { failure, lines, months } from './helpers.ts'

const slashes = 'Date,MWh\n01/01/2025,5\n01/02/2025,3\n01/03/2025,4'
const uneven = 'Pvm;Kulutus m³\n11.1.2025;31\n11.2.2025;14\n11.3.2025;62\n11.4.2025;3'
const twoMeters = 'Mittari;Aika;m³\nA;2025-01;1\nB;2025-01;5\nA;2025-02;2\nB;2025-02;3'
const repeated = 'Aika;m³\n2025-01;1\n2025-01;5\n2025-02;2\n2025-02;0,1'
const rising = 'Pvm;m³\n1.1.2025;100\n1.2.2025;110\n1.3.2025;122'

describe('a doubt is asked about, and the answer is followed', () => {
  it.each<[QuestionOption, string, MeterOptions[QuestionOption], string]>([
    ['unit', '2025-01;2800', 'kWh', '2025-01=2.8'],
    ['unit', 'Yhteensä 2,8 MWh\nAika;Kulutus\n2025-01;2800', 'kWh', '2025-01=2.8'],
    ['unit', 'Aika;Kulutus\n2025-01;2800', 'l', '2025-01=2.8'],
    ['valueColumn', 'Aika;Talo A m³;Talo B m³\n2025-01;1;2', 2, '2025-01=2'],
    ['valueColumn', 'Aika;Lämpö MWh;Vesi m³\n2025-01;1;2', 2, '2025-01=2'],
    ['timeColumn', 'A;B;m³\n2025-01;2025-03;1\n2025-02;2025-04;2', 1, '2025-03=1 2025-04=2'],
    ['dateOrder', slashes, 'dmy', '2025-01=5 2025-02=3 2025-03=4'],
    ['dateOrder', slashes, 'mdy', '2025-01=12?'],
    ['decimalMark', 'Month,kWh\n2025-01,"1,234"\n2025-02,987', '.', '2025-01=1.234 2025-02=0.987'],
    ['decimalMark', 'Aika;m³\n2025-01;1.234', '.', '2025-01=1.234'],
    ['decimalMark', 'Aika;m³\n2025-01;1.234\n2025-02;987,5', ',', '2025-01=1234 2025-02=987.5'],
    ['kind', 'Pvm;m³\n1.1.2025;10\n17.1.2025;26\n1.3.2025;69', 'readings', '2025-01=31 2025-02=28'],
    [
      'kind',
      'Pvm;Lukema m³\n1.1.2025;9\n1.2.2025;8\n1.3.2025;7',
      'consumption',
      '2025-01=9 2025-02=8 2025-03=7',
    ],
    ['kind', rising, 'readings', '2025-01=10 2025-02=12'],
    ['kind', rising, 'consumption', '2025-01=100 2025-02=110 2025-03=122'],
    ['year', 'Tulostettu 5.1.2026\nKk;m³\njoulu;1\ntammi;2', 2023, '2023-12=1 2024-01=2'],
    ['timeMarks', uneven, 'month', '2025-01=31 2025-02=14 2025-03=62 2025-04=3'],
    ['timeMarks', 'Kk;Lukema m³\n2025-01;5\n2025-02;9', 'end', '2025-02=4'],
    ['timeMarks', 'Kk;Lukema m³\n2025-01;5\n2025-02;9', 'start', '2025-01=4'],
    ['series', twoMeters, 'B', '2025-01=5 2025-02=3'],
    ['duplicates', repeated, 'sum', '2025-01=6 2025-02=2.1'],
    ['duplicates', repeated, 'first', '2025-01=1 2025-02=2'],
    ['duplicates', repeated, 'last', '2025-01=5 2025-02=0.1'],
    [
      'returnTemperatureColumn',
      'Aika;MWh;Paluu 1 °C;Paluu 2 °C\n2025-01;1;40;30',
      null,
      '2025-01=1',
    ],
  ])('%s in %j', async (option, text, answer, expected) => {
    const { question } = await failure(text)
    expect(question?.option).toBe(option)
    if (option !== 'year') expect(question?.choices.map(({ value }) => value)).toContain(answer)
    expect(await months(text, { [option]: answer })).toBe(expected)
  })

  it('shows what the ambiguous cell means under each choice, as plain JSON', async () => {
    expect(JSON.parse(JSON.stringify(await failure(slashes)))).toMatchObject({
      code: 'question',
      details: { sample: '01/02/2025', row: 3 },
      question: {
        choices: [
          { value: 'dmy', sample: '2025-02-01' },
          { value: 'mdy', sample: '2025-01-02' },
        ],
      },
    })
  })

  it('does not pass off the open end of uneven periods as measured', async () => {
    const text = 'Pvm;Kulutus m³\n1.2.2025;7\n11.2.2025;10\n1.3.2025;18'
    expect(await months(text, { timeMarks: 'end' })).toBe('2025-01=7? 2025-02=28')
  })
})

describe('no question where the file tells', () => {
  it('takes the order of day and month from a later row', async () => {
    expect(await months(`Date,m3\n${lines(31, (day) => `1/${day + 1}/25,2`)}`)).toBe('2025-01=62')
  })

  it('takes the decimal mark from other cells, or from the separator', async () => {
    expect(await months('Aika\tm³\n2025-01\t1,234\n2025-02\t0,5')).toBe('2025-01=1.234 2025-02=0.5')
    expect(await months('Aika;m³\n2025-01;1,234')).toBe('2025-01=1.234')
    expect(await months('Month,m3\n2025-01,1.234')).toBe('2025-01=1.234')
  })

  it('follows the expected utility among columns and among rows', async () => {
    expect(await months('Aika;Lämpö MWh;Vesi m³\n2025-01;1;2', { expect: 'm3' })).toBe('2025-01=2')
    const text = 'Aika;Arvo;Yksikkö\n2025-01;1;MWh\n2025-01;5;m3\n2025-02;2;MWh\n2025-02;3;m3'
    expect(await months(text, { expect: 'm3' })).toBe('2025-01=5 2025-02=3')
  })

  it('lets the file outrank `unit`, but not `unitOverride`', async () => {
    const text = 'Aika;kWh\n2025-01;2800'
    expect(await months(text, { unit: 'MWh' })).toBe('2025-01=2.8')
    const { layout, months: read } = await readMeterFile(text, { unitOverride: 'Wh' })
    expect([layout.unitSource, read[0]?.usage]).toEqual(['option', '0.0028'])
  })
})
