import { expect, test } from 'vitest'
import { remember } from '../../src/common/remember.ts'
import { compare } from '../../src/features/compare/comparison.ts'
import { atEachUtility } from '../../src/features/cost/other-utilities.ts'
import { outlookOf } from '../../src/features/outlook/outlook.ts'
import { budgetOf } from '../../src/home/cost/budget.ts'
import type { Priced } from '../../src/home/cost/cost.ts'
import { homeCost } from '../../src/home/cost/home-cost.ts'
import { ledgerOf } from '../../src/home/cost/ledger.ts'
import { hasOutlook } from '../../src/home/prices/publication.ts'
import { withoutSetAside } from '../../src/home/set-aside.ts'
import { readLink, writeLink } from '../../src/storage/link.ts'
import { sharedHomes } from '../../src/storage/sharing.ts'
import { shownHome, shownHomes, type State } from '../../src/storage/state.ts'
import { INDEXED, TODAY } from '../home/helpers.ts'
import { grossOf } from './helpers.ts'
import { atEachStep } from './random-runs.ts'

/** The euros with VAT that each view, export and link gives, by service and month. */
function answersFor(state: State): Map<string, Map<string, string>> {
  const home = { ...shownHome(state), withVat: true }
  const answers = new Map<string, Map<string, string>>()
  const note = (view: string, service: string, month: string, euros: string) =>
    remember(answers, `${service} ${month}`, () => new Map()).set(view, euros)
  function noteCosts(view: string, costs: readonly (Priced | undefined)[]) {
    for (const cost of costs) {
      for (const { month, gross } of cost?.estimate.months ?? [])
        note(view, cost!.tariff.service, month, gross)
    }
  }

  const shown = homeCost(home, INDEXED).priced
  noteCosts('home', shown)
  for (const from of ['2026-01', '2026-05', '2026-12'])
    noteCosts(`from ${from}`, homeCost({ ...home, from }, INDEXED).priced)
  for (const year of [2026, 2027]) noteCosts(`budget ${year}`, budgetOf(home, INDEXED, year).priced)
  const named = shownHomes(state).homes.map((each) => ({ home: each, name: '' }))
  noteCosts(
    'compare',
    compare(named, INDEXED, true).columns.find((column) => column.home.id === home.id)!.priced,
  )
  const link = writeLink(sharedHomes({ ...state, page: 'home' }, TODAY))!
  noteCosts(
    'link',
    homeCost(readLink(link, '2030-06').content!.homes[0]!, { ...INDEXED, today: '2030-06' }).priced,
  )
  for (const cost of shown) {
    noteCosts('utilities', [
      atEachUtility(cost, home, { ...INDEXED, tariffs: new Map() }).find(
        ({ key }) => key === cost.key,
      ),
    ])
    for (const { month, exact } of ledgerOf([cost], true).months)
      note('chart', cost.tariff.service, month, Number(exact).toFixed(2))
    if (hasOutlook(cost.tariff))
      noteCosts('outlook', [outlookOf(home, cost, INDEXED, 'coming').headline])
  }
  return answers
}

test('after any run of events, every view gives the same euros for the same home and month', () => {
  const views = new Set<string>()
  atEachStep((_, __, state, isLast) => {
    for (const [when, byView] of isLast ? answersFor(state) : []) {
      expect(new Set(byView.values()).size, `${when}: ${[...byView].join('; ')}`).toBe(1)
      for (const view of byView.keys()) views.add(view)
    }
  }, 80)
  expect(views.size).toBe(11)
})

test('a home’s cost rests on no other home, and on nothing that is set aside', () => {
  atEachStep((_, __, state, isLast) => {
    if (!isLast) return
    const named = shownHomes(state).homes.map((home) => ({ home, name: '' }))
    for (const { home, priced } of compare(named, INDEXED, true).columns) {
      expect(priced.map(({ estimate }) => estimate.gross)).toEqual(
        grossOf(withoutSetAside(home), INDEXED),
      )
    }
  }, 80)
})
