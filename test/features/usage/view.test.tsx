import { expect, test } from 'vitest'
import { writeSaved } from '../../../src/storage/saved.ts'
import { onlyHome } from '../../../src/storage/state.ts'
import { type Entered, fileFrom, homeWith, typedFor } from '../../home/helpers.ts'
import {
  all,
  card,
  field,
  fill,
  goTo,
  openFold,
  perform,
  press,
  texts,
  tick,
  total,
} from '../../ui/page.ts'
import { open } from '../../ui/site.tsx'

const openWith = (entered: Entered, hash = '#use') =>
  open(hash, { saved: writeSaved(onlyHome(homeWith(entered))) })
const PRICES = typedFor(2026, 'hsy-water', { water: '2', wastewater: '3' })

async function add(value: string, date = '') {
  await fill({ 'Meter reading': value, Date: date })
  await press('Add the reading')
}

test('today’s reading gives the litres a day and the euros since the last', async () => {
  await openWith({ water: { records: [PRICES] } })
  await add('1204.3', '1.12.')
  expect(card()).toHaveTextContent('Add a reading from another day')
  await add('1212.3')
  // 8 m³ over 20 days, at 5 € each.
  expect(total()).toBe('400')
  expect(card()).toHaveTextContent('8 m³. That is about €40,')
  expect(field('Meter reading')).toHaveValue('')
})

test('a lower reading is asked about, and a new meter starts afresh', async () => {
  await open('#use')
  await add('1204', '1.11.2026')
  await add('3', '1.12.2026')
  await press('It is a slip')
  expect(field('Meter reading')).toHaveValue('3')
  await press('Add the reading')
  await press('It is a new meter')
  await add('9')
  expect(total()).toBe('300')
  await add('12', '20.12.2026')
  expect(all('[role=alert] .notice')[0]).toHaveTextContent('more than the later 9 m³')
})

test('an earlier slip is dropped from the question, and a change of meter can be filled in', async () => {
  await open('#use')
  await add('1200', '1.10.2026')
  await add('1231', '21.10.2026')
  await add('1212', '31.10.2026')
  await press('1,231 m³ was the slip')
  expect(total()).toBe('400')
  await add('6')
  await press('It is a new meter')
  expect(document.body).toHaveTextContent(
    'The days since the old meter’s last reading are left out',
  )
  await add('1220', '1.12.2026')
  await add('0', '1.12.2026')
  await press('It is a new meter')
  // 12 + 8 on the old meter, and 6 in 20 days on the new.
  expect(total()).toBe('300')
  expect(texts('[aria-label="Use by year"] td')).toEqual(['26.0 m³'])
})

test('a reading can be moved to another day, and one in the future is refused', async () => {
  await open('#use')
  await add('100', '11.12.2026')
  await add('104', '1.1.2027')
  await perform(() => field('Date').blur())
  expect(document.body).toHaveTextContent('Date: that day has not come yet')
  await add('104')
  await openFold(/^Saved use/)
  await press(/^Change.*11 Dec/)
  await fill({ Date: '1.12.2026' }, all('.record-list')[0])
  await press('Save the change')
  expect(total()).toBe('200')
})

test('a leak has its date and its price, and counts only once it is said to be none', async () => {
  const usage = [...Array<number>(12).fill(10), 20, 20]
  await openWith({ water: { records: [PRICES, fileFrom('2025-10', usage)] } })
  expect(card()).toHaveTextContent('You may have a leak, since about 1 Oct 2026.')
  // About 10 m³ more at 5 €.
  expect(card()).toHaveTextContent(/about €(49|50|51) a month/)
  expect(total()).toBe('120 m³')
  await press('It is no leak')
  // October and November are each the mean of 10 and 20.
  expect(total()).toBe('130 m³')
  await goTo('Water')
  expect(field('Water use a year')).toHaveAttribute('placeholder', '130')
})

test('a typed year is said to rule, until the records are chosen', async () => {
  await openWith({ water: { year: '300', records: [fileFrom('2025-01', Array(12).fill(10))] } })
  await press('Go by the records')
  await goTo('Water')
  expect(field('Water use a year')).toHaveValue('')
})

test('the months are given in euros, each at its own year’s prices', async () => {
  const prices = (year: number, water: string) =>
    typedFor(year, 'hsy-water', { water, wastewater: '3' }, { basic: '10' })
  const records = [prices(2025, '1'), prices(2026, '2'), fileFrom('2025-01', Array(13).fill(10))]
  await openWith({ water: { records } })
  await tick('In euros')
  await openFold(/^Show as a table|table/i)
  expect(texts('.chart tbody tr:first-child td')).toEqual(['€60.00', '€50.00'])
})

test.each(['#use', '#heat', '#home'])(
  'a power far above the use has its price in %s',
  async (hash) => {
    const entered = (power: string): Entered => ({
      facts: { building: 'flats' },
      heat: { year: '490' },
      tariffs: { 'helen-property': { inputs: { power } } },
      questions: { usageService: 'heat' },
    })
    await openWith(entered('260'), hash)
    expect(card()).toHaveTextContent(/260 kW is far above the 178 kW .* about €4,\d{3} a year/)
    await openWith(entered('200'), hash)
    expect(card()).not.toHaveTextContent('far above')
  },
)
