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
