import type { PriceList, Spread, Tariff, Text } from '../pricing/tariff/types.ts'

interface FuelFacts {
  /** The key of its tariff. */
  key: string
  name: Text
  unit: string
  /** MWh in one unit. */
  content: string
  priceUnit: string
  /** The euros of one MWh bought, in the tariff's formulas. */
  perMwh: string
  /** With VAT. */
  price: string
  /** The months of which that is the mean. */
  of: string
  spread: Spread
}

/** Ours: a national mean may be as far off as a price that is indexed by a year. */
const MEAN: Spread = { under: 0.09, over: 0.09 }

/** Statistics Finland's tables 13rb, 11xx and 12gv. See docs/heating.md. */
export const FUELS = {
  electricity: {
    key: 'heating-electricity',
    name: { fi: 'Lämmityssähkö', sv: 'El för uppvärmning', en: 'Electricity for heating' },
    unit: 'kWh',
    content: '0.001',
    priceUnit: 'c/kWh',
    perMwh: '10 * electricity',
    price: '15.5',
    of: '7/2025–6/2026',
    spread: MEAN,
  },
  oil: {
    key: 'heating-oil',
    name: { fi: 'Lämmitysöljy', sv: 'Eldningsolja', en: 'Heating oil' },
    unit: 'l',
    content: '0.01',
    priceUnit: '€/l',
    perMwh: '100 * oil',
    price: '1.51',
    of: '9/2025–8/2026',
    // It ran from 1.20 to 2.03 in that year.
    spread: { under: 0.205, over: 0.344 },
  },
  pellets: {
    key: 'heating-pellets',
    name: { fi: 'Puupelletti', sv: 'Träpellets', en: 'Wood pellets' },
    unit: 't',
    content: '4.75',
    priceUnit: '€/t',
    perMwh: 'pellets / 4.75',
    price: '386',
    of: '5/2026',
    spread: MEAN,
  },
} satisfies Record<string, FuelFacts>

export type Fuel = keyof typeof FUELS
export const FUEL_IDS = Object.keys(FUELS) as Fuel[]

/** Its usage is heat, as a utility's is. The index moves its price as it moves district heat's. */
function fuelTariff(fuel: Fuel): Tariff {
  const { key, name, priceUnit, perMwh, price, of, spread } = FUELS[fuel]
  const factor = {
    fi: 'Hyötysuhde tai lämpökerroin',
    sv: 'Verkningsgrad eller värmefaktor',
    en: 'Efficiency or seasonal factor',
  }
  const title = {
    fi: `Tilastokeskus, koko maan keskihinta ${of}`,
    sv: `Statistikcentralen, medelpris i hela landet ${of}`,
    en: `Statistics Finland, national mean price of ${of}`,
  }
  const list: PriceList = {
    from: '2015-01',
    to: '2026-12',
    source: { title },
    includesVat: '25.5',
    typical: true,
    spread,
    prices: { [fuel]: price },
  }
  return {
    version: 1,
    id: key,
    name,
    service: 'heat',
    inputs: { factor: { type: 'number', label: factor, min: '0.3', max: '8', default: '1' } },
    prices: { [fuel]: { label: name, unit: priceUnit } },
    lists: [list],
    charges: [{ id: 'energy', label: name, per: 'month', amount: `usage / factor * ${perMwh}` }],
  }
}

export const FUEL_TARIFFS: Readonly<Record<string, Tariff>> = Object.fromEntries(
  FUEL_IDS.map((fuel) => [FUELS[fuel].key, fuelTariff(fuel)]),
)

export function fuelOfTariff(key: string): Fuel | undefined {
  return FUEL_IDS.find((fuel) => FUELS[fuel].key === key)
}
