import { deflateSync } from 'node:zlib'
import { expect, test } from './support/fixtures.ts'
import { ownTariff } from './support/own-tariff.ts'

test('a carried tariff is refused at the size limit, before its end is inflated', async ({
  page,
  embed,
}) => {
  const packed = deflateSync(ownTariff() + ' '.repeat(20_000_000))
  // Inflating to the end would meet this wrong checksum, and report a changed text instead.
  packed.fill(0, packed.length - 4)
  const data = `1.${packed.toString('base64url')}`
  await embed(`SCRIPT<taksa-estimator tariff-data="${data}"></taksa-estimator>`)
  await expect(page.getByRole('alert')).toContainText('over the limit of 256 kB')
})

test('a page that fails to start offers no link that would drop a shared home', async ({
  page,
  open,
}) => {
  await page.route('**/*.js', (route) => route.abort())
  await open('#home/2.shared')
  await expect(page.getByText('reload the page')).toBeVisible()
  await expect(page.getByRole('link')).toHaveCount(0)
  await page.reload()
  await expect(page).toHaveURL(/#home\/2\.shared$/)
})
