import { describe, expect, test } from 'vitest'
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
  tick,
  total,
} from './page.ts'
import { open } from './site.tsx'

/** 12 × (20.50 + 24.00 + 16.33) × 1.080875 = 789.00 */
const HSY_120 = '€790'

const cards = () => texts('.cards h3')
const clear = () => press('Clear everything I entered')
const undoBar = () => one('[role=log][aria-label=Messages]')
const undo = () => press('Undo', undoBar())
const visiting = () => textOf(one('.notices')).includes('You are looking at a shared scenario')

/** From the water view: opens a link with 180 m³, for a visitor who has 99 m³ of their own. */
async function visitLink(site) {
  await fill({ 'Water use a year': '180' })
  const link = await copyLink()
  await fill({ 'Water use a year': '99' })
  await site.goByAddress(link)
  expect(field('Water use a year')).toHaveValue('180')
}

describe('the undo bar brings back', () => {
  test('what was cleared twice', async () => {
    const site = await open('#water')
    await fill({ 'Water use a year': '180' })
    await keepAs('Cottage')
    const before = site.saved()
    await clear()
    await clear()
    expect(cards()).toEqual(['Current'])
    expect(undoBar()).toHaveTextContent('has been cleared')
    await undo()
    expect(cards()).toEqual(['Current', 'Cottage'])
    expect(site.saved()).toBe(before)
    expect(undoBar()).toBeEmptyDOMElement()
  })

  test('what was cleared before the VAT switch was touched', async () => {
    await open('#water')
    await fill({ 'Water use a year': '180' })
    await clear()
    await tick('Without VAT')
    await undo()
    expect(field('Water use a year')).toHaveValue('180')
    await tick('With VAT')
    expect(total()).toBe(HSY_180)
  })

  test('what was cleared during a link, which stays open', async () => {
    const site = await open('#water')
    const untouched = site.saved()
    await visitLink(site)
    await fill({ 'Water use a year': '120' })
    await clear()
    expect(site.saved()).toBe(untouched)
    expect(visiting()).toBe(true)
    expect(field('Water use a year')).toHaveValue('120')
    await undo()
    expect(field('Water use a year')).toHaveValue('120')
    await press('Back to my own')
    expect(field('Water use a year')).toHaveValue('99')
  })

  test('a removed scenario, in its place', async () => {
    const site = await open('#water')
    await keepAs('Cottage')
    await keepAs('Villa')
    await press('Remove', one('.cards > li', 'Cottage'))
    expect(cards()).toEqual(['Current', 'Villa'])
    expect(button('Undo', undoBar())).toHaveFocus()
    await undo()
    expect(cards()).toEqual(['Current', 'Cottage', 'Villa'])
    await open('#compare', { saved: site.saved() })
    expect(cards()).toEqual(['Current', 'Cottage', 'Villa'])
  })

  test('the visitor’s own scenario, and the link that replaced it', async () => {
    const site = await open('#water')
    await visitLink(site)
    const own = site.saved()
    await press('Replace my own with this')
    expect(visiting()).toBe(false)
    expect(site.saved()).toContain('"180"')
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
    await fill({ 'Water price': '2', 'Wastewater price': '3', 'Basic fee as a whole': '10' })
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

test('a kept scenario made current during a link can be undone, and changes nothing saved', async () => {
  const site = await open('#water')
  await fill({ 'Water use a year': '120' })
  await keepAs('Cottage')
  await goTo('Water')
  await visitLink(site)
  const own = site.saved()
  expect(own).toContain('Cottage')

  await goTo('Compare')
  await press('Make current')
  expect(cards()).toEqual(['Current', 'Cottage'])
  await goTo('Water')
  expect(total()).toBe(HSY_120)
  expect(site.saved()).toBe(own)
  await undo()
  expect(total()).toBe(HSY_180)
  await press('Back to my own')
  expect(field('Water use a year')).toHaveValue('99')
  expect(site.saved()).toBe(own)
})
