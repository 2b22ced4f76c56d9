import { expect, test } from 'vitest'
import { readPastedPrices } from '../../../src/home/prices/pasted-prices.ts'
import { product } from '../../pricing/helpers.ts'

// Helen's publication of July 2024, with VAT.
const GROSS = '39.96 43.31 57.78 86.67 110.95 120.24 121.75 121.47 98.91 63.03 52.95 43.82'.split(
  ' ',
)
const NET = GROSS.map((price) => product(price, 1 / 1.255))
const FI = 'heinä elo syys loka marras joulu tammi helmi maalis huhti touko kesä'.split(' ')
const EN = 'July August September October November December January February March April May June'
const NAMES = EN.split(' ')

const comma = (text: string): string => text.replaceAll('.', ',')
const month = (index: number): number => ((index + 6) % 12) + 1
const year = (index: number): number => (index < 6 ? 2024 : 2025)
const rows = (row: (price: string, index: number) => string): string => GROSS.map(row).join('\r\n')

test.each([
  ['a column', comma(GROSS.join('\n'))],
  ['a row', GROSS.join('\t')],
  ['a Finnish CSV line', comma(GROSS.join(';'))],
  ['an English CSV line', GROSS.join(',')],
  ['a Finnish sentence', `Hinnat ovat ${GROSS.map(comma).join(', ')}.`],
  ['an English sentence', `The prices, which may change, are ${GROSS.join(', ')}.`],
  ['numbered rows', rows((price, index) => `${month(index)}\t${comma(price)} €`)],
  ['cents a kWh', `snt/kWh\n${rows((price) => comma((Number(price) / 10).toFixed(3)))}`],
])('twelve prices with no months: %s', (_, text) => {
  expect(readPastedPrices(text, true)).toEqual({ prices: GROSS, firstMonth: undefined })
})

test.each([
  [
    'a Finnish page',
    'Energiamaksut 1.7.2024 alkaen, €/MWh (sis. alv 25,5 %)\n' +
      rows((price, i) => `${FI[i]}kuu ${year(i)}\t${comma(price)}${i > 5 ? '*' : ''}`) +
      '\n*Ennuste 6 kuukaudelle',
  ],
  [
    'a Finnish page that says when it was published',
    `Julkaistu 30. toukokuuta 2024\n${rows((price, i) => `${FI[i]}kuu\t${comma(price)}`)}`,
  ],
  [
    'an English page',
    'Prices for 2024-2025 follow the context and may change. VAT 25.5%\n' +
      rows((price, i) => `${NAMES[i]} ${year(i)}\n€${price}/MWh`),
  ],
  ['a heading with the period', `July 2024 – June 2025\n${rows((p, i) => `${NAMES[i]} ${p}`)}`],
  ['months across', `${NAMES.join('\t')}\n${GROSS.join('\t')}`],
  ['a heading alone', `From 1 July 2024\n${GROSS.join('\n')}`],
  ['a Finnish heading alone', `1.7.2024 alkaen\n${comma(GROSS.join('\n'))}`],
  [
    'months as numbers',
    `Päivitetty 30.5.2024\n${rows((price, i) => `${month(i)}/${year(i)}\t${comma(price)}`)}`,
  ],
  ['ISO dates', rows((price, i) => `${year(i)}-${`0${month(i)}`.slice(-2)}-01,${price}`)],
  ['Excel’s months', rows((price, i) => `${NAMES[i]!.slice(0, 3)}-${year(i) % 100}\t${price}`)],
])('twelve prices from July: %s', (_, text) => {
  expect(readPastedPrices(text, true)).toEqual({ prices: GROSS, firstMonth: 7 })
})

test.each([
  ['side by side', rows((price, i) => comma(`${FI[i]}kuu\t${NET[i]}\t${price}`))],
  ['row under row', `VAT 25.5 %\t${GROSS.join('\t')}\nVAT 0 %\t${NET.join('\t')}`],
])('of prices with VAT and without, %s, those asked for are taken', (_, text) => {
  expect(readPastedPrices(text, true).prices).toEqual(GROSS)
  expect(readPastedPrices(text, false).prices).toEqual(NET)
})

test('a word that only begins like a month is none', () => {
  const text = `Julkaistu hinnasto tammikuusta 2025 alkaen\n${GROSS.join('\n')}`
  expect(readPastedPrices(text, true).firstMonth).toBe(1)
})

test('a month’s name before the first price alone tells the start', () => {
  expect(readPastedPrices(`\ntammikuu ${GROSS.join('\n')}`, true).firstMonth).toBe(1)
})

test('a spreadsheet’s whole numbers and long decimals are prices too', () => {
  const prices = ['40', '43.2012', ...GROSS.slice(2)]
  expect(readPastedPrices(prices.join('\n'), true)).toEqual({ prices, firstMonth: undefined })
  const dated = rows((_, i) => `${FI[i]}-${year(i) % 100}\t${comma(prices[i]!)}`)
  expect(readPastedPrices(dated, true).prices).toEqual(prices)
})

test('too few or too many are not passed off as twelve', () => {
  const count = (text: string): number => readPastedPrices(text, true).prices.length
  expect(count('no prices here')).toBe(0)
  expect(count(GROSS.slice(1).join('\n'))).toBe(11)
  expect(count([...GROSS, '73.00'].join('\n'))).toBe(13)
  expect(count([...GROSS, ...GROSS].join('\n'))).toBe(24)
  const confirmedOnly = GROSS.slice(0, 6).map((price, i) => `${NET[i]}\t${price}`)
  expect(count(confirmedOnly.join('\n'))).toBe(6)
})
