import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { button, expect, field, fill, openFold, overflow, test, total } from './support/fixtures.ts'

const card = (page: Page) => page.locator('.total')
const pick = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).check()
const figureIn = (text: string | null) => Number(text!.replace(/[^\d.]/g, ''))

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 } })

  test('the first screen holds one row of navigation, four questions and the total', async ({
    page,
    open,
  }) => {
    await open()
    const line = page.locator('.total-line')
    await expect(line).toBeInViewport({ ratio: 1 })
    const links = page.getByRole('navigation').getByRole('link')
    const tops = await links.evaluateAll((all) => all.map((a) => a.getBoundingClientRect().top))
    expect([tops.length, new Set(tops).size]).toEqual([4, 1])
    const questions = ['Town', 'Floor area', 'People'].map((label) => field(page, label))
    for (const question of [...questions, page.getByRole('group', { name: 'Kind of home' })]) {
      await expect(question).toBeInViewport({ ratio: 1 })
    }
    await page.mouse.wheel(0, 900)
    await expect(line).toBeInViewport({ ratio: 1 })
    expect(await overflow(page)).toBe(0)
  })

  test('a water bill is worked again, and one tap makes it correct the year', async ({
    page,
    open,
  }) => {
    await open('#bill')
    await fill(page, {
      'First day': '1.7.2026',
      'Last day': '30.9.2026',
      'Use in the period': '41',
      'Water price': '2,20',
      'Wastewater price': '2,58',
      'Basic fee': '17,60',
    })
    // 41 × 2.20 + 41 × 2.58 + 3 × 17.60
    await expect(total(page)).toHaveText('€248.78')
    await fill(page, { 'Total on the bill': '312,22' })
    await expect(total(page)).toHaveText('€63.44')
    await expect(card(page)).toContainText('The likely cause is VAT')
    await fill(page, { 'Total on the bill': '248,78' })
    await expect(total(page)).toHaveText('The bill adds up')
    await button(page, 'Use this bill in my estimate').click()
    // 41 × 365 / 92 × 4.78 + 12 × 17.60 = 988.7
    await expect(card(page)).toContainText('Water for 2026: about €990')
    await fill(page, { 'Use in the period': '31' })
    await expect(card(page)).toContainText('still rests on the figures that you gave earlier')
    await expect(card(page)).toContainText('leaves the difference out')
    await fill(page, { 'Use in the period': '41', 'Wastewater price': '' })
    await expect(total(page)).toHaveText('A line may be missing')
    await expect(card(page)).toContainText('also enter: wastewater')
    // Another utility could no longer change the prices.
    await page.evaluate(() => location.assign('#water'))
    await expect(button(page, /Stop using the water bill/)).toBeVisible()
    await expect(page.getByLabel('Utility', { exact: true })).toHaveCount(0)
  })

  test('a heat bill is worked again', async ({ page, open }) => {
    await open('#bill')
    await pick(page, 'District heat')
    await fill(page, {
      'First day': '1.11.2026',
      'Last day': '30.11.2026',
      'Use in the period': '2,35',
      'Energy price': '104,20',
      'Basic fee': '76',
    })
    await expect(total(page)).toHaveText('€320.87')
  })

  test('an oil-heated house in Hamina learns what joining costs, or that it never pays', async ({
    page,
    open,
  }) => {
    await open('#joining')
    await fill(page, { Town: 'Hamina', 'Oil a year': '2400', 'Length of the service pipe': '40' })
    await expect(page.locator('.details')).toContainText('19.2 MWh')
    await expect(page.locator('.details')).toContainText('€5,333.75 on the list of Sept 2024')
    await expect(card(page)).toContainText('The equipment and its fitting are left out')
    await fill(page, { 'Equipment and fitting in your quote': '6000' })
    await expect(card(page)).toContainText(/pays back in about \d+ years/)
    await expect(page.getByText('Cost so far, by years from joining').first()).toBeVisible()
    // 720 € of oil is less than any town asks for 19.2 MWh.
    await fill(page, { 'Price of oil': '0,30' })
    await expect(total(page)).toHaveText('It does not pay')
  })
})

test('on a wide screen the answer stays beside the form', async ({ page, open }) => {
  await open()
  await expect(page.getByRole('heading', { name: 'The bill' })).toBeVisible()
  await page.mouse.wheel(0, 600)
  await expect(total(page)).toBeInViewport()
})

for (const [locale, block, csv] of [
  ['en-GB', 'Block of flats', 'Download CSV'],
  ['fi-FI', 'Koko kerrostalo', 'Lataa CSV'],
]) {
  test.describe(locale, () => {
    test.use({ locale })

    test('a block’s budget is one whole A4 page and a spreadsheet', async ({ page, open }) => {
      await open('#budget')
      await page.getByRole('textbox').first().fill('As Oy Koivu')
      await pick(page, block)
      await expect(page.locator('.sheet')).toContainText('As Oy Koivu')
      const likely = await card(page).locator('.lead').textContent()
      const reserve = figureIn(await total(page).textContent())
      expect(reserve).toBeGreaterThan(Number(likely!.replace(/\D/g, '')) * 1.05)

      const downloading = page.waitForEvent('download')
      await button(page, csv).first().click()
      const text = readFileSync(await (await downloading).path(), 'utf8')
      expect(text).toContain('As Oy Koivu')
      expect(text).toContain(String(reserve))

      const margin = { top: '2cm', bottom: '2cm', left: '2cm', right: '2cm' }
      const pdf = await page.pdf({ format: 'A4', margin })
      expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1)
      // The 17 cm between the margins.
      await page.setViewportSize({ width: 642, height: 900 })
      await page.emulateMedia({ media: 'print' })
      const tables = page.locator('.sheet .table')
      const cut = await tables.evaluateAll((all) => all.map((t) => t.scrollWidth - t.clientWidth))
      expect(cut).toEqual([0, 0, 0, 0])
    })
  })
}

test('an announced rise and typed prices show on the board’s page', async ({ page, open }) => {
  await open('#budget')
  await pick(page, 'Block of flats')
  await page.getByRole('checkbox', { name: 'The building has district heating' }).uncheck()
  await fill(page, { 'Water use a year': '6000' })
  await openFold(page, 'Enter the budget year’s prices')
  await fill(page, { 'Water price': '2.50' })
  const water = page.locator('.sheet tbody tr').first().locator('td')
  // 6 000 × 2.05 × 1.0388 by the list, and 6 000 × 2.50.
  await expect(water).toHaveText(['€12,777', '€15,000', '+€2,223'])
  await expect(page.locator('.sheet')).toContainText('Entered for 2027 only: Water price 2.50 €/m³')
  await openFold(page, 'Enter a rise announced for 2027')
  await fill(page, { 'Rise in water prices': '6' })
  await expect(water).toHaveText(['€15,000', '€15,900', '+€900'])

  // 6 200 € is a year's fee in the month's field, and the sheet quotes it as it was entered.
  await field(page, 'Basic fee as a whole').fill('6200')
  await expect(page.getByText(/That is far from the .*€\/month that we expected/)).toBeVisible()
  await expect(page.locator('.sheet')).toContainText(
    /Entered for 2026: .*Basic fee 6,200\s€\/month/,
  )

  await page.context().clock.setFixedTime('2027-01-12T12:00Z')
  await page.reload()
  await expect(water).toHaveText(['€15,000', '€15,900', '+€900'])
  await field(page, 'Year').selectOption('2028')
  await expect(page.locator('.sheet')).toContainText('Entered for 2028 only')
  await field(page, 'Year').selectOption('2027')
  await expect(water).toHaveText(['€15,000', '€15,900', '+€900'])
  await field(page, 'Year').selectOption('2028')
  await button(page, 'Enter a rise for 2028 in place of that for 2027').click()
  await openFold(page, 'Enter a rise announced for 2028')
  await fill(page, { 'Rise in water prices': '2' })
  await expect(water).toHaveText(['€15,000', '€15,300', '+€300'])
})

test('a dark embed prints dark on white', async ({ page, embed }) => {
  await embed('SCRIPT<taksa-estimator tariff="hsy-water" theme="dark"></taksa-estimator>')
  const brightness = () =>
    total(page).evaluate((node) => Number(/\d+/.exec(getComputedStyle(node).color)![0]))
  expect(await brightness()).toBeGreaterThan(200)
  await page.emulateMedia({ media: 'print' })
  expect(await brightness()).toBeLessThan(60)
})

test('a chart says what the arrow keys reach, and prints without it', async ({ page, open }) => {
  await open('#heat')
  const chart = page.getByRole('application').first()
  await chart.focus()
  await page.keyboard.press('ArrowRight')
  const said = page.locator('.drawing').getByRole('status')
  await expect(said).toContainText('Energy')
  await page.emulateMedia({ media: 'print' })
  await expect(said.locator('.tip')).toBeHidden()
})
