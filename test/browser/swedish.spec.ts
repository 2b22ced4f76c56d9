import { existsSync, readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import type { Page } from '@playwright/test'
import { button, expect, field, fill, overflow, test, total } from './support/fixtures.ts'

const FINNISH = /maksu|hinta|hinna|kerroin|kerrosala|vesi\b|veden|lämpö|osuus|alkaen|HSY|\balv\b/i

/** Closed lines hold their workings only once they have been opened. */
async function openedLines(page: Page) {
  const lines = page.locator('.line summary')
  await expect(lines.first()).toBeVisible()
  for (const line of await lines.all()) await line.click()
  await expect(page.locator('.terms').first()).toBeVisible()
  return (await page.locator('.line').allInnerTexts()).join('\n')
}

test('the embed speaks its page’s Swedish, and so does the iframe page', async ({
  page,
  embed,
  open,
}) => {
  const element = '<taksa-estimator tariff="hsy-water" from="2017-01" usage="0"></taksa-estimator>'
  await embed(`SCRIPT${element}`, { lang: 'sv-FI' })
  await field(page, 'Våningsyta').fill('90')
  // 12 × 3 × 100 × 0.0158 × 1.24, each month rounded to 5.88
  await expect(total(page)).toHaveText('70,56 €')
  expect(await openedLines(page)).not.toMatch(FINNISH)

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

test('a visit fetches the texts of its own language only', async ({ page, open, embed }) => {
  const fetched: Promise<string[]>[] = []
  page.on('response', (response) => {
    const [, name] = /\/([a-z]+)-[\w-]{8}\.json$/.exec(response.url()) ?? []
    if (!name || !existsSync(`locales/en/${name}.json`)) return
    // A built file's name does not tell its language.
    const textsIn = (language: string) =>
      JSON.parse(readFileSync(`locales/${language}/${name}.json`, 'utf8'))
    const languagesOf = (texts: unknown) =>
      ['fi', 'sv', 'en'].filter((each) => isDeepStrictEqual(texts, textsIn(each)))
    fetched.push(response.json().then(languagesOf))
  })
  async function newlyFetched() {
    await expect(total(page)).toBeVisible()
    await page.waitForLoadState('networkidle')
    return [...new Set((await Promise.all(fetched.splice(0))).flat())]
  }

  await open('?lang=fi#water')
  expect(await newlyFetched()).toEqual(['fi'])
  await embed('SCRIPT<taksa-estimator tariff="helen-home"></taksa-estimator>', { lang: 'en' })
  expect(await newlyFetched()).toEqual(['en'])
})

test.describe('in a Swedish browser of 320 px', () => {
  test.use({ locale: 'sv-FI', viewport: { width: 320, height: 640 } })

  test('the site opens in Swedish, and the header fits in each language', async ({
    page,
    open,
  }) => {
    await open()
    await expect(page.locator('h1')).toHaveText('Vad kostar vatten och värme?')
    for (const [language, switchTo] of [['sv'], ['fi', 'Suomeksi'], ['en', 'In English']]) {
      if (switchTo) await button(page, switchTo).click()
      await expect(page.locator('html')).toHaveAttribute('lang', language)
      await expect(page.locator('header button')).toHaveCount(2)
      const boxes = await page
        .locator('header :is(button, a)')
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()))
      // Two rows: the languages, and the tabs. A text that wraps would be taller.
      expect(new Set(boxes.map(({ top }) => top)).size).toBe(2)
      expect(boxes.at(-1).height).toBeLessThan(30)
      expect(await overflow(page)).toBeLessThanOrEqual(0)
    }
  })
})
