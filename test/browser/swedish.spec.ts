import type { Page } from '@playwright/test'
import {
  button,
  expect,
  field,
  fill,
  goByAddress,
  openFold,
  overflow,
  test,
  total,
} from './support/fixtures.ts'

const FINNISH = /maksu|hinta|hinna|kerroin|kerrosala|vesi\b|veden|lämpö|osuus|alkaen|HSY|\balv\b/i

/** Closed lines hold their workings only once they have been opened. */
async function openedLines(page: Page) {
  const lines = page.locator('.line summary')
  await expect(lines.first()).toBeVisible()
  for (const line of await lines.all()) await line.click()
  await expect(page.locator('.terms').first()).toBeVisible()
  return (await page.locator('.line').allInnerTexts()).join('\n')
}

test('the site prices HSY’s water in Swedish', async ({ page, open }) => {
  await open('?lang=sv#water')
  await fill(page, { 'Vattenförbrukning per år': '180 kubikmeter per år' })
  await openFold(page, 'Fler val')
  await fill(page, { År: '2017', Månad: '1' })
  // A month with VAT at 24 %: 15 × 1.13 gives 21.02, 15 × 1.39 gives 25.85, and
  // 3 × 175 × 0.0158 gives 10.29. 12 × 57.16 = 685.92
  await expect(total(page)).toHaveText('685,92 €')
  await expect(page.locator('html')).toHaveAttribute('lang', 'sv')
  await expect(page.locator('.total')).toContainText('HRM')
})

for (const building of ['Egnahemshus', 'Helt höghus', 'En lägenhet']) {
  test(`no Finnish is left in HSY’s and Helen’s lines: ${building}`, async ({ page, open }) => {
    await open('?lang=sv')
    await page.getByRole('radio', { name: building }).check()
    for (const [view, line] of [
      ['#water', 'Bruksavgift för vatten'],
      ['#heat', 'Energiavgift'],
    ] as const) {
      await goByAddress(page, view)
      await expect(page.locator('h1')).toHaveText(view === '#water' ? /Vatten/ : /Fjärrvärme/)
      const lines = await openedLines(page)
      expect(lines).toContain(line)
      expect(lines).toContain('Prisindexets förändring')
      expect(lines.includes('lägenhetens andel')).toBe(building === 'En lägenhet')
      expect(lines).not.toMatch(FINNISH)
    }
  })
}

test('the embed speaks its page’s Swedish', async ({ page, embed }) => {
  const element = '<taksa-estimator tariff="hsy-water" from="2017-01" usage="0"></taksa-estimator>'
  await embed(`SCRIPT${element}`, { lang: 'sv-FI' })
  await field(page, 'Våningsyta').fill('90')
  // 12 × 3 × 100 × 0.0158 × 1.24, each month rounded to 5.88
  await expect(total(page)).toHaveText('70,56 €')
  expect(await openedLines(page)).not.toMatch(FINNISH)
})

test('so does the iframe page', async ({ page, open }) => {
  await open('embed.html?tariff=hsy-water&lang=sv')
  await expect(field(page, 'Våningsyta')).toBeVisible()
  await expect(page.locator('html')).toHaveAttribute('lang', 'sv')
})

test('a change to Swedish renames the town, fetches no tariff, and is kept', async ({
  page,
  open,
}) => {
  await open('?lang=fi')
  await page.waitForLoadState('networkidle')
  const asked: string[] = []
  page.on('request', (request) => asked.push(request.url()))
  await button(page, 'På svenska').click()
  await expect(field(page, 'Kommun')).toHaveValue('Helsingfors')
  await expect(button(page, 'Suomeksi')).toBeFocused()
  expect(asked.filter((url) => /hsy|helen/.test(url))).toEqual([])
  await fill(page, { Kommun: 'Espoo' })
  await open()
  await expect(field(page, 'Kommun')).toHaveValue('Esbo')
})

test.describe('in a Swedish browser', () => {
  test.use({ locale: 'sv-FI' })
  test('the site opens in Swedish', async ({ page, open }) => {
    await open()
    await expect(page.locator('h1')).toHaveText('Vad kostar vatten och värme?')
  })
})

for (const language of ['fi', 'en']) {
  test(`a visit in ${language} downloads no Swedish texts`, async ({ page, open, embed }) => {
    const bodies: Promise<string>[] = []
    page.on('response', (response) => bodies.push(response.text().catch(() => '')))
    await open(`?lang=${language}#water`)
    await openedLines(page)
    await page.waitForLoadState('networkidle')
    await Promise.all(bodies)
    await embed('SCRIPT<taksa-estimator tariff="helen-home"></taksa-estimator>', { lang: language })
    await expect(total(page)).toBeVisible()
    const downloaded = (await Promise.all(bodies)).join()
    expect(downloaded).toContain('Perusmaksun yksikköhinta')
    expect(downloaded.match(/[Gg]rundavgift|HRM|Statistikcentralen|prisökning/)).toBeNull()
  })
}

for (const language of ['fi', 'sv', 'en']) {
  test(`the header fits a phone of 320 px in ${language}`, async ({ page, open }) => {
    await page.setViewportSize({ width: 320, height: 640 })
    await open(`?lang=${language}`)
    await expect(page.locator('header button')).toHaveCount(2)
    const boxes = await page
      .locator('header :is(button, a)')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()))
    // Two rows: the languages, and the tabs. A text that wraps would be taller.
    expect(new Set(boxes.map(({ top }) => top)).size).toBe(2)
    expect(boxes.at(-1).height).toBeLessThan(30)
    expect(await overflow(page)).toBeLessThanOrEqual(0)
  })
}
