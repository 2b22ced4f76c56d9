import { expect, test } from 'vitest'
import {
  card,
  click,
  field,
  fill,
  goTo,
  group,
  note,
  one,
  press,
  startIn,
  tick,
  total,
} from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

test('herrfors-heat gives a fee, and a range without K1', async () => {
  await open('#water', { language: 'fi' })
  // While the list of September 2024 is in force, so that the fee has its cents.
  await startIn('2025-01')
  await click(one('.back a'))
  await press('Liittymismaksut')
  expect(one('.total h2')).toHaveTextContent(/liittymismaksu/i)
  await fill({ Laitos: 'herrfors-heat' })
  expect(total()).toBe('4 352,00 €')
  await tick(/Muu rakennus/)
  await fill({ Tilausvesivirta: '0,51' })
  await tick('Vanha')
  // 1.4 × K1 × (1350 + 4860 × 0.55) × 1.255, at 0.6, 1.5 and 1.2. The range, which is
  // 4 241.05–10 602.62, is rounded outwards.
  expect(total()).toBe('4 240–10 610 €')
  await press('In English')
  expect(total()).toBe('€4,240 – €10,610')
  await fill({ 'Factor K1': '1.2' })
  expect(total()).toBe('€8,482.09')
})

test('a change to a connection gives the additional fee and its terms', async () => {
  await open('#water')
  await startIn('2020-01')
  await goTo('Connection')
  expect(one('.total h2')).toHaveTextContent('connection fee')
  await fill({ Utility: 'kajaani-water', 'Property type': 'flats', 'Floor area': '2000' })
  await tick('An extension or change')
  await fill({ 'Floor area': '2500' }, group('After the change'))
  expect(total()).toBe('€9,955.20')
  expect(card()).toHaveTextContent('carries no VAT')
  expect(one('.pairs')).toHaveTextContent('RefundableYes')
  expect(one('main')).toHaveTextContent('Pipe beyond 15 m')
})

test('another town’s connection fee is not passed off as one’s own', async () => {
  await open()
  await fill({ Town: 'Tampere' })
  await goTo('Connection')
  expect(card()).toHaveTextContent('Tampere: we have no list of connection fees')
  await fill({ Utility: 'hsy-water' })
  expect(note()).toHaveTextContent('another town’s list. It does not apply in Tampere')
  await goTo('Home')
  await fill({ Town: 'Ylivieska' })
  await goTo('Heat')
  await press('Herrfors: only the connection fee is known')
  expect(card()).toHaveTextContent('District heat connection fee, Herrfors')
  expect(note()).not.toHaveTextContent('another town')
})

test('Oulu, which has no connection list, is shown no fee', async () => {
  await open()
  await fill({ Town: 'Oulu' })
  await goTo('Connection')
  expect(card()).toHaveTextContent(
    'Oulu: we have no list of connection fees, for water or for heat.',
  )
  expect(note()).toHaveTextContent('ask your utility')
  expect(field('Utility')).toHaveValue('')
  expect(one('main')).not.toHaveTextContent('€')
})
