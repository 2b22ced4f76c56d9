import { describe, expect, test } from 'vitest'
import {
  bill,
  fee,
  type Inputs,
  issuesOf,
  linesOf,
  netAndGross,
  noticesOf,
  product,
  totalOf,
  twelve,
} from '../pricing/helpers.ts'

const ID = 'hamina-heat'
const connection = (inputs: Inputs, previous?: Inputs) => fee(ID, '2024-09', inputs, previous)

describe('running costs', () => {
  const energy = (network?: string) =>
    linesOf(bill(ID, '2025-01', twelve(1), { flow: 1, network }), 'energy').map(netAndGross)

  test('summer runs from April to October', () => {
    const [summer, winter] = [
      ['67.60', '84.84'],
      ['81.13', '101.82'],
    ]
    expect(energy()).toEqual([...Array(3).fill(winter), ...Array(7).fill(summer), winter, winter])
  })

  test('a separate network has one price', () => {
    expect(energy('separate')).toEqual(twelve(['111.40', '139.81']))
  })

  test.each([
    [0.2, 33.77, 888.63],
    [0.799, 33.77, 888.63],
    [0.8, 59.1, 856.96],
    [2, 59.1, 856.96],
    [2.001, 886.52, 443.25],
    [8, 886.52, 443.25],
    [8.001, 2659.56, 221.64],
    [50, 2659.56, 221.64],
  ])('a flow of %d pays 2.45 × (%d + flow × %d) with VAT', (flow, a, b) => {
    const result = bill(ID, '2024-09', twelve(0), { flow })
    expect(totalOf(result, 'basic')[1]).toBe(product('2.45', (a + flow * b).toFixed(5)))
  })
})

describe('connection fees', () => {
  test.each([
    ['0.19', '3500.00', ['connection:leastFlow']],
    ['0.2', '3500.00', []],
    ['1.99', '12450.00', []],
    ['2', '12500.00', []],
    ['2.05', '12700.00', []],
    ['10', '44500.00', []],
  ])('a flow of %s pays %s and VAT', (flow, net, notices) => {
    expect(netAndGross(connection({ flow }))).toEqual([net, product(net, '1.255')])
    expect(noticesOf(connection({ flow }))).toEqual(notices)
  })

  test.each([
    ['2', '25', []],
    ['2', '26', [['50.00', '62.75']]],
    ['2.01', '26', [['80.00', '100.40']]],
  ])('the pipe for a flow of %s and %s m', (flow, pipeLength, pipe) => {
    expect(connection({ flow, pipeLength }).lines.slice(1).map(netAndGross)).toEqual(pipe)
  })

  test.each([undefined, { flow: 5 }])('over 10 m³/h is refused with a reason (%j)', (previous) => {
    const limit = expect.stringContaining('10 m³/h')
    const reason = { fi: limit, sv: limit, en: limit }
    expect(issuesOf(() => connection({ flow: '10.01' }, previous))).toEqual([
      { field: 'flow', code: 'refused', reason },
    ])
  })

  test('the additional fee has no VAT and no pipe', () => {
    const result = connection({ flow: 3, pipeLength: 100 }, { flow: 1 })
    expect(netAndGross(result)).toEqual(['9000.00', '9000.00'])
    expect(noticesOf(result)).toEqual(['connection:pipeLeftOut'])
  })

  test.each([
    ['0.19', '0.3', '500.00', ['pipeLeftOut', 'leastFlow']], // (0.3 − 0.2) × 5 000
    ['0.2', '0.3', '500.00', ['pipeLeftOut']],
    ['0.1', '0.15', '0.00', ['pipeLeftOut', 'leastFlow']], // Both pay as 0.2.
    ['0.3', '0.1', '0.00', ['noRefund']],
    ['0.1', '0.1', '0.00', []],
  ])('from %s to %s m³/h, the least flow is noted only if it counts', (was, flow, gross, codes) => {
    const result = connection({ flow }, { flow: was })
    expect(result.gross).toBe(gross)
    expect(noticesOf(result)).toEqual(codes.map((code) => `connection:${code}`))
  })

  test('a smaller flow earns no refund', () => {
    const result = connection({ flow: 1 }, { flow: 3 })
    expect([result.gross, ...noticesOf(result)]).toEqual(['0.00', 'connection:noRefund'])
  })
})
