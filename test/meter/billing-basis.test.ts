import { expect, it } from 'vitest'
import { billingBasis, readMeterFile, usagePower } from '../../src/meter/index.ts'
import { lines } from './helpers.ts'

it('takes the highest whole day of the heating seasons in the 36 months', async () => {
  const data = await readMeterFile(
    [
      'Päivä;Kulutus kWh;Paluulämpötila',
      '30.3.2022;9600;90',
      '31.3.2022;9600;90',
      '30.9.2024;4800;90',
      '1.10.2024;720;40',
      '26.10.2024;960;43',
      '27.10.2024;975;46',
      '31.3.2025;480;40',
      '1.4.2025;4800;90',
    ].join('\n'),
  )
  expect(billingBasis(data, '2025-07')).toEqual({
    power: '40',
    // (24 × 40 + 24 × 43 + 25 × 46 + 24 × 40) / 97
    returnTemperature: '42.29',
    window: { from: '2022-07', to: '2025-06' },
    seasonDays: 182 + 183 + 182,
    coveredDays: 4,
    highestDays: [
      { date: '2024-10-26', power: '40' },
      { date: '2024-10-27', power: '39' },
      { date: '2024-10-01', power: '30' },
      { date: '2025-03-31', power: '20' },
    ],
  })
  expect(usagePower(data, '2025-03')).toBe('400')
  expect(usagePower(data, '2025-04')).toBe('40')
})

it('has no power from part of a day, from months or from water', async () => {
  const part = `Aika;kWh\n${lines(23, (hour) => `15.1.2025 ${hour}:00;5`)}`
  for (const text of [part, 'Aika;MWh\n2025-01;3', 'Aika;m³\n15.1.2025;3']) {
    expect(usagePower(await readMeterFile(text), '2025-07')).toBeNull()
  }
})

it('refuses a month that is not YYYY-MM', () => {
  expect(() => usagePower({ unit: 'MWh', days: [] }, '7/2025')).toThrow(RangeError)
})
