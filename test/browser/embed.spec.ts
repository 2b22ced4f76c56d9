import { execFileSync } from 'node:child_process'
import { button, expect, field, fill, openFold, test, total } from './support/fixtures.ts'
import { hourlyHeat } from './support/meter-file.ts'
import { ownTariff } from './support/own-tariff.ts'
import { setAttribute } from './support/steps.ts'
import { spreadUnevenly } from './support/uneven-use.ts'

const element = (attributes: string) => `<taksa-estimator ${attributes}></taksa-estimator>`
const HSY = element('tariff="hsy-water" from="2017-01" usage="180"')

for (const [order, body] of Object.entries({ before: `SCRIPT${HSY}`, after: `${HSY}SCRIPT` })) {
  test(`it opens with one utility’s result and charts, the script ${order} it`, async ({
    page,
    embed,
  }) => {
    await embed(body)
    await expect(total(page)).toHaveText('€685.92')
    await expect(page.getByText('Cost by month, as a table')).toBeVisible()
    await spreadUnevenly(page)
    await expect(page.locator('rect.bar').first()).toBeVisible()
    await expect(total(page)).toHaveText('€685.92')
    await expect(page.locator('.taksa')).not.toContainText(/Kajaani|Helen|Utility/)
  })
}

test('two on a page keep their own languages and entries', async ({ page, embed }) => {
  await embed(`SCRIPT${HSY}<div lang="en-GB">${HSY}</div>`, { lang: 'fi' })
  const [finnish, english] = await page.locator('taksa-estimator').all()
  await english.scrollIntoViewIfNeeded()
  await field(english, 'Water use a year').fill('0')
  await expect(total(english)).toHaveText('€123.48')
  await expect(total(finnish)).toHaveText('685,92 €')
  await setAttribute(page.locator('html'), 'lang', 'en')
  await expect(total(finnish)).toHaveText('€685.92')
})

test('changing an attribute takes effect and keeps what was typed', async ({ page, embed }) => {
  await embed(`SCRIPT${HSY}`)
  const estimator = page.locator('taksa-estimator')
  await field(page, 'Floor area').fill('90')
  await setAttribute(estimator, 'usage', '0')
  // 12 × 3 × 100 × 0.0158 × 1.24
  await expect(total(page)).toHaveText('€70.56')
  await setAttribute(estimator, 'views', 'connection')
  await expect(total(page)).toHaveText('€2,760.24')
  await setAttribute(estimator, 'inputs', '{"propertyType":"flats","floorArea":2500}')
  await setAttribute(estimator, 'lang', 'fi')
  await expect(total(page)).toHaveText('46 004,00 €')
  await setAttribute(estimator, 'from', 'soon')
  await expect(page.locator('.notice')).toContainText('from')
  await setAttribute(estimator, 'tariff', 'herrfors-heat')
  await expect(total(page)).toHaveText('4 352,00 €')
})

test('an event gives the host each result, and null for none', async ({ page, embed, host }) => {
  host.files.set(
    '/listen.js',
    'window.heard = []; addEventListener("taksa-result", (e) => heard.push(e.detail?.gross ?? null))',
  )
  await embed(`<script src="/listen.js"></script>SCRIPT${HSY}`)
  // A result that the next key overtakes is never shown, and so has no event.
  await expect(total(page)).toHaveText('€685.92')
  await field(page, 'Water use a year').fill('0')
  await expect(total(page)).toHaveText('€123.48')
  await field(page, 'Water use a year').fill('-1')
  await expect.poll(() => page.evaluate('heard')).toEqual(['685.92', '123.48', null])
})

test('it leaves the host as it was, and cleans up when removed', async ({ page, embed, site }) => {
  await embed('')
  const state = () =>
    page.evaluate(() => ({
      globals: Object.getOwnPropertyNames(window).filter((name) => !name.startsWith('__p')),
      html: document.documentElement.outerHTML.replace(/<taksa-estimator.*estimator>/, ''),
      rest: [location.href, history.length, document.adoptedStyleSheets.length],
      stored: [localStorage.length, sessionStorage.length, document.cookie],
    }))
  const before = await state()
  await page.evaluate(
    async ([script, html]) => {
      await import(script)
      document.body.insertAdjacentHTML('beforeend', html)
    },
    [`${site.url}embed.js`, element('tariff="helen-property" lang="fi"')],
  )
  await page.locator('.drawing').first().hover()
  await expect(page.locator('.tip')).toBeVisible()
  await button(page, 'Hintanäkymä').click()
  await expect(page.locator('.here')).toHaveCount(2)
  expect(await state()).toEqual(before)

  const left = await page.locator('taksa-estimator').evaluate(async (node) => {
    node.remove()
    // It waits this long to tell a removal from a move.
    await Promise.resolve()
    return node.shadowRoot!.textContent
  })
  expect(left).toBe('')
  expect(await state()).toEqual(before)
})

test('it fits a 320 px column under aggressive styles, in the host’s colours', async ({
  page,
  embed,
  host,
}) => {
  host.files.set(
    '/host.css',
    `html { font-size: 62.5% } main { width: 320px }
    * { color: #eee !important; font: italic 30px/3 cursive !important; letter-spacing: 4px !important; text-transform: uppercase }
    input, button, p, div { display: none !important }
    taksa-estimator { --taksa-font: Georgia; --taksa-radius: 0px; --taksa-accent: #006030 }`,
  )
  await embed(`SCRIPT${HSY}`, { head: '<link rel="stylesheet" href="/host.css">' })
  await spreadUnevenly(page)
  await expect(page.locator('rect.bar').first()).toBeVisible()
  const label = page.getByText('Floor area', { exact: true })
  await expect(label).toHaveCSS('font', '600 16px / 24px Georgia')
  await expect(label).toHaveCSS('color', 'rgb(23, 35, 45)')
  await expect(label).toHaveCSS('letter-spacing', 'normal')
  await expect(page.locator('.total')).toHaveCSS('border-radius', '0px')
  const accent = await button(page, 'Download CSV').evaluate((node) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d')!
    canvas.fillStyle = getComputedStyle(node).color
    canvas.fillRect(0, 0, 1, 1)
    return [...canvas.getImageData(0, 0, 1, 1).data]
  })
  expect(accent).toEqual([0x00, 0x60, 0x30, 0xff])
  expect(await page.locator('.taksa').evaluate((node) => node.scrollWidth)).toBe(320)
})

test('it reads a meter file in a worker', async ({ page, embed }) => {
  await embed(`SCRIPT${element('tariff="helen-property"')}`)
  await button(page, 'Bring in meter data').click()
  const worker = page.waitForEvent('worker')
  await page.getByLabel('Choose a file').setInputFiles(hourlyHeat())
  await worker
  await button(page, 'Use this data').click()
  await button(page, 'It is right, use it').click()
  // As printed: 75.12 × 121.75 + 67.68 × 121.47 + 12 704.93 × 2 / 12
  await expect(total(page)).toHaveText('€19,484.44')
  await expect(page.locator('iframe')).toHaveCount(0)
})

test('it fetches the calculator only when it nears the screen', async ({ page, embed, host }) => {
  const fetched: string[] = []
  page.on('request', (request) => fetched.push(request.url().replace(/.*\//, '')))
  host.files.set('/tall.css', 'h1 { height: 5000px }')
  await embed(`SCRIPT${HSY}`, { head: '<link rel="stylesheet" href="/tall.css">' })
  await expect(page.getByText('Loading the calculator')).toBeAttached()
  await page.waitForLoadState('networkidle')
  expect(fetched.filter((name) => !/\.(html|css|ico)$/.test(name))).toEqual(['embed.js'])
  await page.locator('taksa-estimator').scrollIntoViewIfNeeded()
  await expect(total(page)).toHaveText('€685.92')
})

for (const file of ['embed.json', 'mount-*.js', 'common-*.json', 'hsy-water-*.json']) {
  test(`it says so when ${file} fails, and tries again`, async ({ page, embed }) => {
    await page.route(`**/${file}`, (route) => route.abort(), { times: 1 })
    await embed(`SCRIPT${HSY}`)
    await expect(page.getByRole('alert')).toContainText('could not be loaded')
    await button(page, 'Try again').click()
    await expect(total(page)).toHaveText('€685.92')
  })
}

test('it prices a tariff file that is not built in, whose text stays text', async ({
  page,
  embed,
  host,
}) => {
  await embed(`SCRIPT${element('tariff-url="/prices.json" usage="120"')}`)
  await expect(page.getByRole('alert')).toContainText('The price list could not be loaded')
  host.files.set('/prices.json', ownTariff({ pricesUrl: 'javascript:alert(1)' }))
  await button(page, 'Try again').click()
  await expect(page.getByRole('alert')).toContainText('pricesUrl is not a web address')
  host.files.set('/prices.json', ' '.repeat(300_000))
  await button(page, 'Try again').click()
  await expect(page.getByRole('alert')).toContainText('over the limit')
  host.files.set('/prices.json', `\uFEFF${ownTariff()}`)
  await button(page, 'Try again').click()
  await expect(total(page)).toHaveText('€421.20')
  await expect(page.locator('.total h2')).toContainText('<img src=x> Example Water')
  await expect(page.locator('img')).toHaveCount(0)
})

test('a credit is drawn down from zero, and the charges after it go on upwards', async ({
  page,
  embed,
  host,
}) => {
  const charges = ['usage * water', '0 - 5', '10'].map((amount, index) => ({
    id: `charge${index}`,
    label: { fi: `Maksu ${index}`, en: `Charge ${index}` },
    per: 'month',
    amount,
  }))
  host.files.set('/prices.json', ownTariff({ charges }))
  await embed(`SCRIPT${element('tariff-url="/prices.json" usage="120"')}`)
  await spreadUnevenly(page)
  await expect(page.locator('rect.bar')).toHaveCount(36)
  const edges = (tone: string) =>
    page
      .locator(`.${tone} rect.bar`)
      .first()
      .evaluate((bar: SVGRectElement) => {
        const { y, height } = bar.getBBox()
        return { top: y, bottom: y + height }
      })
  await expect(async () => {
    const first = await edges('water-1')
    const credit = await edges('water-2')
    const last = await edges('water-3')
    expect(credit.top).toBeCloseTo(first.bottom)
    expect(last.bottom).toBeCloseTo(first.top)
    expect(last.bottom - last.top).toBeCloseTo(2 * (credit.bottom - credit.top), 0)
  }).toPass({ timeout: 10_000 })
})

test('a division by zero in a tariff file is an error, not a figure', async ({
  page,
  embed,
  host,
}) => {
  const charges = [
    { id: 'water', label: { fi: 'Vesi', en: 'Water' }, per: 'month', amount: 'basic / usage' },
  ]
  host.files.set('/prices.json', ownTariff({ charges }))
  await embed(`SCRIPT${element('tariff-url="/prices.json" usage="0"')}`)
  await expect(page.locator('.obstacles')).toContainText('divides by zero')
  await expect(total(page)).toHaveCount(0)
})

test('the editor shows its choices live, and both of its snippets work', async ({
  page,
  open,
  embed,
}) => {
  await open()
  await page.getByRole('link', { name: 'Put the calculator on your site' }).click()
  await expect(page.getByText('The code appears here once')).toBeVisible()
  await expect(field(page, 'Code for your page')).toHaveCount(0)
  await fill(page, { 'Start from a list that we have': 'hsy-water' })
  await openFold(page, 'Language, colours and other options')
  await openFold(page, 'If your site allows no scripts')
  const options = page.locator('.publish')
  await fill(options, {
    Language: 'fi',
    'Yearly use to start with': '180',
  })
  await fill(options, { 'Accent colour': '#006030', Font: '"Times New Roman", serif' })
  await page.locator('taksa-estimator').scrollIntoViewIfNeeded()
  await expect(total(page)).toHaveText('996,96 €')
  const snippets = [
    await field(page, 'Code for your page').inputValue(),
    await field(page, 'Code for an iframe').inputValue(),
  ]

  const download = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Download as a file' }).click()
  const checked = execFileSync('node', [
    'dist/library/cli.js',
    'check',
    await (await download).path(),
  ])
  expect(checked.toString()).not.toContain('fault:')

  await page.getByRole('link', { name: 'Cost', exact: true }).click()
  await page.goBack()
  await expect(field(page, 'Code for your page')).toHaveValue(snippets[0])

  // The test host allows no style attribute, so the colours would go in its style sheet.
  expect(snippets[0]).toContain('style="--taksa-accent: #006030; --taksa-font: &#34;Times New')
  await embed(snippets[0].replace(/ style="[^"]*"/, ''))
  await expect(total(page)).toHaveText('996,96 €')

  await embed(snippets[1])
  const frame = page.frameLocator('iframe')
  await expect(total(frame)).toHaveText('996,96 €')
  await expect(total(frame)).toHaveCSS('font-family', '"Times New Roman", serif')
})
