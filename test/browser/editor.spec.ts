import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { enterWaterList, paste, typeBills } from './support/editor.ts'
import { button, expect, field, fill, openFold, overflow, test, total } from './support/fixtures.ts'
import { asFile } from './support/meter-file.ts'
import { retype } from './support/steps.ts'

/** 180 × 5.00 + 12 × 12 × 1.255 */
const HOUSE = '€1,080.72'
const code = (page) => field(page, 'Code for your page')

test('a printed list becomes a calculator on a plain page, with no file and no JSON', async ({
  page,
  open,
  embed,
  context,
}) => {
  const name = `Vesi & "Viemäri" </taksa-estimator><img src=x onerror=alert(1)> $& '`
  const requested: string[] = []
  context.on('request', (request) => requested.push(request.url()))
  await open()
  await expect(total(page)).toBeVisible()
  await page.waitForLoadState('networkidle')
  expect(requested.filter((url) => /editor/i.test(url))).toEqual([])
  await page.getByRole('link', { name: 'Put the calculator on your site' }).click()
  await enterWaterList(page, name)
  await expect(typeBills(page).first()).toHaveText(HOUSE)
  await expect(page.locator('.checks')).toContainText('finds nothing odd')
  await openFold(page, 'If your site allows no scripts')
  const [script, frame] = [
    await code(page).inputValue(),
    await field(page, 'Code for an iframe').inputValue(),
  ]

  await embed(script)
  await field(page, 'Water use a year').fill('180')
  await expect(total(page)).toHaveText(HOUSE)
  await expect(page.locator('.total h2')).toHaveText(`${name}, Jan 2027 – Dec 2027`)
  await expect(page.locator('img')).toHaveCount(0)

  await embed(script, { lang: 'sv' })
  await expect(page.getByRole('group', { name: 'Vattenmätarens storlek' })).toBeVisible()
  await embed(frame)
  await expect(page.frameLocator('iframe').locator('.total h2')).toContainText(name)
})

test('the bills follow each key, a slip is questioned, and the draft survives a reload', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 360, height: 740 })
  await open('#embed')
  await enterWaterList(page)
  expect(await overflow(page)).toBe(0)
  await retype(field(page, 'Water price'), '21,0')
  // 180 × 18.90 more
  await expect(typeBills(page).first()).toHaveText('€4,482.72')
  await expect(page.locator('.checks .warning').first()).toContainText('Did you mean 2.1?')
  await retype(field(page, 'Water price'), '2,1o')
  await expect(typeBills(page)).toHaveCount(0)
  await expect(code(page)).toHaveCount(0)

  await page.reload()
  await expect(field(page, 'Water price')).toHaveValue('2,1o')
  await expect(field(page, 'Wastewater, row 4')).toHaveValue('120.00')
  await retype(field(page, 'Water price'), '21')
  await button(page, 'Suomeksi').click()
  await expect(page.locator('.checks .warning').first()).toContainText('Tarkoititko 2,1?')
})

test('an empty field is pointed out when asked, and starting over can be undone', async ({
  page,
  open,
}) => {
  await open('#embed')
  await button(page, 'New heat list').click()
  await page.getByRole('radio', { name: 'With VAT' }).first().check()
  await fill(page, { 'Energy price': '80', 'a, row 1': '400' })
  // 18 × 80 + 400: the basic fee has followed the energy price in having VAT.
  await expect(typeBills(page).first()).toHaveText('€1,840.00')
  await expect(page.locator('.error')).toHaveCount(0)
  await button(page, 'Show me').click()
  await expect(field(page, 'Name of the utility')).toBeFocused()
  await expect(page.locator('.error')).toHaveText([
    'Name of the utility: fill this in.',
    'Town: fill this in.',
  ])
  await button(page, 'Start over').click()
  await button(page, 'Undo').click()
  await expect(field(page, 'Energy price')).toHaveValue('80')
})

test('the file passes the check, and it and the code both open again in the form', async ({
  page,
  open,
}) => {
  await open('#embed')
  await enterWaterList(page)
  const script = await code(page).inputValue()
  const downloading = page.waitForEvent('download')
  await button(page, 'Download as a file').click()
  const path = await (await downloading).path()
  const printed = String(execFileSync('node', ['dist/library/cli.js', 'check', path]))
  expect(printed).toContain('House, 180 m³: 1080.72 €')
  expect(printed).not.toContain('warning')

  for (const reopen of [
    () => field(page, 'Open a tariff file').setInputFiles(asFile('a.json', readFileSync(path))),
    () => field(page, 'Or paste the code from your page').fill(script),
  ]) {
    await button(page, 'Start over').click()
    await openFold(page, 'Or open a list')
    await field(page, 'Open a tariff file').setInputFiles(asFile('hinnat.csv', 'Vesi;2,10'))
    await expect(page.locator('.error')).toContainText('That is not a tariff file')
    await field(page, 'Or paste the code from your page').fill(script.slice(0, 500))
    await expect(page.locator('.error')).toContainText('The code is cut short')
    await reopen()
    await button(page, 'Correct the newest prices').click()
    await expect(field(page, 'Size, row 2')).toHaveValue('25–32 mm')
    await expect(code(page)).toHaveValue(script)
  }
})

test('next year’s prices are a rise or typed beside the old, and stand beside last year’s bill', async ({
  page,
  open,
  embed,
}) => {
  await open('#embed')
  await fill(page, { 'Start from a list that we have': 'oulu-water' })
  await button(page, 'Add next year’s prices').click()
  await expect(page.getByText('From Jan 2026: 1.79 €/m³ with 25.5% VAT')).toBeVisible()
  await field(page, 'Raise every price by').pressSequentially('10')
  await expect(field(page, 'Water price')).toHaveAttribute('placeholder', '1.97')
  await field(page, 'Water price').fill('2')
  await paste(page.locator('.cells input').first(), '70\n340')
  // 180 × (1.79 + 2.30) + 2 × 65.17, and 180 × (2 + 2.53) + 2 × 70
  await expect(page.locator('.type-bills tbody tr').first().locator('td')).toHaveText([
    '€866.54',
    '€955.40 +10.3%',
  ])

  await embed(await code(page).inputValue(), { lang: 'sv' })
  await expect(page.locator('.line summary').first()).toContainText('Bruksavgift')
})

test('a list that has yet to begin gets the year after it, and keeps its own', async ({
  page,
  open,
}) => {
  await open('#embed')
  await enterWaterList(page)
  await button(page, 'Add the prices of 2028').click()
  await expect(page.getByText('kept as the earlier list')).toBeVisible()
  await field(page, 'Water price').pressSequentially('+10 %')
  await expect(field(page, 'Water price')).toHaveValue('2.31')
  // 180 m³ × 0.21 more.
  await expect(page.locator('.type-bills tbody tr').first().locator('td')).toHaveText([
    HOUSE,
    '€1,118.52 +3.5%',
  ])
})

test('a wrong year for new prices is questioned', async ({ page, open }) => {
  await open('#embed')
  await fill(page, { 'Start from a list that we have': 'oulu-water' })
  await button(page, 'Add next year’s prices').click()
  const warning = page.getByText('The next list would usually start in Jan 2027.')
  await expect(warning).toHaveCount(0)
  await fill(page, { Year: '2028' })
  await expect(warning).toBeVisible()
})

test('a draft and a carried tariff of format 1 still open', async ({ page, open, embed }) => {
  const frozen = (name: string) => readFileSync(`test/features/editor/frozen/${name}`, 'utf8')
  await open('#embed')
  await page.evaluate(
    (draft) => localStorage.setItem('taksa.draft', draft),
    frozen('draft-1-form.json'),
  )
  await page.reload()
  await expect(typeBills(page).first()).toHaveText(HOUSE)
  await page.evaluate(
    (draft) => localStorage.setItem('taksa.draft', draft),
    frozen('draft-1-update.json'),
  )
  await page.reload()
  // 180 × (2.50 + 2.90) + 12 × 12 × 1.255
  await expect(typeBills(page).first()).toHaveText('€1,152.72')
  await embed(
    `SCRIPT<taksa-estimator usage="180" tariff-data="${frozen('tariff-data-1.txt')}"></taksa-estimator>`,
  )
  await expect(total(page)).toHaveText(HOUSE)
})
