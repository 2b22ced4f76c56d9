import type { Page } from '@playwright/test'
import {
  test as base,
  button,
  expect,
  field,
  fill,
  goTo,
  openFold,
  total,
} from './support/fixtures.ts'
import { hourlyHeat } from './support/meter-file.ts'
import { HSY_180 } from './support/prices.ts'
import { keepAs, retype, undo, usage } from './support/steps.ts'
import { settledTexts, translate } from './support/translation.ts'

type Step = (page: Page) => Promise<unknown>

const calculator = (page: Page) => page.locator('.taksa').first()
const pick = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).check()

async function openEveryFold(page: Page) {
  await expect(page.locator('.total, .cards').first()).toBeVisible()
  await settledTexts(calculator(page))
  const closed = page.locator('details:not([open]) > summary:visible')
  while ((await closed.count()) > 0) {
    await closed.evaluateAll((all) => all.forEach((each: HTMLElement) => each.click()))
    await settledTexts(calculator(page))
  }
}

const test = base.extend<{ follow: (steps: Record<string, Step>) => Promise<void> }>({
  /** Translates the open page. Takes each step in it and in an untranslated twin, and compares. */
  async follow({ page, browser }, use) {
    const apart = await browser.newContext()
    await use(async (steps) => {
      await apart.clock.setFixedTime(await page.evaluate(() => Date.now()))
      const twin = await apart.newPage()
      await twin.goto(page.url())
      await translate(calculator(page))
      for (const [name, step] of Object.entries(steps)) {
        await test.step(name, async () => {
          await Promise.all([step(page), step(twin)])
          await expect(async () => {
            const [translated, plain] = await Promise.all(
              [page, twin].map((each) => settledTexts(calculator(each))),
            )
            expect(translated).toEqual(plain)
          }).toPass({ timeout: 10_000 })
        })
      }
      // Neither the words nor the figures were kept from the translator.
      await expect(page.locator('label font font').first()).toBeAttached()
      await expect(page.locator('[translate=no]:not(input, textarea, ul, .brand)')).toHaveCount(0)
    })
    await apart.close()
  },
})

test.describe('a translated page stays live', () => {
  test('in the home view', async ({ page, open, follow }) => {
    await open()
    await follow({
      'open the folds': openEveryFold,
      async 'describe a house'(each) {
        await fill(each, { Town: 'Espoo', 'Decade built': '2000' })
        await retype(field(each, 'Floor area'), '120')
        await retype(field(each, 'People'), '3')
        // Water 808.20 and typical heat 2 110.57, as worked in towns.spec.ts.
        await expect(total(each)).toHaveText('€2,920')
        await expect(each.locator('.total [role=status]')).toContainText('€2,920')
      },
      'mistype a town': async (each) => {
        await retype(each.getByRole('combobox', { name: 'Town' }), 'Ouxx')
        await each.keyboard.press('Tab')
      },
      'mistype a number': async (each) => {
        await retype(field(each, 'People'), '3o')
        await expect(field(each, 'People')).toHaveAttribute('aria-invalid', 'true')
      },
      'make it an unlikely one': (each) => retype(field(each, 'People'), '40'),
      async 'move to a flat in Oulu'(each) {
        await fill(each, { Town: 'Oulu', People: '2' })
        await pick(each, 'A flat')
      },
      'leave out heat': (each) =>
        each.getByRole('checkbox', { name: 'The building has district heating' }).uncheck(),
      clear: (each) => button(each, 'Clear everything I entered').click(),
      undo,
      'change the language': async (each) => {
        await button(each, 'Suomeksi').click()
        await expect(each.locator('html')).toHaveAttribute('lang', 'fi')
      },
    })
    await expect(total(page).locator('font font')).toBeVisible()
  })

  test('in the water view and the comparison', async ({ open, follow }) => {
    await open('#water')
    await follow({
      'open the folds': openEveryFold,
      async 'type the use'(each) {
        await usage(each).pressSequentially('180')
        await expect(total(each)).toHaveText(HSY_180)
      },
      async 'type prices'(each) {
        await fill(each, { 'Water price': '2', 'Wastewater price': '3' })
        await field(each, 'Basic fee as a whole').pressSequentially('10')
        // 180 × 5 + 12 × 10
        await expect(total(each)).toHaveText('€1,020.00')
      },
      'drop them': (each) => button(each, 'Go back to the list’s prices').click(),
      undo,
      'leave out VAT': (each) => pick(each, 'Without VAT'),
      'type another unit': (each) => retype(usage(each), '18 kWh'),
      'type too little': (each) => retype(usage(each), '3'),
      async 'go by month in Kajaani'(each) {
        await fill(each, { Utility: 'kajaani-water', 'Water use a year': '120' })
        await pick(each, 'By month')
      },
      async 'keep it'(each) {
        await keepAs(each, 'Cottage')
        await openEveryFold(each)
      },
      'put VAT back': (each) => pick(each, 'With VAT'),
      'make it current': (each) => button(each, 'Make current').click(),
      'remove the other': (each) => button(each.locator('.cards'), 'Remove').click(),
      'bring it back': undo,
    })
  })

  test('in the heat view and the meter dialog', async ({ open, follow }) => {
    await open('#heat')
    await follow({
      async 'pick a utility'(each) {
        await fill(each, { Utility: 'helen-property' })
        await openEveryFold(each)
      },
      'type the power': (each) => retype(field(each, 'Usage power'), '120'),
      async 'point at a chart'(each) {
        const chart = each.locator('.drawing').first()
        await chart.hover({ position: { x: 120, y: 100 } })
        await expect(each.locator('.tip')).toBeVisible()
        await chart.hover({ position: { x: 320, y: 100 } })
      },
      async 'read a file'(each) {
        await button(each, 'Bring in meter data').click()
        await each.getByLabel('Choose a file').setInputFiles(hourlyHeat())
        await expect(button(each, 'Use this data')).toBeVisible()
      },
      'misread it': (each) => fill(each, { 'The file’s unit': '"Wh"' }),
      async 'use it'(each) {
        await fill(each, { 'The file’s unit': '"kWh"' })
        await expect(each.getByRole('dialog')).toContainText('130 kW')
        await button(each, 'Use this data').click()
        await button(each, 'It is right, use it').click()
        // As worked in meter.spec.ts.
        await expect(total(each)).toHaveText('€19,670')
      },
      undo,
    })
  })

  test('in the outlook, the connection and the builder', async ({ open, follow }) => {
    await open('#outlook')
    await follow({
      'open the folds': openEveryFold,
      'paste too few prices': (each) =>
        field(each, 'Twelve prices, €/MWh').fill('100\n'.repeat(11)),
      async 'paste twelve'(each) {
        await field(each, 'Twelve prices, €/MWh').fill('100\n'.repeat(12))
        await button(each, 'Use these prices').click()
      },
      'pick a utility': (each) => fill(each, { Utility: 'helen-property' }),
      'type the power': (each) => retype(field(each, 'Usage power'), '120'),
      'drop the trial': (each) => button(each, 'Go back to my home’s figures').click(),
      async 'open the connection'(each) {
        await goTo(each, 'Connection')
        await fill(each, { Utility: 'kajaani-water', Year: '2020', 'Property type': 'flats' })
        await openEveryFold(each)
      },
      'mistype the area': (each) => retype(field(each, 'Floor area'), '-1'),
      async 'price a change'(each) {
        await retype(field(each, 'Floor area'), '2000')
        await pick(each, 'An extension or change')
        await retype(
          field(each.getByRole('group', { name: 'After the change' }), 'Floor area'),
          '2500',
        )
        // As in utilities.spec.ts.
        await expect(total(each)).toHaveText('€9,955.20')
      },
      'open the builder': (each) =>
        each.getByRole('link', { name: 'Put the calculator on your site' }).click(),
      'pick a list': (each) => fill(each, { 'Start from a list that we have': 'oulu-water' }),
      'add prices': (each) => button(each, 'Add next year’s prices').click(),
      'type a slip': (each) => retype(field(each, 'Water price'), '17.9'),
    })
  })

  test('in the bill check', async ({ open, follow }) => {
    await open('#bill')
    await follow({
      'open the folds': openEveryFold,
      async 'copy a bill'(each) {
        await fill(each, { 'First day': '1.7.2026', 'Last day': '30.9.2026' })
        await field(each, 'Use in the period').pressSequentially('41')
        await fill(each, {
          'Water price': '2.20',
          'Wastewater price': '2.58',
          'Basic fee': '17.60',
        })
        // 41 × (2.20 + 2.58) + 3 × 17.60
        await expect(total(each)).toHaveText('€248.78')
      },
      async 'give too large a total'(each) {
        await field(each, 'Total on the bill').pressSequentially('260')
        await expect(each.locator('.total .figure')).toHaveText('€11.22 more on the bill')
      },
      async 'give the right one'(each) {
        await retype(field(each, 'Total on the bill'), '248.78')
        await expect(total(each)).toHaveText('The bill adds up')
      },
      async 'correct the year'(each) {
        await button(each, 'Use this bill in my estimate').click()
        await expect(each.locator('.total')).toContainText('Water for 2026:')
      },
      'mistype a day': (each) => retype(field(each, 'Last day'), '31.9.2026'),
      'turn to heat': (each) => pick(each, 'District heat'),
    })
  })

  test('in the budget', async ({ open, follow }) => {
    await open('#budget')
    await follow({
      'open the folds': openEveryFold,
      async 'describe a company'(each) {
        await field(each, 'Name of the housing company').pressSequentially('As Oy Koivu')
        await pick(each, 'Block of flats')
        await retype(field(each, 'Dwellings'), '24')
        await expect(calculator(each)).toContainText('24 dwellings')
      },
      'type the use': (each) => usage(each).pressSequentially('2400'),
      async 'take this year'(each) {
        await fill(each.locator('.total'), { Year: '2026' })
        await expect(each.locator('.total h2')).toHaveText('Water and heat budget 2026')
        await expect(total(each)).toBeVisible()
      },
      'leave out VAT': (each) => pick(each, 'Without VAT'),
      'leave out heat': (each) =>
        each.getByRole('checkbox', { name: 'The building has district heating' }).uncheck(),
    })
  })

  test('in the joining view', async ({ open, follow }) => {
    await open('#joining')
    await follow({
      async 'burn oil in Hamina'(each) {
        await fill(each, { Town: 'Hamina' })
        await field(each, 'Oil a year').pressSequentially('2400')
        // 2 400 l × 1.51 €/l = 3 624
        await expect(each.locator('.details')).toContainText('€3,620')
        await openEveryFold(each)
      },
      async 'add a quote'(each) {
        await field(each, 'Equipment and fitting in your quote').pressSequentially('8000')
        await expect(each.locator('.total .figure')).toContainText('pays back in about')
      },
      async 'make oil cheap'(each) {
        await retype(field(each, 'Price of oil'), '0.50')
        await expect(total(each)).toHaveText('It does not pay')
      },
      async 'give pellets in kilograms'(each) {
        await pick(each, 'Pellets')
        await field(each, 'Pellets a year').pressSequentially('6000')
        await expect(calculator(each)).toContainText('Is it in kilograms?')
      },
      async 'make them tonnes'(each) {
        await button(each, 'Yes: 6,000').click()
        await expect(total(each)).toBeVisible()
      },
    })
  })

  test('in an embed', async ({ embed, follow }) => {
    await embed('SCRIPT<taksa-estimator tariff="hsy-water" from="2025-01"></taksa-estimator>')
    await follow({
      async 'mistype the use'(each) {
        await openFold(each, 'Enter the prices from your bill')
        await usage(each).pressSequentially('18o')
      },
      async 'correct it'(each) {
        await retype(usage(each), '180')
        // 12 × (30.75 + 36.00 + 16.33)
        await expect(total(each)).toHaveText('€996.96')
      },
      'change the view': (each) => button(each, 'Connection fee').click(),
    })
  })
})
