import { type Browser, chromium } from '@playwright/test'
import { browserPath } from '../build/browser.js'
import { serveSite } from '../test/browser/support/servers.ts'
import { median, percentile, type Row } from './figures.ts'
import { slowPage } from './page.ts'

const KEYS = 120
/** A field that copies its text into a total, to show what the browser alone takes. */
const BARE = `data:text/html,<label>Usage<input oninput="total.firstChild.data = value + ' '"></label>
  <p class="figure"><strong id="total">0</strong></p><svg><rect class="bar" width="9" height="9"/></svg>`

/** Park and Miller's generator, so that every run and every page gets the same pauses. */
function pauses(count: number, least: number, most: number): number[] {
  let state = 20_261_224
  return Array.from({ length: count }, () => {
    state = (state * 48_271) % 2_147_483_647
    return least + (state % (most - least))
  })
}

/** From each key to the next frame, by the browser's Event Timing, and to the one with the new total. */
async function keystrokes(browser: Browser, url: string, label: string, gaps: number[]) {
  const page = await slowPage(browser, 1280, false)
  await page.goto(url)
  const field = page.getByLabel(label, { exact: true })
  await field.fill('12')
  await page.waitForSelector('rect.bar')
  // The field at the top of the window, and the chart under it.
  await page.setViewportSize({ width: 1280, height: 1200 })
  await field.evaluate((node) => node.scrollIntoView())
  await page.waitForTimeout(3000)
  const times = await page.evaluateHandle(() => {
    const found = { frame: [] as number[], total: [] as number[], redraws: 0 }
    let pressed = 0
    function afterFrame(list: number[]): void {
      const start = pressed
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = () => list.push(performance.now() - start)
        port2.postMessage(null)
      })
    }
    addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), true)
    const events = { type: 'event', durationThreshold: 16 }
    new PerformanceObserver((list) => {
      for (const { name, duration } of list.getEntries())
        if (name === 'keydown') found.frame.push(duration)
    }).observe(events)
    const watch = (selector: string, act: () => void): void =>
      new MutationObserver(act).observe(document.querySelector(selector)!, {
        characterData: true,
        attributes: true,
        subtree: true,
      })
    watch('.figure strong', () => afterFrame(found.total))
    watch('svg:has(rect.bar)', () => found.redraws++)
    return found
  })
  // A person's keys do not wait for the page.
  const presses = []
  for (const [at, gap] of gaps.entries()) {
    const round = Math.floor(at / 4)
    presses.push(
      page.keyboard.press(
        ['Backspace', 'Backspace', String((round % 3) + 1), String(round % 10)][at % 4]!,
      ),
    )
    await new Promise((done) => setTimeout(done, gap))
  }
  await Promise.all(presses)
  await page.waitForTimeout(1000)
  const all = await times.jsonValue()
  await page.close()
  // The browser reports no key that was quicker than 16 ms.
  return { ...all, frame: gaps.map((_, at) => all.frame[at] ?? 16) }
}

export async function benchKeys(): Promise<Row[]> {
  const site = await serveSite('dist/site')
  const browser = await chromium.launch({ executablePath: browserPath() })
  const [usual, awkward] = [pauses(KEYS, 100, 600), pauses(KEYS / 2, 400, 600)]
  const bare = median((await keystrokes(browser, BARE, 'Usage', usual)).total)
  const rows: Row[] = []
  for (const [what, view, gaps] of [
    ['home view', '#home', usual],
    ['heat view', '#heat', usual],
    ['home view, every key on a redraw', '#home', awkward],
  ] as const) {
    const { frame, total, redraws } = await keystrokes(
      browser,
      site.url + view,
      'Lämmönkulutus vuodessa',
      gaps,
    )
    const time = median(total)
    rows.push({
      what: `Key to the frame with the new total, median, ${what}`,
      result: `${(time / bare).toFixed(1)} times (${time.toFixed(0)} ms against ${bare.toFixed(0)}; 95th percentile ${percentile(total, 0.95).toFixed(0)}, and to the key’s own frame ${percentile(frame, 0.95).toFixed(0)}; ${redraws} redraws)`,
      target: '5 times a bare page',
      met: time <= 5 * bare,
    })
  }
  await browser.close()
  site.close()
  return rows
}
