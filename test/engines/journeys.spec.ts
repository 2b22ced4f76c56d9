import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import writeExcelFile from 'write-excel-file/node'
import { hourlyHeat } from '../browser/support/meter-file.ts'
import { serveHost, serveSite } from '../browser/support/servers.ts'
import { createHome, ENGINES } from './support/engines.ts'
import { button, field, KEY, type Page, pageOf, role } from './support/page.ts'
import type { Session } from './support/webdriver.ts'

// These browsers run on the real clock, so every journey names its period or takes it from a file.

const SCREENSHOTS = 'test-results/engines'
const USAGE = field('Water use a year')

/** The README's example: 180 m³ in a house of 150 m², by HSY's list of 2017. */
const HSY_2017 = '€685.92'

describe.each(Object.entries(ENGINES))('%s', (engine, start) => {
  let home: Awaited<ReturnType<typeof createHome>>
  let session: Session
  let page: Page
  let site: Awaited<ReturnType<typeof serveSite>>
  let host: Awaited<ReturnType<typeof serveHost>>

  beforeAll(async () => {
    home = await createHome()
    session = await start(home)
    console.log(engine, session.version)
    await session.send('SetWindowRect', { width: 1280, height: 1000 })
    page = pageOf(session)
    await mkdir(SCREENSHOTS, { recursive: true })
  })

  afterAll(async () => {
    try {
      await session?.end()
    } finally {
      await home.remove()
    }
  })

  // New ports are new origins, with nothing stored.
  beforeEach(async () => {
    site = await serveSite()
    host = await serveHost(site.origin)
  })

  afterEach(async ({ task }) => {
    site.close()
    host.close()
    const name = `${engine} ${task.name}`.replace(/\W+/g, '-')
    await writeFile(join(SCREENSHOTS, `${name}.png`), await page.screenshot())
  })

  const total = () => page.text({ selector: '.total .figure strong' })

  async function startInJanuary(year: string) {
    await page.click(button('More options'))
    await page.pick(field('Year'), year)
    await page.pick(field('Month'), 'Jan')
  }

  async function enterExactBill() {
    await page.open(`${site.url}?lang=en`)
    await page.click({ selector: '.supplies button.water' })
    await expect.poll(() => page.text({ selector: 'h1' })).toBe('Your water bill')
    await page.type(USAGE, '180')
    await startInJanuary('2017')
    await expect.poll(total).toBe(HSY_2017)
  }

  /** Level months get no chart. See test/browser/support/uneven-use.ts for why the total stays. */
  async function spreadUnevenly() {
    await page.click(field('By month'))
    await page.type(field('January'), '20')
    await page.type(field('February'), '10')
    await expect.poll(total).toBe(HSY_2017)
  }

  /** Twelve months, each with a bar of some size and colour. */
  async function expectChart() {
    const months = () =>
      page.read({ selector: 'figure', name: 'Cost by month, €' }, (chart) => {
        chart.scrollIntoView({ block: 'center' })
        const bars = [...chart.querySelectorAll('rect.bar')]
          .filter((bar) => !['none', 'rgb(0, 0, 0)'].includes(getComputedStyle(bar).fill))
          .map((bar) => bar.getBoundingClientRect())
          .filter(({ width, height }) => width > 5 && height > 5)
        return new Set(bars.map(({ left }) => Math.round(left))).size
      })
    await expect.poll(months).toBe(12)
  }

  async function importFile({ name, buffer }: { name: string; buffer: Buffer }) {
    const path = join(home.folder, name)
    await writeFile(path, buffer)
    await page.click(button('Bring in meter data'))
    await page.upload(field('Choose a file, or drop it here'), path)
    await page.click(button('Use this data'))
  }

  /** Opens a page on another origin, which notes errors and breaches of its policy. */
  async function embed(attributes: string) {
    host.files.set(
      '/watch.js',
      `window.faults = []
      addEventListener('error', (event) => faults.push(event.message))
      addEventListener('unhandledrejection', (event) => faults.push(String(event.reason)))
      addEventListener('securitypolicyviolation', (event) =>
        faults.push(event.violatedDirective + ' ' + event.blockedURI + ' ' + event.sourceFile))`,
    )
    host.files.set(
      '/page.html',
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>
      <script src="/watch.js"></script>
      <script type="module" src="${site.url}embed.js"></script>
      <h1>Our prices</h1><taksa-estimator ${attributes}></taksa-estimator>`,
    )
    await page.open(`${host.origin}/page.html`)
  }

  const hostFaults = () => page.evaluate('return window.faults')

  test('a town from the list gives a total with a range', async () => {
    await page.open(`${site.url}?lang=en`)
    await page.type(field('Town'), 'Esp')
    await expect.poll(() => page.text(role('option'))).toContain('Espoo')
    await page.press(KEY.down + KEY.enter)
    await expect.poll(() => page.value(field('Town'))).toBe('Espoo')
    await page.type(field('Floor area'), '120')
    await page.pick(field('Decade built'), '2000')
    await page.type(field('People'), '3')
    await startInJanuary('2026')
    // The house in Espoo of test/features/cost/homes.test.tsx, at the prices of 2026.
    // Water, 124 m³ (55–164): (124 × 4.45 + 195.93) × 103.88 / 100 = 776.74, ± 9 %.
    // Heat, 16.9 MWh (11.8–23.6): (16.9 × 75.25 + 370.46) × 1.255 = 2 060.94, −25 % to +30 %.
    // 2 837.68 − √(801² + 585²) = 1 846, and + √(902² + 688²) = 3 972.
    await expect.poll(total).toBe('€2,840')
    await expect.poll(() => page.text({ selector: '.total' })).toContain('€1,840–€3,980')
  })

  test('real usage gives an exact bill and its chart', async () => {
    await enterExactBill()
    await spreadUnevenly()
    await expectChart()
  })

  test('entries survive a reload', async () => {
    await enterExactBill()
    await page.reload()
    await expect.poll(total).toBe(HSY_2017)
    expect(await page.value(USAGE)).toBe('180')
  })

  test('a shared link opens for someone with nothing stored', async () => {
    await enterExactBill()
    await page.click(button('Copy a link'))
    const address = await page.value({ selector: 'input[readonly], textarea[readonly]' })
    const elsewhere = await serveSite()
    try {
      await page.open(`${elsewhere.url}?lang=en${new URL(address).hash}`)
      await expect.poll(total).toBe(HSY_2017)
      expect(await page.value(USAGE)).toBe('180')
    } finally {
      elsewhere.close()
    }
  })

  test('cells of meter readings become a bill', async () => {
    await page.open(`${site.url}?lang=en#water`)
    await page.click(button('Bring in meter data'))
    const cells = ['Date;Reading', '1.1.2025;100', '1.2.2025;131', '1.3.2025;141']
    await page.type(field('Or paste cells from a spreadsheet'), cells.join(KEY.enter))
    await page.click(button('Read the cells'))
    await page.click(field('m³'))
    await page.click(button('Continue'))
    await page.click(button('Use this data'))
    // 41 × 4.45 + 2 × 16.33
    await expect.poll(total).toBe('€215.11')
  })

  test('a workbook becomes a bill', async () => {
    const rows = [
      ['Kuukausi', 'Vesi (m³)'],
      ['1/2025', 15],
      ['2/2025', 15],
      ['3/2025', 15],
    ]
    await page.open(`${site.url}?lang=en#water`)
    await importFile({ name: 'water.xlsx', buffer: await writeExcelFile(rows).toBuffer() })
    // 3 × (30.75 + 36.00 + 16.33)
    await expect.poll(total).toBe('€249.24')
  })

  test('the embed gives its total and chart under a strict policy', async () => {
    await embed('tariff="hsy-water" from="2017-01"')
    await page.type(USAGE, '180')
    await expect.poll(total).toBe(HSY_2017)
    await spreadUnevenly()
    await expectChart()
    expect(await hostFaults()).toEqual([])
  })

  // Fails in WebKit if src/apps/embed/start-reader.ts posts its message in a tail call.
  test('the embed reads a meter file', async () => {
    await embed('tariff="helen-property"')
    await importFile(hourlyHeat())
    await page.click(button('It is right, use it'))
    // As printed: 75.12 × 121.75 + 67.68 × 121.47 + 12 704.93 × 2 / 12
    await expect.poll(total).toBe('€19,484.44')
    expect(await hostFaults()).toEqual([])
  })
})
