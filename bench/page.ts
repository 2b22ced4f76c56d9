import { readFileSync } from 'node:fs'
import { type Browser, chromium, type Page } from '@playwright/test'
import { browserPath } from '../build/browser.js'
import { untilFirstTotal } from '../test/browser/support/first-total.ts'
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
  await page.close()
  return { ...first, shift }
}

export async function benchPage(): Promise<Row[]> {
  const site = await serveSite('dist/site')
  const browser = await chromium.launch({ executablePath: browserPath() })
  const loads = []
  for (let run = 0; run < LOADS; run++)
    loads.push(await load(browser, site.url, run % 2 ? 1280 : 360))
  const bytes = Math.max(...loads.map((each) => each.bytes))
  const time = median(loads.map(({ milliseconds }) => milliseconds))
  const shift = Math.max(...loads.map((each) => each.shift))
  const rows: Row[] = [
    {
      what: 'Gzipped bytes until the first total',
      result: `${(bytes / 1000).toFixed(1)} kB`,
      target: '170 kB',
      met: bytes <= 170_000,
    },
    {
      what: 'Time to that total',
      result: `${(time / 1000).toFixed(2)} s`,
      target: '2 s',
      met: time <= 2000,
    },
    { what: 'Layout shift', result: shift.toFixed(3), target: 'under 0.02', met: shift < 0.02 },
  ]
  const link = readFileSync('test/scenario/frozen/link-2.txt', 'utf8').trim()
  const linked = await untilFirstTotal(
    await slowPage(browser, 360, true),
    `${site.url}#home/${link}`,
  )
  rows.push({
    what: 'The same through a shared link',
    result: `${(linked.bytes / 1000).toFixed(1)} kB, ${(linked.milliseconds / 1000).toFixed(2)} s`,
    target: '',
    met: true,
  })
  await browser.close()
  site.close()
  return rows
}
