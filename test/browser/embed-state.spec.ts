import type { Page } from '@playwright/test'
import { button, expect, field, test, total } from './support/fixtures.ts'
import { hourlyHeat } from './support/meter-file.ts'
import { retype, setAttribute, usage } from './support/steps.ts'
import { spreadUnevenly } from './support/uneven-use.ts'

const estimator = (page: Page) => page.locator('taksa-estimator')

/** HSY's list of 2017 with 180 m³ and 175 m² is 685.92, of which 123.48 does not hang on the use. */
const HSY = '<taksa-estimator tariff="hsy-water" from="2017-01" usage="0"></taksa-estimator>'

test.describe('what was typed survives', () => {
  test.beforeEach(async ({ page, embed }) => {
    await embed(`SCRIPT${HSY}<aside></aside>`)
    await retype(usage(page), '180')
    await expect(total(page)).toHaveText('€685.92')
  })

  test('a move of the element', async ({ page }) => {
    await estimator(page).evaluate((node) => document.querySelector('aside')!.append(node))
    await expect(usage(page.locator('aside'))).toHaveValue('180')
    await expect(total(page)).toHaveText('€685.92')
    await retype(usage(page), '0')
    await expect(total(page)).toHaveText('€123.48')
  })

  test('being taken out and put back later', async ({ page }) => {
    const element = (await estimator(page).elementHandle())!
    await element.evaluate((node) => node.remove())
    await expect.poll(() => element.evaluate((node) => node.shadowRoot!.textContent)).toBe('')
    await element.evaluate((node) => document.querySelector('aside')!.append(node))
    await expect(usage(page.locator('aside'))).toHaveValue('180')
    await expect(total(page)).toHaveText('€685.92')
    await retype(usage(page), '0')
    await expect(total(page)).toHaveText('€123.48')
  })

  test('a change of language while offline', async ({ page, context }) => {
    await spreadUnevenly(page)
    await expect(page.locator('rect.bar').first()).toBeVisible()
    await context.setOffline(true)
    await setAttribute(estimator(page), 'lang', 'fi')
    await expect(page.getByRole('alert')).toContainText('The other language could not be loaded')
    await expect(usage(page)).toHaveValue('180')
    await expect(total(page)).toHaveText('€685.92')
    await context.setOffline(false)
    await button(page, 'Try again').click()
    await expect(field(page, 'Vedenkulutus vuodessa')).toHaveValue('180')
    await expect(total(page)).toHaveText('685,92 €')
    await expect(page.getByRole('alert')).toHaveCount(0)
  })
})

test('a typed input survives a change to another key of `inputs`', async ({ page, embed }) => {
  const inputs = (returnTemperature: number) => JSON.stringify({ power: 100, returnTemperature })
  await embed(
    `SCRIPT<taksa-estimator tariff="helen-property" from="2026-01" usage="0" inputs='${inputs(50)}'></taksa-estimator>`,
  )
  await expect(field(page, 'Usage power')).toHaveValue('100')
  await retype(field(page, 'Usage power'), '120')
  // (6438 + 55 × 33) × 1.255, × 1.15 at 50 °C and × 1 at 40 °C
  await expect(total(page)).toHaveText('€11,911.14')
  await setAttribute(estimator(page), 'inputs', inputs(40))
  await expect(total(page)).toHaveText('€10,357.52')
  await expect(field(page, 'Usage power')).toHaveValue('120')
})

test('it neither reads nor changes the settings of a host’s zod', async ({ page, embed, host }) => {
  host.files.set(
    '/zod.js',
    `window.touched = []
    for (const name of ['__zod_globalConfig', '__zod_globalRegistry']) {
      const settings = {}
      Object.defineProperty(globalThis, name, {
        get: () => (touched.push('get ' + name), settings),
        set: () => touched.push('set ' + name),
      })
    }`,
  )
  await embed(
    '<script src="/zod.js"></script>SCRIPT<taksa-estimator tariff="helen-property"></taksa-estimator>',
  )
  await retype(field(page, 'Usage power'), '12o')
  await expect(field(page, 'Usage power')).toHaveAttribute('aria-invalid', 'true')
  await button(page, 'Bring in meter data').click()
  await page.getByLabel('Choose a file').setInputFiles(hourlyHeat())
  await expect(page.locator('dialog rect.bar').first()).toBeVisible()
  await button(page, 'Use this data').click()
  await button(page, 'It is right, use it').click()
  // 75.12 × 121.75 + 67.68 × 121.47 + 12 704.93 × 2 / 12
  await expect(total(page)).toHaveText('€19,484.44')
  await expect(page.getByText('Cost by month, as a table')).toBeVisible()
  expect(await page.evaluate('touched')).toEqual([])
  // The trap does record a read.
  expect(await page.evaluate('__zod_globalConfig, touched')).toEqual(['get __zod_globalConfig'])
})
