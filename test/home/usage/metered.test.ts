import { describe, expect, test } from 'vitest'
import { monthsFrom } from '../../../src/common/month.ts'
import { measuredDays } from '../../../src/home/usage/measured-months.ts'
import { costOfPeak, farFromHome, feeStarts, meterRecord } from '../../../src/home/usage/metered.ts'
import { measuredAnswers } from '../../../src/home/usage/power-records.ts'
import { billingBasis } from '../../../src/meter/billing-basis.ts'
import { type MeterData, readMeterFile } from '../../../src/meter/index.ts'
import { homeWith, priced, TODAY } from '../helpers.ts'

const { facts } = homeWith()
const recordOf = (data: MeterData) => meterRecord(data, facts, 'file')
const asMetered = (data: MeterData) => ({
  water: { records: [recordOf(data)] },
  questions: { asMetered: { water: true } },
})

const file = (header: string, rows: string[]): Promise<MeterData> =>
  readMeterFile(new TextEncoder().encode([header, ...rows].join('\n')))

const monthly = (unit: string, from: string, usage: number[]): Promise<MeterData> =>
  file(
    `Kuukausi;Kulutus (${unit})`,
    monthsFrom(from, usage.length).map((month, index) => `${month};${usage[index]}`),
  )

const counting = (length: number): number[] => Array.from({ length }, (_, i) => 10 + (i % 7))

/** January 2025 and two days of February, at 50 kW but for days of 100 and 90. */
const daily = (): Promise<MeterData> =>
  file(
    'Päivä;Energia (kWh);Paluulämpötila (°C)',
    Array.from({ length: 33 }, (_, index) => {
      const date = new Date(Date.UTC(2025, 0, index + 1)).toISOString().slice(0, 10)
      return `${date};${{ 9: 2400, 19: 2160 }[index] ?? 1200};50`
    }),
  )

test('months priced as they were have their own prices, to the cent', async () => {
  const { estimate, rough } = priced(
    'hsy-water',
    asMetered(await monthly('m3', '2024-12', [20, 10])),
  )
  expect(estimate.months.map(({ month, gross }) => [month, gross])).toEqual([
    // 20 × (1.51 + 1.77) × 1.255 + 14.49, and 10 × (2.05 + 2.40) + 16.33.
    ['2024-12', '96.82'],
    ['2025-01', '60.83'],
  ])
  expect(rough).toBe(false)
})

test('months before the first list are left out', async () => {
  const { meter, estimate } = priced(
    'hsy-water',
    asMetered(await monthly('m3', '2016-11', [9, 20, 15])),
  )
  expect([meter?.from, estimate.gross]).toEqual(['2017-01', '57.16'])
})

test('a file’s months make the normal year, each under its own name', async () => {
  const data = await monthly('m3', '2024-11', counting(15))
  const { usage } = priced('hsy-water', { from: '2027-01', water: { records: [recordOf(data)] } })
  // November to January are there twice: 10 and 15, 11 and 16, 12 and 10.
  expect(usage.months.join(' ')).toBe('11 13 14 15 16 10 11 12 13 14 12.5 13.5')
})

test('an incomplete month is marked, and only its known days count', async () => {
  const record = recordOf(await daily())
  expect(record).toMatchObject({
    from: '2025-01',
    usage: ['39.36', '2.4'],
    incomplete: ['2025-02'],
  })
  expect(measuredDays([record]).at(-1)).toMatchObject({ date: '2025-02-02', usage: 1.2 })
})

test('of a long file the latest ten years are kept', async () => {
  const { from, usage } = recordOf(await monthly('m3', '2015-01', counting(130)))
  expect([from, usage.length]).toEqual(['2015-11', 120])
})

describe('what Helen bills on', () => {
  const block = priced('helen-property', { from: '2025-07', heat: { year: '275' } })

  test('fills the fields that a tariff has for it', async () => {
    const basis = billingBasis(await daily(), '2025-07')
    expect(measuredAnswers(block.fields, basis)).toEqual({ power: '100', returnTemperature: '50' })
    expect(measuredAnswers(block.fields, { power: null, returnTemperature: null })).toEqual({})
    expect(measuredAnswers(priced('hamina-heat', {}).fields, basis)).toEqual({})
  })

  test('a winter counts for three fees, and the one in force comes first', async () => {
    const data = await daily()
    expect(feeStarts(data, '2026-06')).toEqual(['2025-07', '2026-07', '2027-07'])
    expect(feeStarts(data, '2026-07')).toEqual(['2026-07', '2025-07', '2027-07'])
    expect(feeStarts(await monthly('MWh', '2025-01', [3, 2]), TODAY)).toEqual([])
  })

  test('the highest day costs its lead over the next', async () => {
    const basis = billingBasis(await daily(), '2025-07')
    // 10 kW × 55 € × 1.15.
    expect(costOfPeak(block, basis, false)).toBe('632.50')
    expect(costOfPeak(priced('helen-home', {}), basis, false)).toBeUndefined()
  })
})

test('a file is far from the home at three times its use, or a third', async () => {
  const home = { ...facts, people: '4' }
  const far = async (january: number) =>
    farFromHome(await monthly('m3', '2025-01', [january]), home)
  // 4 × 113 l × 31 days = 14.0 m³
  expect([await far(5), await far(41)]).toEqual([undefined, undefined])
  expect([await far(4), await far(43)]).toEqual([
    { found: '4', usual: '14' },
    { found: '43', usual: '14' },
  ])
})
