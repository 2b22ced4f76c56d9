import { fireEvent } from '@testing-library/react'
import { expect, test } from 'vitest'
import { writeSaved } from '../../../src/storage/saved.ts'
import { homeWith, waterBillFor } from '../../home/helpers.ts'
import {
  all,
  copyLink,
  field,
  fill,
  goTo,
  keepAs,
  one,
  pause,
  perform,
  press,
  startIn,
  texts,
  tick,
} from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

const cards = () => texts('.cards h3')

async function restore(text: string) {
  const files = [{ size: text.length, text: async () => text }]
  await perform(() => fireEvent.change(field('Restore homes from a file'), { target: { files } }))
}

test('water alone is compared with the water of a home that has both', async () => {
  await open()
  await startIn('2025-01')
  await fill({ 'Water use a year': '180' })
  await keepAs('Both')
  await fill({ 'How is it heated?': 'none' })
  await fill({ 'Water use a year': '120' })
  await goTo('Compare')

  await pause()
  expect(one('main')).toHaveTextContent(/Not every home has heat.*for water only/)
  expect(texts('.cards > li')).toEqual([
    expect.stringContaining('+ Heat €'),
    expect.stringContaining('Water only'),
  ])
  // 60 m³ × (2.05 + 2.40), between 12 × (20.50 + 24.00 + 16.33) and 12 × (30.75 + 36.00 + 16.33)
  expect(one('main')).toHaveTextContent('Water: €267.00 less than Both')
  expect(texts('h2, h3')).toContain('Side by side: water only')
  expect(texts('td', one('tbody tr, tfoot tr', /^Year/))).toEqual(['€996.96', '€729.96 -€267.00'])
})

test('the link of a comparison holds the chosen homes, once each', async () => {
  const site = await open()
  await keepAs('A')
  await keepAs('B')
  await goTo('Compare')
  await tick('In the comparison', all('.cards > li')[1])
  await site.goByAddress(await copyLink())
  expect(cards()).toEqual(['A', 'B (copy)'])
})

test('several blocks are a table of their use and budgets', async () => {
  const block = (id: string, year: string) => ({
    ...homeWith({
      name: id,
      facts: { building: 'flats', floorArea: '2000' },
      water: { year, records: [waterBillFor(2027, '2', '3', '100')] },
      heat: { included: false },
    }),
    id,
  })
  await open('#compare', {
    saved: writeSaved({
      homes: [block('Koivu', '2400'), block('Mänty', '4800')],
      current: 'Koivu',
    }),
  })
  // 2 400 × 5 + 1 200, which is 0.55 € a month for each of 2 000 m².
  expect(texts('td', one('tbody tr', 'Koivu'))).toEqual([
    '€13,200',
    '€13,200',
    '€0.55',
    '2,000',
    '2,400',
    '–',
    '–',
  ])
  expect(one('tbody tr', 'Mänty')).toHaveTextContent('€25,200')
})

test('homes are restored from a file beside those that are here, and a wrong file is told of', async () => {
  const site = await open()
  await keepAs('Cottage')
  const file = site.saved()!
  await open()
  await fill({ Town: 'Oulu' })
  await goTo('Compare')
  expect(one('main')).toHaveTextContent('Safari clears them after a week')
  await restore(file)
  expect(cards()).toEqual(['Oulu', 'Cottage', 'Cottage (copy)'])
  await restore(file)
  expect(one('.warning')).toHaveTextContent('here already')
  await restore('Month;Use')
  expect(one('.warning')).toHaveTextContent('not a file of Taksa’s homes')
  expect(cards()).toHaveLength(3)
})

test('months stand in their own order with their years, and homes can be brought to one period', async () => {
  await open()
  await keepAs('A')
  await fill({ Period: 'Next year' })
  await goTo('Compare')
  await pause()
  expect(texts('tbody th').slice(0, 2)).toEqual(['December', 'January'])
  await press('Show all for Jan 2027')
  await pause()
  expect(texts('tbody th').slice(0, 2)).toEqual(['Jan 2027', 'Feb 2027'])
})
