import { act, screen, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import { shownHome } from '../../src/storage/state.ts'
import { homeWith, typedFor } from '../home/helpers.ts'
import { show } from './calculator.tsx'

const field = (label: string | RegExp) => screen.getByLabelText(label)

test('an emptied field of a change to a connection stays empty', async () => {
  const page = await show('connection')
  await page.user.click(field('An extension or change'))
  const after = screen.getAllByLabelText('Floor area')[1]!
  await page.user.type(after, '{Backspace}{Backspace}{Backspace}')
  expect(after).toHaveValue('')
  expect(after).toHaveAttribute('placeholder', '150')
  await page.user.keyboard('200')
  expect(after).toHaveValue('200')
})

test('the year’s field stays beside the months while it is corrected', async () => {
  const page = await show('water')
  await page.enter('Water use a year', '18o')
  await page.user.click(field('By month'))
  await page.user.type(field('Water use a year'), '{Backspace}0')
  expect(field('Water use a year')).toHaveValue('180')
  expect(field('Water use a year')).toHaveFocus()
  expect(field('January')).toHaveAttribute('placeholder', '15')
})

test('a change of unit converts the year that fills the months, in sight', async () => {
  const page = await show('heat')
  await page.enter('Heat use a year', '18')
  await page.user.click(field('By month'))
  const before = page.total()
  await page.pick('Unit', 'kWh')
  expect(field('Heat use a year')).toHaveValue('18000')
  expect(page.total()).toBe(before)
})

test('typing "18 000" leaves the own prices open, with the text pasted in them', async () => {
  const page = await show('heat')
  await page.user.click(screen.getByText('Enter the prices from your bill'))
  await page.user.click(await screen.findByText('Paste twelve new monthly prices'))
  await page.enter('Twelve prices, €/MWh', '100 101')
  await page.user.type(field('Heat use a year'), '18 000')
  expect(field('Twelve prices, €/MWh')).toHaveValue('100 101')
  expect(field('Twelve prices, €/MWh')).toBeVisible()
})

test('a fee typed for the other period is questioned, and either answer settles it', async () => {
  const page = await show('water')
  await page.enter('Water use a year', '0')
  await page.user.click(screen.getByText('Enter the prices from your bill'))
  await screen.findByLabelText('Water price')
  await page.enter('Basic fee as a whole', '300 €/vuosi')
  expect(page.total()).toBeUndefined()
  await page.user.click(await screen.findByRole('button', { name: '25 €/month' }))
  expect(page.total()).toBe('€300.00')
  await page.enter('Basic fee as a whole', '240 €/vuosi')
  await page.pick('Period: Basic fee', 'year')
  expect(page.total()).toBe('€240.00')
})

test('a field that takes a minus has a keyboard with one', async () => {
  const page = await show('water')
  await page.user.click(screen.getByText('More options'))
  expect(field('Yearly price rise')).toHaveAttribute('inputmode', 'text')
})

test('fields follow the state: emptied by going back to the list, and filled again by undo', async () => {
  const page = await show('water')
  const record = {
    town: 'helsinki',
    building: 'detached',
    ...typedFor(2025, 'hsy-water', { water: '2.5' }),
  }
  act(() =>
    page.store.send({ type: 'edited', edit: { type: 'recordTyped', service: 'water', record } }),
  )
  await page.user.click(screen.getByText('Enter the prices from your bill'))
  expect(await screen.findByLabelText('Water price')).toHaveValue('2.5')
  await page.user.click(screen.getByRole('button', { name: 'Go back to the list’s prices' }))
  expect(field('Water price')).toHaveValue('')
  act(() => page.store.send({ type: 'undone' }))
  expect(field('Water price')).toHaveValue('2.5')
})

test('a figure that no total hangs on is still marked', async () => {
  const page = await show('water')
  await page.pick('Utility', 'kajaani-water')
  await page.enter('The utility’s estimate of your yearly use', 'x')
  expect(await screen.findByText(/yearly use: enter just a number/)).toBeVisible()
})

test('cells pasted together fill the months, and are never joined into one number', async () => {
  const page = await show('water')
  await page.enter('Water use a year', '95\n102\n')
  expect(field('Water use a year')).toHaveValue('95; 102')
  expect(page.total()).toBeUndefined()
  await page.user.click(field('By month'))
  await page.enter('December', '95\t102\r\n88')
  await waitFor(() => expect(field('December')).toHaveValue('95'))
  const months = ['December', 'January', 'February', 'March'].map(
    (name) => (field(name) as HTMLInputElement).value,
  )
  expect(months).toEqual(['95', '102', '88', ''])
  expect(page.store.current().undoable.map(({ reason }) => reason)).toEqual(['monthsPasted'])
})

test('1.200 m³ for a house is asked about, though it is a sound number', async () => {
  const page = await show('water')
  await page.enter('Water use a year', '1.200')
  await page.user.click(screen.getByRole('button', { name: 'Make it 1,200' }))
  expect(field('Water use a year')).toHaveValue('1200')
})

test('a figure that reads two ways stays open in another language', async () => {
  const page = await show('water')
  // Typed in Finnish, where the point may part thousands.
  act(() =>
    page.store.send({
      type: 'edited',
      edit: {
        type: 'recordTyped',
        service: 'water',
        record: homeWith({ water: { year: '?1.500 m3' } }).water.usage[0],
      },
    }),
  )
  await page.user.click(field('By month'))
  await page.user.click(field('For a year'))
  expect(shownHome(page.store.current()).water.usage[0].total).toBe('?1.500 m3')
})
