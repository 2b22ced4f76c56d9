import { type Browser, chromium, type Page } from '@playwright/test'
import { browserPath } from '../build/browser.js'
import { untilFirstTotal } from '../test/browser/support/first-total.ts'
import { serveSite } from '../test/browser/support/servers.ts'
import { median, percentile, type Row } from './figures.ts'

const LOADS = 7
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 94_000,
}
/** A field that copies its text into a total, to show what the browser alone takes. */
const BARE = `data:text/html,<label>Usage<input oninput="total.firstChild.data = value + ' '"></label>
  <p class="figure"><strong id="total">0</strong></p><svg><rect class="bar" width="9" height="9"/></svg>`

async function slowPage(browser: Browser, width: number, slowNetwork: boolean): Promise<Page> {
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

/** From each key's time stamp to the end of the frame that draws the new total. */
async function keystrokes(
  browser: Browser,
  url: string,
  label: string,
  last: string,
): Promise<number[]> {
  const page = await slowPage(browser, 1280, false)
  await page.goto(url)
  await page.getByLabel(label, { exact: true }).fill('12')
  await page.waitForSelector(last)
  await page.waitForTimeout(2000)
  const times = await page.evaluateHandle(() => {
    const found: number[] = []
    let pressed = 0
    addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), true)
    new MutationObserver(() => {
      const start = pressed
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = () => found.push(performance.now() - start)
        port2.postMessage(null)
      })
    }).observe(document.querySelector('.figure strong')!, { characterData: true, subtree: true })
    return found
  })
  // Bursts of four keys, with pauses in which the charts are drawn again.
  for (let burst = 1; burst <= 25; burst++) {
    for (const key of ['Backspace', 'Backspace', String((burst % 8) + 2), String(burst % 10)]) {
      await page.keyboard.press(key)
      await page.waitForTimeout(150)
    }
    await page.waitForTimeout(1500)
  }
  const all = await times.jsonValue()
  await page.close()
  return all
}

export async function benchPage(): Promise<Row[]> {
  const site = await serveSite()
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
  // Each view has loaded once its last part shows. Water's level months get no chart.
  for (const [view, url, label, last] of [
    ['home view', `${site.url}#home`, 'Lämmönkulutus vuodessa', 'rect.bar'],
    ['water view', `${site.url}#water`, 'Vedenkulutus vuodessa', '.line'],
    ['a bare page for comparison', BARE, 'Usage', 'rect.bar'],
  ] as const) {
    const times = await keystrokes(browser, url, label, last)
    const slow = percentile(times, 0.95)
    rows.push({
      what: `Keystroke to new total, ${view}, 95th percentile`,
      result: `${slow.toFixed(0)} ms (median ${median(times).toFixed(0)}, ${times.length} keys)`,
      target: '50 ms',
      met: slow <= 50,
    })
  }
  await browser.close()
  site.close()
  return rows
}
