import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { button, card, fill, press, tick, total } from './page.ts'
import { open } from './site.tsx'

test('a water bill is worked again, and one tap makes it correct the year', async () => {
  const site = await open('#bill')
  await fill({
    'First day': '1.7.2026',
    'Last day': '30.9.2026',
    'Use in the period': '41',
    'Water price': '2,20',
    'Wastewater price': '2,58',
    'Basic fee': '17,60',
  })
  // 41 × 2.20 + 41 × 2.58 + 3 × 17.60
  expect(total()).toBe('€248.78')
  await fill({ 'Total on the bill': '312,22' })
  expect(total()).toBe('€63.44')
  expect(card()).toHaveTextContent('The likely cause is VAT')
  await fill({ 'Total on the bill': '248,78' })
  expect(total()).toBe('The bill adds up')
  await press('Use this bill in my estimate')
  // 41 × 365 / 92 × 4.78 + 12 × 17.60 = 988.7
  expect(card()).toHaveTextContent('Water for 2026: about €990')
  await fill({ 'Use in the period': '31' })
  expect(card()).toHaveTextContent('still rests on the figures that you gave earlier')
  expect(card()).toHaveTextContent('leaves the difference out')
  await fill({ 'Use in the period': '41', 'Wastewater price': '' })
  expect(total()).toBe('A line may be missing')
  expect(card()).toHaveTextContent('also enter: wastewater')
  // Another utility could no longer change the prices.
  await site.goByAddress('#water')
  expect(button(/Stop using the water bill/)).toBeVisible()
  expect(screen.queryByLabelText('Utility')).toBeNull()
})

test('a heat bill is worked again', async () => {
  await open('#bill')
  await tick('District heat')
  await fill({
    'First day': '1.11.2026',
    'Last day': '30.11.2026',
    'Use in the period': '2,35',
    'Energy price': '104,20',
    'Basic fee': '76',
  })
  expect(total()).toBe('€320.87')
})
