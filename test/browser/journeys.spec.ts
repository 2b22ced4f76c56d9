import { readFile } from 'node:fs/promises'
import { button, expect, field, fill, goTo, startIn, test, total } from './support/fixtures.ts'
import { HSY_180 } from './support/prices.ts'
import { clearAll, keepAs } from './support/steps.ts'

// The index figures in the sums are set out in support/prices.ts.

test('a Helsinki block compares return temperatures of 50 and 40 °C', async ({ page, open }) => {
  await open()
  await page.getByRole('radio', { name: 'Block of flats' }).check()
  await fill(page, { 'Water use a year': '5000', 'Heat use a year': '600', 'Usage power': '120' })
  await fill(page, { 'Return temperature': '50', Dwellings: '40' })
  await expect(page.locator('.shares')).toContainText(/Per dwelling a month.*Per m² a month/)
  // (6438 + 55 × 33) × 1.255 × 1.15 = 11 911.14, and × 1 = 10 357.52. The list is of 2026:
  // 1 553.62 × 103.5875 / 101.03 = 1 592.95
  await expect(page.locator('.pairs')).toContainText('45 °C instead of 50 °Cwould save €1,593')

  await keepAs(page, '=1+1')
  await goTo(page, 'Heat')
  await field(page, 'Return temperature').fill('40')
  await goTo(page, 'Compare')
  // The cards' totals are to a hundred euros.
  await expect(page.getByText('€1,600 less than =1+1')).toBeVisible()
  await expect(page.locator('.cards ul')).toHaveText([
    'Return temperature: 50 °C',
    'Return temperature: 40 °C',
  ])
  await expect(page.getByRole('row', { name: /^Year/ })).toContainText('-€1,593')
  await expect(page.getByRole('heading', { name: 'year by year' })).toBeVisible()

  await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV').click()])
  const download = page.waitForEvent('download')
  await button(page, 'CSV for a Finnish Excel').click()
  const csv = await readFile(await (await download).path(), 'utf8')
  expect(csv).toMatch(/^\uFEFF"Home";"'=1\+1";"'=1\+1 \(copy\)"\r\n"Town";"Helsinki"/)
  expect(csv).toContain(';;"-1593"')

  const margin = { top: '2cm', bottom: '2cm', left: '2cm', right: '2cm' }
  const pdf = await page.pdf({ format: 'A4', margin })
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1)

  const backup = page.waitForEvent('download')
  await button(page, 'Download all homes').click()
  const file = await (await backup).path()
  await clearAll(page)
  await page.getByLabel('Restore homes from a file').setInputFiles(file)
  await expect(page.locator('.cards h3')).toHaveText(['=1+1', '=1+1 (copy)'])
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
  expect(link).toContain('#water/3.')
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
