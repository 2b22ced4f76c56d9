import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkFile } from '../../src/apps/cli/check.ts'
import { connectionFee, estimate, parseTariff } from '../../src/index.ts'
import { faultsOf, noticesOf } from '../pricing/helpers.ts'
// Utilities host files like this one. If it fails, mend the code and leave the file as it is.
import frozen from './frozen/version-1.json'

test('a file of format version 1 still parses, and its examples still come out', async () => {
  const { lines } = await checkFile(join(import.meta.dirname, 'frozen/version-1.json'), '2024-07')
  expect(lines.at(-1)).toContain(': OK, 6 examples passed')
})

test('its statuses, notices, refusals and range keep their meaning', () => {
  const tariff = parseTariff(frozen)
  const result = estimate(tariff, { from: '2025-12', usage: Array(8).fill(1) })
  const statuses = result.months.map(({ lines }) => lines[0]!.status)
  expect(statuses).toEqual(['confirmed', ...Array(6).fill('forecast'), 'carried'])
  expect(noticesOf(result)).toEqual(['basic:assumed'])

  const greenOnly = { from: '2025-01', usage: [1], inputs: { products: ['green'] } }
  expect(faultsOf(() => estimate(tariff, greenOnly))).toEqual(['products:refused'])
  // 10 × 200 × 1.255, at half and at double.
  const range = { min: '1255.00', max: '5020.00' }
  expect(connectionFee(tariff, { month: '2025-01' }).range).toEqual(range)
})
