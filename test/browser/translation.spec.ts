import type { Page } from '@playwright/test'
import {
  button,
  expect,
  field,
  fill,
  goTo,
  openFold,
  test as base,
  total,
} from './support/fixtures.ts'
import { hourlyHeat } from './support/meter-file.ts'
import { HSY_180 } from './support/prices.ts'
import { clearAll, keepAs, retype, undo, usage } from './support/steps.ts'
import { translate } from './support/translation.ts'

type Step = (page: Page) => Promise<unknown>

/** Charts and hints follow a pause in typing. */
const PAUSE = 450

const calculator = (page: Page) => page.locator('.taksa').first()
const pick = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).check()

async function openEveryFold(page: Page) {
  await expect(page.locator('.total, .cards').first()).toBeVisible()
  const closed = page.locator('details:not([open]) > summary:visible')
  do {
    await closed.evaluateAll((all) => all.forEach((each: HTMLElement) => each.click()))
    await page.waitForTimeout(PAUSE)
  } while ((await closed.count()) > 0)
}

const test = base.extend<{ follow: (steps: Record<string, Step>) => Promise<void> }>({
  /**
   * Translates the open page and takes page step in it. React can then go wrong in two ways: it
   * writes to a text that was replaced, or it throws as it removes one.
   */
  async follow({ page }, use) {
    const errors: string[] = []
    page.on('console', (message) => {
      if (/NotFoundError/.test(message.text())) errors.push(message.text())
    })
    await use(async (steps) => {
      const unseenTexts = await translate(calculator(page))
      for (const [name, step] of Object.entries(steps)) {
        await test.step(name, async () => {
          await step(page)
          await page.waitForTimeout(PAUSE)
          expect([...(await unseenTexts()), ...errors]).toEqual([])
        })
      }
      // Neither the words nor the figures were kept from the translator.
      await expect(page.locator('label font font').first()).toBeAttached()
      await expect(page.locator('[translate=no]:not(input, textarea, ul, .brand)')).toHaveCount(0)
    })
  },
})

test.describe('a translated page stays live', () => {
  test('in the home view', async ({ page, open, follow }) => {
    await open()
    await follow({
      'open the folds': openEveryFold,
      async 'describe a house'(page) {
        await fill(page, { Town: 'Espoo', 'Decade built': '2000' })
        await retype(field(page, 'Floor area'), '120')
        await retype(field(page, 'People'), '3')
        // Water 808.20 and typical heat 2 110.57, as worked in test/features/cost/homes.test.tsx.
        await expect(total(page)).toHaveText('€2,920')
        await expect(page.locator('.total [role=status]')).toContainText('€2,920')
      },
      'mistype a town': async (page) => {
        await retype(page.getByRole('combobox', { name: 'Town' }), 'Ouxx')
        await page.keyboard.press('Tab')
      },
      'mistype a number': async (page) => {
        await retype(field(page, 'People'), '3o')
        await expect(field(page, 'People')).toHaveAttribute('aria-invalid', 'true')
      },
      'make it an unlikely one': (page) => retype(field(page, 'People'), '40'),
      async 'move to a flat in Oulu'(page) {
        await fill(page, { Town: 'Oulu', People: '2' })
        await pick(page, 'A flat')
      },
      'leave out heat': (page) => fill(page, { 'How is it heated?': 'none' }),
      clear: clearAll,
      undo,
      'change the language': async (page) => {
        await button(page, 'Suomeksi').click()
        await expect(page.locator('html')).toHaveAttribute('lang', 'fi')
      },
    })
    await expect(total(page).locator('font font')).toBeVisible()
  })

  test('in the water view and the comparison', async ({ open, follow }) => {
    await open('#water')
    await follow({
      'open the folds': openEveryFold,
      async 'type the use'(page) {
        await usage(page).pressSequentially('180')
        await expect(total(page)).toHaveText(HSY_180)
      },
      async 'type prices'(page) {
        await fill(page, {
          'Water price': '2',
          'Wastewater price': '3',
          'These prices hold for': '2027-12',
        })
        await field(page, 'Basic fee as a whole').pressSequentially('10')
        // 180 × 5 + 12 × 10
        await expect(total(page)).toHaveText('€1,020.00')
      },
      'drop them': (page) => button(page, 'Go back to the list’s prices').click(),
      undo,
      'leave out VAT': (page) => pick(page, 'Without VAT'),
      'type another unit': (page) => retype(usage(page), '18 kWh'),
      'type too little': (page) => retype(usage(page), '3'),
      async 'go by month in Kajaani'(page) {
        await fill(page, { Utility: 'kajaani-water', 'Water use a year': '120' })
        await pick(page, 'By month')
      },
      async 'keep it'(page) {
        await keepAs(page, 'Cottage')
        await openEveryFold(page)
      },
      'put VAT back': (page) => pick(page, 'With VAT'),
      'leave one out': (page) => page.getByLabel('In the comparison').first().uncheck(),
      'remove the other': (page) =>
        page
          .getByRole('button', { name: /^Remove ?:/ })
          .first()
          .click(),
      'bring it back': undo,
    })
  })

  test('in the heat view and the meter dialog', async ({ open, follow }) => {
    await open('#heat')
    await follow({
      async 'pick a utility'(page) {
        await fill(page, { Utility: 'helen-property' })
        await openEveryFold(page)
      },
      'type the power': (page) => retype(field(page, 'Usage power'), '120'),
      async 'point at a chart'(page) {
        const chart = page.locator('.drawing').first()
        await chart.hover({ position: { x: 120, y: 100 } })
        await expect(page.locator('.tip')).toBeVisible()
        await chart.hover({ position: { x: 320, y: 100 } })
      },
      async 'read a file'(page) {
        await button(page, 'Bring in meter data').click()
        await page.getByLabel('Choose a file').setInputFiles(hourlyHeat())
        await expect(button(page, 'Use this data')).toBeVisible()
      },
      'misread it': (page) => fill(page, { 'The file’s unit': '"Wh"' }),
      async 'use it'(page) {
        await fill(page, { 'The file’s unit': '"kWh"' })
        await expect(page.getByRole('dialog')).toContainText('130 kW')
        await button(page, 'Use this data').click()
        await button(page, 'It is right, use it').click()
        // As worked in meter.spec.ts.
        await expect(total(page)).toHaveText('€19,670')
      },
      undo,
    })
  })

  test('in the outlook, the connection and the editor', async ({ open, follow }) => {
    await open('#outlook')
    await follow({
      'open the folds': openEveryFold,
      'paste too few prices': (page) =>
        field(page, 'Twelve prices, €/MWh').fill('100\n'.repeat(11)),
      async 'paste twelve'(page) {
        await field(page, 'Twelve prices, €/MWh').fill('100\n'.repeat(12))
        await button(page, 'Use these prices').click()
      },
      'pick a utility': (page) => fill(page, { Utility: 'helen-property' }),
      'type the power': (page) => retype(field(page, 'Usage power'), '120'),
      async 'open the connection'(page) {
        await goTo(page, 'Connection')
        await fill(page, { Utility: 'kajaani-water', Year: '2020', 'Property type': 'flats' })
        await openEveryFold(page)
      },
      'mistype the area': (page) => retype(field(page, 'Floor area'), '-1'),
      async 'price a change'(page) {
        await retype(field(page, 'Floor area'), '2000')
        await pick(page, 'An extension or change')
        await retype(
          field(page.getByRole('group', { name: 'After the change' }), 'Floor area'),
          '2500',
        )
        // As in test/features/cost/utilities.test.tsx.
        await expect(total(page)).toHaveText('€9,955.20')
      },
      'open the editor': (page) =>
        page.getByRole('link', { name: 'Put the calculator on your site' }).click(),
      'pick a list': (page) => fill(page, { 'Start from a list that we have': 'oulu-water' }),
      'add prices': (page) => button(page, 'Add next year’s prices').click(),
      'type a slip': (page) => retype(field(page, 'Water price'), '17.9'),
    })
  })

  test('in the bill check', async ({ open, follow }) => {
    await open('#bill')
    await follow({
      'open the folds': openEveryFold,
      async 'copy a bill'(page) {
        await fill(page, { 'First day': '1.7.2026', 'Last day': '30.9.2026' })
        await field(page, 'Use in the period').pressSequentially('41')
        await fill(page, {
          'Water price': '2.20',
          'Wastewater price': '2.58',
          'Basic fee': '17.60',
        })
        // 41 × (2.20 + 2.58) + 3 × 17.60
        await expect(total(page)).toHaveText('€248.78')
      },
      async 'give too large a total'(page) {
        await field(page, 'Total on the bill').pressSequentially('260')
        await expect(page.locator('.total .figure')).toHaveText('€11.22 more on the bill')
      },
      async 'give the right one'(page) {
        await retype(field(page, 'Total on the bill'), '248.78')
        await expect(total(page)).toHaveText('The sum adds up')
      },
      async 'correct the year'(page) {
        await button(page, 'Use this bill in my estimate').click()
        await expect(page.locator('.total')).toContainText('Water for 2026:')
      },
      'mistype a day': (page) => retype(field(page, 'Last day'), '31.9.2026'),
      'turn to heat': (page) => pick(page, 'District heat'),
    })
  })

  test('in the budget', async ({ open, follow }) => {
    await open('#budget')
    await follow({
      'open the folds': openEveryFold,
      async 'describe a company'(page) {
        await field(page, 'Name of the housing company').pressSequentially('As Oy Koivu')
        await pick(page, 'Block of flats')
        await retype(field(page, 'Dwellings'), '24')
        await expect(calculator(page)).toContainText('24 dwellings')
      },
      'type the use': (page) => usage(page).pressSequentially('2400'),
      async 'take this year'(page) {
        await fill(page.locator('.total'), { Year: '2026' })
        await expect(page.locator('.total h2')).toHaveText('Water and heat budget 2026')
        await expect(total(page)).toBeVisible()
      },
      'leave out VAT': (page) => pick(page, 'Without VAT'),
      'leave out heat': (page) => fill(page, { 'How is it heated?': 'none' }),
    })
  })

  test('in the heating view', async ({ open, follow }) => {
    await open('#heating')
    await follow({
      async 'burn oil'(page) {
        await fill(page, { 'How is it heated?': 'oil', 'Price of oil': '1.50' })
        await field(page, 'Oil a year').pressSequentially('2400')
        await expect(page.locator('.details')).toContainText('€3,600')
      },
      async 'add a quote'(page) {
        await page.locator('summary').filter({ hasText: 'Ground source' }).click()
        await field(page, 'Price in your quote').pressSequentially('8000')
        await expect(total(page)).toContainText('Changing to ground source is cheaper')
        await openEveryFold(page)
      },
      async 'make oil cheap'(page) {
        await retype(field(page, 'Price of oil'), '0.40')
        await expect(total(page)).toContainText('Staying on oil is cheaper')
      },
      async 'give pellets in kilograms'(page) {
        await fill(page, { 'How is it heated?': 'pellets' })
        await field(page, 'Pellets a year').pressSequentially('6000')
        await expect(calculator(page)).toContainText('an unusual amount')
      },
    })
  })

  test('in an embed', async ({ embed, follow }) => {
    await embed('SCRIPT<taksa-estimator tariff="hsy-water" from="2025-01"></taksa-estimator>')
    await follow({
      async 'mistype the use'(page) {
        await openFold(page, 'Enter the prices from your bill')
        await usage(page).pressSequentially('18o')
      },
      async 'correct it'(page) {
        await retype(usage(page), '180')
        // 12 × (30.75 + 36.00 + 16.33)
        await expect(total(page)).toHaveText('€996.96')
      },
      'change the view': (page) => button(page, 'Connection fee').click(),
    })
  })
})
