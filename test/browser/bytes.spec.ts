import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { untilFirstTotal } from './support/first-total.ts'
import { expect, test } from './support/fixtures.ts'
import { serveSite } from './support/servers.ts'

for (const language of ['fi', 'sv', 'en']) {
  test(`the first total takes at most 200 kB in ${language}`, async ({ browser }) => {
    const site = await serveSite('dist/site')
    // A context of its own, as the fixed clock hides the timings that tell what came first.
    const page = await browser.newPage()
    const { bytes, files } = await untilFirstTotal(page, `${site.url}?lang=${language}`)
    await page.close()
    site.close()
    expect(files.join()).toMatch(/index-.*\.js/)
    expect(bytes).toBeLessThanOrEqual(200_000)
  })
}

test('embed.js takes at most 3 kB', () => {
  expect(gzipSync(readFileSync('dist/site/embed.js')).length).toBeLessThanOrEqual(3000)
})
