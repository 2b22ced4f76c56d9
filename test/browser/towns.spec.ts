import { readFileSync } from 'node:fs'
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

// The index figures in the sums are set out in support/prices.ts, and the estimates in
// docs/estimates.md. Heat falls more in December than a level fee does, so its index factor is a
// little lower: 14 % of it is priced in 2026 and the rest in 2027.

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

async function shownRange(page: Page) {
  const range = card(page).getByText(/^range €[\d,]+–€[\d,]+\s*$/)
  const [low, high] = (await range.innerText()).replaceAll(',', '').match(/\d+/g)!.map(Number)
  return { low, high }
}

/*
 * Three people use 124 m³ (55–164), and 2.87 MWh for hot water. A house of 120 m² from the 2000s
 * takes 120 × 120 × degree days × 0.955 / 4233 / 0.95 kWh more. Typical heat costs
 * (MWh × 75.25 × 1.0238 + fee × 1.0253) × 1.255, where fee = 370.46 + 11.967 for each MWh over 18.
 * Each end of a range lies √(usage² + prices²) from the total.
 */
const HOUSES = [
  // Water (124 × 3.59 + 193.29) × 1.255 × 108.0875 / 103.88 = 833.71.
  // Heat 24.0 MWh (16.8–33.6) at Sodankylä's 6 180 degree days = 2 889.63.
  // 3 723.34 − √(1 112² + 931²), and + √(1 264² + 1 117²)
  {
    name: 'Rovaniemi',
    amount: '€3,720',
    low: 2273,
    high: 5410,
    basis: /Water is at typical.*know of no seller of district heat/,
  },
  // Water (124 × 4.45 + 195.93) × 108.0875 / 100 = 808.20.
  // Heat 16.9 MWh (11.8–23.6) at Vantaa's 4 097 degree days = 2 110.57.
  // 2 918.77 − √(825² + 628²), and + √(926² + 734²)
  {
    name: 'Espoo',
    amount: '€2,920',
    low: 1882,
    high: 4100,
    basis: /sold here by Fortum.*heat is at typical.*HSY Jan\s2025/,
  },
  // Water (124 × 4.28 + 12 × 12.04) / 1.24 × 1.255 × 108.0875 / 91.30 = 809.02.
  // Heat 21.0 MWh (14.7–29.4) at Kajaani's 5 304 degree days = 2 553.24.
  // 3 362.26 − √(1 009² + 782²), and + √(1 147² + 910²)
  {
    name: 'Kajaani',
    amount: '€3,360',
    low: 2086,
    high: 4826,
    basis: /heat is at typical.*Kajaanin Vesi Jan\s2023/,
  },
]

test.describe('five answers give a whole total with a range', () => {
  for (const { name, amount, low, high, basis } of HOUSES) {
    test(`for a house in ${name}`, async ({ page, open }) => {
      await open()
      await answer(page, name, 'House', '120', '3')
      await expect(card(page).locator('h2')).toHaveText('Water and heat, Dec 2026 – Nov 2027')
      await expect(card(page).locator('.figure')).toHaveText(`about ${amount} a year`)
      await expect(note(page)).toContainText(basis)
      // Rounded outwards to ten euros, from ends that are worked above to within one.
      const shown = await shownRange(page)
      expect([low - 1, low + 1].map((end) => Math.floor(end / 10) * 10)).toContain(shown.low)
      expect([high - 1, high + 1].map((end) => Math.ceil(end / 10) * 10)).toContain(shown.high)
    })
  }

  test('for a terrace in Oulu, whose meter is marked as a guess', async ({ page, open }) => {
    await open()
    await answer(page, 'Oulu', 'Terrace', '900', '28')
    // Water (1 150 m³ × 4.09 + 2 × 313.59) × 108.0875 / 103.88 = 5 547. Heat 156 MWh at 0.83 m³/h:
    // 156 × 73.96 × 1.0345 + (2 459.80 + 4 944.70 × 0.03 / 2) × 103.5875 / 99.99 = 14 561.
    await expect(card(page).locator('.figure')).toHaveText('about €20,100 a year')
    await expect(card(page).locator('h2')).toContainText('Water and heat')
    await expect(note(page)).not.toContainText('typical')
    const guessed = await shownRange(page)
    expect(guessed.low).toBeLessThan(20_100)
    expect(guessed.high).toBeGreaterThan(20_100)

    const meter = field(page, 'Water meter size')
    await expect(meter.locator('option:checked')).toHaveText('25–32 mm (our guess)')
    await expect(meter).toHaveAccessibleDescription(/Usual for a building of this kind/)
    await meter.selectOption('32')
    await expect(meter).not.toHaveAccessibleDescription(/Usual for a building of this kind/)
    await expect(total(page)).toHaveText('€20,100')
    expect((await shownRange(page)).low).toBeGreaterThan(guessed.low)
  })

  test('for a flat in Helsinki, by the month', async ({ page, open }) => {
    await open()
    await answer(page, 'Helsinki', 'A flat', '55', '2')
    // Water (82 m³ × 4.45 + 82 / 5 000 × 12 × 2.5 × 3 000 × 0.0311) × 1.080875 = 444.03.
    // Heat 55 / 0.85 × 100 × 3 878 × 0.955 / 4 233 / 0.95 = 5 959 kWh, and 1 914 for hot water.
    // Energy 7.9 MWh × 96.62, Helen's prices weighted by use, × 1.034 = 789.3. The block's fee at
    // 218 kW is (87 × 74 + 123 × 55 + 8 × 32) × 1.255 × 1.0253, and 7.9 / 600 of it is 228.0.
    // 1 461.3 a year is 121.8 a month.
    await expect(card(page).locator('.figure')).toHaveText('about €122 a month')
    await expect(card(page).locator('h2')).toContainText('Water and heat')
    await expect(card(page).locator('.facts')).toContainText('€1,460 a year')
    const { low, high } = await shownRange(page)
    expect(low).toBeLessThan(122)
    expect(high).toBeGreaterThan(122)
    expect(high, 'the range is by the month too').toBeLessThan(2 * 122)
    await expect(note(page)).toContainText('paid through the housing company’s charges')
    // A flat has no utility's bill to copy.
    await expect(button(page, 'Add a bill')).toHaveCount(0)
    await button(page, 'Give your own water use').click()
    await page.keyboard.type('60')
    await expect(field(page, 'Water use a year')).toHaveValue('60')
    await expect(button(page, 'Give your own water use')).toHaveCount(0)
    // It stays with the next home too, so the answer names it.
    await fill(page, { Town: 'Turku' })
    await expect(note(page)).toContainText('The yearly use is the one that you gave: 60 m³.')
  })
})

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

test('a block of 54 m² is questioned, and can become a flat', async ({ page, open }) => {
  await open()
  await kind(page, 'Block of flats').check()
  await fill(page, { 'Floor area': '54' })
  await expect(field(page, 'Floor area')).toHaveAccessibleDescription(/the size of one dwelling/)
  await expect(total(page)).toBeVisible()
  await button(page, 'Price one flat instead').click()
  await expect(kind(page, 'A flat')).toBeChecked()
  await expect(field(page, 'Area of the flat')).toHaveValue('54')
  await expect(page.locator('.form .doubt')).toHaveCount(0)
})

test('60 people in 140 m² are questioned', async ({ page, open }) => {
  await open()
  await fill(page, { 'Floor area': '140', People: '60' })
  await expect(field(page, 'People')).toHaveAccessibleDescription(
    /60 people in 140\sm² is very many/,
  )
  await expect(total(page)).toBeVisible()
  await fill(page, { People: '6' })
  await expect(page.locator('.form .doubt')).toHaveCount(0)
})

test('typical prices are named as such, and one’s own give the cents', async ({ page, open }) => {
  await open()
  await fill(page, { Town: 'Rovaniemi' })
  await expect(note(page)).toContainText('Water is at typical Finnish prices')
  await fill(page, { 'Water use a year': '120', 'Heat use a year': '20' })
  await expect(card(page)).toContainText(/about.*range/)

  await openFold(page, 'Enter the prices from your bill')
  const [water, heat] = [0, 1].map((index) => page.locator('.own-prices').nth(index))
  await fill(water, {
    'Water price': '2.11',
    'Wastewater price': '3.07',
    'Basic fee as a whole': '10.01',
  })
  await expect(note(page)).toContainText('so heat is at typical Finnish prices')
  // A line is marked only where those of one service differ.
  await expect(page.locator('.line .tag')).toHaveCount(0)
  await fill(heat, { 'Energy price': '90' })
  await expect(page.locator('.line .tag.typical')).toHaveText(['estimated price'])
  await expect(page.locator('.line:has(.tag.typical)')).toContainText('Basic fee')
  await fill(heat, { 'Basic fee as a whole': '40.50' })
  // 12 × (21.10 + 30.70 + 10.01) + 20 × 90 + 12 × 40.50
  await expect(total(page)).toHaveText('€3,027.72')
  await expect(card(page)).not.toContainText(/about|range/)
  await expect(note(page)).toContainText(
    'The prices are your own, and are taken to hold for the whole period.',
  )
  await expect(note(page)).not.toContainText('typical Finnish prices')
})

test('a line’s working shows the printed price, the index factor and both sources', async ({
  page,
  open,
}) => {
  await open('#water')
  await fill(page, { 'Water use a year': '180', Period: '2027-01' })
  await expect(note(page)).toContainText(
    'Old prices are brought forward by the national price index',
  )
  const line = page.locator('.line').first()
  await line.locator('summary').click()
  // 30.75 × 108.47 / 100 = 33.35
  await expect(line.locator('.sum')).toContainText('15 m³ × 2.05 €/m³ × 1.084700 = €33.35')
  await expect(line.locator('.terms')).toContainText(
    /Change in the price index, 2025–2027\s*108\.47 ÷ 100\.00 = 1\.084700/,
  )
  await expect(line).toContainText('Source: HSY’s announcement of its 2025 prices')
  await expect(line.getByRole('link', { name: /Statistics Finland/ })).toHaveAttribute(
    'href',
    /^https:\/\/pxdata\.stat\.fi\//,
  )
  await expect(line).toContainText('The index for 2027 is our projection')
})

test('the period is chosen beside the total, and any other under More options', async ({
  page,
  open,
}) => {
  await open()
  await page.getByRole('checkbox', { name: 'The building has district heating' }).uncheck()
  await fill(page, { 'Water use a year': '240' })
  const period = field(card(page), 'Period')
  await expect(period.locator('option')).toHaveText(['Next 12 months', 'This year', 'Next year'])
  await expect(field(page, 'Month')).toHaveCount(0)
  // As printed, 492.00 + 576.00 + 195.96 = 1 263.96. Each line is indexed and rounded to the euro:
  // 511 + 598 + 204 at 1.0388, 534 + 625 + 213 at 1.0847, and 532 + 623 + 212 at 1.080875.
  for (const [label, months, euros] of [
    ['This year', 'Jan 2026 – Dec 2026', '€1,313'],
    ['Next year', 'Jan 2027 – Dec 2027', '€1,372'],
    ['Next 12 months', 'Dec 2026 – Nov 2027', '€1,367'],
  ]) {
    await period.selectOption({ label })
    await expect(card(page).locator('h2')).toHaveText(`Water only, ${months}`)
    await expect(page.locator('.foot dd').first()).toHaveText(euros)
  }

  await startIn(page, '2025-01')
  await expect(total(page)).toHaveText('€1,263.96')
  await goTo(page, 'Water')
  await expect(period.locator('option:checked')).toHaveText('From Jan 2025')
  await period.selectOption({ label: 'This year' })
  await expect(total(page)).toHaveText('€1,310')
  await openFold(page, 'More options')
  await expect(field(page, 'Year')).toHaveValue('2026')
})

test('the outlook projects the coming year, with the last publication a click away', async ({
  page,
  open,
}) => {
  await open('#outlook')
  await expect(card(page).locator('h2')).toContainText('Dec 2026 – Nov 2027')
  await expect(note(page)).toContainText(
    'These twelve months are our projection, not the utility’s prices.',
  )
  // Helen publishes for January and July.
  await expect(note(page)).toContainText('The next prices are due for Jan 2027.')
  const chart = page.locator('.chart').first()
  await expect(chart).toContainText('Our projection of the energy price')
  await expect(chart.locator('svg text:visible').filter({ hasText: /^20\d\d$/ })).toHaveText([
    '2026',
    '2027',
  ])
  const row = (month: string) => page.getByRole('row', { name: month }).getByRole('cell').first()
  await expect(page.locator('tr.group')).toHaveText(['Our projection, with its range'])
  // 109.95 × 101.03 / 99.99 = 111.09 ± 9 %, and 121.75 × 103.82 / 99.99 = 126.41 ± 9 % × √2
  await expect(row('Dec 2026')).toHaveText('111 101–122')
  await expect(row('Jan 2027')).toHaveText('126 110–143')

  await button(page, 'Show the prices published for Jan 2025').click()
  await expect(card(page).locator('h2')).toContainText('Jan 2025 – Dec 2025')
  await expect(page.locator('tr.group')).toHaveText(['Confirmed prices', 'Forecast'])
  await expect(row('Jan 2025')).toHaveText('121.75')
  await expect(note(page)).not.toContainText('our projection')
  await button(page, 'Show the twelve months from now').click()
  await expect(row('Dec 2026')).toBeVisible()
})

test('water alone is compared with the water of a home that has both', async ({ page, open }) => {
  await open()
  await startIn(page, '2025-01')
  await fill(page, { 'Water use a year': '180' })
  await goTo(page, 'Compare')
  await button(page, 'Keep this scenario').click()
  await goTo(page, 'Home')
  await page.getByRole('checkbox', { name: 'The building has district heating' }).uncheck()
  await fill(page, { 'Water use a year': '120' })
  await goTo(page, 'Compare')

  await expect(page.getByText(/Not every scenario has heat.*for water only/)).toBeVisible()
  await expect(page.locator('.cards > li')).toContainText(['Water only', '+ Heat €'])
  // 60 m³ × (2.05 + 2.40), between 12 × (20.50 + 24.00 + 16.33) and 12 × (30.75 + 36.00 + 16.33)
  await expect(page.getByText('Water: €267.00 more than the current one')).toBeVisible()
  await expect(page.getByRole('heading', { name: 'Side by side: water only' })).toBeVisible()
  await expect(page.getByRole('row', { name: /^Year/ }).getByRole('cell')).toHaveText([
    '€729.96',
    '€996.96 +€267.00',
  ])
})

test('Oulu, which has no connection list, is shown no fee', async ({ page, open }) => {
  await open()
  await fill(page, { Town: 'Oulu' })
  await goTo(page, 'Connection')
  await expect(card(page)).toContainText(
    'Oulu: we have no list of connection fees, for water or for heat.',
  )
  await expect(note(page)).toContainText('ask your utility')
  await expect(field(page, 'Utility')).toHaveValue('')
  await expect(page.locator('main')).not.toContainText('€')
})

test('the rise in water costs is mentioned under water and not under heat', async ({
  page,
  open,
}) => {
  const rise = field(page, 'Yearly price rise')
  await open('#water')
  await openFold(page, 'More options')
  await expect(rise).toHaveAccessibleDescription(/Water costs have lately risen/)
  for (const view of ['Heat', 'Outlook']) {
    await goTo(page, view)
    await expect(card(page).locator('h2')).toContainText('Helen')
    await openFold(page, 'More options')
    await expect(rise).toHaveAccessibleDescription(/For old prices only/)
    await expect(rise).not.toHaveAccessibleDescription(/water/i)
  }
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

test('the home view fetches only the chosen town’s tariffs', async ({ page, open }) => {
  const newlyFetched = watchTariffs(page)
  await open()
  expect(await newlyFetched()).toEqual(['helen-home', 'hsy-water'])
  await fill(page, { Town: 'Oulu' })
  await expect(note(page)).toContainText(/Oulun Vesi.*Oulun Energia/)
  expect(await newlyFetched()).toEqual(['oulu-heat', 'oulu-water'])
  await fill(page, { Town: 'Jyväskylä' })
  await expect(note(page)).toContainText('Alva’s mean price')
  expect(await newlyFetched()).toEqual([])
})

test('a return visit fetches only the saved town’s tariffs', async ({ page, open }) => {
  await open()
  await fill(page, { Town: 'Oulu' })
  await expect(note(page)).toContainText('Oulun Vesi')
  const newlyFetched = watchTariffs(page)
  await page.reload()
  expect(await newlyFetched()).toEqual(['oulu-heat', 'oulu-water'])
})

for (const [when, name, file, amount] of [
  ['a new town’s', 'Kajaani', 'kajaani-water', '€3,360'],
  ['the opening', 'Espoo', 'hsy-water', '€2,920'],
]) {
  test(`${when} tariff that fails is reported, and can be tried again`, async ({ page, open }) => {
    await page.route(`**/${file}-*.json`, (route) => route.abort())
    await open()
    await answer(page, name, 'House', '120', '3')
    const alert = page.getByRole('alert')
    await expect(alert).toContainText('A price list could not be loaded')
    await expect(total(page)).toHaveCount(0)
    await page.unrouteAll()
    await button(alert, 'Try again').click()
    // As in HOUSES.
    await expect(total(page)).toHaveText(amount)
    await expect(alert).toHaveCount(0)
  })
}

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

test('the frozen version 1 link opens with its cents', async ({ page, open }) => {
  await open(`#home/${readFileSync('test/scenario/frozen/link-1.txt', 'utf8').trim()}`)
  await expect(town(page)).toHaveValue('Helsinki')
  await expect(field(page, 'Decade built')).toHaveValue('1970')
  await expect(card(page).locator('h2')).toHaveText('Water and heat, Jan 2025 – Dec 2025')
  await expect(kind(page, 'Without VAT')).toBeChecked()
  await kind(page, 'With VAT').check()
  // 12 × (15 × 2.20 + 15 × 2.40 + 16.33), and 2 MWh × 960 € of pasted prices + 900
  await expect(total(page)).toHaveText('€3,843.96')
})
