import { readFile } from 'node:fs/promises'
import {
  button,
  expect,
  field,
  fill,
  goTo,
  openFold,
  startIn,
  test,
  total,
} from './support/fixtures.ts'
import { HSY_180 } from './support/prices.ts'

// The index figures in the sums are set out in support/prices.ts.

test('a house in Espoo: from five answers to a total, then to the prices on a bill', async ({
  page,
  open,
}) => {
  await open()
  await fill(page, { Town: 'Espoo', 'Floor area': '120', 'Decade built': '2000', People: '3' })
  // Water 808.20 and typical heat 2 110.57, as worked in towns.spec.ts.
  await expect(total(page)).toHaveText('€2,920')
  await expect(page.locator('.total')).toContainText(/Water and heat.*about.*range/)
  await expect(page.getByText('so heat is at typical Finnish prices')).toBeVisible()
  await expect(page.getByText('3 × 113 litres a person a day')).toBeVisible()

  await fill(page, { 'Water use a year': '120 m³', 'Heat use a year': '12 000 kWh' })
  await openFold(page, 'Enter the prices from your bill')
  const prices = (name: string) => page.locator('.own-prices', { hasText: name })
  await fill(prices('District heat'), { 'Energy price': '100', 'Basic fee as a whole': '50' })
  // 12 × (20.50 + 24.00 + 16.33) × 1.080875 + 12 × 100 + 12 × 50 = 2 589.00
  await expect(total(page)).toHaveText('€2,590')
  await expect(page.locator('.total .note')).toHaveText(/HSY Jan\s2025.*Some prices are your own/)
  await expect(page.locator('.total .note')).not.toContainText('typical')
  // A line is marked only where those of one service differ.
  await expect(page.locator('.line .tag')).toHaveCount(0)

  await fill(prices('HSY'), {
    'Water price': '2,20',
    'Wastewater price': '2,60',
    'Basic fee as a whole': '17',
  })
  // 12 × (22 + 26 + 17) + 1 800
  await expect(total(page)).toHaveText('€2,580.00')
  await expect(
    page.getByText('The prices are your own, and are taken to hold for the whole period.'),
  ).toBeVisible()
  // What holds for every line is said once, above.
  await expect(page.locator('.line')).toHaveCount(5)
  await expect(page.locator('.line .tag')).toHaveCount(0)

  await button(page, 'Undo : Water price').click()
  // 120 × 2.05 × 1.080875 = 265.90 in place of 264
  await expect(total(page)).toHaveText('€2,580')
  await expect(page.locator('.foot dd').first()).toHaveText('€2,582')
  await expect(page.locator('.line:has(.tag.own) .name')).toHaveText([/^Wastewater/, /^Basic fee/])
  await button(page, 'Go back to the list’s prices').click()
  // 789.00 + (12 × 75.25 × 1.02372 + 370.46 × 1.02531) × 1.255 = 2 425.84
  await expect(total(page)).toHaveText('€2,430')
  await fill(page, { People: '6' })
  await expect(field(page, 'Water use a year')).toHaveValue('120')
})

test('a Helsinki block compares return temperatures of 50 and 40 °C', async ({ page, open }) => {
  await open()
  await page.getByRole('radio', { name: 'Block of flats' }).check()
  await fill(page, { 'Water use a year': '5000', 'Heat use a year': '600', 'Usage power': '120' })
  await fill(page, { 'Return temperature': '50', Dwellings: '40' })
  await expect(page.locator('.shares')).toContainText(/Per dwelling a month.*Per m² a month/)
  // (6438 + 55 × 33) × 1.255 × 1.15 = 11 911.14, and × 1 = 10 357.52. The list is of 2026:
  // 1 553.62 × 103.5875 / 101.03 = 1 592.95
  await expect(page.locator('.pairs')).toContainText('45 °C instead of 50 °Cwould save €1,593')

  await goTo(page, 'Compare')
  await field(page, 'Name of the scenario').fill('=1+1')
  await page.keyboard.press('Enter')
  await goTo(page, 'Heat')
  await field(page, 'Return temperature').fill('40')
  await goTo(page, 'Compare')
  await expect(page.getByText('€1,590 more than the current one')).toBeVisible()
  await expect(page.locator('.cards ul')).toHaveText([
    'Return temperature: 40 °C',
    'Return temperature: 50 °C',
  ])
  await expect(page.getByRole('row', { name: /^Year/ })).toContainText('+€1,593')
  await expect(page.getByRole('heading', { name: 'The same home year by year' })).toBeVisible()

  await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV').click()])
  const download = page.waitForEvent('download')
  await button(page, 'CSV for a Finnish Excel').click()
  const csv = await readFile(await (await download).path(), 'utf8')
  expect(csv).toMatch(/^\uFEFF"Month";"Current \(€, with VAT\)";"'=1\+1 \(€, with VAT\)"\r\n/)
  expect(csv).toContain(';;"1593"')

  await button(page, 'Make current').click()
  await expect(page.getByText('€1,590 less than the current one')).toBeVisible()
})

test('a home in a town with no list is priced from its own bills', async ({ page, open }) => {
  await open()
  await fill(page, { Town: 'Kuopio' })
  await goTo(page, 'Water')
  await fill(page, { Utility: 'own-water' })
  await goTo(page, 'Heat')
  await fill(page, { Utility: 'own-heat' })
  await goTo(page, 'Home')
  await expect(page.locator('.total')).toContainText('Enter the prices and the basic fee')
  await expect(page.locator('[aria-invalid=true]')).toHaveCount(0)
  const water = page.getByRole('group', { name: 'Water', exact: true })
  await fill(water, {
    'Water use a year': '120',
    'Water price': '2',
    'Wastewater price': '3',
    'Basic fee': '10',
  })
  await expect(total(page)).toHaveText('€720.00')

  const heat = page.getByRole('group', { name: 'District heat', exact: true })
  await heat.getByRole('radio', { name: 'By winter and summer' }).check()
  await heat.getByRole('radio', { name: 'A year' }).check()
  await fill(heat, {
    'Heat use a year': '20',
    'Winter price': '90',
    'Summer price': '90',
    'Basic fee': '500',
  })
  await expect(total(page)).toHaveText('€3,020.00')
  await page.getByRole('checkbox', { name: 'Water comes from a utility' }).uncheck()
  await expect(total(page)).toHaveText('€2,300.00')
})

test('a link gives the same total and the same cents in a fresh browser, a year later', async ({
  page,
  open,
  browser,
}) => {
  await open('#water')
  await field(page, 'Water use a year').fill('180')
  await expect(total(page)).toHaveText(HSY_180)
  const copy = async () => {
    await button(page, 'Copy a link').click()
    return page.getByLabel(/It holds /).inputValue()
  }
  const link = await copy()
  expect(link).toContain('#water/2.')
  await startIn(page, '2025-01')
  // 12 × (30.75 + 36.00 + 16.33)
  await expect(total(page)).toHaveText('€996.96')
  const exact = await copy()

  const fresh = await browser.newContext({ locale: 'fi-FI' })
  await fresh.clock.setFixedTime(new Date('2028-01-15'))
  const visitor = await fresh.newPage()
  await visitor.goto(link)
  await expect(total(visitor)).toHaveText('1 080 €')
  await expect(visitor.locator('.total h2')).toHaveText('HSY, 12/2026–11/2027')
  await visitor.goto(exact)
  await expect(total(visitor)).toHaveText('996,96 €')
  await fresh.close()
})

test('a yearly rise moves old prices only', async ({ page, open }) => {
  await open('#water')
  await fill(page, { 'Water use a year': '120' })
  await startIn(page, '2026-01')
  await field(page, 'Yearly price rise').fill('10')
  // 12 × (22.55 + 26.40 + 17.96) = 802.92, where the index would give 758
  await expect(total(page)).toHaveText('€800')
  await page.locator('.line summary').first().click()
  await expect(page.locator('.sum')).toContainText('10 m³ × 2.05 €/m³ × 1.1 = €22.55')
  await expect(page.getByText('Old prices are raised by 10% a year')).toBeVisible()
  await fill(page, { Year: '2025' })
  await expect(total(page)).toHaveText('€729.96')
})
