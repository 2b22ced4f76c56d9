import type { Page } from '@playwright/test'
import { button, expect, field, fill, goTo, startIn, test, total } from './support/fixtures.ts'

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

/** `indexed` is the site's total where a price has run out by then. An embed still has the cents. */
const CASES = [
  { tariff: 'hsy-water', from: '2017-1', en: '€685.92', fi: '685,92 €' },
  { tariff: 'kajaani-water', from: '2020-1', en: '€829.12', fi: '829,12 €' },
  // 12 × (26.85 + 34.50) + 2 × 65.17
  { tariff: 'oulu-water', from: '2026-1', en: '€866.54', fi: '866,54 €' },
  // 12 × (22.88 + 38.32 + 10.92 + 11.35)
  { tariff: 'tampere-water', from: '2023-1', en: '€1,001.64', fi: '1 001,64 €' },
  // 12 × (28.24 + 26.54 + 2 × 11.30)
  {
    tariff: 'turku-water',
    from: '2025-1',
    en: '€928.56',
    fi: '928,56 €',
    // 928.56 × 100 / 95.28 = 974.56
    indexed: { en: '€970', fi: '970 €' },
  },
  {
    tariff: 'helen-home',
    from: '2025-1',
    months: HOUSE,
    en: '€2,631.82',
    fi: '2 631,82 €',
    // The basic fee is of 2024: 1 755.82 + 12 × 73 × 99.99 / 95.70 = 2 671.09
    indexed: { en: '€2,670', fi: '2 670 €' },
  },
  {
    tariff: 'helen-property',
    from: '2025-7',
    months: '25 6.5 12 19 32.25 42 47 44 40.5 28 15 8',
    inputs: {
      en: { 'Usage power': '120', 'Return temperature': '48.5' },
      fi: { Käyttöteho: '120', 'Paluuveden lämpötila': '48,5' },
    },
    en: '€41,478.42',
    fi: '41 478,42 €',
    // The energy of January to June is 18 607.12 at the prices of 2025, and × 101.03 / 99.99 adds 193.53.
    indexed: { en: '€41,700', fi: '41 700 €' },
  },
  {
    tariff: 'hamina-heat',
    from: '2025-1',
    months: HOUSE,
    inputs: { en: { 'Contract flow': '0.2' }, fi: { Tilausvesivirta: '0,2' } },
    en: '€2,253.28',
    fi: '2 253,28 €',
  },
  // 12 × 1.5 × 73.96 + 564.75
  {
    tariff: 'oulu-heat',
    from: '2025-1',
    months: '1.5 '.repeat(12).trim(),
    en: '€1,896.03',
    fi: '1 896,03 €',
  },
]

for (const language of ['en', 'fi'] as const) {
  const words = WORDS[language]

  for (const { tariff, from, months, inputs, indexed, ...expected } of CASES) {
    const enterUsage = async (page: Page) => {
      if (months) {
        await page.getByRole('radio', { name: words.byMonth }).check()
        for (const [index, usage] of months.split(' ').entries()) {
          await page.locator('.months input').nth(index).fill(usage)
        }
      } else await field(page, words.water).fill('180')
      await fill(page, inputs?.[language] ?? {})
    }

    test(`${tariff} gives its bill to the cent in ${language}`, async ({ page, open, embed }) => {
      await open(`?lang=${language}#${months ? 'heat' : 'water'}`)
      await fill(page, { [words.utility]: tariff })
      await startIn(page, from)
      await enterUsage(page)
      if (indexed) {
        await expect(total(page)).toHaveText(indexed[language])
        await embed(`SCRIPT<taksa-estimator tariff="${tariff}"></taksa-estimator>`, {
          lang: language,
        })
        await startIn(page, from)
        await enterUsage(page)
      }

      await expect(total(page)).toHaveText(expected[language])
      await expect(page.locator('.foot dd').first()).toHaveText(expected[language])
      // Level months get the table alone.
      const isLevel = new Set(months?.split(' ')).size <= 1
      const title = isLevel ? words.monthTable : words.table
      const fold = page.locator('details', { hasText: title }).first()
      await fold.getByText(title).click()
      await expect(fold.locator('tbody tr')).toHaveCount(12)
      await expect(fold.locator('tfoot td').first()).toHaveText(expected[language])
      await expect(page.locator('.chart').first().locator('rect.bar')).toHaveCount(
        isLevel ? 0 : 12 * (await page.locator('.line').count()),
      )
    })
  }

  test(`herrfors-heat gives a fee, and a range without K1, in ${language}`, async ({
    page,
    open,
  }) => {
    const fi = language === 'fi'
    await open(`?lang=${language}#water`)
    // While the list of September 2024 is in force, so that the fee has its cents.
    await startIn(page, '2025-01')
    await page.locator('.back a').click()
    await button(page, fi ? 'Liittymismaksut' : 'Connection fees').click()
    await expect(page.locator('.total h2')).toContainText(fi ? /liittymismaksu/i : 'connection fee')
    await fill(page, { [words.utility]: 'herrfors-heat' })
    await expect(total(page)).toHaveText(fi ? '4 352,00 €' : '€4,352.00')
    await page.getByRole('radio', { name: fi ? /Muu rakennus/ : /Other building/ }).check()
    await field(page, fi ? 'Tilausvesivirta' : 'Contract flow').fill('0,51')
    await page.getByRole('radio', { name: fi ? 'Vanha' : 'Old', exact: true }).check()
    // 1.4 × K1 × (1350 + 4860 × 0.55) × 1.255, at 0.6, 1.5 and 1.2. The range, which is
    // 4 241.05–10 602.62, is rounded outwards.
    await expect(total(page)).toHaveText(fi ? '4 240–10 610 €' : '€4,240 – €10,610')
    await field(page, fi ? 'Kerroin K1' : 'Factor K1').fill('1.2')
    await expect(total(page)).toHaveText(fi ? '8 482,09 €' : '€8,482.09')
  })
}

test('a line opens to its sum and its source, with VAT or without', async ({ page, open }) => {
  await open('#water')
  await startIn(page, '2017-01')
  await fill(page, { 'Water use a year': '180' })
  const line = page.locator('.line', { hasText: 'Basic fee' })
  await line.locator('summary').click()
  await expect(line).toContainText('1 × 3.0 × 175 m² × 0.0158 €/m²/month = €8.30')
  await expect(line).toContainText('Source: HSY’s water services rates, 1 January 2017')
  await page.getByRole('radio', { name: 'Without VAT' }).check()
  await expect(total(page)).toHaveText('€553.20')
  await expect(page.locator('.total')).toContainText('€46.10 a month')
})

test('the outlook parts confirmed prices from forecasts, and takes a pasted one', async ({
  page,
  open,
}) => {
  await open('#outlook')
  await expect(page.getByText('The newest publication that we know is from Jan 2025')).toBeVisible()
  await expect(page.getByRole('link', { name: /current prices/ })).toHaveAttribute(
    'href',
    /helen\.fi/,
  )
  await page.getByRole('button', { name: 'Show the prices published for' }).click()
  const [confirmed, forecast] = [page.locator('tbody').first(), page.locator('tbody').nth(1)]
  await expect(confirmed.getByRole('row', { name: /Apr 2025/ })).toContainText('85.34 63.03')
  await expect(forecast.getByRole('row', { name: /Jul 2025/ })).toContainText('40.60')
  await page.getByRole('radio', { name: 'Without VAT' }).check()
  await expect(confirmed.getByRole('row', { name: /Apr 2025/ })).toContainText('68.00')
  await page.getByRole('radio', { name: 'With VAT' }).check()

  await page.getByText('Paste twelve new monthly prices').click()
  await field(page, 'Twelve prices, €/MWh').fill('100,00\n'.repeat(11))
  await expect(page.getByText('Prices found: 11')).toBeVisible()
  await field(page, 'Twelve prices, €/MWh').fill('100,00\n'.repeat(12))
  await page.getByRole('button', { name: 'Use these prices' }).click()
  await field(page, 'Heat use a year').fill('20')
  await expect(page.locator('.total h2')).toContainText('Jul 2026 – Jun 2027')
  // The basic fee is of 2024: 20 × 100 + 6 × 73 × (101.03 + 103.82) / 95.70 = 2 937.56
  await expect(total(page)).toHaveText('€2,940')
  await expect(page.locator('tbody td b')).toHaveText(Array(12).fill('100.00'))

  await fill(page, { Utility: 'helen-property', 'Usage power': '120', 'Return temperature': '50' })
  // (6438 + 55 × 33) × 1.255 = 10 357.52, in whole euros like the rest of a bill with indexed prices
  await expect(page.getByText('10,358 €/year at 120 kW.')).toBeVisible()
  await expect(page.getByText('1.15 at 50 °C.')).toBeVisible()
})

test('a change to a connection gives the additional fee and its terms', async ({ page, open }) => {
  await open('#water')
  await startIn(page, '2020-01')
  await goTo(page, 'Connection')
  await expect(page.locator('.total h2')).toContainText('connection fee')
  await fill(page, { Utility: 'kajaani-water', 'Property type': 'flats', 'Floor area': '2000' })
  await page.getByRole('radio', { name: 'An extension or change' }).check()
  await field(page.getByRole('group', { name: 'After the change' }), 'Floor area').fill('2500')
  await expect(total(page)).toHaveText('€9,955.20')
  await expect(page.locator('.total')).toContainText('carries no VAT')
  await expect(page.locator('.pairs')).toContainText('RefundableYes')
  await expect(page.getByText('Pipe beyond 15 m')).toBeVisible()
})

test('Kajaani’s bills arrive as three estimates and a settlement', async ({ page, open }) => {
  await open('#water')
  await fill(page, { Utility: 'kajaani-water', 'Water use a year': '180' })
  await startIn(page, '2020-01')
  await field(page, 'The utility’s estimate of your yearly use').fill('360')
  // 829.12 less three quarters, each of 3 × (40.55 + 74.77) and its share of 137.20
  const bills = page.locator('section', { hasText: 'Bills as they arrive' }).last()
  await expect(bills.locator('dd')).toHaveText([
    /380.25 to pay/,
    /380.27 to pay/,
    /380.25 to pay/,
    /-€311.65 refunded/,
  ])
  await expect(bills).toContainText('A payment reminder costs €5')
})

test('another town’s connection fee is not passed off as one’s own', async ({ page, open }) => {
  await open()
  await fill(page, { Town: 'Tampere' })
  await goTo(page, 'Connection')
  await expect(page.locator('.total')).toContainText('Tampere: we have no list of connection fees')
  await fill(page, { Utility: 'hsy-water' })
  await expect(page.locator('.note')).toContainText(
    'another town’s list. It does not apply in Tampere',
  )
  await goTo(page, 'Home')
  await fill(page, { Town: 'Ylivieska' })
  await goTo(page, 'Heat')
  await page.getByRole('button', { name: 'Herrfors: only the connection fee is known' }).click()
  await expect(page.locator('.total')).toContainText('District heat connection fee, Herrfors')
  await expect(page.locator('.note')).not.toContainText('another town')
})
