import { describe, expect, onTestFinished, test } from 'vitest'
import { HSY_180 } from '../browser/support/prices.ts'
import {
  button,
  copyLink,
  field,
  fill,
  goTo,
  keepAs,
  one,
  openFold,
  press,
  textOf,
  texts,
  total,
} from './page.ts'
import { open } from './site.tsx'

const cards = () => texts('.cards h3')
const undoBar = () => one('[role=log][aria-label=Messages]')
const undo = () => press('Undo', undoBar())
const visiting = () => textOf(one('.notices')).includes('You are looking at a shared link')

async function clear() {
  await press('Clear everything I entered')
  await press('Clear them')
}

/** From the water view: opens a link with 180 m³, for a visitor who has 99 m³ of their own. */
async function visitLink(site) {
  await fill({ 'Water use a year': '180' })
  const link = await copyLink()
  await fill({ 'Water use a year': '99' })
  await site.goByAddress(link)
  expect(field('Water use a year')).toHaveValue('180')
}

describe('the undo bar brings back', () => {
  test('what was cleared', async () => {
    const site = await open('#water')
    await fill({ 'Water use a year': '180' })
    await keepAs('Cottage')
    await goTo('Compare')
    const before = site.saved()
    await clear()
    expect(cards()).toEqual(['Helsinki'])
    expect(undoBar()).toHaveTextContent('has been cleared')
    await press('Clear everything I entered')
    expect(one('footer .notice')).toHaveTextContent('Nothing has been saved')
    await undo()
    expect(cards()).toEqual(['Cottage', 'Cottage (copy)'])
    expect(site.saved()).toBe(before)
    expect(undoBar()).toBeEmptyDOMElement()
  })

  test('all that clearing named during a link: the homes, the link and the editor’s draft', async () => {
    const site = await open('#water')
    onTestFinished(() => localStorage.clear())
    localStorage.setItem('taksa.draft', 'draft')
    await visitLink(site)
    await fill({ 'Water use a year': '120' })
    await press('Clear everything I entered')
    expect(one('footer .notice')).toHaveTextContent(
      /your own homes.*Helsinki.*the shared link.*draft/,
    )
    await press('Clear them')
    expect([
      visiting(),
      field('Water use a year').value,
      localStorage.getItem('taksa.draft'),
    ]).toEqual([false, '', null])
    await undo()
    expect([
      visiting(),
      field('Water use a year').value,
      localStorage.getItem('taksa.draft'),
    ]).toEqual([true, '120', 'draft'])
    await press('Back to my own')
    expect(field('Water use a year')).toHaveValue('99')
  })

  test('a removed home, in its place', async () => {
    const site = await open('#water')
    await keepAs('Cottage')
    await keepAs('Villa')
    await goTo('Compare')
    await press('Remove', one('.cards > li', 'Remove: Cottage'))
    expect(cards()).toEqual(['Villa', 'Villa (copy)'])
    expect(button('Undo', undoBar())).toHaveFocus()
    await undo()
    await open('#compare', { saved: site.saved() })
    expect(cards()).toEqual(['Cottage', 'Villa', 'Villa (copy)'])
  })

  test('the link that was added to the visitor’s homes', async () => {
    const site = await open('#water')
    await visitLink(site)
    const own = site.saved()
    await press('Add to my homes')
    expect(visiting()).toBe(false)
    expect(site.saved()).toMatch(/"99".*"180"/)
    await undo()
    expect(site.saved()).toBe(own)
    expect(field('Water use a year')).toHaveValue('180')
    await press('Back to my own')
    expect(field('Water use a year')).toHaveValue('99')
  })

  test('typed prices, and keeps what was typed since', async () => {
    await open('#water')
    await fill({ 'Water use a year': '180' })
    await openFold('Enter the prices from your bill')
    await fill({
      'Water price': '2',
      'Wastewater price': '3',
      'Basic fee as a whole': '10',
      'These prices hold for': '2026–2027',
    })
    // 180 × 5 + 12 × 10
    expect(total()).toBe('€1,020.00')
    await press('Go back to the list’s prices')
    expect(total()).toBe(HSY_180)
    await fill({ 'Water use a year': '120' })
    await undo()
    // 120 × 5 + 12 × 10
    expect(total()).toBe('€720.00')
    expect(field('Water price')).toHaveValue('2')
  })
})
