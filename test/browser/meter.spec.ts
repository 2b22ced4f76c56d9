import type { Locator, Page } from '@playwright/test'
import writeExcelFile from 'write-excel-file/node'
import { button, expect, field, fill, openFold, test, total } from './support/fixtures.ts'
import { asFile, hourlyHeat } from './support/meter-file.ts'
import { HSY_180 } from './support/prices.ts'

async function choose(page: Page, file: ReturnType<typeof asFile>) {
  await button(page, 'Bring in meter data').click()
  await page.getByLabel('Choose a file').setInputFiles(file)
  return page.getByRole('dialog')
}

test('an hourly file goes through to Helen’s bill', async ({ page, open }) => {
  await open('#heat')
  await fill(page, { Utility: 'helen-property' })
  const worker = page.waitForEvent('worker')
  const dialog = await choose(page, hourlyHeat())
  await worker
  await expect(dialog).toContainText('Heat use, 1 Jan 2026 – 28 Feb 2026')
  await expect(field(dialog, 'The file’s unit')).toHaveValue('"kWh"')
  await expect(dialog.locator('.pairs').first()).toHaveText(
    'Usage power130 kWMean return temperature50 °C',
  )
  await expect(dialog).toContainText('The file fully covers 59 of those 547 days')
  // (6438 + 55 × 43) × 1.15 × 1.255 = 12 704.93, against 11 911.14 at 120 kW. In the coming year
  // that is 793.79 × 103.5875 / 101.03 = 813.88.
  await expect(dialog).toContainText('costs €814 a year against the next')

  await button(dialog, 'Use this data').click()
  await button(dialog, 'It is right, use it').click()
  await expect(field(page, 'Usage power')).toHaveAttribute('placeholder', '130')
  await expect(page.locator('.total h2')).toContainText('Jan 2026 – Feb 2026')
  // The energy prices are of 2025, and the basic fee's list is in force:
  // (75.12 × 121.75 + 67.68 × 121.47) × 101.03 / 99.99 + 12 704.93 × 2 / 12 = 19 665.07
  await expect(total(page)).toHaveText('€19,670')
  await expect(page.locator('.line summary')).toContainText(['€17,548', '€2,117'])
})

test('pasted readings are asked about, and an incomplete month is marked', async ({
  page,
  open,
}) => {
  await open('#water')
  await button(page, 'Bring in meter data').click()
  await page
    .getByLabel('Or paste cells')
    .fill('Päivä\tLukema\n1.1.2025\t100\n1.2.2025\t131\n11.2.2025\t141')
  await button(page, 'Read the cells').click()
  await page.getByRole('radio', { name: 'm³' }).check()
  await button(page, 'Continue').click()
  await expect(page.getByRole('dialog')).toContainText('Months: Feb 2025')
  await button(page, 'Use this data').click()
  // 41 × 4.45 + 2 × 16.33
  await expect(total(page)).toHaveText('€215.11')
  await expect(page.getByText('Incomplete: Feb 2025')).toBeVisible()
})

test('a dropped workbook becomes the normal year', async ({ page, open }) => {
  const months = Array.from({ length: 12 }, (_, index) => [`${index + 1}/2025`, 15])
  const workbook = await writeExcelFile([['Kuukausi', 'Vesi (m³)'], ...months]).toBuffer()
  await open()
  await expect(total(page)).toBeVisible()
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(bytes)], 'water.xlsx'))
      return transfer
    },
    [...workbook],
  )
  await page.locator('main').dispatchEvent('drop', { dataTransfer })
  await button(page, 'Use this data').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Your water bill')
  await expect(total(page)).toHaveText(HSY_180)
})

test('a correction is read again, and cancelling changes nothing', async ({ page, open }) => {
  await open('#heat')
  await field(page, 'Heat use a year').fill('20')
  const before = await page.evaluate(() => localStorage.getItem('taksa'))
  const dialog = await choose(page, hourlyHeat())
  await fill(dialog, { 'The file’s unit': '"Wh"' })
  await dialog.getByText('Figures as a table').first().click()
  await expect(dialog.getByRole('row', { name: /Jan 2026/ })).toContainText('0.07512 MWh')
  await button(dialog, 'Cancel').click()
  await expect(dialog).toBeHidden()
  await expect(button(page, 'Bring in meter data')).toBeFocused()
  expect(await page.evaluate(() => localStorage.getItem('taksa'))).toBe(before)
})

const months = async (dialog: Locator) => {
  await openFold(dialog, 'Figures as a table')
  return dialog.getByRole('group', { name: /^Usage by month/ }).locator('td')
}

test('columns are pointed out by keyboard on a phone, and the months follow', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 360, height: 740 })
  await open('#water')
  const rows = [
    'Talo 1',
    'Kk;Vesi m3;Sauna;€',
    '1/2025;10;2;50',
    '2/2025;;;',
    '3/2025;9;3;48',
    'Yhteensä;19;5;98',
  ]
  const dialog = await choose(page, asFile('water.csv', rows.join('\n')))
  await expect(
    dialog.getByRole('group', { name: /first and last rows/ }).getByRole('rowheader'),
  ).toHaveText(['1 title', '2 header', '3', '4 value missing', '5', '6 a total'])
  const usage = await months(dialog)
  await expect(usage).toHaveText(['10 m³', '0 m³', '9 m³'])

  await field(dialog, 'Column B').focus()
  await page.keyboard.press('Tab')
  await page.keyboard.type('U')
  await expect(usage).toHaveText(['12 m³', '0 m³', '12 m³'])
  await expect(field(dialog, 'Column C')).toBeFocused()
  await fill(dialog, { 'The figures are': '"dailyRate"' })
  // 12 a day for 31 days
  await expect(usage).toHaveText(['372 m³', '0 m³', '372 m³'])
  expect(await dialog.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0)

  await fill(dialog, { 'Column A': '' })
  await expect(dialog.getByRole('alert').first()).toHaveText(
    'Mark a column that holds nothing but dates or months as “Date”.',
  )
  await expect(button(dialog, 'Use this data')).toBeHidden()
  await button(dialog, 'Undo my changes').click()
  await expect(await months(dialog)).toHaveText(['10 m³', '0 m³', '9 m³'])
})

test('a result far from the home’s use is questioned before it is used', async ({ page, open }) => {
  await open('#water')
  const dialog = await choose(page, asFile('water.csv', 'Kk;Kulutus l\n1/2025;355\n2/2025;321'))
  await button(dialog, 'Use this data').click()
  // 4 people × 113 l × 59 days = 26.7 m³
  await expect(dialog.locator('.pinned')).toContainText(
    'The file gives 0.676 m³ for a time in which about 27 m³ is usual for the number of residents (4).',
  )
  await button(dialog, 'Look again').click()
  await fill(dialog, { 'The figures are': '"dailyRate"' })
  await button(dialog, 'Use this data').click()
  // 11.005 and 8.988 m³ at 2.05 and 2.40: 22.56 + 26.41 + 18.43 + 21.57 + 2 × 16.33
  await expect(total(page)).toHaveText('€121.63')
})

test('a file with no dates that can be found is still shown, to point at', async ({
  page,
  open,
}) => {
  await open('#water')
  const dialog = await choose(page, asFile('water.csv', 'A;B;m3\n2025;1;11\n2025;2;9'))
  await expect(dialog.getByRole('alert')).toContainText('No dates')
  await fill(dialog, { 'Column B': 'timeColumn', 'Column A': 'yearColumn' })
  await expect(await months(dialog)).toHaveText(['11 m³', '9 m³'])
})

test('a treasurer brings a file in from the budget, and stays there', async ({ page, open }) => {
  await open('#budget')
  const rows = Array.from({ length: 12 }, (_, at) => `${at + 1}/2025;15`)
  await choose(page, asFile('water.csv', ['Kk;m3', ...rows].join('\n')))
  await button(page, 'Use this data').click()
  await expect(page.locator('.sheet')).toContainText('180 m³ a year, as measured')
})

test('a month that is not over is no month of the budget', async ({ page, open }) => {
  await open('#budget')
  const rows = Array.from({ length: 12 }, (_, at) => `${at + 1}/2026;${at < 11 ? 15 : 9}`)
  const dialog = await choose(page, asFile('water.csv', ['Kk;m3', ...rows].join('\n')))
  await expect(dialog).toContainText('In all 174 m³.')
  await expect(dialog).toContainText('Months: Dec')
  await button(page, 'Use this data').click()
  // December is scaled to the other eleven, not taken as 9 m³.
  await expect(page.locator('.sheet')).toContainText(
    /(179|180)(\.\d+)?\sm³ a year, an estimate\. Scaled to a year from the 165\sm³/,
  )
})

test('a reading shows progress, and cancelling ends its worker', async ({
  page,
  open,
  context,
}) => {
  await context.route('**/workbook-*.js', () => {})
  await open('#heat')
  const started = page.waitForEvent('worker')
  const dialog = await choose(page, asFile('heat.xlsx', await writeExcelFile([['a']]).toBuffer()))
  const ended = (await started).waitForEvent('close')
  await expect(dialog.getByRole('progressbar')).toBeVisible()
  await button(dialog, 'Cancel').click()
  await ended
})

test('a PDF is refused with what to do instead', async ({ page, open }) => {
  await open('#heat')
  const dialog = await choose(page, asFile('bill.pdf', '%PDF-1.7\n'))
  await expect(dialog.getByRole('alert')).toContainText('A PDF cannot be read. Download the usage')
  await expect(dialog.getByLabel('Choose a file')).toBeVisible()
})
