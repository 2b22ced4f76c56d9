import { screen, waitFor } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { show } from './calculator.tsx'

const USAGE = { en: 'Water use a year', fi: 'Vedenkulutus vuodessa' }

// HSY in 2025 for a house of 150 m²: 12 × (100.5 × 2.05 → 206.03, 100.5 × 2.40, and 16.33).
describe.each([
  ['en', '€5,562.72'],
  ['fi', '5 562,72 €'],
])('in %s', (language, expected) => {
  test.each(['1 206,0', '1206.0', '1,206.0', '1\u00a0206', '1206 m³', '1 206 000 l'])(
    '%s is 1206 m³',
    async (typed) => {
      const page = await show('water', language)
      await page.enter(USAGE[language], typed)
      expect(page.total()).toBe(expected)
    },
  )
})

test.each([
  ['en', '1,200', 'Water use a year: which do you mean by 1,200?', '€5,535.96'],
  ['fi', '1.200', 'Vedenkulutus vuodessa: kumpaa 1.200 tarkoittaa?', '5 535,96 €'],
])('in %s, %s is asked about', async (language, typed, question, expected) => {
  const page = await show('water', language)
  await page.enter(USAGE[language], typed)
  expect(page.total()).toBeUndefined()
  await screen.findByText(question)
  expect(screen.getByRole('button', { name: /^1[.,]2 m³/ })).toBeVisible()
  await page.user.click(screen.getByRole('button', { name: /^1200 m³/ }))
  expect(page.total()).toBe(expected)
  expect(screen.getByLabelText(USAGE[language])).toHaveFocus()
})

test.each([
  ['', 'Floor area: enter a number.'],
  ['-5', 'Floor area: that is too small. Enter a number from 1 to 1,000,000.'],
  ['2000000', 'Floor area: that is too large. Enter a number from 1 to 1,000,000.'],
  ['big', 'Floor area: enter just a number, such as 150 or 18.5.'],
])('a floor area of "%s" gets its message, and the other fields stay', async (typed, message) => {
  const page = await show('water')
  await page.enter(USAGE.en, '180')
  await page.enter('Floor area', typed)
  expect(page.total()).toBeUndefined()
  const area = screen.getByLabelText('Floor area')
  await waitFor(() => expect(area).toBeInvalid())
  expect(area).toHaveAccessibleDescription(expect.stringContaining(message))
  expect(area).toHaveValue(typed)
  expect(screen.getByLabelText(USAGE.en)).toHaveValue('180')
  await page.enter('Floor area', '150 m²')
  expect(page.total()).toBe('€996.96')
})

test('a month’s figure is not taken for a year’s', async () => {
  const page = await show('water')
  await page.enter(USAGE.en, '15 m³/kk')
  expect(page.total()).toBeUndefined()
  await page.enter(USAGE.en, '180 m³/v')
  expect(page.total()).toBe('€996.96')
})

test('18 000 MWh for a house gets a hint, and one click makes it kWh', async () => {
  const page = await show('heat')
  await page.enter('Heat use a year', '18')
  const inMwh = page.total()
  await page.enter('Heat use a year', '18 000')
  expect(screen.getByText(/Is it in kilowatt hours/)).toBeVisible()
  await page.user.click(screen.getByRole('button', { name: 'Change the unit to kWh' }))
  expect(page.total()).toBe(inMwh)
  expect(screen.queryByText(/Is it in kilowatt hours/)).toBeNull()
})

test('a month’s water typed for a year gets a hint, and one click moves it', async () => {
  const page = await show('water')
  await page.enter(USAGE.en, '14')
  await page.user.click(
    await screen.findByRole('button', { name: 'Make it last month’s use' }, { timeout: 10_000 }),
  )
  expect(screen.getByLabelText(/^Dec/)).toHaveValue('14')
})

test('switching the language keeps what was entered', async () => {
  const page = await show('water')
  await page.enter('Floor area', '100.5')
  await page.enter(USAGE.en, 'lots')
  await page.speak('fi')
  expect(screen.getByLabelText('Kerrosala')).toHaveValue('100,5')
  expect(screen.getByLabelText(USAGE.fi)).toHaveValue('lots')
})
