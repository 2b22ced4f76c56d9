import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { estimate, type EstimateRequest, tariffs } from '../../src/index.ts'
import { add, type Inputs } from './helpers.ts'

const figure = (min: number, max: number) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((thousandths) => thousandths / 1000)

/** Where a tariff refuses figures that its input allows, the greatest that it prices. */
const PRICED_TO: Record<string, number> = { 'oulu-heat-property.flow': 5 }

/** Any answer to each input that a tariff declares; those that do not apply are ignored. */
function inputsFor(id: string): fc.Arbitrary<Inputs> {
  const fields = Object.entries(tariffs[id]!.inputs ?? {}).map(([name, input]) => {
    if (input.type === 'boolean') return [name, fc.boolean()]
    const most = PRICED_TO[`${id}.${name}`] ?? 900
    if (input.type === 'number') return [name, figure(1, Math.min(Number(input.max), most))]
    const option = fc.constantFrom(...input.options.map((each) => each.id))
    return [name, input.type === 'choice' ? option : fc.array(option, { minLength: 1 })]
  })
  return fc.record(Object.fromEntries(fields)) as fc.Arbitrary<Inputs>
}

function requestsFor(id: string): fc.Arbitrary<EstimateRequest> {
  const { from, lists } = tariffs[id]!
  const firstYear = Number((from ?? lists?.[0]?.from ?? '2022').slice(0, 4))
  return fc.record({
    from: fc
      .tuple(fc.integer({ min: firstYear + 1, max: 2028 }), fc.integer({ min: 1, max: 12 }))
      .map(([year, month]) => `${year}-${String(month).padStart(2, '0')}`),
    usage: fc.array(figure(0, 500), { minLength: 1, maxLength: 14 }),
    inputs: inputsFor(id),
    yearlyRise: fc.constantFrom(0, 4.2),
  })
}

const RUNS = { seed: 2017, numRuns: 25 }
const ids = Object.keys(tariffs).filter((id) => tariffs[id]!.charges)

afterEach(() => vi.unstubAllEnvs())

test.each(ids)('%s: lines add up to months, and months to the whole, as plain JSON', (id) => {
  const property = fc.property(requestsFor(id), (request) => {
    const result = estimate(tariffs[id]!, request)
    for (const key of ['net', 'vat', 'gross'] as const) {
      expect(add(result.months.map((month) => month[key]))).toBe(result[key])
      for (const month of result.months) {
        expect(add(month.lines.map((line) => line[key]))).toBe(month[key])
      }
    }
    for (const { net, vat, gross } of result.months.flatMap(({ lines }) => lines)) {
      expect(add([net, vat])).toBe(gross)
    }
    expect(JSON.parse(JSON.stringify(result))).toEqual(result)
  })
  fc.assert(property, RUNS)
})

test.each(ids)('%s: more use never costs less', (id) => {
  const property = fc.property(requestsFor(id), figure(0, 2), (request, more) => {
    const usage = request.usage.map((each) => (Number(each) + more).toFixed(3))
    const gross = (each: EstimateRequest) => Number(estimate(tariffs[id]!, each).gross)
    expect(gross({ ...request, usage })).toBeGreaterThanOrEqual(gross(request))
  })
  fc.assert(property, RUNS)
})

test.each(ids)('%s: a month costs the same alone as in a run', (id) => {
  const property = fc.property(requestsFor(id), (request) => {
    const last = estimate(tariffs[id]!, request).months.at(-1)!
    const alone = { ...request, from: last.month, usage: request.usage.slice(-1) }
    expect(estimate(tariffs[id]!, alone).months).toEqual([last])
  })
  fc.assert(property, RUNS)
})

test.each(ids)('%s: the time zone changes nothing', (id) => {
  const requests = fc.sample(requestsFor(id), { ...RUNS, numRuns: 4 })
  const [east, west] = ['Pacific/Kiritimati', 'Pacific/Pago_Pago'].map((zone) => {
    vi.stubEnv('TZ', zone)
    // A fresh copy, so that nothing is remembered from the other zone.
    const tariff = structuredClone(tariffs[id]!)
    const results = requests.map((request) => estimate(tariff, request))
    return { offset: new Date(2025, 0).getTimezoneOffset(), results }
  })
  expect(east!.offset).not.toBe(west!.offset)
  expect(east!.results).toEqual(west!.results)
})
