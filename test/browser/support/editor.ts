import type { Locator, Page } from '@playwright/test'
import { button, expect, field, fill } from './fixtures.ts'

export const paste = (control: Locator, text: string) =>
  control.evaluate((node, data) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', data)
    node.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    )
  }, text)

export const typeBills = (page: Page) => page.locator('.type-bills b')

/** A made-up list: 2,10 and 2,90 €/m³ with VAT, and monthly fees by meter size without. */
export async function enterWaterList(page: Page, name = 'Mallilan Vesi') {
  await button(page, 'New water list').click()
  await fill(page, { 'Name of the utility': name, Town: 'Porvoo' })
  await page
    .getByRole('group', { name: 'Usage fees' })
    .getByRole('radio', { name: 'With VAT' })
    .check()
  await field(page, 'Water price').pressSequentially('2,10')
  await field(page, 'Wastewater price').pressSequentially('2,90')
  // The basic fee has followed the usage fees, but this list prints it without VAT.
  const basic = page.getByRole('group', { name: 'Basic fee', exact: true })
  await expect(basic.getByRole('radio', { name: 'With VAT' })).toBeChecked()
  await basic.getByRole('radio', { name: 'Without VAT' }).check()
  await page.getByRole('radio', { name: 'a month' }).check()
  await paste(
    field(page, 'Size, row 1'),
    'Mittari\tVesi\tJätevesi\n20 mm\t4,00\t8,00\n25–32 mm\t20,00\t40,00\n40 mm\t40,00\t80,00\n50 mm\t60,00\t120,00\n',
  )
}
