import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { Decimal } from '../../src/common/decimal.ts'
import { MeterError, readMeterFile } from '../../src/meter/index.ts'
import type { FileUnit } from '../../src/meter/index.ts'
import { HOUR_MS, finnishTime, two, workbook } from './helpers.ts'

const SEED = 20250101
const DAY_MS = 24 * HOUR_MS
const DIVISORS: Record<FileUnit, number> = { Wh: 1e6, kWh: 1e3, MWh: 1, l: 1e3, m3: 1 }

function finnishDate(local: string): string {
  return local.slice(0, 10).split('-').map(Number).reverse().join('.')
}

function wallClock(instant: number): Date {
  return new Date(`${finnishTime(instant).replace(' ', 'T')}Z`)
}

const timeForms: ((instant: number) => string)[] = [
  finnishTime,
  (instant) => new Date(instant).toISOString(),
  (instant) =>
    `${wallClock(instant).toISOString().slice(0, 19)}+${two((+wallClock(instant) - instant) / HOUR_MS)}:00`,
  (instant) =>
    `${finnishDate(finnishTime(instant))} ${finnishTime(instant).slice(11).replace(':', '.')}`,
  (instant) =>
    `${'su ma ti ke to pe la'.split(' ')[wallClock(instant).getUTCDay()]} ${finnishDate(finnishTime(instant))} klo ${finnishTime(instant).slice(11)}`,
]

const encodings: ((text: string) => Uint8Array | string)[] = [
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'latin1'),
]

const style = fc.record({
  delimiter: fc.constantFrom(';', '\t', ',', '|'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  mark: fc.constantFrom(',', '.'),
  thousands: fc.constantFrom('', ' ', '\u00a0'),
  encode: fc.constantFrom(...encodings),
  unit: fc.constantFrom<FileUnit>('Wh', 'kWh', 'MWh', 'l', 'm3'),
  language: fc.nat(3),
  quoted: fc.boolean(),
  titled: fc.boolean(),
  newestFirst: fc.boolean(),
  zone: fc.constantFrom(
    'UTC',
    'Europe/Helsinki',
    'America/Los_Angeles',
    'Pacific/Kiritimati',
    'Asia/Kathmandu',
  ),
})
type Style = typeof style extends fc.Arbitrary<infer Value> ? Value : never

/** Values are whole hundredths of the file's unit. */
function csv(form: Style, rows: [string, number | null][], names: string[][]): Uint8Array | string {
  const figure = (value: number): string =>
    String(Math.floor(value / 100)).replace(/\B(?=(\d{3})+$)/g, form.thousands) +
    form.mark +
    two(value % 100)
  const body = rows.map(([time, value]) => [time, value === null ? '' : figure(value)])
  const [time, quantity] = names[form.language] ?? []
  const table = [
    ...(form.titled ? [['Raportti, Mäkitie 12'], ['']] : []),
    ...(time ? [[time, `${quantity} (${form.unit.replace('3', '³')})`]] : []),
    ...(form.newestFirst ? body.reverse() : body),
  ]
  const quote = (cell: string): string =>
    form.quoted || cell.includes(form.delimiter) ? `"${cell}"` : cell
  vi.stubEnv('TZ', form.zone)
  return form.encode(table.map((row) => row.map(quote).join(form.delimiter)).join(form.newline))
}

function usage(hundredths: number, unit: FileUnit): string {
  return new Decimal(hundredths).dividedBy(100 * DIVISORS[unit]).toFixed()
}

const consumption = [
  ['Aika', 'Kulutus'],
  ['TIME', 'CONSUMPTION'],
  ['tid', 'förbrukning'],
]
const amount = fc.nat(500_000)

/** Three whole days around a clock change, a leap day or a new year, with a few values missing. */
const hourly = fc
  .record({
    start: fc.constantFrom(
      '2025-10-24T21:00Z',
      '2024-03-29T22:00Z',
      '2024-02-27T22:00Z',
      '2022-12-30T22:00Z',
    ),
    minutes: fc.constantFrom(15, 60),
    values: fc.array(amount, { minLength: 300, maxLength: 300 }),
    missing: fc.array(fc.integer({ min: 30, max: 40 }), { maxLength: 2 }),
  })
  .map(({ start, minutes, values, missing }) => {
    const all = values.map((value, step) => {
      const instant = Date.parse(start) + step * minutes * 60_000
      return {
        instant,
        date: finnishTime(instant).slice(0, 10),
        value: missing.includes(step) ? null : value,
      }
    })
    const dates = [...new Set(all.map(({ date }) => date))].slice(0, 3)
    const rows = all.filter(({ date }) => dates.includes(date))
    const days = (unit: FileUnit): object[] =>
      dates.map((date) => {
        const own = rows.filter((row) => row.date === date)
        const total = own.reduce((sum, { value }) => sum + (value ?? 0), 0)
        const complete = own.every(({ value }) => value !== null)
        return { date, usage: usage(total, unit), hours: (own.length * minutes) / 60, complete }
      })
    return { rows, days }
  })

afterEach(() => vi.unstubAllEnvs())

describe('a known series comes back, in any zone of the machine', () => {
  it('from hours and quarter hours in text', async () => {
    const property = fc.asyncProperty(
      hourly,
      style,
      fc.constantFrom(...timeForms),
      async (series, form, time) => {
        const file = csv(
          form,
          series.rows.map(({ instant, value }) => [time(instant), value]),
          consumption,
        )
        const { days } = await readMeterFile(file, { unit: form.unit })
        expect(days).toMatchObject(series.days(form.unit))
      },
    )
    await fc.assert(property, { seed: SEED, numRuns: 150 })
  })

  it('from the date cells of a workbook', async () => {
    const property = fc.asyncProperty(
      hourly,
      style,
      async (series, { unit, zone, newestFirst }) => {
        const rows = series.rows.map(({ instant, value }) => [
          wallClock(instant),
          value === null ? null : value / 100,
        ])
        const bytes = await workbook({
          Data: [['Time', `Usage ${unit}`], ...(newestFirst ? rows.reverse() : rows)],
        })
        vi.stubEnv('TZ', zone)
        expect((await readMeterFile(bytes)).days).toMatchObject(series.days(unit))
      },
    )
    await fc.assert(property, { seed: SEED, numRuns: 20 })
  })

  it('from months', async () => {
    const names = ['fi', 'en', 'sv'].flatMap((language) =>
      (['long', 'short', 'numeric'] as const).map(
        (month) => new Intl.DateTimeFormat(language, { month, year: 'numeric', timeZone: 'UTC' }),
      ),
    )
    const values = fc.array(amount, { minLength: 1, maxLength: 40, size: 'max' })
    const property = fc.asyncProperty(
      values,
      fc.nat(60),
      style,
      fc.constantFrom(...names),
      async (series, from, form, name) => {
        const date = (index: number): Date => new Date(Date.UTC(2020, from + index))
        const file = csv(
          form,
          series.map((value, index) => [name.format(date(index)), value]),
          consumption,
        )
        // By chance the values may only rise, or end in zeros, and either is asked about.
        const options = { unit: form.unit, kind: 'consumption', lastZeros: 'unused' } as const
        expect((await readMeterFile(file, options)).months).toEqual(
          series.map((value, index) => ({
            month: date(index).toISOString().slice(0, 7),
            usage: usage(value, form.unit),
            complete: true,
          })),
        )
      },
    )
    await fc.assert(property, { seed: SEED, numRuns: 150 })
  })

  it('from readings at uneven dates', async () => {
    const spans = fc.array(fc.tuple(fc.integer({ min: 1, max: 70 }), fc.nat(900)), { minLength: 2 })
    const headers = [
      ['Pvm', 'Lukema'],
      ['Date', 'Meter reading'],
      ['Datum', 'Mätarställning'],
    ]
    const property = fc.asyncProperty(spans, style, async (series, form) => {
      let [day, reading] = [Date.UTC(2023, 0, 10), 123_456]
      const row = (): [string, number] => [finnishDate(new Date(day).toISOString()), reading]
      const rows = [row()]
      const totals = new Map<string, number>()
      for (const [days, daily] of series) {
        for (let count = 0; count < days; count++, day += DAY_MS, reading += daily) {
          const month = new Date(day).toISOString().slice(0, 7)
          totals.set(month, (totals.get(month) ?? 0) + daily)
        }
        rows.push(row())
      }
      const { months } = await readMeterFile(
        csv({ ...form, language: form.language % 3 }, rows, headers),
      )
      expect(months).toMatchObject(
        [...totals].map(([month, total]) => ({ month, usage: usage(total, form.unit) })),
      )
    })
    await fc.assert(property, { seed: SEED, numRuns: 100 })
  })
})

it('gives sound figures or a MeterError for any jumble of cells', async () => {
  const cell = fc.constantFrom(
    ...'|Aika|Alku|Loppu|Klo|Lukema m³|kWh|Paluu|Vuosi|Kk|tammi|maalis|2024|2025-01|1.1.2025|31.1.2025|2/3/25|26.10.2025 3:00|30.3.2025 3:30|30.3.2025 4:00|1.1.-1.3.2025|3:00|24:00|PT15M|PT0H|0|7|-1|1,234|1e14|0,0000001|"|Total'.split(
      '|',
    ),
  )
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { maxLength: 8 })
  const property = fc.asyncProperty(table, async (rows) => {
    const text = rows.map((row) => row.join(';')).join('\n')
    const outcome = await readMeterFile(text, { unit: 'kWh', year: 2025 }).catch(
      (error: unknown) => {
        expect(error).toBeInstanceOf(MeterError)
      },
    )
    for (const { usage: figure } of outcome?.months ?? []) expect(figure).toMatch(/^\d+(\.\d+)?$/)
  })
  await fc.assert(property, { seed: SEED, numRuns: 2000 })
})
