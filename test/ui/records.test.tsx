import { describe, expect, test } from 'vitest'
import {
  all,
  card,
  copyLink,
  enter,
  field,
  fill,
  goTo,
  note,
  one,
  openFold,
  pause,
  press,
  startIn,
  textOf,
  texts,
  tick,
  total,
} from './page.ts'
import { open } from './site.tsx'

const OWN_PRICES = 'Enter the prices from your bill'
const WATER_PRICES = { 'Water price': '2', 'Wastewater price': '3', 'Basic fee as a whole': '10' }
const BILL = {
  'First day': '1.7.2026',
  'Last day': '30.9.2026',
  'Use in the period': '46',
  'Water price': '4',
  'Wastewater price': '4',
  'Basic fee': '20',
}
const heading = () => textOf(one('.total h2'))

/** A house that has only water, and uses 120 m³ of it. */
async function openWater(town = 'Helsinki') {
  const site = await open()
  await fill({ Town: town })
  await fill({ 'How is it heated?': 'none' })
  await fill({ 'Water use a year': '120' })
  await openFold(OWN_PRICES)
  return site
}

async function applyBill(site, bill: Record<string, string>) {
  await site.goByAddress('#bill')
  await fill(bill)
  await press('Use this bill in my estimate')
}

describe('another kind of home', () => {
  test('a flat does not pay its block’s basic fees', async () => {
    await open()
    await fill({ Town: 'Joensuu' })
    await tick('A flat')
    const untouched = total()
    await tick('Block of flats')
    await openFold(OWN_PRICES)
    const [water, heat] = all('.own-prices')
    await fill({ 'Basic fee as a whole': '150' }, water)
    await fill({ 'Basic fee as a whole': '600' }, heat)
    await tick('A flat')
    expect(total()).toBe(untouched)
    expect(one('.set-aside')).toHaveTextContent(
      /Joensuu, block of flats.*Water prices, 2026.*Heat prices, 2026/,
    )
  })

  test('a house’s use is set aside in sight, comes back with the house, and can stay a home of its own', async () => {
    await open()
    await fill({ 'Water use a year': '180', 'Heat use a year': '20' })
    await tick('Block of flats')
    expect([field('Water use a year').value, field('Heat use a year').value]).toEqual(['', ''])
    expect(one('.set-aside')).toHaveTextContent(
      /Water use, 180\sm³ a year.*Heat use, 20\sMWh a year/,
    )
    await tick('House')
    expect(field('Water use a year')).toHaveValue('180')
    expect(one('.set-aside')).toBeEmptyDOMElement()
    await tick('Block of flats')
    await press('Make this a new home')
    expect(one('.set-aside')).toBeEmptyDOMElement()
    await goTo('Compare')
    expect(texts('.cards > li')).toEqual([
      expect.stringMatching(/House.*180/),
      expect.stringContaining('Block of flats'),
    ])
  })
})

describe('each price has its year', () => {
  test('2027’s prices stay 2027’s on 5 January, and beside a bill of 2026', async () => {
    const site = await openWater()
    await site.goByAddress('#budget')
    await openFold('Enter the budget year’s prices')
    await fill(WATER_PRICES)
    await applyBill(site, BILL)
    await open('#budget', { day: '2027-01-05', saved: site.saved() })
    expect(heading()).toBe('Water and heat budget 2027')
    // 120 × 8 + 12 × 20, and 120 × 5 + 12 × 10.
    expect(texts('td', one('.sheet tr', /^Total€/))).toEqual(['€1,200', '€720', '-€480'])
    expect(one('.sheet')).toHaveTextContent('Entered for 2027: Water price 2 €/m³')
    await openFold('Enter the budget year’s prices')
    expect(field('Water price')).toHaveValue('2')
  })

  test('today’s prices are the budget’s year before, and fill in the bill check', async () => {
    const site = await openWater('Inari')
    await fill({ ...WATER_PRICES, Period: 'This year' })
    expect(total()).toBe('€720.00')
    await site.goByAddress('#budget')
    // 240, 360 and 120 €, each × 108.47 / 103.88.
    expect(texts('td', one('.sheet tr', /^Total€/))).toEqual(['€720', '€752', '+€32'])
    await site.goByAddress('#bill')
    expect(
      ['Water price', 'Wastewater price', 'Basic fee'].map((label) => field(label).value),
    ).toEqual(['2.00', '3.00', '10.00'])
    await fill({ 'First day': '1.7.2026', 'Last day': '30.9.2026', 'Use in the period': '30' })
    expect(total()).toBe('€180.00')
  })

  test('picking another year leaves the typed prices in their own', async () => {
    await openWater()
    await fill(WATER_PRICES)
    await fill({ 'Year of the prices': '2027' })
    // 2 × 108.47 / 103.88.
    expect([field('Water price').value, field('Water price').placeholder]).toEqual(['', '2.09'])
    await fill({ 'Year of the prices': '2026' })
    expect(field('Water price')).toHaveValue('2')
  })

  test('a bill of 2017 prices 2017 alone, and one of 2062 is questioned', async () => {
    const site = await openWater()
    await applyBill(site, { ...BILL, 'First day': '1.7.2017', 'Last day': '30.9.2017' })
    expect(card()).toHaveTextContent('Water for 2017: €1,200.00')
    await fill({ 'First day': '1.7.2062', 'Last day': '30.9.2062' })
    expect(one('.obstacles')).toHaveTextContent('Last day: that is over a year from now')
    await goTo('Home')
    await startIn('2025-01')
    expect(total()).toBe('€729.96')
  })

  test('a heat price carries over to the months that get no price of their own', async () => {
    await open()
    await fill({ Town: 'Espoo', 'Heat use a year': '20', Period: 'This year' })
    await tick('Water comes from a utility')
    await openFold(OWN_PRICES)
    await fill({ 'Energy price': '100', 'Basic fee as a whole': '0' })
    await openFold('changes by season or month')
    expect(field('Energy price, July')).toHaveAttribute('placeholder', '100')
    expect([total(), field('Energy price').value]).toEqual(['€2,000.00', '100'])
  })

  test('a connection price of one’s own counts in joining', async () => {
    const site = await open()
    await fill({ Town: 'Ylivieska' })
    await goTo('Connection')
    await openFold('Enter newer prices')
    await enter(one('.own-prices .price-fields input[type=text]'), '5000')
    await site.goByAddress('#joining')
    await fill({ 'How is it heated?': 'oil', 'Oil a year': '2400' })
    expect(one('.details')).toHaveTextContent('The connection fee is €5,000.00')
  })
})

test('a bill of 0 m³ is an absence', async () => {
  const site = await open()
  await applyBill(site, { ...BILL, 'Use in the period': '0' })
  expect(card()).toHaveTextContent(/range.*taken as an absence/)
  await goTo('Home')
  expect(field('Water use a year')).toHaveAttribute('placeholder', '165')
})

test('a bill says which days it would take from an earlier one, before it does', async () => {
  const site = await open()
  await applyBill(site, BILL)
  await fill({ 'First day': '1.9.2026', 'Last day': '30.11.2026' })
  expect(card()).toHaveTextContent(/already given the use for 1\sSept?\s2026 – 30\sSept?\s2026/)
})

test('any record can be changed or removed in the lists', async () => {
  const site = await open()
  await applyBill(site, BILL)
  await goTo('Water')
  await openFold('Saved use and prices (2)')
  await press(/^Change ?: Water use/)
  await fill({ 'Last day': '30.6.2026', 'Use in the period': '92' })
  await press('Save the change')
  expect(one('.record-list .error')).toHaveTextContent('before the first day')
  await fill({ 'Last day': '30.9.2026' })
  await press('Save the change')
  // 92 m³ in 92 days.
  expect(field('Water use a year')).toHaveAttribute('placeholder', '365')
  await press(/^Remove ?: Water prices, 2026/)
  expect(note()).not.toHaveTextContent('your bill')
  expect(all('.record-list > li')).toHaveLength(1)
})

test('an adopted link to the next twelve months moves on with time', async () => {
  await open('#water')
  await fill({ 'Water use a year': '180' })
  const link = await copyLink()
  const site = await open(link.slice(link.indexOf('#')), { day: '2027-02-01' })
  expect(heading()).toContain('Dec 2026 – Nov 2027')
  await press('Add to my homes')
  await open('#water', { day: '2027-10-01', saved: site.saved() })
  expect(heading()).toContain('Oct 2027 – Sept 2028')
})

test('the figure on the water button is the one that its view gives', async () => {
  await open()
  await tick('Block of flats')
  await fill({ 'Water use a year': '1234' })
  const onButton = textOf(one('.supplies .water b'))
  await goTo('Water')
  // (1 234 × 4.45 + 2 799) × 1.080875 = 8 960.78.
  expect([onButton, total()]).toEqual(['€8,960', '€8,960'])
})

test('1 800 MWh for a house gets a hint, and a mistake survives a reload as it was typed', async () => {
  const site = await open()
  await fill({ 'Floor area': '120', 'Heat use a year': '1 800', 'Water use a year': '18o' })
  await pause()
  expect(field('Heat use a year')).toHaveValue('1 800')
  expect(one('.warning')).toHaveTextContent(/many times what such a home uses|kilowatt hours/)
  await open('', { saved: site.saved() })
  expect(field('Water use a year')).toHaveValue('18o')
  expect(field('Water use a year')).toBeInvalid()
})

test('a bill replaces the prices typed for its year, so a later key changes one price alone', async () => {
  const site = await openWater()
  await fill({ ...WATER_PRICES, Period: 'This year' })
  await applyBill(site, BILL)
  await goTo('Home')
  await openFold(OWN_PRICES)
  expect([field('Water price').value, field('Water price').placeholder]).toEqual(['', '4'])
  await fill({ 'Wastewater price': '5' })
  // 120 × (4 + 5) + 12 × 20.
  expect(total()).toBe('€1,320.00')
  await press('Go back to the list’s prices')
  expect(note()).not.toHaveTextContent(/your bill|your own/)
})
