import { expect, test } from 'vitest'
import {
  connectionLists,
  connectionOf,
  feeLedger,
} from '../../../src/features/connection/connection.ts'
import { isPriced } from '../../../src/home/cost/cost.ts'
import { totalOf } from '../../../src/home/cost/total.ts'
import type { Answers } from '../../../src/home/home.ts'
import {
  AS_PRINTED,
  chosen,
  type Entered,
  faultsIn,
  homeWith,
  INDEXED,
} from '../../home/helpers.ts'

function connect(
  key: string,
  entries: NonNullable<Entered['tariffs']>[string] & { changed?: Answers },
  entered: Entered = {},
  context = AS_PRINTED,
) {
  const connection = {
    tariff: key,
    month: entered.from,
    isChange: !!entries.changed,
    changed: { [key]: entries.changed },
  }
  const scenario = homeWith({ questions: { connection }, tariffs: { [key]: entries }, ...entered })
  const { form, result } = connectionOf(scenario, chosen(key), context)
  const priced = isPriced(result) ? result : undefined
  const total = priced && totalOf([priced], scenario.withVat, 1)
  return { ...form, ...priced, result, priced, fee: priced?.estimate, total }
}

const byFlow = (answers: Answers, entered?: Entered) =>
  connect('herrfors-heat', { inputs: { connectionType: 'flow', flow: '1', ...answers } }, entered)

test('a house in Ylivieska has the small connection, and no question of flow', () => {
  const { total, fields } = connect('herrfors-heat', {})
  expect([total?.amount, total?.range]).toEqual(['4352.00', undefined])
  expect(fields.map(({ id }) => id)).toEqual(['connectionType'])
})

test('an unknown K1 gives a range, and a known one a figure', () => {
  // 1.4 × (1 350 + 4 860) = 8 694 at K1 = 1: 6 546.58 to 21 821.94 with VAT.
  expect(byFlow({}).total?.range).toEqual({ low: '6540', high: '21900' })
  expect(byFlow({}).unknown?.map(({ id }) => id)).toEqual(['k1'])
  // 5 216.40 to 13 041.00 without.
  const old = byFlow({ building: 'old' }, { withVat: false })
  expect(old.total?.range).toEqual({ low: '5210', high: '13050' })
  const known = byFlow({ k1: '1.2' }, { withVat: false })
  expect([known.total?.amount, known.total?.range]).toEqual(['10432.80', undefined])
  expect(faultsIn(byFlow({ building: 'old', k1: '1.6' }))).toEqual([
    'inputs.herrfors-heat.k1:tooLarge',
  ])
})

test('a guessed flow widens the range of K1', () => {
  // 150 MWh suggests 0.6 to 1 m³/h: 0.6 × 1.4 × 4 266 = 3 583.44, and 2 × 8 694.
  const { total, rough } = byFlow({ flow: '' }, { heat: { year: '150' }, withVat: false })
  expect([total?.range, rough]).toEqual([{ low: '3580', high: '17390' }, true])
})

test('a guess that the fee does not hang on leaves it exact', () => {
  // Any flow up to 0.2 m³/h pays 2 500 + 0.2 × 5 000.
  const { total, rough } = connect('hamina-heat', {}, { heat: { year: '15' } })
  expect([total?.amount, total?.range, rough]).toEqual(['4392.50', undefined, false])
})

test('a faulty usage matters only while the flow is guessed from it', () => {
  const heat = { year: '-1' }
  expect(faultsIn(connect('hamina-heat', {}, { heat }))).toEqual(['heat.total:tooSmall'])
  expect(connect('hamina-heat', { inputs: { flow: '1' } }, { heat }).fee?.net).toBe('7500.00')
})

test('a flow that the list has no fee for is refused at its field', () => {
  expect(faultsIn(connect('hamina-heat', { inputs: { flow: '10.1' } }))).toEqual([
    'inputs.hamina-heat.flow:refused',
  ])
  const grown = connect('hamina-heat', { inputs: { flow: '9' }, changed: { flow: '11' } })
  expect(faultsIn(grown)).toEqual(['changed.hamina-heat.flow:refused'])
})

test.each<[Answers, string]>([
  [{}, '0.00'],
  [{ floorArea: '' }, '0.00'],
  [{ floorArea: '1100' }, '0.00'],
  // 101 m² × 4 × 3.71.
  [{ floorArea: '1101' }, '1498.84'],
  [{ floorArea: '600' }, '0.00'],
  // 1 000 m² × (5 − 4) × 3.71.
  [{ propertyType: 'terraced' }, '3710.00'],
])('a block of 1 000 m² with HSY changes to %j', (changed, net) => {
  const facts = { building: 'flats', floorArea: '1000' } as const
  expect(connect('hsy-water', { changed }, { from: '2017-05', facts }).fee?.net).toBe(net)
})

test('an own price for a fee with no VAT is taken as it stands', () => {
  const ownConnection = { withVat: false, prices: { connectionWater: '1600' } }
  expect(connect('kajaani-water', { ownConnection }).fee).toMatchObject({
    net: '4124.75',
    gross: '4124.75',
  })
})

test('the lines of a fee add up in cents and in whole euros', () => {
  const { priced } = connect('hamina-heat', { inputs: { flow: '0.2', pipeLength: '26' } })
  expect(feeLedger(priced!, true)).toEqual({
    amounts: ['4392.50', '62.75'],
    net: '3550.00',
    vat: '905.25',
    gross: '4455.25',
  })
  expect(feeLedger({ ...priced!, rough: true }, true)).toEqual({
    amounts: ['4393', '62'],
    net: '3550',
    vat: '905',
    gross: '4455',
  })
})

test('a fee from an old list is indexed, rounded, and has a range', () => {
  const at = (from: string) => connect('hamina-heat', { inputs: { flow: '1' } }, { from }, INDEXED)
  // The list is in force to 2025-08: 7 500 × 1.255.
  expect(at('2025-08').total).toMatchObject({ amount: '9412.50', rough: false })
  // × 101.03 / 99.99 = 9 510.40, and 9 % of that is 855.94.
  expect(at('2026-02').fee?.gross).toBe('9510.40')
  expect(at('2026-02').total).toMatchObject({
    amount: '9510',
    range: { low: '8650', high: '10370' },
  })
})

test.each([
  ['oulu', '', undefined, false, ['water', 'heat']],
  ['oulu', 'hamina-heat', 'hamina-heat', false, ['water', 'heat']],
  ['espoo', '', 'hsy-water', true, ['heat']],
  ['ylivieska', '', 'herrfors-heat', true, ['water']],
])('%s, with %j picked, is shown the fee of %s', (town, tariff, ...expected) => {
  const scenario = homeWith({ facts: { town }, questions: { connection: { tariff } } })
  const { chosen, isLocal, lacking } = connectionLists(scenario, INDEXED)
  expect([chosen?.key, isLocal, lacking]).toEqual(expected)
})
