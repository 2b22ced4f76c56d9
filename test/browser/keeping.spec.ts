import { readFileSync } from 'node:fs'
import { button, expect, field, fill, goTo, test, total } from './support/fixtures.ts'
import { HSY_180 } from './support/prices.ts'
import { clearAll, linkOf, saved, undoBar, usage } from './support/steps.ts'

test('entries survive Back, a reload and a change of language, and can be cleared', async ({
  page,
  open,
}) => {
  await open()
  await goTo(page, 'Water')
  await usage(page).fill('180')
  await page.goBack()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('What will my home cost?')
  await expect(usage(page)).toHaveValue('180')
  await page.goForward()
  await expect(total(page)).toHaveText(HSY_180)

  await usage(page).fill('180.5')
  await button(page, 'Suomeksi').click()
  await expect(field(page, 'Vedenkulutus vuodessa')).toHaveValue('180,5')
  await expect(page.locator('html')).toHaveAttribute('lang', 'fi')
  await page.reload()
  await expect(field(page, 'Vedenkulutus vuodessa')).toHaveValue('180,5')
  await button(page, 'In English').click()

  await clearAll(page)
  await expect(usage(page)).toHaveValue('')
  expect(await saved(page)).toBeNull()
  await expect(undoBar(page)).toBeInViewport()
  await button(page, 'Undo').click()
  await expect(usage(page)).toHaveValue('180.5')
  expect(await saved(page)).toContain('"180.5"')
})

test('opening and editing a link leaves the visitor’s own entries alone', async ({
  page,
  open,
}) => {
  await open('#water')
  await usage(page).fill('180')
  const link = await linkOf(page)
  await usage(page).fill('99')
  const own = await saved(page)

  await page.goto(link)
  await expect(usage(page)).toHaveValue('180')
  await usage(page).fill('120')
  await goTo(page, 'Home')
  await page.reload()
  await expect(usage(page)).toHaveValue('120')
  expect(await saved(page)).toBe(own)

  await button(page, 'Back to my own').click()
  await expect(usage(page)).toHaveValue('99')
  await page.goBack()
  await expect(usage(page)).toHaveValue('120')
  await button(page, 'Add to my homes').click()
  await page.reload()
  await expect(usage(page)).toHaveValue('120')
})

test('a link that is refused says why, and the page works', async ({ page, open }) => {
  // No message follows its like, which could be the last one left standing.
  for (const [link, message] of [
    ['1.eyJuYW1l', 'The link is damaged'],
    ['4.e30', 'newer version'],
    ['2.eyJuYW1l', 'The link is damaged'],
    [`2.${'A'.repeat(64_000)}`, 'too long'],
  ]) {
    await open(`#water/${link}`)
    await expect(page.locator('.notice')).toContainText(message)
    await usage(page).fill('99')
    await expect(total(page)).not.toHaveText(HSY_180)
    await usage(page).fill('180')
    await expect(total(page)).toHaveText(HSY_180)
  }
})

test('saved data of a newer version is reported and never thrown away', async ({ page, open }) => {
  const text = '{"version":4}'
  await open('#water')
  await page.evaluate((value) => localStorage.setItem('taksa', value), text)
  await page.reload()
  await expect(page.locator('.notice')).toContainText('newer version')
  await usage(page).fill('180')
  await page.reload()
  await expect(total(page)).toHaveText(HSY_180)
  expect(await saved(page)).toBe(text)
  await button(page, 'Set it aside').click()
  expect(await page.evaluate(() => localStorage.getItem('taksa.unreadable'))).toBe(text)
  expect(await saved(page)).toContain('"180"')
})

function blockStorage() {
  for (const name of ['localStorage', 'sessionStorage']) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException('Blocked', 'SecurityError')
      },
    })
  }
}

function fillStorage() {
  Storage.prototype.setItem = () => {
    throw new DOMException('Full', 'QuotaExceededError')
  }
}

for (const spoil of [blockStorage, fillStorage]) {
  test(`after ${spoil.name} the page works, says that it cannot save, and offers the link`, async ({
    page,
    open,
    context,
  }) => {
    await page.addInitScript(spoil)
    await open('#water')
    await expect(total(page)).toBeVisible()
    await expect(page.locator('.notice')).toHaveCount(0)
    await usage(page).pressSequentially('180')
    await expect(total(page)).toHaveText(HSY_180)
    const notice = page.locator('.notice', { hasText: 'This browser cannot save what you enter' })
    await expect(notice).toBeInViewport()
    await expect(usage(page)).toBeFocused()
    const link = await linkOf(notice)
    await button(notice, 'Close').click()

    await goTo(page, 'Compare')
    await page.getByRole('button', { name: /^Copy ?:/ }).click()
    await expect(page.getByRole('link', { name: 'Helsinki (2)' })).toBeVisible()
    await expect(notice).toHaveCount(0)

    const later = await context.newPage()
    await later.goto(link)
    await expect(total(later)).toHaveText(HSY_180)
  })
}

test('a page left open over a deployment reloads with nothing lost', async ({
  page,
  open,
  site,
}) => {
  await page.addInitScript(blockStorage)
  await open('#water')
  await usage(page).fill('180')
  const redeployed = readFileSync('test-site/index.html', 'utf8').replace('/index-', '/index-new-')
  await page.route('**/MeterDialog-*.js', (route) => route.fulfill({ status: 404 }), { times: 1 })
  await page.route(site.url, (route) => route.fulfill({ body: redeployed }), { times: 1 })
  await Promise.all([page.waitForEvent('load'), button(page, 'Bring in meter data').click()])
  await expect(total(page)).toHaveText(HSY_180)
  await expect(page.getByText('This browser cannot save what you enter')).toBeVisible()
  await button(page, 'Bring in meter data').click()
  await expect(page.getByRole('dialog')).toBeVisible()
})

test('charts that do not load leave the form and the total standing', async ({ page, open }) => {
  await page.route('**/drawings-*.js', (route) => route.abort())
  await open('#water')
  // 180 m³ in months that differ, as level ones have no chart.
  await page.getByRole('radio', { name: 'By month' }).check()
  const months = page.locator('.months input')
  for (const month of await months.all()) await month.fill('15')
  await months.nth(1).fill('10')
  await expect(page.getByText('This part could not be loaded').first()).toBeVisible()
  await months.nth(2).fill('20')
  await expect(total(page)).toHaveText(HSY_180)
  await page.unrouteAll()
  await button(page, 'Try again').first().click()
  await expect(page.locator('rect.bar').first()).toBeVisible()
  await expect(total(page)).toHaveText(HSY_180)
})

test('the opening view works even if nothing more arrives', async ({ page, open }) => {
  await page.route('**/HomeDetails-*.js', (route) => route.abort())
  await open()
  await expect(page.getByText('This part could not be loaded')).toBeVisible()
  await fill(page, { 'How is it heated?': 'none' })
  await field(page, 'People').fill('3')
  // (124 m³ × (2.05 + 2.40) + 12 × 16.33) × 1.080875 = 808.23
  await expect(total(page)).toHaveText('€810')
})

test('the printout has the answers and the bill, and no controls', async ({ page, open }) => {
  await open('#water')
  await usage(page).fill('180')
  await page.emulateMedia({ media: 'print' })
  // The bill is in whole euros: 369 × 1.080875 = 399, 432 × 1.080875 = 467, 195.93 × 1.080875 = 212
  await expect(page.locator('.foot')).toContainText('€1,078')
  await expect(usage(page)).toBeVisible()
  await expect(page.locator('button:visible, nav:visible')).toHaveCount(0)
})
