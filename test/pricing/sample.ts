import { parseTariff, TariffError } from '../../src/index.ts'

export const text = (words: string) => ({ fi: words, en: words })

/** A small made-up tariff file. */
export function sample() {
  return {
    version: 1,
    id: 'sample',
    name: text('Sample'),
    service: 'heat',
    inputs: {
      power: { type: 'number', label: text('Power'), min: '0', max: '1000', default: '10' },
      zone: {
        type: 'choice',
        label: text('Zone'),
        options: ['north', 'south'].map((id) => ({ id, label: text(id) })),
        default: 'north',
      },
    },
    prices: {
      energy: { label: text('Energy'), unit: '€/MWh' },
      'band.fee': { label: text('Fee'), unit: '€/year' },
    },
    lists: [
      {
        from: '2025-01',
        source: { title: text('List'), url: 'https://example.com/prices' },
        includesVat: '0',
        prices: { energy: '80.00' },
        tables: {
          band: {
            by: 'power',
            rows: [{ upTo: '20', fee: '12' }, { below: '50', fee: '24' }, { fee: '36' }],
          },
        },
      },
    ],
    tables: {
      area: {
        by: 'zone',
        rows: [
          { is: 'north', factor: '1' },
          { is: 'south', factor: '2' },
        ],
      },
    },
    values: {},
    charges: [
      { id: 'energy', label: text('Energy'), per: 'month', amount: 'usage * energy' },
      { id: 'basic', label: text('Basic'), per: 'year', amount: 'area.factor * band.fee' },
    ],
  }
}

/** The sample with a value put at each path, such as `lists[0].from`. */
export function sampleWith(changes: Record<string, unknown>): object {
  const file = sample()
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.match(/[^.[\]]+/g)!
    const last = keys.pop()!
    const parent = keys.reduce<object>((within, key) => Reflect.get(within, key), file)
    Reflect.set(parent, last, value)
  }
  return file
}

/** Each fault as "path message". */
export function refusalOf(source: unknown): string[] {
  try {
    parseTariff(source)
  } catch (error) {
    if (!(error instanceof TariffError)) throw error
    return error.issues.map(({ path, message }) => `${path} ${message}`.trim())
  }
  return []
}
