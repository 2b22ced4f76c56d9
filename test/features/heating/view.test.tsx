import { expect, test } from 'vitest'
import { writeSaved } from '../../../src/storage/saved.ts'
import { onlyHome } from '../../../src/storage/state.ts'
import { homeWith } from '../../home/helpers.ts'
import { card, field, fill, goTo, one, openFold, press, tick, total } from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

test('an electric house has a whole total, from the kWh that it buys', async () => {
  await open()
  await fill({ 'How is it heated?': 'electric' })
  await fill({ 'Electricity for heating a year': '20000', 'Price of electricity': '12' })
  expect(one('.supplies .heat')).toHaveTextContent(/€2,(400|399\.9)/)
  expect(card()).toHaveTextContent('Household electricity is not included.')
  await goTo('Heat')
  expect(one('h1')).toHaveTextContent('Your heating cost')
  await goTo('Home')
  await fill({ 'How is it heated?': 'district' })
  // The need stays with the home.
  expect(field('Heat use a year')).toHaveAttribute('placeholder', '20')
})

test('a quote on district heat gets a verdict that names both sides', async () => {
  await open('#heating')
  await openFold(/^Ground source$/)
  await fill({ 'Price in your quote': '60000' })
  expect(total()).toBe('Staying on district heat is cheaper than changing to ground source')
  await fill({ 'Price in your quote': '9000' })
  expect(total()).toBe('Changing to ground source is cheaper than staying on district heat')
  expect(card()).toHaveTextContent(/The answer turns if electricity costs over [\d.]+ c\/kWh/)
  await fill({ 'Price of electricity': '155' })
  expect(total()).toBeUndefined()
})

test('a block sees the greatest outlay that would pay', async () => {
  await open('#heating')
  await openFold(/^Example/)
  await tick('Block of flats')
  expect(card()).toHaveTextContent(
    /ground source would pay back within 20 years if it cost under about €/,
  )
})

test('saved joining entries open at their old address, and move the home only when asked', async () => {
  const joining = {
    oil: { amount: '2400', price: '1.50' },
    equipment: '8000',
    fees: { helsinki: '4000' },
  }
  await open('#joining', { saved: writeSaved(onlyHome(homeWith({ questions: { joining } }))) })
  expect(total()).toMatch(/joining district heat/i)
  expect(one('.ways tbody tr', /^Oil/)).toHaveTextContent('€3,600')
  expect(one('.ways tbody tr', /^District heat/)).toHaveTextContent('€12,000')
  await press('Make them the home’s')
  expect(field('Oil a year')).toHaveValue('2400')
  expect(field('Price in your quote')).toHaveValue('8000')
})
