import type { Locator, Page } from '@playwright/test'
import { button, field, goTo } from './fixtures.ts'

export const usage = (scope: Page | Locator) => field(scope, 'Water use a year')
export const saved = (page: Page) => page.evaluate(() => localStorage.getItem('taksa'))
export const undoBar = (page: Page) => page.getByRole('log', { name: 'Messages' })
export const undo = (page: Page) => button(undoBar(page), 'Undo').click()

/** Replaces a field's text key by key. */
export async function retype(control: Locator, text: string) {
  await control.press('ControlOrMeta+a')
  await control.press('Backspace')
  await control.pressSequentially(text)
}

export async function linkOf(scope: Page | Locator) {
  await button(scope, 'Copy a link').click()
  return scope.getByLabel(/It holds /).inputValue()
}

/** Names the only home and goes on in a copy of it, and then shows both. */
export async function keepAs(page: Page, name: string) {
  await goTo(page, 'Compare')
  await page.getByRole('button', { name: /^Rename/ }).click()
  await field(page, 'Name of the home').fill(name)
  await page.getByRole('button', { name: /^Copy ?:/ }).click()
  await goTo(page, 'Compare')
}

export async function clearAll(page: Page) {
  await button(page, 'Clear everything I entered').click()
  await button(page, 'Clear them').click()
}

export const setAttribute = (target: Locator, name: string, value: string) =>
  target.evaluate((node, pair) => node.setAttribute(...pair), [name, value] as [string, string])
