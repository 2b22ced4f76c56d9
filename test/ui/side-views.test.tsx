import { describe, expect, test } from 'vitest'
import { chosen, field, fill, goTo, note, one, textOf, total } from './page.ts'
import { open } from './site.tsx'

describe('an Oulu home', () => {
  // Water (180 × 4.09 + 2 × 65.17) × 108.0875 / 103.88 = 901.64. Heat, 14 % of it in 2026:
  // 18 × 73.96 × 1.0345 + 564.75 × 103.5875 / 99.99 = 1 962.28.
  const OULU = '€2,860'

  async function openHome() {
    const site = await open()
    await fill({ Town: 'Oulu', 'Floor area': '120' })
    await fill({ 'Water use a year': '180', 'Heat use a year': '18' })
    expect(total()).toBe(OULU)
    return site
  }

  async function expectHomeUntouched() {
    await goTo('Home')
    expect(textOf(one('.total h2'))).toBe('Water and heat, Dec 2026 – Nov 2027')
    expect(total()).toBe(OULU)
    expect(note()).not.toHaveTextContent(/Helen|HSY/)
  }

  test('keeps its total after Helen is picked in the outlook, which goes by its use', async () => {
    const site = await openHome()
    await site.goByAddress('#outlook')
    await fill({ Utility: 'helen-property' })
    await expectHomeUntouched()
    await site.goByAddress('#outlook')
    expect(field('Utility')).toHaveValue('helen-property')
    expect(field('Heat use a year')).toHaveValue('18')
  })

  test('keeps its total after a connection is given a list and a date', async () => {
    await openHome()
    await goTo('Connection')
    await fill({ Utility: 'hsy-water' })
    await fill({ Year: '2017' })
    await expectHomeUntouched()
    await goTo('Connection')
    expect(chosen('Year')).toBe('2017')
    expect(field('Floor area')).toHaveValue('120')
  })
})
