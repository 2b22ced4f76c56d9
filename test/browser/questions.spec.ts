import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { button, expect, field, fill, goTo, overflow, test, total } from './support/fixtures.ts'

const card = (page: Page) => page.locator('.total')
const pick = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).check()
const figureIn = (text: string | null) => Number(text!.replace(/[^\d.]/g, ''))

test('a phone’s first screen holds the tabs, four questions and the total, which stays in sight at any width', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 360, height: 740 })
  await open()
  const line = page.locator('.total-line')
  await expect(line).toBeInViewport({ ratio: 1 })
  const links = page.getByRole('navigation').getByRole('link')
  const tops = await links.evaluateAll((all) => all.map((a) => a.getBoundingClientRect().top))
  expect([tops.length, new Set(tops).size]).toEqual([5, 1])
  const questions = ['Town', 'Floor area', 'People'].map((label) => field(page, label))
  for (const question of [...questions, page.getByRole('group', { name: 'Kind of home' })]) {
    await expect(question).toBeInViewport({ ratio: 1 })
  }
  await page.mouse.wheel(0, 900)
  await expect(line).toBeInViewport({ ratio: 1 })
  expect(await overflow(page)).toBe(0)

  await page.setViewportSize({ width: 1280, height: 720 })
  await expect(page.getByRole('heading', { name: 'The bill' })).toBeVisible()
  await page.evaluate(() => scrollTo(0, 600))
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
      const forHouse = await total(page).textContent()
      await pick(page, block)
      await expect(total(page)).not.toHaveText(forHouse!)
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

test('a dark embed prints dark on white', async ({ page, embed }) => {
  await embed('SCRIPT<taksa-estimator tariff="hsy-water" theme="dark"></taksa-estimator>')
  const brightness = () =>
    total(page).evaluate((node) => Number(/\d+/.exec(getComputedStyle(node).color)![0]))
  expect(await brightness()).toBeGreaterThan(200)
  await page.emulateMedia({ media: 'print' })
  expect(await brightness()).toBeLessThan(60)
})

test('a chart names its years, says what the arrow keys reach, and prints without that', async ({
  page,
  open,
}) => {
  await open('#outlook')
  const labels = page.locator('.chart').first().locator('svg text:visible')
  await expect(labels.filter({ hasText: /^20\d\d$/ })).toHaveText(['2026', '2027'])

  await goTo(page, 'Heat')
  await expect(page.locator('.line').first()).toBeVisible()
  const chart = page.getByRole('application').first()
  await chart.focus()
  await page.keyboard.press('ArrowRight')
  const said = page.locator('.drawing').getByRole('status')
  await expect(said).toContainText('Energy')
  await page.emulateMedia({ media: 'print' })
  await expect(said.locator('.tip')).toBeHidden()
})

test('the choice of heating prints on one A4 page', async ({ page, open }) => {
  await open('#heating')
  await fill(page, { 'How is it heated?': 'oil', 'Oil a year': '2400' })
  for (const [index, [way, price]] of [
    ['Ground source', '22000'],
    ['Air-to-water', '14000'],
  ].entries()) {
    await page.locator('summary').filter({ hasText: way }).click()
    await field(page, 'Price in your quote').nth(index).fill(price!)
  }
  await expect(page.locator('.total')).toContainText('Between your quotes')
  await expect(page.locator('.drawing svg').first()).toBeVisible()
  const pdf = await page.pdf({ format: 'A4' })
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1)
})
