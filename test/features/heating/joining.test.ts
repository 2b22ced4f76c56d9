import { expect, test } from 'vitest'
import { type JoiningAnswer, joiningOf } from '../../../src/features/heating/joining.ts'
import type { Questions } from '../../../src/home/home.ts'
import { type Entered, faultsIn, homeWith, INDEXED } from '../../home/helpers.ts'

const OIL = { oil: { amount: '2400' }, from: '2024-09' }
const PIPE = { 'hamina-heat': { inputs: { pipeLength: '40' } } }

const joining = (entries: Questions['joining'], entered: Entered = {}) =>
  joiningOf(
    homeWith({
      facts: { town: 'hamina' },
      tariffs: PIPE,
      questions: { joining: entries },
      ...entered,
    }),
    INDEXED,
  )
const answer = (entries: Questions['joining'], entered?: Entered) =>
  joining(entries, entered).result as JoiningAnswer

/** 19.2 MWh at 100 € and 480 € a year: 2 400 €. */
const KNOWN: Entered = {
  facts: { town: 'inari' },
  heat: { tariff: 'own-heat' },
  tariffs: { 'own-heat': { inputs: { energyPrice: '100', basicFee: '40' } } },
}

test('2 400 litres in Hamina is 19.2 MWh, and 5 333.75 € with 40 m of pipe', () => {
  const { heat, flow, listFee, fuelCost, leftOut } = answer(OIL)
  // (2 500 + 0.2 × 5 000 + 15 × 50) × 1.255. The oil is 2 400 × 1.51 = 3 624.
  expect([heat.value, flow, listFee?.estimate.gross]).toEqual(['19.2', '0.16', '5333.75'])
  expect([fuelCost, leftOut]).toEqual(['3620', ['equipment']])
})

test('later the fee is indexed, and the list’s own figure is kept beside it', () => {
  // × 101.03 / 99.99.
  const { listFee } = answer({ ...OIL, from: '2026-06' })
  expect(listFee?.printed).toBe('5333.75')
  expect(Number(listFee?.estimate.gross)).toBeCloseTo(5389.23, 1)
})

test('the flow is never asked, nor taken from a contract typed elsewhere', () => {
  expect(
    joining(OIL)
      .asked.flatMap(({ fields }) => fields)
      .map(({ id }) => id),
  ).toEqual(['network', 'pipeLength'])
  const tariffs = { 'hamina-heat': { inputs: { pipeLength: '40', flow: '3' } } }
  expect(answer(OIL, { tariffs }).listFee?.estimate.gross).toBe('5333.75')
})

test.each([
  // 20 000 × 0.155 €.
  [{ fuel: 'electricity', electricity: { amount: '20000' } }, '20', '3100'],
  [{ fuel: 'electricity', electricity: { amount: '20000', price: '12' } }, '20', '2400'],
  // 5 × 4.75 × 0.8, and 5 × 386 €.
  [{ fuel: 'pellets', pellets: { amount: '5' } }, '19', '1930'],
] as const)('%j is %s MWh and %s €', (entries, ...expected) => {
  const { heat, fuelCost } = answer(entries)
  expect([heat.value, fuelCost]).toEqual(expected)
})

test('the quotes are paid back by the saving, sooner or later with the burner’s efficiency', () => {
  const found = answer(
    { oil: { amount: '2400', price: '1.50' }, fees: { inari: '4000' }, equipment: '8000' },
    KNOWN,
  )
  // 3 600 − 2 400 a year. At 70 to 90 %, the heat is 240 € less or more: 12 000 / 1 440 and / 960.
  expect([found.saving, found.leftOut]).toEqual(['1200', []])
  expect(found.years).toEqual({ likely: '10', least: '8', most: '13' })
  expect(found.cumulative[0]).toEqual({ year: 0, staying: '0', joining: '12000' })
  expect(found.cumulative[10]).toEqual({ year: 10, staying: '36000', joining: '36000' })
})

test('it never pays if it costs more, or would outlast the equipment', () => {
  const at = (price: string) =>
    answer({ oil: { amount: '2400', price }, fees: { inari: '4000' }, equipment: '20000' }, KNOWN)
  expect(at('0.80')).toMatchObject({ saving: '-480', years: undefined, mayPay: false })
  // 480 € a year takes fifty years, and 720 € thirty-three.
  expect(at('1.20')).toMatchObject({ saving: '480', years: undefined, mayPay: true })
})

test('with no list the fee is left out, and a quote takes the place of a list’s', () => {
  expect(answer(OIL, { facts: { town: 'oulu' } }).leftOut).toEqual(['fee', 'equipment'])
  expect(answer({ ...OIL, fees: { hamina: '3000' } })).toMatchObject({
    listFee: undefined,
    outlay: '3000',
  })
})

test('an empty amount is waited for, and a faulty one is marked', () => {
  expect(joining({}).result.kind).toBe('incomplete')
  expect(faultsIn(joining({ oil: { amount: '-5' } }))).toEqual(['joining.oil.amount:tooSmall'])
})

test('one town’s quote is not another’s, and kilograms of pellets get no answer as tonnes', () => {
  expect(answer({ ...OIL, fees: { lahti: '3000' } }).listFee?.estimate.gross).toBe('5333.75')
  const { kilograms, result } = joining({ fuel: 'pellets', pellets: { amount: '6000' } })
  expect([kilograms, result.kind]).toEqual(['6000', 'incomplete'])
})

test('a flat’s building joins, so the heat is priced as a whole block’s', () => {
  const running = (building: 'flat' | 'flats') =>
    answer(OIL, { facts: { town: 'hamina', building } }).running
  expect(running('flat').isShare).toBe(false)
  expect(running('flat').estimate.gross).toBe(running('flats').estimate.gross)
})
