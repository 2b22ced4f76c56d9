import { expect, test } from 'vitest'
import { card, fill, note, press, tick, total } from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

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
  expect(total()).toBe('The sum adds up')
  await press('Use this bill in my estimate')
  // 41 × 365 / 92 × 4.78 + 12 × 17.60 = 988.7
  expect(card()).toHaveTextContent('Water for 2026: about €990')
  await fill({ 'Use in the period': '31' })
  expect(card()).toHaveTextContent('will take its place on those days')
  expect(card()).toHaveTextContent('leaves the difference out')
  await fill({ 'Use in the period': '41', 'Wastewater price': '' })
  expect(total()).toBe('A line may be missing')
  expect(card()).toHaveTextContent('also enter: wastewater')
  await site.goByAddress('#water')
  expect(note()).toHaveTextContent('Water goes by your bill')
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
