import fc from 'fast-check'
import { expect, test } from 'vitest'
import { yearByYear } from '../../src/features/compare/year-by-year.ts'
import { connectionOf } from '../../src/features/connection/connection.ts'
import { invoicesOf, USUAL_TERMS } from '../../src/features/cost/invoices.ts'
import { outlookOf } from '../../src/features/outlook/outlook.ts'
import { isPriced } from '../../src/home/cost/cost.ts'
import { curvePositions } from '../../src/home/cost/curves.ts'
import { homeCost } from '../../src/home/cost/home-cost.ts'
import { ledgerOf } from '../../src/home/cost/ledger.ts'
import { sharesOf } from '../../src/home/cost/shares.ts'
import { totalOf } from '../../src/home/cost/total.ts'
import { whatIfs } from '../../src/home/cost/what-if.ts'
import { type Home, HOME_KINDS } from '../../src/home/home.ts'
import { hasOutlook } from '../../src/home/prices/publication.ts'
import { readPrices } from '../../src/home/prices/read-prices.ts'
import { readLink, writeLink } from '../../src/storage/link.ts'
import { ALL, chosen, costUnder, INDEXED, TODAY } from '../home/helpers.ts'
import { oldLink, scenarioWith } from './helpers.ts'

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

function scenariosFor(key: string): fc.Arbitrary<object> {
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

/** Everything that the views work out of a home, each with a figure or a reason for none. */
function workOut(home: Home, key: string): unknown[] {
  const { tariff } = chosen(key)
  const { priced } = homeCost(home, INDEXED)
  const shown: unknown[] = [ledgerOf(priced, true).amount, sharesOf(priced, home.facts, true)]
  if (tariff.connection) {
    const { form, result } = connectionOf(home, chosen(key), INDEXED)
    expect(result).not.toMatchObject({ problems: [] })
    shown.push(
      isPriced(result) && totalOf([result], true, 1),
      form.findPrices?.(TODAY, readPrices(form.priceRecords, tariff, [])),
    )
  }
  if (hasOutlook(tariff)) {
    for (const span of ['coming', 'published'] as const) {
      const { months, headline } = outlookOf(home, chosen(key), INDEXED, span)
      shown.push(months, headline && totalOf([headline], true, 12))
    }
  }
  if (!tariff.charges) return shown
  const { form, result: cost } = costUnder(key, home, INDEXED)
  shown.push(form.findPrices?.(TODAY, readPrices(form.priceRecords, tariff, [])))
  if (!isPriced(cost)) {
    expect(cost).not.toMatchObject({ problems: [] })
    return shown
  }
  shown.push(ledgerOf([cost], false).amount, totalOf([cost], false, 12))
  if (cost.meter) return shown
  const { billing } = cost.tariff
  const bills = billing && invoicesOf(cost, billing, home.questions.invoices ?? USUAL_TERMS)
  const years = yearByYear(cost, true, TODAY)
  return [...shown, bills, years, whatIfs(cost, true), curvePositions(cost, true)]
}

test.each([...ALL.keys()])('no link that opens can break the answers of %s', (key) => {
  fc.assert(
    fc.property(scenariosFor(key), (scenario) => {
      const { content } = readLink(oldLink(2, scenario), TODAY)
      expect(content).toBeDefined()
      expect(
        JSON.stringify(workOut(readLink(writeLink(content!)!, TODAY).content!.homes[0]!, key)),
      ).not.toMatch(/NaN|Infinity|undefined/)
    }),
    { seed: 4, numRuns: 20, endOnFailure: true },
  )
})
