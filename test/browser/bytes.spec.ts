import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { bytesLoaded, untilFirstTotal } from './support/first-total.ts'
import { expect, test } from './support/fixtures.ts'
import { serveSite } from './support/servers.ts'

// The target of 200 kB is missed: see docs/speed.md. This keeps the first total from growing unseen.
test('the first total takes at most 250 kB, and the whole opening view 380 kB', async ({
  browser,
}) => {
  const site = await serveSite('dist/site')
  // A context of its own, as the fixed clock hides the timings that tell what came first.
  const page = await browser.newPage()
  // Swedish has the longest texts.
  const { bytes, files } = await untilFirstTotal(page, `${site.url}?lang=sv`)
  await page.waitForSelector('rect.bar')
  const whole = await bytesLoaded(page)
  await page.close()
  site.close()
  expect(files.join()).toMatch(/index-.*\.js/)
  expect(bytes).toBeLessThanOrEqual(250_000)
  expect(whole).toBeLessThanOrEqual(380_000)
})

test('embed.js takes at most 3 kB', () => {
  expect(gzipSync(readFileSync('dist/site/embed.js')).length).toBeLessThanOrEqual(3000)
})
