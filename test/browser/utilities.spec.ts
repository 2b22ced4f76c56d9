import type { Page } from '@playwright/test'
import { expect, fill, startIn, test, total } from './support/fixtures.ts'

// Every tariff's bill is in test/features/cost/utilities.test.tsx. These two are drawn as well.

async function enterMonths(page: Page, byMonth: string) {
  await startIn(page, '2025-01')
  await page.getByRole('radio', { name: byMonth }).check()
  const months = '2.8 2.6 2.3 1.5 0.8 0.4 0.35 0.4 0.8 1.5 2.05 2.5'.split(' ')
  for (const [index, usage] of months.entries()) {
    await page.locator('.months input').nth(index).fill(usage)
  }
}

async function expectBill(page: Page, amount: string, table: string) {
  await expect(total(page)).toHaveText(amount)
  await expect(page.locator('.foot dd').first()).toHaveText(amount)
  const fold = page.locator('details', { hasText: table }).first()
  await fold.getByText(table).click()
  await expect(fold.locator('tbody tr')).toHaveCount(12)
  await expect(fold.locator('tfoot td').first()).toHaveText(amount)
  await expect(page.locator('.chart').first().locator('rect.bar')).toHaveCount(
    12 * (await page.locator('.line').count()),
  )
}

test('the site gives Oulu’s bill to the cent, with a bar for each line and month', async ({
  page,
  open,
}) => {
  await open('?lang=fi#heat')
  await fill(page, { Laitos: 'oulu-heat' })
  await enterMonths(page, 'Kuukausittain')
  // 18 MWh × 73.96, each month rounded to the cent, is 1 331.29. The basic fee is 564.75.
  await expectBill(page, '1 896,04 €', 'Luvut taulukkona')
})

test('an embed does the same for Helen’s', async ({ page, embed }) => {
  await embed('SCRIPT<taksa-estimator tariff="helen-home"></taksa-estimator>')
  await enterMonths(page, 'By month')
  await expectBill(page, '€2,631.82', 'Figures as a table')
})
