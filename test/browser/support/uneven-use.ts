import type { Page } from '@playwright/test'

/**
 * Level months get no chart. This moves 5 m³ of a year's 180 from February to January, which
 * leaves the total as it was. By HSY's list of 2017 the two months' water rounds to a cent less,
 * 28.02 + 14.01, and their wastewater to a cent more, 34.47 + 17.24.
 */
export async function spreadUnevenly(page: Page) {
  await page.getByRole('radio', { name: /^(By month|Kuukausittain)$/ }).check()
  await page.getByRole('textbox', { name: /^(January|tammikuu)$/i }).fill('20')
  await page.getByRole('textbox', { name: /^(February|helmikuu)$/i }).fill('10')
}
