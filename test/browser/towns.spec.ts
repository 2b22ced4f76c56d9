import type { Page } from '@playwright/test'
import {
  button,
  expect,
  field,
  fill,
  goTo,
  openFold,
  overflow,
  startIn,
  test,
  total,
} from './support/fixtures.ts'
import { HSY_180 } from './support/prices.ts'

// The index figures in the sums are set out in support/prices.ts.

const card = (page: Page) => page.locator('.total')
const note = (page: Page) => page.locator('.note')
const town = (page: Page) => page.getByRole('combobox', { name: 'Town' })
const towns = (page: Page) => page.getByRole('listbox').getByRole('option')
const kind = (page: Page, name: string) => page.getByRole('radio', { name, exact: true })

async function answer(page: Page, name: string, home: string, area: string, people: string) {
  await fill(page, { Town: name })
  await kind(page, home).check()
  const label = home === 'A flat' ? 'Area of the flat' : 'Floor area'
  await fill(page, { [label]: area, 'Decade built': '2000', People: people })
}

test('a town with no list shows a total on its own prices, and names them', async ({
  page,
  open,
}) => {
  await open()
  await fill(page, { Town: 'Jyväskylä', 'Water use a year': '180', 'Heat use a year': '18' })
  await startIn(page, '2025-01')
  await expect(note(page)).toContainText('Alva’s mean price in 2025, from Finnish Energy')
  // Typical water (180 × 3.45 + 186.07) × 1.255 = 1 012.87, and heat 18 × 79.25 + 1 092.25.
  await expect(total(page)).toHaveText('€3,530')

  await answer(page, 'Tampere', 'A flat', '55', '2')
  await expect(note(page)).toContainText(
    /Tampereen Energia’s mean price.*Price list for water: Tampereen Vesi/,
  )

  await answer(page, 'Kouvola', 'Block of flats', '2500', '60')
  await fill(page, { 'Water use a year': '5000', 'Heat use a year': '600' })
  await expect(note(page)).toContainText(
    /Kouvolan Vesi’s published prices of 2024, with a typical basic fee.*KSS Lämpö’s mean price/,
  )
  // Water 5 000 × 4.89 / 1.24 × 1.255 × 100 / 95.28 + 939.58 × 1.255 = 27 151.
  // Heat 600 × 86.91 + 150 × 21.46 × 5 571.63 / 1 950.07 = 61 343.
  await expect(total(page)).toHaveText('€88,500')

  await goTo(page, 'Heat')
  await expect(field(page, 'Utility').locator('option:checked')).toHaveText(/^KSS Lämpö/)
  await fill(page, { Utility: 'typical-heat' })
  await expect(note(page)).toContainText('not any one utility’s')
  await fill(page, { Utility: '' })
  await expect(total(page)).toHaveText('€61,300')
})

test.describe('the town field at 360 px', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true })

  async function expectActive(page: Page, name: string) {
    const active = page.getByRole('listbox').getByRole('option', { selected: true })
    await expect(active).toHaveText(name)
    await expect(active).toBeInViewport()
    await expect(town(page)).toHaveAttribute('aria-expanded', 'true')
    await expect(town(page)).toHaveAttribute(
      'aria-activedescendant',
      (await active.getAttribute('id'))!,
    )
    await expect(town(page)).toBeFocused()
  }

  async function expectClosed(page: Page, text: string) {
    await expect(town(page)).toHaveValue(text)
    await expect(town(page)).toHaveAttribute('aria-expanded', 'false')
    await expect(town(page)).toHaveAttribute('aria-activedescendant', '')
    await expect(page.getByRole('listbox')).toBeHidden()
  }

  test('finds a town by keyboard, without its dots or by its Swedish name', async ({
    page,
    open,
  }) => {
    await open()
    await town(page).focus()
    await expectClosed(page, 'Helsinki')
    await page.keyboard.type('jyvaskyla')
    await expectActive(page, 'Jyväskylä')
    await page.keyboard.press('Enter')
    await expectClosed(page, 'Jyväskylä')
    await expect(note(page)).toContainText('Alva’s mean price')

    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.type('Helsingfors')
    await expectActive(page, 'Helsinki Helsingfors')
    await page.keyboard.press('Tab')
    await expectClosed(page, 'Helsinki')
    await expect(kind(page, 'House')).toBeFocused()
    await expect(note(page)).toContainText('HSY')
  })

  test('the arrows walk the list, and Escape leaves the town as it was', async ({ page, open }) => {
    await open()
    await town(page).press('ArrowDown')
    await expect(towns(page)).toHaveCount(308)
    await expectActive(page, 'Helsinki')
    await page.keyboard.press('ArrowDown')
    await expectActive(page, 'Hirvensalmi')
    await page.keyboard.press('ArrowUp')
    await page.keyboard.press('ArrowUp')
    await expectActive(page, 'Heinävesi')
    await page.keyboard.press('Escape')
    await expectClosed(page, 'Helsinki')

    await town(page).fill('Oulu')
    await expectActive(page, 'Oulu')
    await page.keyboard.press('Escape')
    await expectClosed(page, 'Helsinki')
    await expect(note(page)).toContainText('HSY')
  })

  test('unknown text is marked, and the total stays the last town’s', async ({ page, open }) => {
    await open()
    const before = await total(page).innerText()
    await fill(page, { Town: 'Atlantis' })
    await page.keyboard.press('Tab')
    await expectClosed(page, 'Atlantis')
    await expect(town(page)).toHaveAttribute('aria-invalid', 'true')
    await expect(town(page)).toHaveAccessibleDescription(
      /“Atlantis” is not a municipality’s name.*The total is still for Helsinki/,
    )
    await expect(total(page)).toHaveText(before)
    await town(page).press('Escape')
    await expectClosed(page, 'Helsinki')
    await expect(town(page)).toHaveAttribute('aria-invalid', 'false')
  })

  test('a town is picked by touch', async ({ page, open }) => {
    await open()
    for (const [typed, option, name, basis] of [
      ['jyvaskyla', 'Jyväskylä', 'Jyväskylä', 'Alva’s mean price'],
      ['Helsingfors', 'Helsinki Helsingfors', 'Helsinki', 'HSY'],
    ]) {
      await town(page).tap()
      await expect(towns(page)).toHaveCount(308)
      expect(await overflow(page)).toBeLessThanOrEqual(0)
      // The tap selects the old name, so typing replaces it.
      await page.keyboard.type(typed)
      await expect(towns(page)).toHaveText([option])
      await expectActive(page, option)
      expect((await towns(page).boundingBox())!.height).toBeGreaterThanOrEqual(24)
      await towns(page).tap()
      await expectClosed(page, name)
      await expect(note(page)).toContainText(basis)
    }
    await town(page).tap()
    await towns(page).filter({ hasText: 'Hollola' }).tap()
    await expectClosed(page, 'Hollola')
    await town(page).tap()
    await page.getByRole('heading', { level: 1 }).tap()
    await expectClosed(page, 'Hollola')
  })

  test('Home moves the caret, and the pointer leaves the active town be', async ({
    page,
    open,
  }) => {
    await open()
    await town(page).fill('ou')
    await towns(page).nth(2).hover()
    await page.getByRole('heading', { level: 1 }).hover()
    await expectActive(page, 'Oulainen')
    await town(page).fill('ulu')
    await page.keyboard.press('Home')
    await page.keyboard.type('Oux')
    await page.keyboard.press('Backspace')
    await page.keyboard.press('Backspace')
    await expect(town(page)).toHaveValue('Oulu')
    await town(page).blur()
    await expectClosed(page, 'Oulu')
    await expect(note(page)).toContainText('Oulun Vesi')
  })

  test('it works in an embed, and adds nothing to the host', async ({ page, embed }) => {
    await embed('SCRIPT<taksa-estimator tariff="typical-heat"></taksa-estimator>')
    await openFold(page, 'Describe your home')
    const hostHtml = () => page.evaluate(() => document.body.outerHTML)
    const before = await hostHtml()
    await town(page).tap()
    await towns(page).filter({ hasText: 'Hollola' }).tap()
    await expectClosed(page, 'Hollola')
    await town(page).click()
    await expectActive(page, 'Hollola')
    await towns(page).filter({ hasText: 'Oulu' }).click()
    await expectClosed(page, 'Oulu')
    await town(page).click()
    await page.getByRole('heading', { name: 'Our prices' }).click()
    await expectClosed(page, 'Oulu')
    expect(await hostHtml()).toBe(before)
  })
})

/** Gives a function that lists the tariffs asked for since it was last called. */
function watchTariffs(page: Page) {
  const fetched: string[] = []
  page.on('request', (request) => {
    const [, id] =
      /\/(\w+-(?:water|heat|home|property)(?:-property)?)-[\w-]{8}\.json$/.exec(request.url()) ?? []
    if (id) fetched.push(id)
  })
  return async () => {
    // The charts come last of all.
    await expect(page.locator('rect.bar').first()).toBeVisible()
    return fetched.splice(0).sort()
  }
}

test('the home view fetches only the chosen town’s tariffs, on a return visit too', async ({
  page,
  open,
}) => {
  const newlyFetched = watchTariffs(page)
  await open()
  expect(await newlyFetched()).toEqual(['helen-home', 'hsy-water'])
  await fill(page, { Town: 'Oulu' })
  await expect(note(page)).toContainText(/Oulun Vesi.*Oulun Energia/)
  expect(await newlyFetched()).toEqual(['oulu-heat', 'oulu-water'])
  await page.reload()
  expect(await newlyFetched()).toEqual(['oulu-heat', 'oulu-water'])
  await fill(page, { Town: 'Jyväskylä' })
  await expect(note(page)).toContainText('Alva’s mean price')
  expect(await newlyFetched()).toEqual([])
})

test('a tariff that fails, at the opening or for a new town, is reported and can be tried again', async ({
  page,
  open,
}) => {
  const alert = page.getByRole('alert')
  async function expectRetry(amount: string) {
    await expect(alert).toContainText('A price list could not be loaded')
    await expect(total(page)).toHaveCount(0)
    await page.unrouteAll()
    await button(alert, 'Try again').click()
    await expect(total(page)).toHaveText(amount)
    await expect(alert).toHaveCount(0)
  }

  // The totals are worked in test/features/cost/homes.test.tsx.
  await page.route('**/hsy-water-*.json', (route) => route.abort())
  await open()
  await answer(page, 'Espoo', 'House', '120', '3')
  await expectRetry('€2,920')
  await page.route('**/kajaani-water-*.json', (route) => route.abort())
  await fill(page, { Town: 'Kajaani' })
  await expectRetry('€3,360')
})

test('an embed keeps the printed prices unless it is indexed', async ({ page, embed }) => {
  const element = (more = '') =>
    `<taksa-estimator tariff="hsy-water" usage="180" ${more}></taksa-estimator>`
  await embed(`SCRIPT${element()}`)
  // 12 × (30.75 + 36.00 + 16.33)
  await expect(total(page)).toHaveText('€996.96')
  await expect(card(page)).not.toContainText(/about|range/)
  await expect(note(page)).toContainText('Later months use the same prices')

  await embed(`SCRIPT${element('indexed')}`)
  await expect(total(page)).toHaveText(HSY_180)
  // 1 077.5 ± 9 % × (86.30 + 991.21 × √2) = 943.6–1 211.4
  await expect(card(page)).toContainText('range €940–€1,220')
  await expect(note(page)).toContainText('brought forward by the national price index')
  await page.locator('taksa-estimator').evaluate((node) => node.removeAttribute('indexed'))
  await expect(total(page)).toHaveText('€996.96')
})
