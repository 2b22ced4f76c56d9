import { expect, test } from 'vitest'
import { all, fill, note, one, openFold, pause, press, texts, tick, total } from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

test('the outlook parts confirmed prices from forecasts, and takes a pasted one', async () => {
  await open('#outlook')
  expect(one('main')).toHaveTextContent('The newest publication that we know is from Jan 2025')
  expect(one('a', 'current prices')).toHaveAttribute('href', expect.stringContaining('helen.fi'))
  await press('Show the prices published for')
  const [confirmed, forecast] = [0, 1].map((index) => () => all('tbody')[index])
  expect(one('tr', 'Apr 2025', confirmed())).toHaveTextContent('85.34 63.03')
  expect(one('tr', 'Jul 2025', forecast())).toHaveTextContent('40.60')
  await tick('Without VAT')
  expect(one('tr', 'Apr 2025', confirmed())).toHaveTextContent('68.00')
  await tick('With VAT')

  await openFold('Paste twelve new monthly prices')
  await fill({ 'Twelve prices, €/MWh': '100,00\n'.repeat(11) })
  expect(one('main')).toHaveTextContent('Prices found: 11')
  await fill({ 'Twelve prices, €/MWh': '100,00\n'.repeat(12) })
  await press('Use these prices')
  await fill({ 'Heat use a year': '20' })
  expect(one('.total h2')).toHaveTextContent('Jul 2026 – Jun 2027')
  // The basic fee is of 2024: 20 × 100 + 6 × 73 × (101.03 + 103.82) / 95.70 = 2 937.56
  expect(total()).toBe('€2,940')
  expect(texts('tbody td b')).toEqual(Array(12).fill('100.00'))

  await fill({ Utility: 'helen-property', 'Usage power': '120', 'Return temperature': '50' })
  await pause()
  // (6438 + 55 × 33) × 1.255 = 10 357.52, in whole euros like the rest of a bill with indexed prices
  expect(one('main')).toHaveTextContent('10,358 €/year at 120 kW.')
  expect(one('main')).toHaveTextContent('1.15 at 50 °C.')
})

test('the outlook projects the coming year, with the last publication a click away', async () => {
  await open('#outlook')
  expect(one('.total h2')).toHaveTextContent('Dec 2026 – Nov 2027')
  expect(note()).toHaveTextContent(
    'These twelve months are our projection, not the utility’s prices.',
  )
  // Helen publishes for January and July.
  expect(note()).toHaveTextContent('The next prices are due for Jan 2027.')
  expect(all('.chart')[0]).toHaveTextContent('Our projection of the energy price')
  const row = (month: string) => texts('td', one('tr', month))[0]
  expect(texts('tr.group')).toEqual(['Our projection, with its range'])
  // 109.95 × 101.03 / 99.99 = 111.09 ± 9 %, and 121.75 × 103.82 / 99.99 = 126.41 ± 9 % × √2
  expect(row('Dec 2026')).toBe('111 101–122')
  expect(row('Jan 2027')).toBe('126 110–143')

  await press('Show the prices published for Jan 2025')
  expect(one('.total h2')).toHaveTextContent('Jan 2025 – Dec 2025')
  expect(texts('tr.group')).toEqual(['Confirmed prices', 'Forecast'])
  expect(row('Jan 2025')).toBe('121.75')
  expect(note()).not.toHaveTextContent('our projection')
  await press('Show the twelve months from now')
  expect(row('Dec 2026')).toBe('111 101–122')
})
