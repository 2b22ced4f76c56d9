import { type Browser, chromium } from '@playwright/test'
import { browserPath } from '../build/browser.js'
import { type BillRecord, newHome, type Supply } from '../src/home/home.ts'
import { calendarYear } from '../src/home/prices/read-prices.ts'
import { placeOf, withRecords } from '../src/home/records.ts'
import { writeSaved } from '../src/storage/saved.ts'
import { serveSite } from '../test/browser/support/servers.ts'
import { median, percentile, type Row } from './figures.ts'
import { slowPage } from './page.ts'

const KEYS = 120
const HEAT_USE = 'Lämmönkulutus vuodessa'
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
async function keystrokes(
  browser: Browser,
  url: string,
  label: string,
  gaps: number[],
  saved?: string,
) {
  const page = await slowPage(browser, 1280, false)
  if (saved) await page.addInitScript((text) => localStorage.setItem('taksa', text), saved)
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

/** Homes that each have ten years of metered months and a bill a year, for water and for heat. */
function savedHomes(count: number): string | undefined {
  const homes = Array.from({ length: count }, (_, id) => {
    const home = newHome(String(id), '2026-12')
    const place = placeOf(home.facts)
    const supply = (month: number, units: BillRecord['units']): Supply => {
      const usage = Array.from({ length: 120 }, (_, at) => (month * (1 + (at % 7) / 10)).toFixed(3))
      const bills = Array.from({ length: 10 }, (_, at): BillRecord => {
        const span = calendarYear(2016 + at)
        return {
          type: 'bill',
          ...place,
          source: 'bill',
          ...span,
          billed: span,
          includesVat: '24',
          units,
          basic: '20',
        }
      })
      return withRecords(home.water, [
        { type: 'months', ...place, source: 'file', from: '2016-01', usage, incomplete: [] },
        ...bills,
      ])
    }
    return {
      ...home,
      water: supply(11, { water: ['2'], wastewater: ['3'] }),
      heat: supply(1.4, { energy: ['90'] }),
    }
  })
  return writeSaved({ homes, current: '0' })
}

export async function benchKeys(): Promise<Row[]> {
  const site = await serveSite('dist/site')
  const browser = await chromium.launch({ executablePath: browserPath() })
  const usual = pauses(KEYS, 100, 600)
  const awkward = pauses(KEYS / 2, 400, 600)
  const bare = median((await keystrokes(browser, BARE, 'Usage', usual)).total)
  const rows: Row[] = []
  for (const [what, view, gaps] of [
    ['home view', '#home', usual],
    ['heat view', '#heat', usual],
    ['home view, every key on a redraw', '#home', awkward],
  ] as const) {
    const { frame, total, redraws } = await keystrokes(browser, site.url + view, HEAT_USE, gaps)
    const time = median(total)
    rows.push({
      what: `Key to the frame with the new total, median, ${what}`,
      result: `${(time / bare).toFixed(1)} times (${time.toFixed(0)} ms against ${bare.toFixed(0)}; 95th percentile ${percentile(total, 0.95).toFixed(0)}, and to the key’s own frame ${percentile(frame, 0.95).toFixed(0)}; ${redraws} redraws)`,
      target: '5 times a bare page',
      met: time <= 5 * bare,
    })
  }
  const withHomes = async (count: number): Promise<number> =>
    median((await keystrokes(browser, site.url, HEAT_USE, usual, savedHomes(count))).total)
  const one = await withHomes(1)
  const thirty = await withHomes(30)
  rows.push({
    what: 'The same with 30 homes of ten years each, against one',
    result: `${(thirty / one).toFixed(2)} times (${thirty.toFixed(0)} ms against ${one.toFixed(0)})`,
    target: '1.2 times',
    met: thirty <= 1.2 * one,
  })
  await browser.close()
  site.close()
  return rows
}
