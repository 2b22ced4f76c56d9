import { expect, test } from 'vitest'
import { estimate, parseTariff, TariffError } from '../../src/index.ts'
import { sampleWith, text } from './sample.ts'

/** The sample's first line for 2 MWh in March 2025, with another formula. */
function line(amount: string, power = '10') {
  const tariff = parseTariff(sampleWith({ 'charges[0].amount': amount }))
  return estimate(tariff, { from: '2025-03', usage: [2], inputs: { power } }).months[0]!.lines[0]!
}

test.each([
  ['1 + 2 * 3 - 4 / 8', '6.50'],
  ['10 - (3 - 1)', '8.00'],
  ['-usage * energy', '-160.00'],
  ['-0.001', '0.00'],
  ['2.135', '2.14'],
  ['0.1 + 0.2 == 0.3 ? 1 : 2', '1.00'],
  ['1 / 3 * 3 >= 1 ? 1 : 2', '1.00'],
  ['min(3, 1, 2) + max(10, 30, 20)', '31.00'],
  ['round(1.25, 0.5)', '1.50'],
  ['roundUp(1.01, 0.5)', '1.50'],
  ['roundUp(1.5, 0.5)', '1.50'],
  ['roundDown(1.99, 0.5)', '1.50'],
  ["zone != 'south' && !(power > 10 || power < 10) ? 1 : 2", '1.00'],
  ['given(power) && !given(zone) ? 1 : 2', '1.00'],
  ['year + month + vatRate', '2053.50'],
  ['power == 10 ? 5 : 1 / (power - 10)', '5.00'],
])('%s is %s', (amount, net) => {
  expect(line(amount).net).toBe(net)
})

test.each([
  ['20', '12.00', '240.00'],
  ['20.5', '24.00', '252.00'],
  ['49.5', '24.00', '948.00'],
  ['50', '36.00', '960.00'],
  ['51', '36.00', '996.00'],
])('%s kW is in the band of %s, and costs %s by steps', (power, band, steps) => {
  expect([line('band.fee', power).net, line('steps(band.fee)', power).net]).toEqual([band, steps])
})

test.each(['energy / (power - 10)', '0 / 0', 'roundUp(usage, 0)'])('%s is an error', (amount) => {
  expect(() => line(amount)).toThrow(TariffError)
  expect(() => line(amount)).toThrow('divides by zero')
})

test('an amount too large to hold to the cent is an error', () => {
  expect(() => line('1000000000 * 1000000000')).toThrow('is too large to bill')
})

test('a number with more digits than are kept is not rounded', () => {
  expect(() => line(`min(round(${'9'.repeat(70)}, 1), 5)`)).toThrow('is too large to round')
})

test('quantity times unit price is the amount, also where a least use is billed', () => {
  expect(line('max(usage, 5) * energy')).toMatchObject({
    quantity: '2',
    unitPrice: '200',
    net: '400.00',
  })
})

test('a price that a later list leaves unchanged is confirmed, with its own VAT rate', () => {
  const next = { from: '2026-01', source: { title: text('Next') }, includesVat: '25.5' }
  const tariff = parseTariff(sampleWith({ 'lists[1]': { ...next, unchanged: ['energy'] } }))
  const { lines } = estimate(tariff, { from: '2026-01', usage: [1] }).months[0]!
  expect(lines.map(({ net, status }) => [net, status])).toEqual([
    ['80.00', 'confirmed'],
    ['1.00', 'carried'],
  ])
})

test('a minimum that does not bite is not the line’s unit price', () => {
  const tariff = parseTariff(sampleWith({ 'charges[0].amount': 'max(usage * 2, energy)' }))
  const [line] = estimate(tariff, { from: '2025-01', usage: [100] }).months[0]!.lines
  expect(line).toMatchObject({ net: '200.00', unitPrice: '2' })
})
