import { describe, expect, test } from 'vitest'
import { review } from '../../../src/features/editor/check/review.ts'
import { type FeeForm, type ListForm, newForm } from '../../../src/features/editor/draft.ts'
import { readBand } from '../../../src/features/editor/form/bands.ts'
import { formOf } from '../../../src/features/editor/form/reopen.ts'
import { draftedTariff } from '../../../src/features/editor/from-draft.ts'
import { connectionFee, estimate, InputError, type Tariff, tariffs } from '../../../src/index.ts'

/** Rows parted by bars, cells by semicolons. */
const grid = (rows: string, width: number) =>
  rows.split('|').map((row) => Array.from({ length: width }, (_, at) => row.split(';')[at] ?? ''))

function form(
  service: 'water' | 'heat',
  from: string,
  usage: Partial<ListForm['usage']>,
  basic: Partial<FeeForm>,
  connection: Partial<FeeForm> = {},
): ListForm {
  const blank = newForm(service, from)
  return {
    ...blank,
    name: 'Mallila',
    town: 'espoo',
    usage: { ...blank.usage, ...usage },
    basic: { ...blank.basic, ...basic },
    connection: { ...blank.connection, ...connection },
  }
}
const drafted = (filled: ListForm) => draftedTariff({ kind: 'form', form: filled })
const vat = 'included'
const meters = (rows: string) => grid(rows, 4)
const bands = (rows: string) => grid(rows, 3)

/** The figures as the lists print them: see docs/tariffs.md. */
const FORMS: Record<string, ListForm> = {
  'oulu-water': form(
    'water',
    '2026-01',
    { vat, water: '1.79', wastewater: '2.30' },
    {
      vat,
      split: 'same',
      meters: meters('≤ 20 mm;65.17|25–32;313.59|40;453.66|50–65;727.37|80;1050.36|100+;1372.42'),
    },
  ),
  'tampere-water': form(
    'water',
    '2023-01',
    { water: '1.23', wastewater: '2.06' },
    {
      per: 'month',
      meters: meters(
        '20;8.81;9.15|30;36.82;38.95|40;79.77;84.40|50;109.24;115.58|80;138.71;146.76|150;165.88;175.52',
      ),
    },
  ),
  'turku-water': form(
    'water',
    '2024-01',
    { water: '1.50', wastewater: '1.41' },
    {
      vat,
      per: 'month',
      split: 'same',
      meters: meters('19;11.16|25–38;31.25|50;67.46|80–150;122.26'),
    },
  ),
  'kokkola-water': form(
    'water',
    '2025-01',
    { water: '1.30', wastewater: '1.93' },
    {
      per: 'month',
      meters: meters('20;2.81;4.99|25–32;11.23;19.95|40;44.90;79.84|50;134.72;239.50'),
    },
  ),
  'kotka-water': form(
    'water',
    '2024-01',
    { water: '1.55', wastewater: '2.14' },
    {
      hasStormwater: true,
      meters: meters(
        '15–20;89.52;87.39;60.19|25–32;537.19;524.32;362.23|40–65;1885.84;1841.52;1271.52|80–150;2641.65;2579.32;1781.13',
      ),
    },
  ),
  'oulu-heat': form(
    'heat',
    '2025-01',
    { vat, unit: 'c/kWh', energy: '7.396' },
    { vat, shape: 'fixed', prices: ['564.75', '', ''] },
  ),
  'kerava-heat': {
    ...form(
      'heat',
      '2025-01',
      { vat, energy: '98.42' },
      {
        vat,
        per: 'month',
        bands: bands('0–2;18.473;270.449|2–8;278.576;140.398|yli 8;816.511;73.153'),
      },
    ),
    buildings: ['terraced', 'flats'],
  },
  'lieto-heat': form(
    'heat',
    '2024-01',
    { energy: '81.00' },
    {
      shape: 'power',
      bands: bands('alle 15;282|30;;25|75;;30|160;550;25|700;1750;18|1 000;4500;13'),
    },
  ),
  'alajarvi-heat': form(
    'heat',
    '2023-01',
    { vat, energy: '71.55' },
    { k: '1.73', bands: bands('0,15–2;47.09;682.84|2–8;706.39;353.19|8–;2119.17;176.60') },
  ),
  'kangasala-heat': form(
    'heat',
    '2021-01',
    { energy: '57.00' },
    { k: '3.2', bands: bands('< 0,8;27;708|0,8–2;47;683|2–8;707;353|> 8;1515;252') },
  ),
  'hsy-water': form(
    'water',
    '2017-01',
    { water: '1.13', wastewater: '1.39' },
    {
      shape: 'area',
      per: 'month',
      split: 'one',
      prices: ['0.0158', '', ''],
      factors: ['3.0', '2.7', '2.5'],
      classes: grid(
        '100;100|101–250;175|251–350;300|351–500;425|501–1000;750|1001–2000;1500|yli 2000;3000',
        2,
      ),
    },
  ),
  'kajaani-water': form(
    'water',
    '2020-01',
    { water: '1.09', wastewater: '2.01' },
    {
      shape: 'area',
      prices: ['0.0455', '0.0891', ''],
      least: ['37.40', '73.24', ''],
      factors: ['0', '5', '4'],
    },
    {
      shape: 'area',
      vat: 'none',
      prices: ['1.906', '3.0716', ''],
      least: ['1567.02', '2524.75', ''],
      factors: ['0', '5', '4'],
    },
  ),
  'hamina-heat': form(
    'heat',
    '2024-09',
    {
      shape: 'seasons',
      seasons: [
        { first: 11, last: 3, price: '81.13' },
        { first: 4, last: 10, price: '67.60' },
      ],
    },
    {
      vat,
      k: '2.45',
      bands: bands(
        'alle 0,8;33.77;888.63|0,8–2,0;59.10;856.96|2,0–8,0;886.52;443.25|yli 8,0;2659.56;221.64',
      ),
    },
    { shape: 'flow', bands: bands('0,2–2;2500;5000|2–10;4500;4000') },
  ),
}

/** Every option, and both sides of every edge. */
function casesOf({ inputs = {} }: Tariff): Record<string, string | boolean>[] {
  const numbers = {
    flow: [0.1, 0.15, 0.79, 0.8, 2, 2.01, 8, 8.01, 11],
    power: [10, 15, 30, 31, 75, 76, 160, 700, 701, 1000, 1001],
    floorArea: [90, 100, 101, 250, 900, 2500],
  }
  return Object.entries(inputs).reduce<Record<string, string | boolean>[]>(
    (cases, [id, input]) => {
      const values =
        input.type === 'number'
          ? numbers[id as 'flow'].map(String)
          : input.type === 'boolean'
            ? [false, true]
            : input.options.map((option) => option.id)
      return cases.flatMap((each) => values.map((value) => ({ ...each, [id]: value })))
    },
    [{}],
  )
}

function outcome(work: () => { net: string; gross: string }): string {
  try {
    const { net, gross } = work()
    return `${net} ${gross}`
  } catch (error) {
    if (!(error instanceof InputError) || error.issues[0]?.code !== 'refused') throw error
    return 'refused'
  }
}

describe.each(Object.entries(FORMS))('%s through a form', (id, filled) => {
  const { tariff, faults, issues } = drafted(filled)
  const { from } = filled

  test('gives the same cents as its built-in file', () => {
    expect([faults.size, issues]).toEqual([0, []])
    const usage = [
      '2.873',
      '2.61',
      '2.3',
      '1.5',
      '0.8',
      '0.411',
      '0.35',
      '0.4',
      '0.8',
      '1.5',
      '2.05',
      '2.5',
    ]
    for (const inputs of casesOf(tariff!)) {
      const [made, builtIn] = [tariff!, tariffs[id]!].map((each) => [
        outcome(() => estimate(each, { from, usage, inputs })),
        tariff!.connection && outcome(() => connectionFee(each, { month: from, inputs })),
      ])
      expect(made, JSON.stringify(inputs)).toEqual(builtIn)
    }
  })

  test('gets no warning, and opens in the form again', () => {
    expect(review(tariff!, '2026-12')).toMatchObject({ faults: [], warnings: [] })
    expect(drafted(formOf(tariff!)!).tariff).toEqual(tariff)
  })
})

test('a file with more in it than a form holds does not open as one', () => {
  expect(Object.values(tariffs).filter(formOf)).toEqual([])
})

test('twelve monthly prices are each their own month’s', () => {
  const months = Array.from({ length: 12 }, (_, at) => String(100 - at))
  const { tariff } = drafted(
    form('heat', '2027-01', { shape: 'months', months }, { shape: 'none' }),
  )
  // March and April
  expect(estimate(tariff!, { from: '2027-03', usage: [1, 2] }).net).toBe('292.00')
})

test.each<[string, ListForm, string, unknown]>([
  [
    'a letter in a price',
    form('heat', '2027-01', { energy: '?8O' }, { shape: 'none' }),
    'usage.energy',
    { code: 'notANumber' },
  ],
  [
    'a month in no season',
    form(
      'heat',
      '2027-01',
      { shape: 'seasons', seasons: [{ first: 1, last: 11, price: '80' }] },
      { shape: 'none' },
    ),
    'usage.seasons',
    'seasons',
  ],
  [
    'bands out of order',
    form('heat', '2027-01', { energy: '80' }, { bands: bands('2–8;1;1|0–2;1;1') }),
    'basic.bands.1.0',
    'order',
  ],
  [
    'a band with no limits',
    form('heat', '2027-01', { energy: '80' }, { bands: bands('pieni;1;1|yli 8;1;1') }),
    'basic.bands.0.0',
    'band',
  ],
  [
    'a gap between bands',
    form('heat', '2027-01', { energy: '80' }, { bands: bands('0–0,8;1;1|1–2;1;1') }),
    'basic.bands.1.0',
    'gap',
  ],
  [
    'a size that lost its dash',
    form(
      'water',
      '2027-01',
      { water: '2', wastewater: '3' },
      { meters: meters('2532;9;9|40;9;9') },
    ),
    'basic.meters.1.0',
    'order',
  ],
  [
    'half a row',
    form('water', '2027-01', { water: '2', wastewater: '3' }, { meters: meters('20;90') }),
    'basic.meters.0.2',
    { code: 'missing' },
  ],
])('%s is a fault of its field, and gives no tariff', (_, filled, path, fault) => {
  const { tariff, faults } = drafted(filled)
  expect([tariff, [...faults]]).toEqual([undefined, [[path, fault]]])
})

test.each([
  ['alle 0,8 m³/h', { upper: '0.8', stopsShort: true }],
  ['V ≤ 2', { upper: '2', stopsShort: false }],
  ['0,8 ≤ V < 2', { lower: '0.8', upper: '2', stopsShort: true, takesLower: true }],
  ['2 < V ≤ 8', { lower: '2', upper: '8', stopsShort: false }],
  ['8 < V', { lower: '8', takesLower: false }],
  ['över 1 000 kW', { lower: '1000' }],
  ['vähintään 50', { lower: '50', takesLower: true }],
  ['0,00 - 0,80 m3/h', { lower: '0.00', upper: '0.80' }],
])('the band %s', (printed, band) => {
  expect(readBand(printed)).toMatchObject(band)
})

test('an area past the end of the last class has no price, and the form opens with that end', () => {
  const classes = grid('0–150;100|151–300;200', 2)
  const basic = {
    shape: 'area',
    split: 'one',
    per: 'month',
    prices: ['0.1', '', ''],
    classes,
  } as const
  const filled = form('water', '2026-01', { water: '1', wastewater: '2' }, basic as never)
  const tariff = drafted(filled).tariff!
  const net = (floorArea: number) =>
    estimate(tariff, { from: '2026-01', usage: [0], inputs: { floorArea } }).net
  expect(net(300)).toBe('20.00')
  expect(() => net(301)).toThrow(InputError)
  expect(formOf(tariff)?.basic.classes[1]).toEqual(['150 – 300', '200'])
})
