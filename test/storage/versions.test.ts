import { expect, test } from 'vitest'
import { budgetOf } from '../../src/home/cost/budget.ts'
import { homeCost } from '../../src/home/cost/home-cost.ts'
import type { Home } from '../../src/home/home.ts'
import { setAsideIn } from '../../src/home/set-aside.ts'
import { readLink } from '../../src/storage/link.ts'
import { readSaved } from '../../src/storage/saved.ts'
import { costUnder, faultsIn, INDEXED, TODAY } from '../home/helpers.ts'
import { grossOf, oldLink, scenarioWith } from './helpers.ts'

const FROM_BILLS = {
  'own-water': { inputs: { waterPrice: '2', wastewaterPrice: '3', basicFee: '10' } },
  'own-heat': { inputs: { energyPrice: '80', basicFee: '30' } },
}
const USED = {
  water: { year: '120' },
  heat: { year: '24', mode: 'months', months: Array(12).fill('2') },
}

function saved(entered: object, today = TODAY, version = 2): Home[] {
  const { content, damage } = readSaved(
    JSON.stringify({ version, scenario: scenarioWith(entered), kept: [] }),
    today,
  )
  expect(damage).toBeUndefined()
  return content!.homes
}

const linked = (entered: object, today = TODAY, version = 2): Home =>
  readLink(oldLink(version, scenarioWith(entered)), today).content!.homes[0]!

test.each([
  ['elsewhere', 'detached', 'own own'],
  ['raudaskyla', 'detached', 'own own'],
  ['espoo', 'detached', 'hsy-water own'],
  ['hamina', 'flats', 'own hamina-heat'],
  ['oulu', 'detached', 'oulu-water oulu-heat'],
  // Version 1 had no heat list for Oulu's blocks.
  ['oulu', 'flats', 'oulu-water own'],
  ['helsinki', 'flats', 'hsy-water helen-property'],
])('in version 1, own prices typed in %s (%s) stay in use: %s', (town, building, expected) => {
  const entered = { ...USED, home: { town, building }, tariffs: FROM_BILLS }
  for (const home of [linked(entered, TODAY, 1), ...saved(entered, TODAY, 1)]) {
    // 120 × 5 + 12 × 10, and 24 × 80 + 12 × 30.
    const bases = homeCost(home, INDEXED).priced.map(({ key, estimate }) =>
      ['720.00', '2280.00'].includes(estimate.gross) ? 'own' : key,
    )
    expect(bases.join(' ')).toBe(expected)
  }
})

test('own prices that were not picked, or not typed, are not used', () => {
  const keysOf = ([home]: Home[]) =>
    homeCost(home!, INDEXED).priced.map(({ key, rough }) => `${key} ${rough}`)
  expect(keysOf(saved({ ...USED, home: { town: 'espoo' }, tariffs: FROM_BILLS }))).toEqual([
    'hsy-water true',
    'typical-heat true',
  ])
  const tariffs = { 'own-heat': { inputs: { pricing: 'seasons', winterPrice: '', withVat: true } } }
  expect(keysOf(saved({ home: { town: 'elsewhere' }, tariffs }, TODAY, 1))).toEqual([
    'typical-water true',
    'typical-heat true',
  ])
})

test('seasonal prices become twelve months’ prices', () => {
  const inputs = { pricing: 'seasons', winterPrice: '100', summerPrice: '50', basicFee: '30' }
  const [home] = saved({
    heat: { ...USED.heat, tariff: 'own-heat' },
    tariffs: { 'own-heat': { inputs } },
  })
  // April to October is summer: 2 × (5 × 100 + 7 × 50) + 360.
  expect(grossOf(home!, INDEXED)[1]).toBe('2060.00')
})

test('an undated price covers the months that were shown', () => {
  const tariffs = {
    'hsy-water': { own: { prices: { water: '2', wastewater: '3' }, fees: { basic: '10' } } },
  }
  const [home] = saved({ ...USED, tariffs }, '2026-12')
  expect(home!.water.prices).toMatchObject([{ from: '2026-12', to: '2027-11', source: 'typed' }])
  expect(grossOf(home!, { ...INDEXED, today: '2026-12' })[0]).toBe('720.00')
})

const CORRECTION = {
  town: 'oulu',
  building: 'detached',
  from: '2025-07',
  to: '2025-09',
  used: '30',
  year: { value: '120', low: '105', high: '135' },
  prices: { water: ['2'], wastewater: ['3'] },
  basic: '10',
  includesVat: '25.5',
}

test('an applied bill keeps its year and its prices, even over a later list', () => {
  const [home] = saved({
    from: '2026-01',
    home: { town: 'oulu' },
    corrections: { water: CORRECTION },
  })
  // 12 × (20.78 + 31.16 + 10.39): each line × 103.88 / 100.
  expect(grossOf(home!, INDEXED)[0]).toBe('747.96')
  expect(homeCost(home!, INDEXED).priced[0]!.usage.guess).toMatchObject({ low: '105', high: '135' })
})

test('an announced rise stays on top of the prices that were typed beside it', () => {
  const tariffs = {
    'hsy-water': { own: { prices: { water: '2', wastewater: '3' }, fees: { basic: '10' } } },
  }
  const entered = {
    ...USED,
    tariffs,
    budget: { name: 'As Oy Koivu', madeIn: '2026', rises: { water: '10' } },
  }
  for (const home of [linked(entered), ...saved(entered)]) {
    expect([home.name, home.questions.budgetYear]).toEqual(['As Oy Koivu', 2027])
    expect(budgetOf(home, INDEXED, 2027).budget!.supplies[0]).toMatchObject({
      before: '720',
      amount: '792',
    })
  }
})

test('another town’s prices are set aside, and come back with it', () => {
  const tariffs = { 'typical-heat': { own: { prices: { energy: '80' }, fees: { basic: '30' } } } }
  const [home] = saved({
    home: { town: 'turku' },
    otherTowns: { espoo: { water: '', heat: '', tariffs } },
  })
  expect(setAsideIn(home!)).toMatchObject([
    { place: { town: 'espoo' }, records: [{ record: { prices: { energy: '80' } } }] },
  ])
})

test('a side view’s own figures become a copy of the home, and a link shows them', () => {
  const entered = { trials: { connection: { from: '2017-05', home: { floorArea: '300' } } } }
  expect(
    saved(entered).map(({ facts, from, questions }) => [
      facts.floorArea,
      from,
      questions.connection?.month,
    ]),
  ).toEqual([
    [null, '', '2017-05'],
    ['300', '', '2017-05'],
  ])
  expect(linked(entered).facts.floorArea).toBe('300')
  expect(saved({ trials: { outlook: { heat: { tariff: 'helen-property' } } } })).toMatchObject([
    { questions: { outlookTariff: 'helen-property' } },
  ])
})

test('a meter file that only checked past bills still leaves the total alone', () => {
  const meter = { from: '2025-01', usage: Array(12).fill('50'), incomplete: [] }
  const [home] = saved({ water: { meter, asMetered: true } })
  expect(homeCost(home!, INDEXED).priced[0]!.usage.total).toBe('165')
  expect(home!.water.usage).toMatchObject([{ type: 'months', isLeftOut: true, ...meter }])
})

test('a month of 1 000 000 000 that version 1 saved opens, and is questioned', () => {
  const meter = { from: '2026-01', usage: ['1000000000'], incomplete: [] }
  const [home] = saved({ water: { mode: 'meter', meter } }, TODAY, 1)
  expect(faultsIn(costUnder('hsy-water', home!))).toEqual(['water.meter:tooLarge'])
})

test.each([
  ['a month that is none', { from: '2025-13' }],
  ['an unknown decade', { home: { decade: 'constructor', floorArea: '120' } }],
  ['a number for an entry', { yearlyRise: 4 }],
  ['a missing branch', { billing: undefined }],
  ['eleven months', { heat: { months: Array(11).fill('') } }],
  ['a bad meter month', { heat: { meter: { from: '2026-01', usage: ['x'], incomplete: [] } } }],
])('in version 2, %s costs only itself', (_, spoilt) => {
  const sound = { home: { floorArea: '120' }, water: { year: '180' } }
  const { content } = readLink(oldLink(2, scenarioWith(sound)), TODAY)
  expect(readLink(oldLink(2, scenarioWith({ ...sound, ...spoilt })), TODAY)).toEqual({
    content,
    damage: 'partial',
  })
})
