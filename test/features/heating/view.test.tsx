import { expect, test } from 'vitest'
import { card, fill, one, total } from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

test('an oil-heated house in Hamina learns what joining costs, or that it never pays', async () => {
  await open('#joining')
  await fill({ Town: 'Hamina', 'Oil a year': '2400', 'Length of the service pipe': '40' })
  expect(one('.details')).toHaveTextContent('19.2 MWh')
  expect(one('.details')).toHaveTextContent('€5,333.75 on the list of Sept 2024')
  expect(card()).toHaveTextContent('The equipment and its fitting are left out')
  await fill({ 'Equipment and fitting in your quote': '6000' })
  expect(card()).toHaveTextContent(/pays back in about \d+ years/)
  expect(one('main')).toHaveTextContent('Cost so far, by years from joining')
  // 720 € of oil is less than any town asks for 19.2 MWh.
  await fill({ 'Price of oil': '0,30' })
  expect(total()).toBe('It does not pay')
})
