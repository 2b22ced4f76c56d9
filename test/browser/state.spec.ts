import type { Page } from '@playwright/test'
import { button, expect, field, goTo, test, total } from './support/fixtures.ts'
import { asFile } from './support/meter-file.ts'
import { HSY_180 } from './support/prices.ts'
import { clearAll, keepAs, linkOf, retype, saved, undo, undoBar, usage } from './support/steps.ts'

// The index figures in the sums are set out in support/prices.ts.

/** 12 × (20.50 + 24.00 + 16.33) × 1.080875 = 789.00 */
const HSY_120 = '€790'

const cards = (page: Page) => page.locator('.cards h3')
const visiting = (page: Page) => page.getByText('You are looking at a shared link')
const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true })

/** From the water view: opens a link with 180 m³, for a visitor who has 99 m³ of their own. */
async function visitLink(page: Page) {
  await usage(page).fill('180')
  const link = await linkOf(page)
  await usage(page).fill('99')
  await page.goto(link)
  await expect(usage(page)).toHaveValue('180')
}

test('two tabs follow each other, and what one clears stays cleared', async ({
  page,
  open,
  context,
}) => {
  await open('#water')
  const other = await context.newPage()
  await other.goto(page.url())
  await expect(usage(other)).toHaveValue('')

  await usage(page).pressSequentially('180')
  await expect(total(other)).toHaveText(HSY_180)
  await retype(usage(other), '120')
  await expect(usage(page)).toHaveValue('120')
  await expect(total(page)).toHaveText(HSY_120)

  await keepAs(other, 'Cottage')
  await retype(usage(page), '180')
  await goTo(page, 'Compare')
  await expect(cards(page)).toHaveText(['Cottage', 'Cottage (copy)'])

  await clearAll(page)
  await expect(cards(other)).toHaveText(['Helsinki'])
  await goTo(other, 'Home')
  await retype(field(other, 'People'), '5')
  await page.reload()
  await expect(cards(page)).toHaveText(['Helsinki'])
  await goTo(page, 'Home')
  await expect(field(page, 'People')).toHaveValue('5')
  await expect(usage(page)).toHaveValue('')
})

for (const reloads of [false, true]) {
  const between = reloads ? ', with a reload between' : ''

  test(`a shared link keeps its edits through Back and Forward${between}`, async ({
    page,
    open,
  }) => {
    await open('#water')
    await visitLink(page)
    await retype(usage(page), '15')
    // Back follows the last key at once, however slow the machine is.
    await page.evaluate(() => addEventListener('keyup', () => history.back(), { once: true }))
    await page.keyboard.press('0')
    await expect(visiting(page)).toHaveCount(0)
    if (reloads) await page.reload()
    await expect(usage(page)).toHaveValue('99')
    await page.goForward()
    await expect(visiting(page)).toBeVisible()
    await expect(usage(page)).toHaveValue('150')

    // Two steps back and two forward.
    await goTo(page, 'Home')
    await retype(usage(page), '120')
    await page.goBack()
    await expect(total(page)).toHaveText(HSY_120)
    await page.goBack()
    if (reloads) await page.reload()
    await expect(usage(page)).toHaveValue('99')
    await expect(visiting(page)).toHaveCount(0)
    await page.goForward()
    await expect(total(page)).toHaveText(HSY_120)
    await page.goForward()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('What will my home cost?')
    await expect(visiting(page)).toBeVisible()
    await expect(usage(page)).toHaveValue('120')
  })
}

for (const address of ['', '?lang=en']) {
  test(`the chosen language survives Back and a reload, from "${address}"`, async ({
    page,
    open,
  }) => {
    await open(address)
    await goTo(page, 'Water')
    await button(page, 'Suomeksi').click()
    await expect(field(page, 'Vedenkulutus vuodessa')).toBeVisible()
    await page.goBack()
    await expect(field(page, 'Paikkakunta')).toBeVisible()
    await page.reload()
    await expect(field(page, 'Paikkakunta')).toBeVisible()
    await open()
    await expect(field(page, 'Paikkakunta')).toBeVisible()
    await expect(page.locator('html')).toHaveAttribute('lang', 'fi')
  })
}

test('a meter file spares the typed months until it is to replace them', async ({ page, open }) => {
  const months = page.locator('.months input')
  const expectMonths = (figures: string[]) =>
    expect
      .poll(() => months.evaluateAll((all) => all.map((each: HTMLInputElement) => each.value)))
      .toEqual(figures)
  const TYPED = Array<string>(12).fill('15')

  async function bringIn(january: string, count = 2) {
    const rows = Array.from({ length: count }, (_, at) => `${at + 1}/2025;${at ? 21 : january}`)
    const text = ['Kuukausi;Vesi (m³)', ...rows].join('\n')
    await button(page, 'Bring in meter data').click()
    await page.getByLabel('Choose a file').setInputFiles(asFile('water.csv', text))
  }

  await open('#water')
  await radio(page, 'By month').check()
  for (const month of await months.all()) await month.fill('15')
  await expect(total(page)).toHaveText(HSY_180)

  // A month of 1 000 000 000 is refused in the dialog.
  const before = await saved(page)
  await bringIn('1000000000')
  await expect(page.getByRole('dialog')).toContainText('which no building uses')
  await expect(button(page, 'Use this data')).toHaveCount(0)
  await button(page, 'Cancel').click()
  expect(await saved(page)).toBe(before)
  await page.reload()
  await expect(total(page)).toHaveText(HSY_180)
  await expect(page.locator('.notice')).toHaveCount(0)

  // A year takes their place, and that can be undone.
  await bringIn('30', 12)
  await expect(page.getByRole('dialog')).toContainText('takes the place of the use that you typed')
  await button(page, 'Use this data').click()
  await expect(undoBar(page)).toContainText('The meter data is in use')
  await expect(undoBar(page)).toBeInViewport()
  await radio(page, 'For a year').check()
  await expect(usage(page)).toHaveAttribute('placeholder', '261')
  await undo(page)
  await expectMonths(TYPED)
  await expect(radio(page, 'As metered')).toHaveCount(0)
  await expect(total(page)).toHaveText(HSY_180)

  // Checking two past bills replaces none.
  await bringIn('20')
  await button(page, 'Use this data').click()
  // 41 × 4.45 + 2 × 16.33
  await expect(total(page)).toHaveText('€215.11')
  await radio(page, 'By month').check()
  await expectMonths(TYPED)
  await expect(total(page)).toHaveText(HSY_180)
})

test('saved data with one bad part opens with the rest', async ({ page, open }) => {
  await open('#water')
  await usage(page).fill('180')
  await keepAs(page, 'Cottage')
  const state = JSON.parse((await saved(page))!)
  state.homes[1].heat.usage = [{ type: 'months', from: 'soon', usage: ['1e+9'] }]
  const spoilt = JSON.stringify(state)
  await page.evaluate((text) => localStorage.setItem('taksa', text), spoilt)
  await page.reload()
  await expect(page.locator('.notice')).toContainText('A part of your saved data could not be read')
  await expect(cards(page)).toHaveText(['Cottage', 'Cottage (copy)'])
  await goTo(page, 'Water')
  await expect(total(page)).toHaveText(HSY_180)

  await retype(usage(page), '120')
  await page.reload()
  await expect(total(page)).toHaveText(HSY_120)
  await expect(page.locator('.notice')).toHaveCount(0)
  expect(await page.evaluate(() => localStorage.getItem('taksa.unreadable'))).toBe(spoilt)
})

test('a view opens at its top, and Back returns to where the page was', async ({ page, open }) => {
  const scrolled = () => page.evaluate(() => scrollY)
  await page.setViewportSize({ width: 360, height: 740 })
  await open()
  const link = page.getByRole('link', { name: 'Put the calculator on your site' })
  await link.scrollIntoViewIfNeeded()
  const before = await scrolled()
  expect(before).toBeGreaterThan(740)
  await link.click()
  await expect(
    page.getByRole('heading', { name: 'Put the calculator on your site' }),
  ).toBeInViewport()
  await page.goBack()
  await expect(link).toBeInViewport()
})

test('the copy of partly readable data outlasts its notice, even when another tab wrote it', async ({
  page,
  open,
  context,
  site,
}) => {
  await open('#water')
  await usage(page).fill('180')
  const spoilt = (await saved(page))!.replace('"prices":[]', '"prices":7')
  const other = await context.newPage()
  await other.goto(`${site.url}icon.svg`)
  await other.evaluate((text) => localStorage.setItem('taksa', text), spoilt)
  const notice = page.locator('.notice', { hasText: 'A part of your saved data' })
  await expect(notice).toBeVisible()
  await retype(usage(page), '120')
  await button(notice, 'Close').click()
  await expect(notice).toHaveCount(0)
  expect(await page.evaluate(() => localStorage.getItem('taksa.unreadable'))).toBe(spoilt)
})
