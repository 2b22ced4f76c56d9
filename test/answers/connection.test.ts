import { expect, test } from 'vitest'
import { type Connection, connectionOf, feeLedger } from '../../src/answers/connection.ts'
import type { Answers, TariffEntries } from '../../src/scenario/scenario.ts'
import { chosen, type Entered, faults, scenarioWith, TODAY } from '../scenario/helpers.ts'

function connect(key: string, entries: TariffEntries, entered: Entered = {}): Connection {
  const connection = { tariff: key, change: entries.changed !== undefined }
  const scenario = scenarioWith({ connection, tariffs: { [key]: entries }, ...entered })
  return connectionOf(scenario, chosen(key), TODAY)
}

const byFlow = (answers: Answers, entered?: Entered): Connection =>
  connect('herrfors-heat', { inputs: { connectionType: 'flow', flow: '1', ...answers } }, entered)

test('a house in Ylivieska has the small connection, and no question of flow', () => {
  const { total, fields } = connect('herrfors-heat', {})
  expect([total?.amount, total?.range]).toEqual(['4352.00', undefined])
  expect(fields.map(({ id }) => id)).toEqual(['connectionType'])
})

test('an unknown K1 gives a range, and a known one a figure', () => {
  // 1.4 × (1 350 + 4 860) = 8 694 at K1 = 1.
  expect(byFlow({}).total?.range).toEqual({ low: '6546.58', high: '21821.94' })
  expect(byFlow({}).unknown?.map(({ id }) => id)).toEqual(['k1'])
  const old = byFlow({ building: 'old' }, { withVat: false })
  expect(old.total?.range).toEqual({ low: '5216.40', high: '13041.00' })
  const known = byFlow({ k1: '1.2' }, { withVat: false })
  expect([known.total?.amount, known.total?.range]).toEqual(['10432.80', undefined])
  expect(faults(byFlow({ building: 'old', k1: '1.6' }).problems)).toEqual([
    'tariffs.herrfors-heat.inputs.k1:tooLarge',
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
  expect(faults(connect('hamina-heat', {}, { heat }).problems)).toEqual(['heat.year:tooSmall'])
  expect(connect('hamina-heat', { inputs: { flow: '1' } }, { heat }).fee?.net).toBe('7500.00')
})

test('a flow that the list has no fee for is refused at its field', () => {
  expect(faults(connect('hamina-heat', { inputs: { flow: '10.1' } }).problems)).toEqual([
    'tariffs.hamina-heat.inputs.flow:refused',
  ])
  const grown = connect('hamina-heat', { inputs: { flow: '9' }, changed: { flow: '11' } })
  expect(faults(grown.problems)).toEqual(['tariffs.hamina-heat.changed.flow:refused'])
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
  const home = { building: 'flats', floorArea: '1000' } as const
  expect(connect('hsy-water', { changed }, { from: '2017-05', home }).fee?.net).toBe(net)
})

test('an own price for a fee with no VAT is taken as it stands', () => {
  const ownConnection = { prices: { connectionWater: '1600' } }
  expect(connect('kajaani-water', { ownConnection }).fee).toMatchObject({
    net: '4124.75',
    gross: '4124.75',
  })
})

test('the lines of a fee add up in cents and in whole euros', () => {
  const { fee } = connect('hamina-heat', { inputs: { flow: '0.2', pipeLength: '26' } })
  expect(feeLedger(fee!, true, false)).toEqual({
    amounts: ['4392.50', '62.75'],
    net: '3550.00',
    vat: '905.25',
    gross: '4455.25',
  })
  expect(feeLedger(fee!, true, true)).toEqual({
    amounts: ['4393', '62'],
    net: '3550',
    vat: '905',
    gross: '4455',
  })
})
