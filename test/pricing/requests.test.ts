import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { connectionFee, estimate, InputError, tariffs } from '../../src/index.ts'
import { bill, faultsOf, fee, issuesOf } from './helpers.ts'

const hsy = tariffs['hsy-water']!
const house = { propertyType: 'detached', floorArea: '150' }
const sound = { from: '2017-01', month: '2017-01', usage: ['15'], inputs: house }
const faults = (change: object) => faultsOf(() => estimate(hsy, { ...sound, ...change }))

describe('a faulty request', () => {
  test('has every fault listed at once', () => {
    const inputs = { floorArea: 0, services: ['gas'], colour: 'red' }
    expect(issuesOf(() => bill('hsy-water', '2017-13', ['1', '-1', '1,5'], inputs))).toEqual([
      { field: 'from', code: 'notAMonth' },
      { field: 'usage', code: 'tooSmall', index: 1, min: '0', max: '10000000' },
      { field: 'usage', code: 'notANumber', index: 2 },
      { field: 'propertyType', code: 'missing' },
      { field: 'floorArea', code: 'tooSmall', min: '1', max: '1000000' },
      { field: 'services', code: 'notAnOption' },
      { field: 'colour', code: 'undeclared' },
    ])
  })

  test.each([NaN, Infinity, '1e3', '0x10', ' 1', 'abc', true, [1], {}, 1n])(
    '%o is not a number',
    (figure) => {
      expect(faults({ usage: [figure] })).toEqual(['usage:notANumber'])
    },
  )

  test.each([
    [{ usage: [] }, 'usage:tooFew'],
    [{ usage: Array(121).fill(1) }, 'usage:tooMany'],
    [{ usage: Array(1) }, 'usage:missing'],
    [{ usage: '15' }, 'usage:missing'],
    [{ from: '2017-1' }, 'from:notAMonth'],
    [{ from: new Date(0) }, 'from:notAMonth'],
    [{ inputs: { ...house, services: [] } }, 'services:tooFew'],
    [{ inputs: { ...house, services: 'water' } }, 'services:notAnOption'],
    [{ inputs: { ...house, propertyType: 'constructor' } }, 'propertyType:notAnOption'],
    [{ inputs: { ...house, ...JSON.parse('{"__proto__": 1}') } }, '__proto__:undeclared'],
    [{ inputs: 'house' }, 'inputs:notAnOption'],
    [{ ownPrices: 5 }, 'ownPrices:notAnOption'],
    [{ ownPrices: { water: null } }, 'ownPrices.water:missing'],
    [{ ownPrices: { toString: {} } }, 'ownPrices.toString:undeclared'],
    [{ ownFees: [] }, 'ownFees:notAnOption'],
    [{ ownFees: { basic: null } }, 'ownFees.basic:notAnOption'],
  ])('case %# gives its fault', (change, fault) => {
    expect(faults(change)).toContain(fault)
  })

  test.each([null, undefined, 7, 'text', []])('%j in place of a request', (request) => {
    expect(faultsOf(() => estimate(hsy, request as never))).toContain('from:missing')
    expect(faultsOf(() => connectionFee(hsy, request as never))).toContain('month:missing')
  })

  test('a fault in `previous` is marked, and one that it inherits is listed once', () => {
    expect(
      issuesOf(() => fee('hsy-water', '2017-01', { floorArea: 9 }, { floorArea: 'x' })),
    ).toEqual([
      { field: 'propertyType', code: 'missing' },
      { field: 'floorArea', code: 'notANumber', previous: true },
    ])
    expect(faultsOf(() => fee('hsy-water', '2017-01', house, 5 as never))).toEqual([
      'previous:notAnOption',
    ])
  })

  test('a tariff with no connection fee says so', () => {
    expect(faultsOf(() => fee('oulu-heat', '2025-01', {}))).toEqual(['month:noConnectionFee'])
  })

  test('junk in any field gives a result or an InputError, never a crash', () => {
    const junk = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true })
    const keyed = fc.dictionary(fc.constantFrom('water', 'basic', 'floorArea', 'services'), junk)
    const field = fc.constantFrom(...Object.keys(sound), 'previous', 'ownPrices', 'ownFees')
    const call = fc.constantFrom(estimate, connectionFee)
    const property = fc.property(call, field, fc.oneof(junk, keyed), (price, key, value) => {
      try {
        return /^\d+\.\d\d$/.test(price(hsy, { ...sound, [key]: value }).gross)
      } catch (error) {
        return error instanceof InputError && error.issues.length > 0
      }
    })
    fc.assert(property, { seed: 1, numRuns: 1500 })
  })
})

describe('a sound request', () => {
  test('takes numbers and strings alike', () => {
    const result = bill('hsy-water', '2017-01', [14.5, 1e-7], { ...house, floorArea: 150 })
    expect(result).toEqual(bill('hsy-water', '2017-01', ['14.5', '0.0000001'], house))
  })

  test('takes null for a part that is left out', () => {
    const request = { ...sound, ownPrices: null, ownFees: null, yearlyRise: null }
    expect(estimate(hsy, request as never).gross).toBe('57.16')
  })

  test('may run for 120 months', () => {
    const { months } = bill('hsy-water', '2017-01', Array(120).fill(1), house)
    expect(months.at(-1)!.month).toBe('2026-12')
  })

  test('has a declared input ignored where the call has no use for it', () => {
    const inputs = { propertyType: 'detached', floorArea: 'x', areaCostExcess: 'x' }
    // 37.40 and 73.24 a year.
    expect(bill('kajaani-water', '2020-01', [0], inputs).net).toBe('9.22')
  })
})
