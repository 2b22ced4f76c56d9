import type { Page } from '@playwright/test'
import {
  button,
  expect,
  field,
  fill,
  goTo,
  openFold,
  overflow,
  test,
  total,
} from './support/fixtures.ts'
import { asFile } from './support/meter-file.ts'
import { linkOf, undo } from './support/steps.ts'

test.use({ viewport: { width: 360, height: 740 } })

const card = (page: Page) => page.locator('.total')

async function bringIn(page: Page, rows: string[]) {
  await button(page, 'Bring in meter data').click()
  await page.getByLabel('Choose a file').setInputFiles(asFile('use.csv', rows.join('\n')))
  return page.getByRole('dialog')
}

const months = (row: (month: string) => string) =>
  Array.from({ length: 12 }, (_, index) => row(`${index + 1}/2025`))

test('a year of paper readings ends in a leak, which is no part of next year', async ({
  page,
  open,
}) => {
  await open('#use')
  // 0.4 m³ a day up to the 1st of October, and 1 m³ a day from then.
  for (let month = 0; month <= 14; month++) {
    const date = new Date(Date.UTC(2025, 9 + month, 1))
    const days = (date.getTime() - Date.UTC(2025, 9, 1)) / 86_400_000
    const reading = 500 + 0.4 * days + 0.6 * Math.max(0, days - 365)
    await fill(page, { 'Meter reading': reading.toFixed(1), Date: date.toISOString().slice(0, 10) })
    await button(page, 'Add the reading').click()
    await expect(field(page, 'Meter reading')).toHaveValue('')
  }
  await page.reload()
  await expect(total(page)).toHaveText('1,000')
  await expect(card(page)).toContainText('You may have a leak, since about 2 Oct 2026.')
  await expect(card(page)).toContainText('600 litres a day on top of your usual 400')
  await expect(page.locator('.legend li')).toHaveText(['2026', '2025'])
  await expect(page.locator('.details')).toContainText('You use 100 litres a person a day')
  expect(await overflow(page)).toBe(0)
  await goTo(page, 'Home')
  await expect(field(page, 'Water use a year')).toHaveAttribute('placeholder', '146')
})

test('a file with water and heat is brought in once, and undone at once', async ({
  page,
  open,
}) => {
  await open('#use')
  const dialog = await bringIn(page, [
    'Month;Water (m3);Heat (MWh)',
    ...months((month) => `${month};14;2`),
  ])
  await expect(dialog.getByLabel(/heat too, 24\sMWh/)).toBeChecked()
  await button(dialog, 'Use this data').click()
  await expect(total(page)).toHaveText('168 m³')
  await page.getByRole('radio', { name: 'District heat' }).check()
  await expect(page.getByRole('group', { name: 'Use by year' })).toContainText('24.0 MWh')
  await undo(page)
  await expect(card(page)).toContainText('Add two meter readings')
})

test('a file with two buildings asks which home each is', async ({ page, open }) => {
  await open('#use')
  const rows = (name: string, use: number) => months((month) => `${name};${month};${use}`)
  const dialog = await bringIn(page, [
    'Kohde;Kuukausi;Vesi (m3)',
    ...rows('Koivu', 10),
    ...rows('Kuusi', 20),
  ])
  await field(dialog, 'Which home is Koivu?').selectOption({ label: 'Helsinki' })
  await button(dialog, 'Bring them all in').click()
  await expect(page.locator('.cards > li')).toContainText(['Helsinki', 'Kuusi'])
  await goTo(page, 'My use')
  await expect(total(page)).toHaveText('120 m³')
})

test('numbered months pasted into the fields go through the reader', async ({ page, open }) => {
  await open('#water')
  await page.getByRole('radio', { name: 'By month' }).check()
  await field(page, 'June').evaluate((input) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', '1\t14\n2\t9\n3\t15\nYhteensä\t38')
    input.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    )
  })
  await expect(field(page, 'February')).toHaveValue('9')
  await expect(field(page, 'June')).toHaveValue('')
})

test('a settlement reaches its verdict, and its link opens on the same', async ({ page, open }) => {
  await open('#bill')
  await openFold(page, 'A settlement of advances')
  await fill(page, {
    'First day': '1.11.',
    'Last day': '31.10.2026',
    'Use in the period': '100',
    'Water price': '2.15',
    'Wastewater price': '2.50',
    'Basic fee': '17',
    'Basic fee from': '1.9.',
    'Basic fee until': '31.10.2026',
    'Advances paid': '450,00-',
    // 465 + 34 − 450 = 49.
    'Total on the bill': '69',
  })
  await expect(total(page)).toHaveText('€20.00')
  await fill(page, { 'Total on the bill': '49' })
  await expect(total(page)).toHaveText('The sum adds up')
  await expect(card(page)).toContainText('Not checked against a list in force')
  const link = await linkOf(page)
  await page.evaluate(() => localStorage.clear())
  await page.goto('about:blank')
  await page.goto(link)
  await expect(card(page)).toContainText('Its lines come to €49.00')
})

test('a tenant’s right bill is called right', async ({ page, open }) => {
  await open()
  await page.getByRole('radio', { name: 'A flat' }).check()
  await goTo(page, 'Bill check')
  await fill(page, {
    'Cold, latest reading': '28',
    'Hot, latest reading': '17',
    'Cold water price': '4.60',
    'Hot water price': '10.50',
    'Advance for one person': '11',
    'People paid for': '2',
    'Total on the bill': '43.30',
  })
  await expect(total(page)).toHaveText('€43.30')
  await expect(card(page)).toContainText(/as the bill says.*is fair.*is fair.*€13 a person/)
  await page.getByRole('radio', { name: 'By the head' }).check()
  await fill(page, { 'Fee for one person': '70' })
  await expect(total(page)).toHaveText('The fee is high')
})
