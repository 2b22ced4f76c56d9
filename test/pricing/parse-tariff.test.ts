import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseTariff } from '../../src/index.ts'
import { refusalOf, sample, sampleWith, text } from './sample.ts'

const PRICE = 'lists[0].prices.energy'
const ROWS = 'lists[0].tables.band.rows'
const AMOUNT = 'charges[0].amount'
const many = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index))

describe('a sound file', () => {
  test.each(['fi', 'sv', 'en'])('may be in %s alone', (language) => {
    const file = JSON.stringify(sample(), (_, each) => (each?.fi ? { [language]: each.fi } : each))
    const { fi } = sample().name
    expect(parseTariff(file).name).toStrictEqual({ fi, en: fi, [language]: fi })
  })

  test.each([
    [{ sv: 'Värme', en: 'Heat' }, { fi: 'Värme' }],
    [{ fi: 'Lämpö', sv: 'Värme' }, { en: 'Lämpö' }],
  ])('with the text %j gets %j', (name, filled) => {
    expect(parseTariff(sampleWith({ name })).name).toStrictEqual({ ...name, ...filled })
  })

  test('is read from text, with or without a byte-order mark, or from an object', () => {
    const json = JSON.stringify(sample())
    for (const source of [json, `\uFEFF${json}`, sample()]) {
      expect(parseTariff(source)).toEqual(sample())
    }
  })

  test.each([
    [1.13, '1.13'],
    [1e-7, '0.0000001'],
  ])('may have the price %d as a JSON number', (price, read) => {
    expect(parseTariff(sampleWith({ [PRICE]: price })).lists![0]!.prices).toEqual({ energy: read })
  })
})

describe('one fault gives one message, at its path', () => {
  const seasons = (...all: number[][]) => ({ seasons: all.map((months) => ({ months, price: 1 })) })
  const list = { from: '2026-01', source: { title: text('Next') }, includesVat: '0' }

  // The path to change, the value to put there, and how the message starts.
  test.each<[string, unknown, string]>([
    ['version', 2, 'version must be 1'],
    ['version', '1', 'version is in quotes. Write it without them: 1.'],
    ['inputs.power.rare', 'true', 'inputs.power.rare is in quotes'],
    [
      PRICE,
      { seasons: [{ months: ['1'], price: 1 }] },
      `${PRICE}.seasons[0].months[0] is in quotes`,
    ],
    ['name.fi', '', 'name.fi is empty'],
    ['colour', 'red', 'colour is not a field'],
    ['name', {}, 'name has no text. Write it in at least one of'],
    ['name.sv', '', 'name.sv is empty'],
    ['charges[1].label', undefined, 'charges[1].label is missing. Add it.'],
    ['name.fi', 'x'.repeat(1001), 'name.fi is over the limit of 1000 characters'],
    ['pricesUrl', 'javascript:alert(1)', 'pricesUrl is not a web address'],
    ['lists[0].source.url', 'data:text/html,x', 'lists[0].source.url is not a web address'],
    ['lists[0].source.url', '//example.com', 'lists[0].source.url is not a web address'],
    ['lists[0].from', '1.1.2025', 'lists[0].from is not a month'],
    ['lists[0].from', '2012-12', 'from must be 2013-01 or later'],
    ['lists[0].to', '2024-12', 'lists[0].to is before "from"'],
    ['lists[0].includesVat', '0.255', 'lists[0].includesVat is not a VAT rate'],
    [PRICE, '1 080,50', `${PRICE} has a decimal comma. Write it with a point: "1080.50"`],
    [PRICE, '80 €', `${PRICE} is not a plain number`],
    [PRICE, undefined, 'prices.energy has no price for the first month'],
    [PRICE, { byMonth: many(11, String) }, `${PRICE} has 11 monthly prices`],
    [PRICE, { confirmed: many(6, String), forecast: many(5, String) }, `${PRICE} has 11`],
    [PRICE, { byMonth: many(12, String), perMonth: 1 }, `${PRICE} must have just one`],
    [PRICE, seasons([1, 2, 3, 4, 5], [7, 8, 9, 10, 11, 12]), `${PRICE}.seasons has a gap`],
    [PRICE, seasons([1, 2, 3, 4, 5, 6], [6, 7, 8, 9, 10, 11, 12]), `${PRICE}.seasons overlap`],
    ['lists[0].prices.enrgy', '1', 'lists[0].prices.enrgy is not a declared price'],
    ['lists[1]', { ...list, unchanged: ['bnd'] }, 'lists[1].unchanged[0] names "bnd"'],
    ['lists[1]', { ...list, from: '2025-01', prices: { energy: 1 } }, 'lists[1] gives "energy"'],
    [`${ROWS}[1].below`, '20', `${ROWS}[1] overlaps the row before`],
    [`${ROWS}[1].below`, undefined, `${ROWS}[1] overlaps the rows after`],
    [`${ROWS}[2].upTo`, '999', `${ROWS}[2] leaves a gap above 999`],
    [`${ROWS}[2].fee`, undefined, `${ROWS}[2].fee is missing`],
    [ROWS, many(201, (upTo) => ({ upTo, fee: 1 })), `${ROWS} is over the limit of 200`],
    ['tables.area.rows', [{ is: 'north', factor: 1 }], 'tables.area.rows has a gap'],
    ['tables.area.rows[1].is', ['south', 'north'], 'tables.area.rows[1].is overlaps'],
    ['inputs.power.default', '2000', 'inputs.power.default is outside 0 to 1000'],
    ['inputs.power.default', undefined, 'inputs.power gives the form nothing to open with'],
    ['inputs.power.when', "zone == 'north'", 'inputs.power depends on "zone"'],
    ['inputs.zone.default', 'east', 'inputs.zone.default is not among the options'],
    ['values.usage', '1', 'values.usage has a reserved name'],
    ['values.constructor', '1', 'values.constructor has a reserved name'],
    ['values.power', '1', 'values.power has a name that "inputs" has too'],
    ['charges', undefined, 'charges is missing'],
    ['charges[1].id', 'energy', 'charges[1].id repeats "energy"'],
    ['charges[1].amount', 'usage', 'charges[1] uses "usage"'],
    ['charges[0].when', "zone == 'east'", `charges[0].when names the option 'east'`],
    [AMOUNT, 'usage * enrgy', `${AMOUNT} uses the unknown name "enrgy"`],
    [AMOUNT, 'band.constructor', `${AMOUNT} uses the unknown name`],
    [AMOUNT, 'band', `${AMOUNT} uses the table "band"`],
    [AMOUNT, 'usage * 1,5', `${AMOUNT} has a decimal comma`],
    [AMOUNT, 'usage * (energy', `${AMOUNT} cannot be read`],
    [AMOUNT, 'usage["constructor"]', `${AMOUNT} cannot be read`],
    [AMOUNT, 'alert(1)', `${AMOUNT} uses "alert"`],
    [AMOUNT, 'usage > 1', `${AMOUNT} has a condition as its result`],
    [AMOUNT, 'usage * zone', `${AMOUNT} has an option in "*"`],
    [AMOUNT, 'round(usage)', `${AMOUNT} gives "round" 1 values`],
    [AMOUNT, 'steps(area.factor)', `${AMOUNT} must give steps() a column of a table of bands`],
    [AMOUNT, `${'-'.repeat(40)}1`, `${AMOUNT} is nested more than 32 deep`],
    [
      'examples',
      [{ call: 'estimate', request: {}, expected: {} }],
      'examples[0].expected is empty',
    ],
  ])('case %#: %s', (path, value, start) => {
    const faults = refusalOf(sampleWith({ [path]: value }))
    expect(faults.map((fault) => fault.slice(0, start.length))).toEqual([start])
  })

  test('a faulty value is not named again where it is used', () => {
    const faults = refusalOf(sampleWith({ 'values.fee': 'enrgy', [AMOUNT]: 'fee' }))
    expect(faults).toEqual([expect.stringMatching(/^values.fee uses the unknown name/)])
  })
})

test('several faults are all named', () => {
  const file = sampleWith({ [AMOUNT]: 'x', 'charges[1].amount': 'x', 'lists[0].to': '2020-01' })
  const paths = refusalOf(file).map((fault) => fault.split(' ')[0])
  expect(paths).toEqual(['lists[0].to', AMOUNT, 'charges[1].amount'])
})

describe('a hostile file', () => {
  const chain = (length: number, link: (next: string) => string) => ({
    ...Object.fromEntries(many(length, (index) => [`v${index}`, link(`v${index + 1}`)])),
    [`v${length}`]: '1',
  })
  const heavy = (index: number) => ({
    id: `c${index}`,
    label: text('x'),
    per: 'year',
    amount: 'v0',
  })

  test.each<[Record<string, unknown>, RegExp]>([
    [{ values: { a: 'b', b: 'a' } }, /^values.a is circular: b → a → b/],
    [{ values: { a: 'a + 1' } }, /^values.a is circular/],
    [{ values: { a: 'band.fee' }, 'lists[0].tables.band.by': 'a' }, /^values.a is circular/],
    [{ values: chain(190, (next) => next) }, /^values.v0 is nested more than 32/],
    [{ values: chain(12, (next) => `${next} + ${next}`) }, /^values.v0 takes over 2000 steps/],
    [
      { values: chain(8, (next) => `${next} + ${next}`), charges: many(100, heavy) },
      /^takes over 20000 steps in all/,
    ],
    [{ note: 'x'.repeat(300_000) }, /^is over the limit of 256 kB/],
    [{ note: 'ä'.repeat(150_000) }, /^is over the limit of 256 kB/],
  ])('case %# is refused', (changes, fault) => {
    expect(refusalOf(sampleWith(changes))[0]).toMatch(fault)
  })

  test.each([
    ['', /^is not JSON/],
    ['null', /^must be an object/],
    ['{\n"a": 1,5}', /^has a decimal comma on line 2/],
    ['{\n"a": 1\n"b": 2}', /^is not JSON from line 3/],
    ['['.repeat(100_000) + ']'.repeat(100_000), /^must be an object/],
    [{ big: 1n }, /^is not plain JSON data/],
  ])('text %# is refused', (source, fault) => {
    expect(refusalOf(source)).toEqual([expect.stringMatching(fault)])
  })

  test('junk at any path is refused or accepted, and never crashes the checker', () => {
    const pathsIn = (value: unknown, path: string): string[] =>
      Object.entries(typeof value === 'object' ? value! : {})
        .filter(([key]) => !key.includes('.'))
        .flatMap(([key, inner]) => [`${path}.${key}`, ...pathsIn(inner, `${path}.${key}`)])
    const path = fc.constantFrom(...pathsIn(sample(), ''))
    const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom('band', 'zone', 'usage'))
    const property = fc.property(path, junk, (at, value) => {
      for (const fault of refusalOf(sampleWith({ [at]: value }))) expect(fault).toMatch(/\.$/)
    })
    fc.assert(property, { seed: 5, numRuns: 1000 })
  })
})

test('a value of the wrong kind is not also called too short', () => {
  expect(refusalOf(sampleWith({ lists: '' }))).toEqual([
    expect.stringMatching(/^lists must be a list/),
  ])
})
