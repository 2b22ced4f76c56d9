import { readFileSync } from 'node:fs'
import { type Browser, chromium, type Page } from '@playwright/test'
import { browserPath } from '../build/browser.js'
import { bytesLoaded, untilFirstTotal } from '../test/browser/support/first-total.ts'
import { serveSite } from '../test/browser/support/servers.ts'
import { median, type Row } from './figures.ts'

const LOADS = 7
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 94_000,
}

export async function slowPage(
  browser: Browser,
  width: number,
  slowNetwork: boolean,
): Promise<Page> {
  const page = await browser.newPage({ viewport: { width, height: 800 }, locale: 'fi-FI' })
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 })
  await devtools.send('Network.enable')
  if (slowNetwork) await devtools.send('Network.emulateNetworkConditions', NETWORK)
  return page
}

async function load(browser: Browser, url: string, width: number) {
  const page = await slowPage(browser, width, true)
  const first = await untilFirstTotal(page, url)
  await page.waitForSelector('rect.bar')
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {})
    observer.observe({ type: 'layout-shift', buffered: true })
    return observer.takeRecords().reduce((sum, entry) => sum + entry.toJSON().value, 0)
  })
  const whole = await bytesLoaded(page)
  await page.close()
  return { ...first, shift, whole }
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`

async function embedBytes(browser: Browser, url: string, drawn: string): Promise<string> {
  const page = await browser.newPage({ locale: 'fi-FI' })
  await page.goto(url)
  await page.waitForSelector(drawn)
  const bytes = await bytesLoaded(page)
  await page.close()
  return kilobytes(bytes)
}

export async function benchPage(): Promise<Row[]> {
  const site = await serveSite('dist/site')
  const browser = await chromium.launch({ executablePath: browserPath() })
  const loads = []
  for (let run = 0; run < LOADS; run++)
    loads.push(await load(browser, site.url, run % 2 ? 1280 : 360))
  const bytes = Math.max(...loads.map((each) => each.bytes))
  const whole = Math.max(...loads.map((each) => each.whole))
  const time = median(loads.map(({ milliseconds }) => milliseconds))
  const shift = Math.max(...loads.map((each) => each.shift))
  const rows: Row[] = [
    {
      what: 'Gzipped bytes until the first total',
      result: kilobytes(bytes),
      target: '200 kB',
      met: bytes <= 200_000,
    },
    {
      what: 'The whole opening view, chart included',
      result: kilobytes(whole),
      target: '380 kB',
      met: whole <= 380_000,
    },
    {
      what: 'Time to the first total',
      result: `${(time / 1000).toFixed(2)} s`,
      target: '',
      met: true,
    },
    { what: 'Layout shift', result: shift.toFixed(3), target: 'under 0.02', met: shift < 0.02 },
  ]
  const link = readFileSync('test/storage/frozen/link-2.txt', 'utf8').trim()
  const linked = await untilFirstTotal(
    await slowPage(browser, 360, true),
    `${site.url}#home/${link}`,
  )
  rows.push({
    what: 'The same through a shared link',
    result: `${kilobytes(linked.bytes)}, ${(linked.milliseconds / 1000).toFixed(2)} s`,
    target: '',
    met: true,
  })
  // Water's level months have no chart.
  const embed = `${site.url}embed.html?tariff=`
  const plain = await embedBytes(browser, `${embed}hsy-water`, '.figure strong')
  const charted = await embedBytes(browser, `${embed}helen-home`, 'rect.bar')
  rows.push({
    what: 'The embed in its iframe',
    result: `${plain} for HSY, ${charted} for Helen with its chart`,
    target: '',
    met: true,
  })
  await browser.close()
  site.close()
  return rows
}
