import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readEntry, readingsOf, writeEntry } from '../../src/home/entry.ts'

test.each([
  ['120 kubikmeter per år', 'm³/year', '120'],
  ['18 000 kilowattimmar om året', 'MWh/year', '18'],
  ['9,5 cent/kWh', '€/MWh', '95'],
  ['45 euro i månaden', '€/month', '45'],
  ['45 €/mån.', '€/month', '45'],
  ['2000 liter', 'l/year', '2000'],
  ['1.500', '', '?1.500'],
])('in Swedish %j in a field of %j is %j', (typed, unit, entry) => {
  expect(readEntry(typed, 'sv', unit)).toBe(entry)
})

describe.each(['fi', 'sv', 'en'] as const)('in %s', (language) => {
  test.each([
    ['1 234,5', '1234.5'],
    ['1234.5', '1234.5'],
    ['1234,5', '1234.5'],
    ['1,234.5', '1234.5'],
    ['1.234,5', '1234.5'],
    ['1\u00a0234,5', '1234.5'],
    ['1\u202f234\u202f567', '1234567'],
    ['1,234,567', '1234567'],
    ['1.234.567', '1234567'],
    ['\t18\r\n', '18'],
    ['18,', '18'],
    [',5', '0.5'],
    ['0,500', '0.500'],
    ['0.500', '0.500'],
    ['1234,567', '1234.567'],
    ['007', '7'],
    ['0', '0'],
    ['+4', '4'],
    ['−2,5', '-2.5'],
    ['  ', ''],
  ])('%j is %j', (typed, number) => {
    expect(readEntry(typed, language)).toBe(number)
  })

  test.each([
    ['150 m²', 'm²', '150'],
    ['150m2', 'm²', '150'],
    ['31 kpl', '', '31'],
    ['1 person', '', '1'],
    ['n. 2700 l', 'l/year', '2700'],
    ['Noin 140', 'm²', '140'],
    ['150 k-m²', 'm²', '150'],
    ['18 MWh', 'MWh', '18'],
    ['18\u00a0mwh/v', 'MWh/year', '18'],
    ['18 500 kWh', 'MWh', '18.5'],
    ['18,5 MWh', 'kWh', '18500'],
    ['180 000 litraa', 'm³', '180'],
    ['0,8 m3/h', 'm³/h', '0.8'],
    ['45 °C', '°C', '45'],
    ['4,2 %', '%', '4.2'],
    ['2,05 €', '€/m³', '2.05'],
    ['€2.05', '€/m³', '2.05'],
    ['2,05 eur/m3', '€/m³', '2.05'],
    ['8,5 snt/kWh', '€/MWh', '85'],
    ['0,085 €/kWh', '€/MWh', '85'],
    ['73 €/kk', '€/month', '73'],
    ['564,75 €/v', '€/year', '564.75'],
    ['0,0311 €/m²', '€/m²/month', '0.0311'],
  ])('%j in a field of %s is %s', (typed, unit, number) => {
    expect(readEntry(typed, language, unit)).toBe(number)
  })

  test.each(['abc', '-', ',', '1,2,3', '12 34', '1.234.5', '1e5', '0x10', '10-20', '1/2', '12½'])(
    '%j is no number, and is kept as typed',
    (typed) => {
      const entry = readEntry(typed, language)
      expect([entry, writeEntry(entry, language)]).toEqual([`?${typed}`, typed])
      expect(readingsOf(entry)).toEqual([])
    },
  )

  test.each([
    ['18 kW', 'MWh'],
    ['150 m³', 'm²'],
    ['18 MWh', 'm³'],
    ['85 €/MWh', 'MWh'],
    ['47 €/kk', '€/year'],
    ['876 €/v', '€/month'],
    ['4 hlö', 'm²'],
  ])('%j is refused in a field of %s', (typed, unit) => {
    expect(readEntry(typed, language, unit)).toBe(`?${typed}`)
  })

  test('any number reads back as it was written, and with its thousands marked', () => {
    const marks = fc.constantFrom([' ', ','], ['\u00a0', '.'], [',', '.'], ['.', ','])
    fc.assert(
      fc.property(fc.nat(1e8), fc.stringMatching(/^\d{1,4}$/), marks, (whole, part, mark) => {
        const number = `${whole}.${part}`
        expect(readEntry(writeEntry(number, language), language)).toBe(number)
        const thousands = (whole + 1000).toLocaleString('en').replaceAll(',', mark[0])
        expect(readEntry(thousands + mark[1] + part, language)).toBe(`${whole + 1000}.${part}`)
      }),
      { seed: 2, numRuns: 500 },
    )
  })
})

test.each([
  ['fi', '1.500', '1,500'],
  ['en', '1,500', '1.500'],
] as const)('in %s, %s is a question and %s is not', (language, open, clear) => {
  expect(readEntry(open, language)).toBe(`?${open}`)
  expect(readingsOf(readEntry(open, language))).toEqual(['1500', '1.5'])
  expect(readEntry(clear, language)).toBe('1.500')
  expect(readingsOf('1.500')).toEqual([])
})

test('the answers to the question are in the field’s unit', () => {
  expect(readingsOf(readEntry('18.000 kWh', 'fi', 'MWh'), 'MWh')).toEqual(['18', '0.018'])
})

test.each([
  ['300 €/vuosi', '€/month', '25'],
  ['300 € / v', '€/month', '25'],
  ['300e vuodessa', '€/month', '25'],
  ['300 EUR per year', '€/month', '25'],
  ['300 €/år', '€/month', '25'],
  ['300 € p.a.', '€/month', '25'],
  ['20 €/kk', '€/year', '240'],
  ['20 €/KK', '€/year', '240'],
  ['20 euroa kuukaudessa', '€/year', '240'],
  ['€20 a month', '€/year', '240'],
  ['20/kk', '€/v', '240'],
])('%j in a field of %s is questioned, and offered as %s', (typed, unit, offered) => {
  const entry = readEntry(typed, 'fi', unit)
  expect([entry, readingsOf(entry, unit)]).toEqual([`?${typed}`, [offered]])
})

test.each([
  ['300 € vuodessa', '€/year', '300'],
  ['500,-', '€/month', '500'],
  ['260 megawattituntia', 'kWh', '260000'],
  ['20 euroa/kuukausi', '€/month', '20'],
  ['180 kuutiota vuodessa', 'm³/year', '180'],
  ['\u202a18\u202c', 'MWh', '18'],
  ['1\u200b8\ufeff MWh\u200e', 'MWh', '18'],
  ['\u202c', 'MWh', ''],
])('%j in a field of %s is %j', (typed, unit, number) => {
  expect(readEntry(typed, 'fi', unit)).toBe(number)
})

test('a period is never dropped, and a month’s use is not offered as a year’s', () => {
  expect(readEntry('20 €/kk', 'fi', '€')).toBe('?20 €/kk')
  expect(readEntry('20 €/viikko', 'fi', '€/month')).toBe('?20 €/viikko')
  expect(readingsOf('?3 MWh/kk', 'MWh/year')).toEqual([])
})
