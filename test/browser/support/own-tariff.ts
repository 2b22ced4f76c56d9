const text = (words: string) => ({ fi: words, en: words })

/** A made-up utility's file: 2.51 € a cubic metre and 120 € a year, with VAT. */
export function ownTariff(changes = {}) {
  return JSON.stringify({
    version: 1,
    id: 'example.water',
    name: text('<img src=x> Example Water'),
    service: 'water',
    prices: {
      water: { label: text('Price'), unit: '€/m³' },
      basic: { label: text('Fee'), unit: '€/year' },
    },
    lists: [
      {
        from: '2026-12',
        source: { title: text('Our list') },
        includesVat: '25.5',
        prices: { water: 2.51, basic: '120' },
      },
    ],
    charges: [
      { id: 'water', label: text('Water'), per: 'month', amount: 'usage * water' },
      { id: 'basic', label: text('Basic fee'), per: 'year', amount: 'basic' },
    ],
    ...changes,
  })
}
