import { describe, expect, it } from 'vitest'
import { readMeterFile } from '../../src/meter/index.ts'
import {
  HOUR_MS,
  codesOf,
  failure,
  finnishTime,
  lines,
  months,
  monthsOf,
  rowsOf,
} from './helpers.ts'

const AUTUMN = Date.UTC(2025, 9, 25, 21)
const SPRING = Date.UTC(2025, 2, 29, 22)

describe('clock changes', () => {
  it.each([
    [AUTUMN, 25, 60],
    [AUTUMN, 25, 15],
    [SPRING, 23, 60],
    [SPRING, 23, 15],
  ])('from %i a day has %i hours, in steps of %i minutes', async (start, hours, minutes) => {
    const time = (step: number): string => finnishTime(start + step * minutes * 60_000)
    const forms: [string, (step: number) => string][] = [
      ['Aika', time],
      ['Loppuaika', (step) => time(step + 1)],
      ['Alku;Loppu', (step) => `${time(step)};${time(step + 1)}`],
      ['Aika', (step) => `${time(step)}-${time(step + 1).slice(11)}`],
    ]
    for (const [header, form] of forms) {
      const rows = lines((hours * 60) / minutes, (step) => `${form(step)};${minutes}`)
      const data = await readMeterFile(`${header};kWh\n${rows}`)
      expect(data.days, form(0)).toMatchObject([{ hours, complete: true, meanPower: '60' }])
      expect(codesOf(data), form(0)).toEqual(['incompleteMonths'])
    }
  })

  it('leaves a gap where the repeated hour comes once', async () => {
    const data = await readMeterFile(`Aika;kWh\n${lines(24, (hour) => `26.10.2025 ${hour}:00;1`)}`)
    expect(data.days).toMatchObject([{ hours: 25, complete: false, usage: '0.024' }])
    expect(data.gapCount).toBe(1)
  })

  it('follows a logger that ignores summer time', async () => {
    const data = await readMeterFile(`Aika;kWh\n${lines(24, (hour) => `30.3.2025 ${hour}:00;1`)}`)
    expect(data.days).toMatchObject([{ hours: 24, complete: true, meanPower: '1' }])
    expect(rowsOf(data, 'noClockChange')).toEqual([5])
  })
})

describe('consumption', () => {
  it('keeps gaps apart from zeros, and counts the rows after them', async () => {
    const data = await readMeterFile(
      'Aika;m³;Laatu\n2025-01;0;\n2025-02;-;\n2025-03;-4;\n2025-04;0;Puuttuu\n2025-06;5;Arvioitu',
    )
    expect(monthsOf(data)).toBe('2025-01=0 2025-02=0? 2025-03=0? 2025-04=0? 2025-05=0? 2025-06=5')
    expect(rowsOf(data, 'missingValues')).toEqual([3, 5])
    expect(rowsOf(data, 'negativeValues')).toEqual([4])
    expect(rowsOf(data, 'estimatedValues')).toEqual([6])
    expect(data.gaps).toEqual([{ from: '2025-02-01T00:00', to: '2025-06-01T00:00' }])
  })

  it('counts a repeated row once', async () => {
    const data = await readMeterFile('Aika;m³\n2025-01;3\n2025-01;3\n2025-02;2\n2025-02;9')
    expect(monthsOf(data)).toBe('2025-01=3 2025-02=2')
    expect(rowsOf(data, 'duplicates')).toEqual([3])
    expect(rowsOf(data, 'conflictingDuplicates')).toEqual([5])
  })

  it('drops a month that subtotals its days', async () => {
    const data = await readMeterFile(
      `Aika;m³\n${lines(28, (day) => `${day + 1}.2.2025;0,1`)}\nHelmikuu 2025;2,8`,
    )
    expect(monthsOf(data)).toBe('2025-02=2.8')
    expect(rowsOf(data, 'overlappingPeriods')).toEqual([30])
  })

  it('follows a meter from hours to quarter hours', async () => {
    const hours = lines(12, (hour) => `${finnishTime(Date.UTC(2025, 0, 14, 22 + hour))};4`)
    const quarters = lines(48, (step) => `${finnishTime(Date.UTC(2025, 0, 15, 10, step * 15))};1`)
    const data = await readMeterFile(`Aika;kWh\n${hours}\n${quarters}`)
    expect(data.days).toMatchObject([{ complete: true, meanPower: '4' }])
    expect(codesOf(data)).toContain('mixedResolution')
  })

  it('points out a value far above the rest, and values that only rise', async () => {
    const spike = lines(12, (month) => `${month + 1}/2025;${month === 4 ? 280 : 3 - (month % 2)}`)
    expect(rowsOf(await readMeterFile(`Kk;MWh\n${spike}`), 'unusualValues')).toEqual([6])
    const autumn = 'Kk;Kulutus MWh\n8/2025;0,5\n9/2025;0,9\n10/2025;1,5\n11/2025;2,1'
    expect(codesOf(await readMeterFile(autumn))).toEqual(['risingValues'])
  })

  it('averages the return temperature only, without implausible ones', async () => {
    const rows = lines(4, (hour) => `15.1.2025 ${hour}:00;1;-5;80;${[40, 0, 43, ''][hour]}`)
    const data = await readMeterFile(`Aika;kWh;Ulkolämpötila °C;Meno °C;Paluu °C\n${rows}`)
    expect(data.days).toMatchObject([{ returnTemperature: '41.5', returnTemperatureHours: 2 }])
    expect(rowsOf(data, 'strayTemperatures')).toEqual([3])
  })
})

describe('readings', () => {
  const read = (rows: string): ReturnType<typeof readMeterFile> =>
    readMeterFile(`Pvm;Lukema m³\n${rows}`)

  it('spreads by days, and the shares add up', async () => {
    const data = await read('31.1.2025;10\n3.2.2025;11')
    expect(monthsOf(data)).toBe('2025-01=0.333333? 2025-02=0.666667?')
    expect(data.days.every(({ spread }) => spread)).toBe(true)
  })

  it('takes readings on the last days as closing their months', async () => {
    expect(monthsOf(await read('31.12.2024;10\n31.1.2025;15\n28.2.2025;19'))).toBe(
      '2025-01=5 2025-02=4',
    )
  })

  it.each([
    '1.1.2025;900\n11.1.2025;904\n11.1.2025;0\n1.2.2025;7',
    '1.2.2025;7\n11.1.2025;904\n11.1.2025;0\n1.1.2025;900',
  ])('bridges a meter change with both readings: %j', async (rows) => {
    const data = await read(rows)
    expect(monthsOf(data)).toBe('2025-01=11')
    expect(codesOf(data)).toContain('meterChange')
  })

  it('leaves a gap at a meter change with no last reading of the old meter', async () => {
    const data = await read('1.1.2025;900\n1.2.2025;910\n1.3.2025;4\n1.4.2025;16')
    expect(monthsOf(data)).toBe('2025-01=10 2025-02=0? 2025-03=12')
    expect(rowsOf(data, 'meterChange')).toEqual([4])
  })

  it('sees a change to a higher meter from its number', async () => {
    const text = 'Pvm;Mittari;Lukema m³\n1.1.2025;A;5\n1.2.2025;A;9\n1.2.2025;B;700\n1.3.2025;B;706'
    expect(await months(text)).toBe('2025-01=4 2025-02=6')
  })

  it.each(['1310', '13', '0'])('skips the stray reading %s', async (stray) => {
    const data = await read(`1.1.2025;100\n1.2.2025;${stray}\n1.3.2025;159`)
    expect(monthsOf(data)).toBe('2025-01=31 2025-02=28')
    expect(rowsOf(data, 'strayReadings')).toEqual([3])
  })

  it('gives a mean power from hourly readings, but none from spread days', async () => {
    const rows = lines(26, (hour) => `${finnishTime(AUTUMN + hour * HOUR_MS)};${5000 + 8 * hour}`)
    const { days } = await readMeterFile(`Aika;Lukema kWh\n${rows}\n2025-10-29 00:00;9000`)
    expect(days.map(({ meanPower }) => meanPower)).toEqual(['8', undefined, undefined])
  })

  it('needs two of them', async () => {
    expect((await failure('Pvm;Lukema m³\n1.1.2025;5')).code).toBe('tooFewReadings')
  })
})
