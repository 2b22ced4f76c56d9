import type { Locator, Page } from '@playwright/test'
import {
  button,
  expect,
  field,
  fill,
  goByAddress,
  goTo,
  openFold,
  test,
  total,
} from './support/fixtures.ts'
import { HSY_180 } from './support/prices.ts'
import { retype, usage } from './support/steps.ts'
import { spreadUnevenly } from './support/uneven-use.ts'

const block = (page: Page, file: string) => page.route(`**/${file}`, (route) => route.abort())

/** Tries again while the file is still out of reach, and then when it is back. */
async function recover(page: Page, file: string, alert: Locator) {
  await expect(alert).toContainText('could not be loaded')
  await expect(alert).toBeInViewport()
  await Promise.all([
    page.waitForEvent('requestfailed', (request) => request.url().includes(file.split('*')[0])),
    button(alert, 'Try again').click(),
  ])
  await expect(alert).toContainText('could not be loaded')
  await page.unrouteAll()
  await button(alert, 'Try again').click()
}

/** Gives a check that the page is still the one that is loaded now. */
async function markPage(page: Page) {
  await page.evaluate('window.isMarked = true')
  return async () => expect(await page.evaluate('window.isMarked'), 'no reload').toBe(true)
}

const PARTS = [
  {
    name: 'a chart',
    file: 'drawings-*.js',
    async reach(page: Page) {
      await spreadUnevenly(page)
      await page.locator('.chart').first().scrollIntoViewIfNeeded()
    },
    place: (page: Page) => page.locator('.chart').first(),
    arrival: (page: Page) => expect(page.locator('rect.bar').first()).toBeVisible(),
  },
  {
    name: 'the meter dialog',
    file: 'MeterDialog-*.js',
    reach: (page: Page) => button(page, 'Bring in meter data').click(),
    place: (page: Page) => page.getByRole('dialog'),
    arrival: (page: Page) => expect(page.getByLabel('Choose a file')).toBeVisible(),
  },
  {
    name: 'the fold for own prices',
    file: 'OwnPrices-*.js',
    reach: (page: Page) => openFold(page, 'Enter the prices from your bill'),
    place: (page: Page) => page.locator('.own-fold details'),
    arrival: (page: Page) => expect(field(page, 'Water price')).toBeVisible(),
  },
  {
    name: 'the CSV export',
    file: 'csv-*.js',
    reach: (page: Page) => button(page, 'Download CSV').click(),
    place: (page: Page) => page.locator('.actions'),
    arrival: (page: Page) => page.waitForEvent('download'),
  },
]

for (const where of ['on the site', 'in an embed']) {
  for (const { name, file, reach, place, arrival } of PARTS) {
    test(`${name} fails in its own place ${where}, and comes without a reload`, async ({
      page,
      open,
      embed,
    }) => {
      await block(page, file)
      if (where === 'on the site') await open('#water')
      else
        await embed('SCRIPT<taksa-estimator tariff="hsy-water" from="2025-01"></taksa-estimator>')
      // 12 × (30.75 + 36.00 + 16.33), as printed
      const expected = where === 'on the site' ? HSY_180 : '€996.96'
      const expectNoReload = await markPage(page)
      await usage(page).pressSequentially('180')
      await expect(total(page)).toHaveText(expected)

      await reach(page)
      const alert = place(page).getByRole('alert').filter({ hasText: /./ })
      await Promise.all([arrival(page), recover(page, file, alert)])
      await expect(alert).toHaveCount(0)
      await expect(total(page)).toHaveText(expected)
      await expectNoReload()
    })
  }
}

for (const file of ['ServiceView-*.js', 'service-*.json']) {
  test(`the other views come without a reload after ${file} has failed`, async ({ page, open }) => {
    await block(page, file)
    await open()
    const expectNoReload = await markPage(page)
    await retype(field(page, 'People'), '3')
    await goTo(page, 'Water')
    await recover(page, file, page.getByRole('alert'))
    // (124 m³ × (2.05 + 2.40) + 12 × 16.33) × 1.080875 = 808.23
    await expect(total(page)).toHaveText('€810')
    await expect(page.getByRole('alert')).toHaveCount(0)
    await expectNoReload()
  })
}

test('without Turku’s tariff every view works for a Helsinki home', async ({ page, open }) => {
  await block(page, 'turku-water-*.json')
  await open('#water')
  await usage(page).pressSequentially('180')
  await expect(total(page)).toHaveText(HSY_180)
  for (const [view, title] of Object.entries({
    Heat: 'Helen',
    Outlook: 'Helen',
    Connection: 'Water connection fee, HSY',
    Budget: 'Water and heat budget',
    Home: 'Water and heat',
  })) {
    await goTo(page, view)
    await expect(page.locator('.total h2')).toContainText(title)
    await expect(total(page)).toBeVisible()
    await expect(page.getByRole('alert')).toHaveCount(0)
  }
  await goTo(page, 'Bill check')
  await expect(field(page, 'Total on the bill')).toBeVisible()
  await goTo(page, 'Heating')
  await fill(page, { 'Price of electricity': '12' })
  await expect(total(page)).toBeVisible()
  await goTo(page, 'Compare')
  await expect(page.locator('.cards .big')).toBeVisible()
  await page.getByRole('link', { name: 'Put the calculator on your site' }).click()
  await fill(page, { 'Start from a list that we have': 'hsy-water' })
  await expect(field(page, 'Code for your page')).toBeVisible()
})

for (const view of ['Home', 'Water', 'Budget']) {
  test(`a Turku home is told in ${view} that its tariff failed, and gets it without a reload`, async ({
    page,
    open,
  }) => {
    await block(page, 'turku-water-*.json')
    await open()
    const expectNoReload = await markPage(page)
    await fill(page, { 'Water use a year': '180' })
    await fill(page, { 'How is it heated?': 'none' })
    await fill(page, { Town: 'Turku' })
    await button(page, 'Use them here').click()
    // With no price, the card has no button for water.
    if (view !== 'Home') await goByAddress(page, `#${view.toLowerCase()}`)
    await expect(page.getByRole('alert')).toContainText('A price list could not be loaded')
    await expect(total(page)).toHaveCount(0)
    await recover(page, 'turku-water-*.json', page.getByRole('alert'))
    if (view === 'Budget') {
      await expect(page.locator('.sheet')).toContainText('Turku')
      await goByAddress(page, '#home')
    }
    // 12 × (28.24 + 26.54 + 2 × 11.30) × 108.0875 / 95.28 = 1 053.38
    await expect(total(page)).toHaveText('€1,050')
    await expectNoReload()
  })
}
