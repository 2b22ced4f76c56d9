import { expect, test } from 'vitest'
import {
  bill,
  faultsOf,
  fee,
  type Inputs,
  netAndGross,
  noticesOf,
  product,
} from '../pricing/helpers.ts'

const ID = 'herrfors-heat'
const connection = (inputs: Inputs) => fee(ID, '2024-09', inputs)
const byFlow = (inputs: Inputs) =>
  connection({ connectionType: 'flow', building: 'new', ...inputs })

// The list prints 3 467.74 and 4 352.00, which disagree. What is paid rules.
const SMALL = ['3467.73', '4352.00']

test.each([
  [{ connectionType: 'small' }, SMALL, []],
  [{ connectionType: 'semiShared' }, SMALL, []],
  [{ connectionType: 'flow', flow: '0.25' }, SMALL, []],
  [{ connectionType: 'flow', flow: '0.21', building: 'new', k1: 2 }, SMALL, []],
  [{ connectionType: 'semiSeparate', risers: '1' }, ['2700.00', '3388.50'], ['connection:riser']],
  [{ connectionType: 'semiSeparate', risers: '2' }, ['3150.00', '3953.25'], ['connection:riser']],
])('the fixed fee for %j', (inputs, amounts, notices) => {
  const result = connection(inputs)
  expect(netAndGross(result)).toEqual(amounts)
  expect(noticesOf(result)).toEqual(notices)
  expect(result.range).toBeUndefined()
})

test.each([
  ['0.251', 0.3, 1080, 5400],
  ['0.3', 0.3, 1080, 5400],
  ['0.44', 0.45, 1080, 5400],
  ['0.5', 0.5, 1080, 5400],
  ['0.501', 0.55, 1350, 4860],
  ['1.46', 1.5, 1350, 4860],
  ['1.5', 1.5, 1350, 4860],
  ['1.501', 1.501, 2970, 3780],
  ['4', 4, 2970, 3780],
  ['4.001', 4.001, 7290, 2700],
  ['10', 10, 7290, 2700],
  ['10.001', 10.001, 18090, 1620],
  ['30', 30, 18090, 1620],
])('a flow of %s counts as %d in %d + %d × V', (flow, billed, a, b) => {
  const inner = (a + b * billed).toFixed(4)
  expect(netAndGross(byFlow({ flow, k1: '1.3' }))).toEqual([
    product('1.4', '1.3', inner),
    product('1.4', '1.3', inner, '1.255'),
  ])
})

test.each([
  [0.4, 1355.4, 6777.0],
  [1, 1694.3, 6099.3],
  [2, 3727.4, 4743.9],
  [5, 9149.0, 3388.5],
  [20, 22703.0, 2033.1],
])('a flow of %d agrees with the constants that are printed with VAT', (flow, a, b) => {
  // Those are rounded to 0.1 €, so they can be 1.4 × 0.05 € off.
  const printed = 1.4 * (a + b * flow)
  expect(Math.abs(Number(byFlow({ flow, k1: 1 }).gross) - printed)).toBeLessThan(0.08)
})

test.each([
  ['new', '2', '2.01'],
  ['old', '1.5', '1.51'],
])('K1 for a %s building runs from 0.6 to %s', (building, most, over) => {
  const gross = (k1: string) => product('1.4', k1, 1350 + 4860, '1.255')
  const unknown = byFlow({ flow: 1, building })
  expect(unknown.gross).toBe(gross('1'))
  expect(unknown.range).toEqual({ min: gross('0.6'), max: gross(most) })
  expect(byFlow({ flow: 1, building, k1: most })).not.toHaveProperty('range')
  expect(faultsOf(() => byFlow({ flow: 1, building, k1: over }))).toEqual(['k1:tooLarge'])
  expect(faultsOf(() => byFlow({ flow: 1, building, k1: '0.59' }))).toEqual(['k1:tooSmall'])
})

test('the list has no running prices and no additional fee', () => {
  const small = { connectionType: 'small' }
  expect(faultsOf(() => bill(ID, '2024-09', [1], small))).toEqual(['usage:noRunningPrices'])
  expect(faultsOf(() => fee(ID, '2024-09', small, small))).toEqual(['previous:noAdditionalFee'])
})
