import { expect, test } from 'vitest'
import {
  all,
  card,
  field,
  fill,
  goTo,
  note,
  one,
  openFold,
  press,
  texts,
  tick,
  total,
} from './page.ts'
import { open } from './site.tsx'

const BOTH_YEARS = { 'These prices hold for': '2026–2027' }

test('a house in Espoo: from five answers to a total, then to the prices on a bill', async () => {
  await open()
  await fill({ Town: 'Espoo', 'Floor area': '120', 'Decade built': '2000', People: '3' })
  // Water 808.20 and typical heat 2 110.57, as worked in homes.test.tsx.
  expect(total()).toBe('€2,920')
  expect(card()).toHaveTextContent(/Water and heat.*about.*range/)
  expect(one('main')).toHaveTextContent('so heat is at typical Finnish prices')
  expect(one('main')).toHaveTextContent('3 × 113 litres a person a day')

  await fill({ 'Water use a year': '120 m³', 'Heat use a year': '12 000 kWh' })
  await openFold('Enter the prices from your bill')
  const prices = (name: string) => one('.own-prices', name)
  await fill(
    { 'Energy price': '100', 'Basic fee as a whole': '50', ...BOTH_YEARS },
    prices('District heat'),
  )
  // 12 × (20.50 + 24.00 + 16.33) × 1.080875 + 12 × 100 + 12 × 50 = 2 589.00
  expect(total()).toBe('€2,590')
  expect(one('.total .note')).toHaveTextContent(/HSY Jan\s2025.*Some prices are your own/)
  expect(one('.total .note')).not.toHaveTextContent('typical')
  // A line is marked only where those of one service differ.
  expect(all('.line .tag')).toHaveLength(0)

  await fill(
    {
      'Water price': '2,20',
      'Wastewater price': '2,60',
      'Basic fee as a whole': '17',
      ...BOTH_YEARS,
    },
    prices('HSY'),
  )
  // 12 × (22 + 26 + 17) + 1 800
  expect(total()).toBe('€2,580.00')
  expect(note()).toHaveTextContent('The prices are your own.')
  // What holds for every line is said once, above.
  expect(all('.line')).toHaveLength(5)
  expect(all('.line .tag')).toHaveLength(0)

  await press(/^Undo ?: Water price/)
  // 120 × 2.05 × 1.080875 = 265.90 in place of 264
  expect(total()).toBe('€2,580')
  expect(texts('.foot dd')[0]).toBe('€2,582')
  expect(texts('.line:has(.tag.own) .name')).toEqual([
    expect.stringMatching(/^Wastewater/),
    expect.stringMatching(/^Basic fee/),
  ])
  await press('Go back to the list’s prices')
  // 789.00 + (12 × 75.25 × 1.02372 + 370.46 × 1.02531) × 1.255 = 2 425.84
  expect(total()).toBe('€2,430')
  await fill({ People: '6' })
  expect(field('Water use a year')).toHaveValue('120 m³')
})

test('a home in a town with no list is priced from its own bills, by season too', async () => {
  await open()
  await fill({ Town: 'Kuopio', Period: 'This year' })
  await fill({ 'Water use a year': '120', 'Heat use a year': '20' })
  await openFold('Enter the prices from your bill')
  const [water, heat] = all('.own-prices')
  await fill({ 'Water price': '2', 'Wastewater price': '3', 'Basic fee as a whole': '10' }, water)
  await fill(
    { 'Energy price': '90', 'Period: Basic fee': 'year', 'Basic fee as a whole': '500' },
    heat,
  )
  expect(total()).toBe('€3,020.00')
  await tick('Water comes from a utility')
  expect(total()).toBe('€2,300.00')
  await goTo('Heat')
  await tick('By month')
  await fill({ July: '1' })
  const before = Number(total()!.replace(/[€,]/g, ''))
  await openFold('Enter the prices from your bill')
  await openFold('changes by season or month')
  await fill({ 'Energy price, July': '50' })
  expect(Number(total()!.replace(/[€,]/g, ''))).toBeCloseTo(before - 40, 2)
})

test('typical prices are named as such, and one’s own give the cents', async () => {
  await open()
  await fill({ Town: 'Rovaniemi', 'How is it heated?': 'district' })
  expect(note()).toHaveTextContent('Water is at typical Finnish prices')
  await fill({ 'Water use a year': '120', 'Heat use a year': '20' })
  expect(card()).toHaveTextContent(/about.*range/)

  await openFold('Enter the prices from your bill')
  const [water, heat] = all('.own-prices')
  await fill(
    {
      'Water price': '2.11',
      'Wastewater price': '3.07',
      'Basic fee as a whole': '10.01',
      ...BOTH_YEARS,
    },
    water,
  )
  expect(note()).toHaveTextContent('so heat is at typical Finnish prices')
  // A line is marked only where those of one service differ.
  expect(all('.line .tag')).toHaveLength(0)
  await fill({ 'Energy price': '90' }, heat)
  expect(texts('.line .tag.typical')).toEqual(['estimated price'])
  expect(one('.line:has(.tag.typical)')).toHaveTextContent('Basic fee')
  await fill({ 'Basic fee as a whole': '40.50', ...BOTH_YEARS }, heat)
  // 12 × (21.10 + 30.70 + 10.01) + 20 × 90 + 12 × 40.50
  expect(total()).toBe('€3,027.72')
  expect(card()).not.toHaveTextContent(/about|range/)
  expect(note()).toHaveTextContent('The prices are your own.')
  expect(note()).not.toHaveTextContent('typical Finnish prices')
})

test('prices typed for Espoo are used for Turku only when asked', async () => {
  await open()
  await fill({ Town: 'Espoo', 'Heat use a year': '18' })
  await tick('Water comes from a utility')
  await openFold('Enter the prices from your bill')
  await fill({ 'Energy price': '100', 'Basic fee as a whole': '50', ...BOTH_YEARS })
  // 18 × 100 + 12 × 50
  expect(total()).toBe('€2,400.00')

  await fill({ Town: 'Turku', 'Heat use a year': '18' })
  // Typical heat, as in homes.test.tsx: (18 × 75.25 × 1.0238 + 370.46 × 1.0253) × 1.255 = 2 217.05
  expect(total()).toBe('€2,220')
  expect(field('Energy price')).toHaveValue('')
  await fill({ Town: 'Espoo' })
  expect(total()).toBe('€2,400.00')
  await fill({ Town: 'Turku' })
  await press('Use them here')
  expect(total()).toBe('€2,400.00')
})
