import fc from 'fast-check'
import { expect, test } from 'vitest'
import { billsOf } from '../../src/answers/bills.ts'
import { connectionOf } from '../../src/answers/connection.ts'
import { isPriced } from '../../src/answers/cost.ts'
import { curvePositions } from '../../src/answers/curves.ts'
import { yearByYear } from '../../src/answers/history.ts'
import { homeCost } from '../../src/answers/home-cost.ts'
import { ledgerOf } from '../../src/answers/ledger.ts'
import { outlookOf } from '../../src/answers/outlook.ts'
import { sharesOf } from '../../src/answers/shares.ts'
import { totalOf } from '../../src/answers/total.ts'
import { whatIfs } from '../../src/answers/what-if.ts'
import { readLink } from '../../src/scenario/read-formats.ts'
import { writeLink } from '../../src/scenario/write-formats.ts'
import { hasOutlook } from '../../src/scenario/publication.ts'
import { HOME_KINDS, type Scenario } from '../../src/scenario/scenario.ts'
import { ALL, chosen, costWith, INDEXED, scenarioWith, TODAY } from './helpers.ts'

const ODD_NAMES = ['constructor', '__proto__', 'toString', 'no-such-thing']
const pick = fc.constantFrom
const twelve = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { minLength: 12, maxLength: 12 })

/** Mostly sound, or the first fault would hide all that lies behind it. */
const mostly = <Item>(sound: fc.Arbitrary<Item>, odd: fc.Arbitrary<Item>) =>
  fc.oneof({ arbitrary: sound, weight: 9 }, { arbitrary: odd, weight: 1 })

const decimal = mostly(
  pick('1', '25.3', '50', '120'),
  pick('0', '999999999', `1.${'3'.repeat(190)}`),
)
const oddEntry = pick('?x', '?', '-1', '-0', '1e9', 'NaN', ' 1', '1000000', ...ODD_NAMES)
const entry = mostly(fc.oneof(pick(''), decimal), oddEntry)
const month = pick('1000-01', '2012-12', '2024-03', '2025-07', '2026-07', '2999-12')

const named = <Value>(names: string[], value: fc.Arbitrary<Value>) =>
  fc
    .array(fc.tuple(pick(...names, ...ODD_NAMES), value), { maxLength: 3 })
    .map((pairs) => Object.fromEntries(pairs))

function scenariosFor(key: string): fc.Arbitrary<Scenario> {
  const { inputs = {}, prices = {}, charges = [] } = ALL.get(key)!
  const options = Object.values(inputs).flatMap((input) =>
    'options' in input ? input.options.map(({ id }) => id) : [],
  )
  const option = pick(...options, ...ODD_NAMES)
  const answers = named(
    Object.keys(inputs),
    fc.oneof(entry, option, fc.boolean(), fc.array(option, { maxLength: 2 })),
  )
  const fees = charges.map(({ id }) => id)
  const own = fc.record({
    withVat: fc.boolean(),
    prices: named([...Object.keys(prices), 'energy:1'], entry),
    fees: named(fees, entry),
    feesPer: named(fees, pick('month', 'year')),
  })
  const publication = fc.record({ from: month, withVat: fc.boolean(), prices: twelve(decimal) })
  // Without these, a tariff that takes its prices from a bill would never be priced.
  const fromBill = { waterPrice: '2', wastewaterPrice: '3', energyPrice: '80', basicFee: '9' }
  const given = answers.map((odd) => ({ ...fromBill, ...odd }))
  const entries = fc.record(
    { inputs: given, changed: answers, own, ownConnection: own, publication },
    { requiredKeys: [] },
  )
  const usage = fc.array(decimal, { minLength: 1, maxLength: 15 })
  const part = fc.record({
    tariff: pick('', key, ...ODD_NAMES),
    mode: pick('year', 'months'),
    asMetered: fc.boolean(),
    inKwh: fc.boolean(),
    year: entry,
    months: mostly(twelve(pick('', '0', '2')), twelve(entry)),
    meter: fc.option(fc.record({ from: month, usage, incomplete: fc.array(month) })),
  })
  const area = mostly<string | null>(pick(null, '1', '1000000'), entry)
  return fc
    .record({
      from: mostly(pick(''), month),
      yearlyRise: mostly(pick('', '-50', '100'), entry),
      home: fc.record({ building: pick(...HOME_KINDS), floorArea: area, dwellings: entry }),
      water: part,
      heat: part,
      connection: fc.record({ tariff: pick(key, ...ODD_NAMES), change: fc.boolean() }),
      billing: fc.record({ advance: entry, large: fc.boolean(), final: fc.boolean() }),
      tariffs: fc.tuple(named([], entries), entries).map(([odd, its]) => ({ ...odd, [key]: its })),
    })
    .map(scenarioWith)
}

/** Everything that the views work out of a scenario, each with a figure or a reason for none. */
function workOut(scenario: Scenario, key: string): unknown[] {
  const { tariff } = chosen(key)
  const { priced } = homeCost(scenario, INDEXED)
  const shown: unknown[] = [ledgerOf(priced, true).amount, sharesOf(priced, scenario.home, true)]
  if (tariff.connection) {
    const { form, result } = connectionOf(scenario, chosen(key), INDEXED)
    expect(result).not.toMatchObject({ problems: [] })
    shown.push(isPriced(result) && totalOf([result], true, 1), form.own?.inUse())
  }
  if (hasOutlook(tariff)) {
    for (const span of ['coming', 'published'] as const) {
      const { months, headline } = outlookOf(scenario, chosen(key), INDEXED, span)
      shown.push(months, headline && totalOf([headline], true, 12))
    }
  }
  if (!tariff.charges) return shown
  const { form, result: cost } = costWith(key, scenario, INDEXED)
  shown.push(form.own?.inUse())
  if (!isPriced(cost)) {
    expect(cost).not.toMatchObject({ problems: [] })
    return shown
  }
  shown.push(ledgerOf([cost], false).amount, totalOf([cost], false, 12))
  if (cost.meter) return shown
  const { billing } = cost.tariff
  const bills = billing && billsOf(cost, billing, scenario.billing)
  const years = yearByYear(cost, true, TODAY)
  return [...shown, bills, years, whatIfs(cost, true), curvePositions(cost, true)]
}

test.each([...ALL.keys()])('no link that opens can break the answers of %s', (key) => {
  fc.assert(
    fc.property(scenariosFor(key), (scenario) => {
      const { content } = readLink(writeLink(scenario, TODAY))
      expect(content).toBeDefined()
      expect(JSON.stringify(workOut(content!, key))).not.toMatch(/NaN|Infinity|undefined/)
    }),
    { seed: 4, numRuns: 20, endOnFailure: true },
  )
})
