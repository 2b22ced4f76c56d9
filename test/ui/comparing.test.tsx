import { expect, test } from 'vitest'
import { fill, goTo, one, pause, press, startIn, texts, tick } from './page.ts'
import { open } from './site.tsx'

test('water alone is compared with the water of a home that has both', async () => {
  await open()
  await startIn('2025-01')
  await fill({ 'Water use a year': '180' })
  await goTo('Compare')
  await press('Keep this scenario')
  await goTo('Home')
  await tick('The building has district heating')
  await fill({ 'Water use a year': '120' })
  await goTo('Compare')

  await pause()
  expect(one('main')).toHaveTextContent(/Not every scenario has heat.*for water only/)
  expect(texts('.cards > li')).toEqual([
    expect.stringContaining('Water only'),
    expect.stringContaining('+ Heat €'),
  ])
  // 60 m³ × (2.05 + 2.40), between 12 × (20.50 + 24.00 + 16.33) and 12 × (30.75 + 36.00 + 16.33)
  expect(one('main')).toHaveTextContent('Water: €267.00 more than the current one')
  expect(texts('h2, h3')).toContain('Side by side: water only')
  expect(texts('td', one('tbody tr, tfoot tr', /^Year/))).toEqual(['€729.96', '€996.96 +€267.00'])
})
