import { expect, test } from 'vitest'
import { all, card, click, fill, note, one, startIn, tick, total } from './page.ts'
import { open } from './site.tsx'

test('a line opens to its sum and its source, with VAT or without', async () => {
  await open('#water')
  await startIn('2017-01')
  await fill({ 'Water use a year': '180' })
  const line = one('.line', 'Basic fee')
  await click(one('summary', '', line))
  expect(line).toHaveTextContent('1 × 3.0 × 175 m² × 0.0158 €/m²/month = €8.30')
  expect(line).toHaveTextContent('Source: HSY’s water services rates, 1 January 2017')
  await tick('Without VAT')
  expect(total()).toBe('€553.20')
  expect(card()).toHaveTextContent('€46.10 a month')
})

test('a line’s working shows the printed price, the index factor and both sources', async () => {
  await open('#water')
  await fill({ 'Water use a year': '180', Period: '2027-01' })
  expect(note()).toHaveTextContent('Old prices are brought forward by the national price index')
  const line = all('.line')[0]
  await click(one('summary', '', line))
  // 30.75 × 108.47 / 100 = 33.35
  expect(one('.sum', '', line)).toHaveTextContent('15 m³ × 2.05 €/m³ × 1.084700 = €33.35')
  expect(one('.terms', '', line)).toHaveTextContent(
    /Change in the price index, 2025–2027\s*108\.47 ÷ 100\.00 = 1\.084700/,
  )
  expect(line).toHaveTextContent('Source: HSY’s announcement of its 2025 prices')
  expect(one('a', 'Statistics Finland', line)).toHaveAttribute(
    'href',
    expect.stringMatching(/^https:\/\/pxdata\.stat\.fi\//),
  )
  expect(line).toHaveTextContent('The index for 2027 is our projection')
})
