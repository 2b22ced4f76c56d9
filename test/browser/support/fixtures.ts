import { expect, type Page, test as base } from '@playwright/test'
import { serveHost, serveSite } from './servers.ts'

export { expect }

/** The expected totals hang on which prices are current. */
const TODAY = new Date('2026-12-21T12:00:00Z')

export const test = base.extend<
  {
    open: (address?: string) => Promise<void>
    host: Awaited<ReturnType<typeof serveHost>>
    embed: (body: string, options?: { lang?: string; head?: string }) => Promise<void>
    watch: undefined
  },
  { site: Awaited<ReturnType<typeof serveSite>> }
>({
  site: [
    async ({ browserName }, use) => {
      expect(browserName).toBe('chromium')
      const site = await serveSite()
      await use(site)
      site.close()
    },
    { scope: 'worker' },
  ],

  /** No test may raise an error, break a content security policy or call anyone else. */
  watch: [
    async ({ context }, use) => {
      const faults: string[] = []
      await context.clock.setFixedTime(TODAY)
      context.on('weberror', (error) => faults.push(error.error().message))
      context.on('console', (message) => {
        if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text())
      })
      context.on('request', (request) => {
        const { hostname, protocol } = new URL(request.url())
        if (protocol.startsWith('http') && hostname !== '127.0.0.1') faults.push(request.url())
      })
      await use(undefined)
      expect(faults).toEqual([])
    },
    { auto: true },
  ],

  open: ({ page, site }, use) =>
    use(async (address = '') => void (await page.goto(site.url + address))),

  async host({ site }, use) {
    const host = await serveHost(site.origin)
    await use(host)
    host.close()
  },

  /** Opens a host's page. `SCRIPT` in it stands for the line that loads embed.js. */
  embed: ({ page, site, host }, use) =>
    use(async (body, { lang = 'en', head = '' } = {}) => {
      const script = `<script type="module" src="${site.url}embed.js"></script>`
      const html = `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>Host</title>${head}</head>
        <body><main><h1>Our prices</h1>${body}</main></body></html>`
      host.files.set('/page.html', html.replace('SCRIPT', script))
      await page.goto(`${host.origin}/page.html`)
    }),
})

type Scope = Pick<Page, 'locator' | 'getByLabel' | 'getByRole' | 'getByText'>

export const total = (scope: Scope) => scope.locator('.total .figure strong')
export const field = (scope: Scope, label: string) => scope.getByLabel(label, { exact: true })
export const button = (scope: Scope, name: string) => scope.getByRole('button', { name })

/** The buttons in the home's answer card, by the view that each opens. */
const SIDE_VIEWS: Record<string, RegExp | undefined> = {
  Water: /^Water\s/,
  Heat: /^Heat\s/,
  Outlook: /next 12 months$/,
  Compare: /^Compare$/,
  Connection: /^Connection fees$/,
}

/** Clicks through to a tab, or to a side view by way of the home, which is the tab "Cost". */
export async function goTo(page: Page, view: string) {
  const name = SIDE_VIEWS[view]
  const tab = page
    .getByRole('navigation')
    .getByRole('link', { name: name || view === 'Home' ? 'Cost' : view, exact: true })
  if ((await tab.getAttribute('aria-current')) !== 'page') await tab.click()
  if (name) await page.locator('.total').getByRole('button', { name }).click()
}

/**
 * Opens a view as a bookmark would, without a reload. The home's card has no button for a service
 * that it has not priced, nor for the outlook outside Helen's area.
 */
export const goByAddress = (page: Page, hash: `#${string}`) =>
  page.evaluate((to) => location.assign(to), hash)

/** A select takes an option's value, and the town its name. */
export async function fill(scope: Scope, answers: Record<string, string>) {
  for (const [label, answer] of Object.entries(answers)) {
    const control = field(scope, label)
    const kind = await control.evaluate((element) => element.role ?? element.tagName)
    await (kind === 'SELECT' ? control.selectOption(answer) : control.fill(answer))
    if (kind === 'combobox') await control.press('Enter')
  }
}

export async function openFold(scope: Scope, title: string | RegExp) {
  const summary = scope.locator('summary').filter({ hasText: title })
  if ((await summary.locator('..').getAttribute('open')) === null) await summary.click()
}

/** Starts the period in a month given as YYYY-MM, in either language. */
export async function startIn(scope: Scope, from: string) {
  const [year, month] = from.split('-')
  await openFold(scope, /^(More options|Lisää valintoja)$/)
  await scope.getByLabel(/^(Year|Vuosi)$/).selectOption(year)
  await scope.getByLabel(/^(Month|Kuukausi)$/).selectOption(String(Number(month)))
}

export async function overflow(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth - innerWidth)
}
