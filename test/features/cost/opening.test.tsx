import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { HSY_180 } from '../../browser/support/prices.ts'
import { button, copyLink, field, fill, one, textOf, tick, total, town } from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

test('a shared link’s example figures are still examples', async () => {
  const site = await open()
  await site.goByAddress(await copyLink())
  expect(one('.notice')).toHaveTextContent('You are looking at a shared link')
  await tick('Block of flats')
  // The block's example takes the place of the house's, as a typed area would not let it.
  expect(field('Floor area')).toHaveValue('2500')
})

test('the frozen version 1 link opens with its cents', async () => {
  await open(`#home/${readFileSync('test/storage/frozen/link-1.txt', 'utf8').trim()}`)
  expect(town()).toHaveValue('Helsinki')
  expect(field('Decade built')).toHaveValue('1970')
  expect(textOf(one('.total h2'))).toBe('Water and heat, Jan 2025 – Dec 2025')
  expect(field('Without VAT')).toBeChecked()
  await tick('With VAT')
  // 12 × (15 × 2.20 + 15 × 2.40 + 16.33), and 2 MWh × 960 € of pasted prices + 900
  expect(total()).toBe('€3,843.96')
})

test.each([
  ['damaged', '{"version":1,"scen'],
  ['too large', ' '.repeat(3_000_000)],
])('saved data that is %s is reported, and the page works', async (message, saved) => {
  await open('#water', { saved })
  expect(one('.notice')).toHaveTextContent(message)
  expect(button('Set it aside')).toBeVisible()
  await fill({ 'Water use a year': '180' })
  expect(total()).toBe(HSY_180)
})
