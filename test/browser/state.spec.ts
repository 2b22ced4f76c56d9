import type { Page } from '@playwright/test'
import {
  button,
  expect,
  field,
  fill,
  goByAddress,
  goTo,
  openFold,
  startIn,
  test,
  total,
} from './support/fixtures.ts'
import { asFile } from './support/meter-file.ts'
import { HSY_180 } from './support/prices.ts'
import { keepAs, linkOf, retype, saved, undo, undoBar, usage } from './support/steps.ts'

// The index figures in the sums are set out in support/prices.ts.

/** 12 × (20.50 + 24.00 + 16.33) × 1.080875 = 789.00 */
const HSY_120 = '€790'

const cards = (page: Page) => page.locator('.cards h3')
const clear = (page: Page) => button(page, 'Clear everything I entered').click()
const visiting = (page: Page) => page.getByText('You are looking at a shared scenario')
const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true })

/** From the water view: opens a link with 180 m³, for a visitor who has 99 m³ of their own. */
async function visitLink(page: Page) {
  await usage(page).fill('180')
  const link = await linkOf(page)
  await usage(page).fill('99')
  await page.goto(link)
  await expect(usage(page)).toHaveValue('180')
}

test('an emptied field takes just what is typed next', async ({ page, open }) => {
  await open('#water')
  await startIn(page, '2020-01')
  await goTo(page, 'Connection')
  await fill(page, { Utility: 'kajaani-water', 'Property type': 'flats', 'Floor area': '150' })
  await radio(page, 'An extension or change').check()
  const after = field(page.getByRole('group', { name: 'After the change' }), 'Floor area')
  await expect(after).toHaveValue('150')
  for (const key of ['End', 'Backspace', 'Backspace', 'Backspace']) await after.press(key)
  await expect(after).toHaveValue('')
  await page.keyboard.type('200')
  await expect(after).toHaveValue('200')
})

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
  await expect(cards(page)).toHaveText(['Current', 'Cottage'])

  await clear(page)
  await expect(cards(other)).toHaveText(['Current'])
  await goTo(other, 'Home')
  await retype(field(other, 'People'), '5')
  await page.reload()
  await expect(cards(page)).toHaveText(['Current'])
  await goTo(page, 'Home')
  await expect(field(page, 'People')).toHaveValue('5')
  await expect(usage(page)).toHaveValue('')
})

test.describe('during a shared link', () => {
  test('making a kept scenario current leaves storage whole', async ({ page, open }) => {
    await open('#water')
    await usage(page).fill('120')
    await keepAs(page, 'Cottage')
    await goTo(page, 'Water')
    await visitLink(page)
    const own = await saved(page)
    expect(own).toContain('Cottage')

    await goTo(page, 'Compare')
    await button(page, 'Make current').click()
    await expect(cards(page)).toHaveText(['Current', 'Cottage'])
    await goTo(page, 'Water')
    await expect(total(page)).toHaveText(HSY_120)
    expect(await saved(page)).toBe(own)
    await undo(page)
    await expect(total(page)).toHaveText(HSY_180)
    await button(page, 'Back to my own').click()
    await expect(usage(page)).toHaveValue('99')
    expect(await saved(page)).toBe(own)
  })

  for (const reloads of [false, true]) {
    const between = reloads ? ', with a reload between' : ''

    test(`two steps back and two forward keep its edits${between}`, async ({ page, open }) => {
      await open('#water')
      await visitLink(page)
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

    test(`an edit made just before Back is there on return${between}`, async ({ page, open }) => {
      await open('#water')
      await visitLink(page)
      await retype(usage(page), '12')
      // Back follows the last key at once, however slow the machine is.
      await page.evaluate(() => addEventListener('keyup', () => history.back(), { once: true }))
      await page.keyboard.press('0')
      await expect(visiting(page)).toHaveCount(0)
      if (reloads) await page.reload()
      await expect(usage(page)).toHaveValue('99')
      await page.goForward()
      await expect(visiting(page)).toBeVisible()
      await expect(usage(page)).toHaveValue('120')
    })
  }

  test('the example’s figures are still examples', async ({ page, open }) => {
    await open()
    await page.goto(await linkOf(page))
    await expect(visiting(page)).toBeVisible()
    await radio(page, 'Block of flats').check()
    // The block's example takes the place of the house's, as a typed area would not let it.
    await expect(field(page, 'Floor area')).toHaveValue('2500')
  })
})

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

test.describe('a meter file', () => {
  const months = (page: Page) => page.locator('.months input')
  const expectMonths = (page: Page, figures: string[]) =>
    expect
      .poll(() =>
        months(page).evaluateAll((all) => all.map((each: HTMLInputElement) => each.value)),
      )
      .toEqual(figures)
  const TYPED = Array<string>(12).fill('15')

  async function bringIn(page: Page, january: string) {
    const text = `Kuukausi;Vesi (m³)\n1/2025;${january}\n2/2025;21`
    await button(page, 'Bring in meter data').click()
    await page.getByLabel('Choose a file').setInputFiles(asFile('water.csv', text))
  }

  test.beforeEach(async ({ page, open }) => {
    await open('#water')
    await radio(page, 'By month').check()
    for (const month of await months(page).all()) await month.fill('15')
    await expect(total(page)).toHaveText(HSY_180)
  })

  test('that checks two past bills leaves the typed months', async ({ page }) => {
    await bringIn(page, '20')
    await page.getByRole('radio', { name: 'to check past bills' }).check()
    await button(page, 'Use this data').click()
    // 41 × 4.45 + 2 × 16.33
    await expect(total(page)).toHaveText('€215.11')
    await radio(page, 'By month').check()
    await expectMonths(page, TYPED)
    await expect(total(page)).toHaveText(HSY_180)
  })

  test('of two months replaces only those two, and can be undone', async ({ page }) => {
    await bringIn(page, '20')
    await page.getByRole('radio', { name: 'for the coming year' }).check()
    await button(page, 'Use this data').click()
    // The months run from December.
    await expectMonths(page, TYPED.with(1, '20').with(2, '21'))
    await expect(undoBar(page)).toContainText('The meter data is in use')
    await expect(undoBar(page)).toBeInViewport()
    await undo(page)
    await expectMonths(page, TYPED)
    await expect(radio(page, 'As metered')).toHaveCount(0)
    await expect(total(page)).toHaveText(HSY_180)
  })

  test('with a month of 1 000 000 000 is refused in the dialog', async ({ page }) => {
    const before = await saved(page)
    await bringIn(page, '1000000000')
    await expect(page.getByRole('dialog')).toContainText('which no building uses')
    await expect(button(page, 'Use this data')).toHaveCount(0)
    await button(page, 'Cancel').click()
    expect(await saved(page)).toBe(before)
    await page.reload()
    await expect(total(page)).toHaveText(HSY_180)
    await expect(page.locator('.notice')).toHaveCount(0)
  })
})

test.describe('the undo bar brings back', () => {
  test.beforeEach(({ open }) => open('#water'))

  test('what was cleared twice', async ({ page }) => {
    await usage(page).fill('180')
    await keepAs(page, 'Cottage')
    const before = await saved(page)
    await clear(page)
    await clear(page)
    await expect(cards(page)).toHaveText(['Current'])
    await expect(undoBar(page)).toContainText('has been cleared')
    await expect(undoBar(page)).toBeInViewport()
    await undo(page)
    await expect(cards(page)).toHaveText(['Current', 'Cottage'])
    expect(await saved(page)).toBe(before)
    await expect(undoBar(page)).toBeEmpty()
  })

  test('what was cleared before the VAT switch was touched', async ({ page }) => {
    await usage(page).fill('180')
    await clear(page)
    await radio(page, 'Without VAT').check()
    await undo(page)
    await expect(usage(page)).toHaveValue('180')
    await radio(page, 'With VAT').check()
    await expect(total(page)).toHaveText(HSY_180)
  })

  test('what was cleared during a link, which stays open', async ({ page }) => {
    await visitLink(page)
    await retype(usage(page), '120')
    await clear(page)
    expect(await saved(page)).toBeNull()
    await expect(visiting(page)).toBeVisible()
    await expect(usage(page)).toHaveValue('120')
    await undo(page)
    await expect(usage(page)).toHaveValue('120')
    await button(page, 'Back to my own').click()
    await expect(usage(page)).toHaveValue('99')
  })

  test('a removed scenario, in its place', async ({ page }) => {
    await keepAs(page, 'Cottage')
    await keepAs(page, 'Villa')
    await button(page.locator('.cards'), 'Remove').first().click()
    await expect(cards(page)).toHaveText(['Current', 'Villa'])
    await expect(button(undoBar(page), 'Undo')).toBeFocused()
    await page.keyboard.press('Enter')
    await expect(cards(page)).toHaveText(['Current', 'Cottage', 'Villa'])
    await page.reload()
    await expect(cards(page)).toHaveText(['Current', 'Cottage', 'Villa'])
  })

  test('the visitor’s own scenario, and the link that replaced it', async ({ page }) => {
    await visitLink(page)
    const own = await saved(page)
    await button(page, 'Replace my own with this').click()
    await expect(visiting(page)).toHaveCount(0)
    expect(await saved(page)).toContain('"180"')
    await undo(page)
    expect(await saved(page)).toBe(own)
    await expect(usage(page)).toHaveValue('180')
    await button(page, 'Back to my own').click()
    await expect(usage(page)).toHaveValue('99')
  })

  test('typed prices, and keeps what was typed since', async ({ page }) => {
    await usage(page).fill('180')
    await openFold(page, 'Enter the prices from your bill')
    await fill(page, { 'Water price': '2', 'Wastewater price': '3', 'Basic fee as a whole': '10' })
    // 180 × 5 + 12 × 10
    await expect(total(page)).toHaveText('€1,020.00')
    await button(page, 'Go back to the list’s prices').click()
    await expect(total(page)).toHaveText(HSY_180)
    await retype(usage(page), '120')
    await undo(page)
    // 120 × 5 + 12 × 10
    await expect(total(page)).toHaveText('€720.00')
    await expect(field(page, 'Water price')).toHaveValue('2')
  })
})

test('saved data with one bad part opens with the rest', async ({ page, open }) => {
  await open('#water')
  await usage(page).fill('180')
  await keepAs(page, 'Cottage')
  const state = JSON.parse((await saved(page))!)
  state.scenario.heat.meter = { from: 'soon', usage: ['1e+9'], incomplete: [] }
  const spoilt = JSON.stringify(state)
  await page.evaluate((text) => localStorage.setItem('taksa', text), spoilt)
  await page.reload()
  await expect(page.locator('.notice')).toContainText('A part of your saved data could not be read')
  await expect(cards(page)).toHaveText(['Current', 'Cottage'])
  await goTo(page, 'Water')
  await expect(total(page)).toHaveText(HSY_180)

  await retype(usage(page), '120')
  await page.reload()
  await expect(total(page)).toHaveText(HSY_120)
  await expect(page.locator('.notice')).toHaveCount(0)
  expect(await page.evaluate(() => localStorage.getItem('taksa.unreadable'))).toBe(spoilt)
})

test.describe('an Oulu home’s total stays as it was', () => {
  // Water (180 × 4.09 + 2 × 65.17) × 108.0875 / 103.88 = 901.64. Heat, 14 % of it in 2026:
  // 18 × 73.96 × 1.0345 + 564.75 × 103.5875 / 99.99 = 1 962.28. Together 2 863.92.
  const OULU = '€2,860'

  test.beforeEach(async ({ page, open }) => {
    await open()
    await fill(page, { Town: 'Oulu', 'Floor area': '120' })
    await fill(page, { 'Water use a year': '180', 'Heat use a year': '18' })
    await expect(total(page)).toHaveText(OULU)
  })

  async function expectHomeUntouched(page: Page) {
    await expect(page.getByText('does not change your home’s total')).toBeVisible()
    await goTo(page, 'Home')
    await expect(page.locator('.total h2')).toHaveText('Water and heat, Dec 2026 – Nov 2027')
    await expect(field(page, 'Floor area')).toHaveValue('120')
    await expect(total(page)).toHaveText(OULU)
    await expect(page.locator('.note')).not.toContainText(/Helen|HSY/)
  }

  test('after Helen is picked in the outlook', async ({ page }) => {
    await goByAddress(page, '#outlook')
    await fill(page, { Utility: 'helen-property' })
    await retype(field(page, 'Heat use a year'), '600')
    await expectHomeUntouched(page)
    await goByAddress(page, '#outlook')
    await expect(field(page, 'Utility')).toHaveValue('helen-property')
    await expect(field(page, 'Heat use a year')).toHaveValue('600')
  })

  test('after a connection is given a date and an area', async ({ page }) => {
    await goTo(page, 'Connection')
    await fill(page, { Utility: 'hsy-water' })
    await fill(page, { Year: '2017' })
    await retype(field(page, 'Floor area'), '300')
    await expectHomeUntouched(page)
    await goTo(page, 'Connection')
    await expect(field(page, 'Year')).toHaveValue('2017')
    await expect(field(page, 'Floor area')).toHaveValue('300')
  })
})

test('prices typed for Espoo are used for Turku only when asked', async ({ page, open }) => {
  await open()
  await fill(page, { Town: 'Espoo', 'Heat use a year': '18' })
  await page.getByRole('checkbox', { name: 'Water comes from a utility' }).uncheck()
  await openFold(page, 'Enter the prices from your bill')
  await fill(page, { 'Energy price': '100', 'Basic fee as a whole': '50' })
  // 18 × 100 + 12 × 50
  await expect(total(page)).toHaveText('€2,400.00')

  await fill(page, { Town: 'Turku' })
  // Typical heat, as in towns.spec.ts: (18 × 75.25 × 1.0238 + 370.46 × 1.0253) × 1.255 = 2 217.05
  await expect(total(page)).toHaveText('€2,220')
  await expect(field(page, 'Energy price')).toHaveValue('')
  await fill(page, { Town: 'Espoo' })
  await expect(total(page)).toHaveText('€2,400.00')
  await fill(page, { Town: 'Turku' })
  await button(page, 'Use the prices that I entered for Espoo').click()
  await expect(total(page)).toHaveText('€2,400.00')
})

test('a view opens at its top, and Back returns to where the page was', async ({ page, open }) => {
  const scrolled = () => page.evaluate(() => scrollY)
  await page.setViewportSize({ width: 360, height: 740 })
  await open()
  const link = button(page, 'Keep and compare')
  await link.scrollIntoViewIfNeeded()
  const before = await scrolled()
  expect(before).toBeGreaterThan(740)
  await link.click()
  await expect(page.getByRole('heading', { name: 'Compare scenarios' })).toBeInViewport()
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
  const spoilt = (await saved(page))!.replace('"meter":null', '"meter":7')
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
