import fc from 'fast-check'
import { expect, test } from 'vitest'
import { monthsFrom } from '../../../src/common/month.ts'
import { homeCost } from '../../../src/home/cost/home-cost.ts'
import { ledgerOf, roundInTurn, runsOf } from '../../../src/home/cost/ledger.ts'
import { BUILDINGS } from '../../../src/home/home.ts'
import type { Cell } from '../../../src/meter/cells/cell.ts'
import { AS_PRINTED, homeWith, priced, total } from '../helpers.ts'

const sumOf = (cells: Cell[]): string => total(cells.map(({ amount }) => amount))
const figure = (most: number) => fc.nat(most * 100).map((cents) => String(cents / 100))

const homes = fc.record({
  from: fc.constantFrom(...monthsFrom('2026-01', 14)),
  facts: fc.record({
    town: fc.constantFrom('helsinki', 'kajaani', 'hamina', 'oulu', 'turku', 'tampere'),
    building: fc.constantFrom(...BUILDINGS),
    people: fc.integer({ min: 1, max: 200 }).map(String),
  }),
})

test.each([
  ['cents', false, /^\d+\.\d\d$/],
  ['whole euros', true, /^\d+$/],
])('rows and columns add up in %s', (_, guessed, form) => {
  const typed = {
    'helen-property': { inputs: { power: '93.7' } },
    'hamina-heat': { inputs: { flow: '0.83' } },
    'oulu-heat-property': { inputs: { flow: '0.83' } },
    'oulu-water': { inputs: { meterSize: '40' } },
    'turku-water': { inputs: { meterSize: '50' } },
    'tampere-water': { inputs: { meterSize: '30' } },
    // Typical prices are never exact.
    'own-water': { inputs: { waterPrice: '2.17', wastewaterPrice: '3.01', basicFee: '9.99' } },
    'own-heat': { inputs: { energyPrice: '81.3', basicFee: '31.07' } },
  }
  fc.assert(
    fc.property(homes, figure(5000), figure(49), fc.boolean(), (home, water, heat, withVat) => {
      const { town } = home.facts
      const known = {
        water: { year: water, tariff: town === 'hamina' ? 'own-water' : '' },
        heat: {
          year: heat,
          tariff: ['kajaani', 'turku', 'tampere'].includes(town) ? 'own-heat' : '',
        },
        tariffs: typed,
      }
      const costs = homeCost(homeWith({ ...home, ...(!guessed && known) }), AS_PRINTED).priced
      const ledger = ledgerOf(costs, withVat)
      const { charges, months, amount, net, vat, gross } = ledger

      expect(sumOf(charges)).toBe(sumOf([ledger]))
      // In whole euros each month is rounded by itself, so it is within half a euro of its cents.
      const isNear = (parts, whole) =>
        Math.abs(Number(sumOf(parts)) - Number(whole.amount)) <=
        (guessed ? (parts.length + 1) / 2 : 0)
      expect(charges.filter((charge) => !isNear(charge.cells, charge))).toEqual([])
      expect(
        months.filter(
          (month, index) =>
            !isNear(
              charges.map(({ cells }) => cells[index]),
              month,
            ),
        ),
      ).toEqual([])
      expect(isNear(months, ledger)).toBe(true)
      expect(total([net, vat])).toBe(total([gross]))
      expect(amount).toBe(withVat ? gross : net)
      for (const cell of [ledger, ...months, ...charges]) {
        expect(cell.amount).toMatch(form)
      }
      const exact = total(costs.map(({ estimate }) => estimate.gross))
      expect(Math.abs(Number(gross) - Number(exact))).toBeLessThanOrEqual(
        guessed ? charges.length / 2 : 0,
      )
    }),
    { seed: 5, numRuns: 40 },
  )
})

test('whole euros are rounded on the running total, and never to minus zero', () => {
  expect(roundInTurn(['0.40', '0.40', '0.40', '0.40'], true)).toEqual(['0', '1', '0', '1'])
  expect(roundInTurn(['-0.40', '-2.40', '5.00'], true)).toEqual(['0', '-3', '5'])
})

test('a month is as sure as its least sure charge, and a new price starts a new run', () => {
  const ledger = ledgerOf([priced('hsy-water', { from: '2025-10', water: { year: '180' } })], true)
  expect(ledger.months.slice(2, 4).map(({ status }) => status)).toEqual(['confirmed', 'carried'])
  const across = ledgerOf([priced('hsy-water', { from: '2024-06', water: { year: '180' } })], true)
  expect(runsOf(across.charges[0]!).map(({ from, to, line }) => [from, to, line.gross])).toEqual([
    // 15 × 1.51 × 1.24 = 28.086, and 15 × 1.51 × 1.255 = 28.42575.
    ['2024-06', '2024-08', '28.09'],
    ['2024-09', '2024-12', '28.43'],
    ['2025-01', '2025-05', '30.75'],
  ])
})
