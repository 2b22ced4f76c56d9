import { expect, test } from 'vitest'
import { show } from '../../ui/calculator.tsx'
import {
  all,
  click,
  enter,
  fill,
  one,
  pause,
  startIn,
  stopClock,
  textOf,
  texts,
  tick,
  total,
} from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

const WORDS = {
  en: {
    utility: 'Utility',
    water: 'Water use a year',
    byMonth: 'By month',
    table: 'Figures as a table',
    monthTable: 'Cost by month, as a table',
  },
  fi: {
    utility: 'Laitos',
    water: 'Vedenkulutus vuodessa',
    byMonth: 'Kuukausittain',
    table: 'Luvut taulukkona',
    monthTable: 'Kulut kuukausittain taulukkona',
  },
}

const HOUSE = '2.8 2.6 2.3 1.5 0.8 0.4 0.35 0.4 0.8 1.5 2.05 2.5'

/** `indexed` is the site's total where a price has run out by then. Unindexed, it has the cents. */
const CASES = [
  { tariff: 'hsy-water', from: '2017-1', bill: '€685.92' },
  { tariff: 'kajaani-water', from: '2020-1', language: 'fi', bill: '829,12 €' },
  // 12 × (26.85 + 34.50) + 2 × 65.17
  { tariff: 'oulu-water', from: '2026-1', bill: '€866.54' },
  // 12 × (22.88 + 38.32 + 10.92 + 11.35)
  { tariff: 'tampere-water', from: '2023-1', bill: '€1,001.64' },
  // 12 × (28.24 + 26.54 + 2 × 11.30)
  {
    tariff: 'turku-water',
    from: '2025-1',
    bill: '€928.56',
    // 928.56 × 100 / 95.28 = 974.56
    indexed: '€970',
  },
  {
    tariff: 'helen-home',
    from: '2025-1',
    months: HOUSE,
    bill: '€2,631.82',
    // The basic fee is of 2024: 1 755.82 + 12 × 73 × 99.99 / 95.70 = 2 671.09
    indexed: '€2,670',
  },
  {
    tariff: 'helen-property',
    from: '2025-7',
    months: '25 6.5 12 19 32.25 42 47 44 40.5 28 15 8',
    inputs: { Käyttöteho: '120', 'Paluuveden lämpötila': '48,5' },
    language: 'fi',
    bill: '41 478,42 €',
    // The energy of January to June is 18 607.12 at the prices of 2025, and × 101.03 / 99.99 adds 193.53.
    indexed: '41 700 €',
  },
  {
    tariff: 'hamina-heat',
    from: '2025-1',
    months: HOUSE,
    inputs: { 'Contract flow': '0.2' },
    bill: '€2,253.28',
    // The list runs out in August, and the town's mean price then puts the rest in warning.
    indexed: '€2,250',
  },
  // 12 × 1.5 × 73.96 + 564.75
  {
    tariff: 'oulu-heat',
    from: '2025-1',
    months: '1.5 '.repeat(12).trim(),
    bill: '€1,896.03',
  },
]

for (const { tariff, from, months, inputs, indexed, bill, language = 'en' } of CASES) {
  const words = WORDS[language]
  const view = months ? 'heat' : 'water'

  async function answer() {
    await fill({ [words.utility]: tariff })
    await startIn(from)
    if (months) {
      await tick(words.byMonth)
      for (const [index, usage] of months.split(' ').entries()) {
        await enter(all('.months input')[index], usage)
      }
    } else await fill({ [words.water]: '180' })
    await fill(inputs ?? {})
  }

  if (indexed) {
    test(`${tariff} is rounded on the site, where a price has run out`, async () => {
      await open(`#${view}`, { language })
      await answer()
      expect(total()).toBe(indexed)
    })
  }

  test(`${tariff} gives its bill to the cent in ${language}`, async () => {
    if (indexed) {
      await show(view, language)
      stopClock('2025-01-15')
    } else await open(`#${view}`, { language })
    await answer()
    expect(total()).toBe(bill)
    expect(texts('.foot dd')[0]).toBe(bill)
    await pause()
    // Level months get the table alone.
    const isLevel = new Set(months?.split(' ')).size <= 1
    const summary = all('summary').find((each) =>
      [words.monthTable, words.table].some((title) => textOf(each).startsWith(title)),
    )!
    expect(summary).toHaveTextContent(isLevel ? words.monthTable : words.table)
    await click(summary)
    expect(all('tbody tr', summary.parentElement!)).toHaveLength(12)
    expect(texts('tfoot td', summary.parentElement!)[0]).toBe(bill)
  })
}

test('Kajaani’s bills arrive as three estimates and a settlement', async () => {
  await open('#water')
  await fill({ Utility: 'kajaani-water', 'Water use a year': '180' })
  await startIn('2020-01')
  await fill({ 'The utility’s estimate of your yearly use': '360' })
  await pause()
  // 829.12 less three quarters, each of 3 × (40.55 + 74.77) and its share of 137.20
  const bills = one('h2, h3', 'Bills as they arrive').closest('section')!
  expect(texts('dd', bills)).toEqual(
    [/380.25 to pay/, /380.27 to pay/, /380.25 to pay/, /-€311.65 refunded/].map((each) =>
      expect.stringMatching(each),
    ),
  )
  expect(bills).toHaveTextContent('A payment reminder costs €5')
})
