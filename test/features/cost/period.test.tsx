import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import {
  all,
  card,
  chosen,
  click,
  field,
  fill,
  goTo,
  one,
  openFold,
  startIn,
  textOf,
  texts,
  total,
} from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

test('the period is chosen beside the total, and any other under More options', async () => {
  await open()
  await fill({ 'How is it heated?': 'none' })
  await fill({ 'Water use a year': '240' })
  expect(texts('option', field('Period', card()))).toEqual([
    'Next 12 months',
    'This year',
    'Next year',
  ])
  expect(screen.queryByLabelText('Month')).toBeNull()
  // As printed, 492.00 + 576.00 + 195.96 = 1 263.96. Each line is indexed and rounded to the euro:
  // 511 + 598 + 204 at 1.0388, 534 + 625 + 213 at 1.0847, and 532 + 623 + 212 at 1.080875.
  for (const [label, months, euros] of [
    ['This year', 'Jan 2026 – Dec 2026', '€1,313'],
    ['Next year', 'Jan 2027 – Dec 2027', '€1,372'],
    ['Next 12 months', 'Dec 2026 – Nov 2027', '€1,367'],
  ]) {
    await fill({ Period: label })
    expect(textOf(one('.total h2'))).toBe(`Water only, ${months}`)
    expect(texts('.foot dd')[0]).toBe(euros)
  }

  await startIn('2025-01')
  expect(total()).toBe('€1,263.96')
  await goTo('Water')
  expect(chosen('Period', card())).toBe('From Jan 2025')
  await fill({ Period: 'This year' })
  expect(total()).toBe('€1,310')
  await openFold('More options')
  expect(field('Year')).toHaveValue('2026')
})

test('a yearly rise moves old prices only', async () => {
  await open('#water')
  await fill({ 'Water use a year': '120' })
  await startIn('2026-01')
  await fill({ 'Yearly price rise': '10' })
  // 12 × (22.55 + 26.40 + 17.96) = 802.92, where the index would give 758
  expect(total()).toBe('€800')
  await click(all('.line summary')[0])
  expect(one('.sum')).toHaveTextContent('10 m³ × 2.05 €/m³ × 1.1 = €22.55')
  expect(one('main')).toHaveTextContent('Old prices are raised by 10% a year')
  await fill({ Year: '2025' })
  expect(total()).toBe('€729.96')
})

test('the rise in water costs is mentioned under water and not under heat', async () => {
  const rise = () => field('Yearly price rise')
  await open('#water')
  await openFold('More options')
  expect(rise()).toHaveAccessibleDescription(/Water costs have lately risen/)
  for (const view of ['Heat', 'Outlook'] as const) {
    await goTo(view)
    expect(one('.total h2')).toHaveTextContent('Helen')
    await openFold('More options')
    expect(rise()).toHaveAccessibleDescription(/For old prices only/)
    expect(rise()).not.toHaveAccessibleDescription(/water/i)
  }
})
