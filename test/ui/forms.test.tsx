import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { show } from './calculator.tsx'

test('a form has only the fields that apply', async () => {
  const page = await show('water')
  await page.pick('Utility', 'kajaani-water')
  expect(screen.queryByLabelText('Floor area')).toBeNull()
  await page.pick('Property type', 'office')
  expect(screen.getByLabelText('Floor area')).toBeVisible()
  await page.pick('Utility', 'oulu-water')
  expect(screen.queryByLabelText('Property type')).toBeNull()
  expect(screen.getByLabelText('Water meter size')).toHaveValue('20')
})

test('Helen asks a home for its power from 50 MWh', async () => {
  const page = await show('heat')
  await page.enter('Heat use a year', '49.9')
  expect(screen.queryByLabelText('Usage power')).toBeNull()
  await page.enter('Heat use a year', '55')
  // 55 000 kWh over 2 750 hours
  expect(screen.getByLabelText('Usage power')).toHaveAttribute('placeholder', '20')
  expect(page.total()).not.toMatch(/\.\d\d$/)
  await page.enter('Usage power', '17.5')
  expect(page.total()).toMatch(/\.\d\d$/)
})

test('trying another utility loses nothing', async () => {
  const page = await show('heat')
  await page.pick('Utility', 'hamina-heat')
  await page.enter('Contract flow', '0.35')
  await page.pick('Utility', 'oulu-heat')
  await page.pick('Utility', 'hamina-heat')
  expect(screen.getByLabelText('Contract flow')).toHaveValue('0.35')
})

test('a period before the first list of a utility picked by hand is refused at its field', async () => {
  const page = await show('water')
  await page.pick('Utility', 'turku-water')
  await page.user.click(screen.getByText('More options'))
  await page.pick('Year', '2016')
  expect(page.total()).toBeUndefined()
  expect(screen.getByRole('group', { name: 'Start of the period' })).toHaveAccessibleDescription(
    /Choose Jan\s2024 or later/,
  )
})

test('extra meters can repeat, and at least one service must stay', async () => {
  const page = await show('water')
  await page.pick('Utility', 'kajaani-water')
  await page.user.click(screen.getByText('More options'))
  await page.pick('Year', '2020')
  await page.enter('Water use a year', '180')
  await page.user.click(screen.getByRole('button', { name: 'Add one' }))
  await page.user.click(screen.getByRole('button', { name: 'Add one' }))
  // 829.12 + 2 × 38.43 × 1.24
  expect(page.total()).toBe('€924.43')
  await page.user.click(screen.getByRole('checkbox', { name: 'Water' }))
  await page.user.click(screen.getByRole('checkbox', { name: 'Wastewater' }))
  expect(screen.getByRole('group', { name: 'Services' })).toHaveAccessibleDescription(
    /choose at least one/,
  )
})

test('a connection that the list gives no fee for is refused with the reason', async () => {
  const page = await show('connection')
  await page.pick('Utility', 'hamina-heat')
  await page.enter('Contract flow', '10')
  // (4 500 + 10 × 4 000) × 1.255
  expect(page.total()).toBe('€55,847.50')
  await page.enter('Contract flow', '10.01')
  expect(page.total()).toBeUndefined()
  expect(screen.getByRole('listitem')).toHaveTextContent('no connection fee over 10 m³/h')
})
