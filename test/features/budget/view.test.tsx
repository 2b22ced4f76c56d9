import { expect, test } from 'vitest'
import { all, field, fill, one, openFold, pause, texts, tick } from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

test('an announced rise and typed prices show on the board’s page', async () => {
  const site = await open('#budget')
  await tick('Block of flats')
  await fill({ 'How is it heated?': 'none' })
  await fill({ 'Water use a year': '6000' })
  await openFold('Enter the budget year’s prices')
  await fill({ 'Water price': '2.50' })
  const water = () => texts('td', all('.sheet tbody tr')[0])
  // 6 000 × 2.05 × 1.0388 by the list, and 6 000 × 2.50.
  expect(water()).toEqual(['€12,777', '€15,000', '+€2,223'])
  expect(one('.sheet')).toHaveTextContent('Entered for 2027: Water price 2.50 €/m³')
  await fill({ 'Water price': '' })
  await fill({ 'Year of the prices': '2026' })
  await fill({ 'Water price': '2.50' })
  await openFold('Enter a rise announced for 2027')
  await fill({ 'Rise in water prices': '6' })
  expect(water()).toEqual(['€15,000', '€15,900', '+€900'])

  // 6 200 € is a year's fee in the month's field, and the sheet quotes it as it was entered.
  await fill({ 'Basic fee as a whole': '6200' })
  await pause()
  expect(field('Basic fee as a whole')).toHaveAccessibleDescription(
    /That is far from the .*€\/month that we expected/,
  )
  expect(one('.sheet')).toHaveTextContent(/Entered for 2026: .*Basic fee 6,200\s€\/month/)

  await open('#budget', { day: '2027-01-12', saved: site.saved() })
  expect(water()).toEqual(['€15,000', '€15,900', '+€900'])
  await fill({ Year: '2028' })
  await openFold('Enter a rise announced for 2028')
  await fill({ 'Rise in water prices': '2' })
  expect(water()).toEqual(['€15,900', '€16,218', '+€318'])
})

test('where only one year is on our estimate of the prices, a note stands in place of the change', async () => {
  await open('#budget')
  await tick('Block of flats')
  await tick('Water comes from a utility')
  await fill({ Year: '2026' })
  expect(texts('th', all('.sheet thead')[0])).toEqual(['Charge', '2025', '2026'])
  expect(one('.sheet')).toHaveTextContent('No change is given for heat')
})
