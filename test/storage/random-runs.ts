import fc from 'fast-check'
import { keysToTry } from '../../src/home/cost/choose-tariff.ts'
import { type Home, HOME_KINDS, type HomeRecord, newHome } from '../../src/home/home.ts'
import { pastedRecord, publicationsOf } from '../../src/home/prices/publication.ts'
import { placeOf, recordsOf } from '../../src/home/records.ts'
import { setAsideIn } from '../../src/home/set-aside.ts'
import { blankYear, usualYearOf } from '../../src/home/usage/usual-year.ts'
import { USAGE_LINES } from '../../src/pricing/dated-prices.ts'
import type { Service } from '../../src/pricing/tariff/types.ts'
import { reduce, type StateEvent } from '../../src/storage/reduce.ts'
import {
  newState,
  nothingSaved,
  onlyHome,
  shownHome,
  shownHomes,
  type State,
  type UndoReason,
} from '../../src/storage/state.ts'
import {
  ALL,
  fileFrom,
  homeWith,
  INDEXED,
  riseFor,
  TODAY,
  typedFor,
  usedIn,
  waterBillFor,
} from '../home/helpers.ts'
import { described, edit } from './helpers.ts'

const pick = fc.constantFrom
const service = pick<Service>('water', 'heat')
const town = pick('helsinki', 'oulu', 'joensuu', 'atlantis')
const year = fc.integer({ min: 2025, max: 2028 })
/** Seldom the same twice, so that a lost one is not mistaken for another that is still there. */
const figure = fc.noBias(fc.integer({ min: 1, max: 99_999 })).map((each) => String(each / 100))
const entry = fc.oneof({ arbitrary: figure, weight: 12 }, pick('', '?18o', '-1', 'x'.repeat(300)))
const index = fc.nat(3)
const id = fc.noBias(fc.integer({ min: 0, max: 1e9 })).map(String)

/** An event as the page would make it for the state that it meets. */
type Step = (state: State) => StateEvent

function step<Values extends unknown[]>(
  values: { [At in keyof Values]: fc.Arbitrary<Values[At]> },
  make: (home: Home, values: Values, state: State) => StateEvent,
): fc.Arbitrary<Step> {
  return fc.tuple<Values>(...values).map((drawn) => (state) => make(shownHome(state), drawn, state))
}

const here = (home: Home, record: object) => ({ ...placeOf(home.facts), ...record }) as HomeRecord
const typing = (of: Service, record: HomeRecord) =>
  edit({ type: 'recordTyped', service: of, record })
const adding = (of: Service, reason: UndoReason, records: HomeRecord[]) =>
  edit({ type: 'recordsAdded', service: of, reason, records })
const otherId = (state: State, at: number) => shownHomes(state).homes[at]?.id ?? 'none'
const setAside = (home: Home) =>
  setAsideIn(home)[0]?.place ?? { town: 'salo', building: 'flat' as const }

const typedPrice = step([service, year, entry, entry], (home, [of, when, price, fee]) => {
  const [key] = keysToTry(home.facts, of, '', INDEXED)
  return typing(
    of,
    here(home, typedFor(when, key!, { [USAGE_LINES[of][0]]: price }, { basic: fee })),
  )
})

const steps = fc.oneof(
  { arbitrary: typedPrice, weight: 3 },
  step([service, entry], (home, [of, total]) =>
    typing(of, { ...(usualYearOf(home[of], home.facts) ?? blankYear(home.facts, TODAY)), total }),
  ),
  step([service, year, pick('5', '-3', '?x')], (home, [of, when, percent]) =>
    typing(of, here(home, riseFor(when, percent))),
  ),
  step([service, figure], (home, [of, each]) =>
    adding(of, 'monthsPasted', [
      { ...blankYear(home.facts, TODAY), byMonth: true, months: Array(12).fill(each) },
    ]),
  ),
  step([service, fc.array(figure, { minLength: 1, maxLength: 14 })], (home, [of, usage]) =>
    adding(of, 'meterImported', [here(home, fileFrom('2025-01', usage))]),
  ),
  step([year, figure, figure], (home, [when, price, used]) =>
    adding('water', 'billApplied', [
      here(home, waterBillFor(when, price, '3', '10')),
      here(home, usedIn(`${when}-07-01`, `${when}-09-30`, used)),
    ]),
  ),
  step([figure], (home, [price]) => {
    const pasted = { from: '2026-07', withVat: true, prices: Array(12).fill(price) }
    return adding('heat', 'pricesPasted', [
      pastedRecord(home.facts, 'helen-home', publicationsOf(ALL.get('helen-home')!)[0]!, pasted),
    ])
  }),
  step([service, index], (home, [of, at]) =>
    edit({ type: 'recordsRemoved', records: { [of]: recordsOf(home[of]).slice(at, at + 1) } }),
  ),
  step([town], (_, [picked]) => described({ town: picked })),
  step([pick(...HOME_KINDS)], (_, [building]) => described({ building })),
  step([entry], (_, [floorArea]) => described({ floorArea })),
  step([entry], (_, [power]) =>
    edit({ type: 'inputsAnswered', service: 'heat', tariff: 'helen-property', answers: { power } }),
  ),
  step([pick('', '2026-01', '2026-08', '2027-01', 'soon')], (_, [from]) =>
    edit({ type: 'settingsChanged', settings: { from } }),
  ),
  step([entry], (_, [total]) =>
    edit({ type: 'questionsAnswered', questions: { waterBill: { total } } }),
  ),
  step([service], (_, [of]) => edit({ type: 'billCleared', bill: of })),
  step([], (home) => edit({ type: 'recordsMoved', from: setAside(home), tariffs: ALL })),
  step([], (home) => edit({ type: 'setAsideRemoved', place: setAside(home) })),
  step([id], (home, [newId]) => ({ type: 'homeSplit', earlier: setAside(home), newId })),
  step([id], (home, [newId]) => ({ type: 'homeAdded', home: { ...home, id: newId } })),
  step([index], (_, [at], state) => ({
    type: 'homeOpened',
    id: shownHomes(state).homes[at]?.id ?? shownHome(state).id,
  })),
  step([index, id], (_, [at, newId], state) => ({
    type: 'homeRemoved',
    id: otherId(state, at),
    spare: newHome(newId, TODAY),
  })),
  step([id], (_, [newId]) => ({ type: 'cleared', spare: newHome(newId, TODAY) })),
  step([figure], (_, [name]) => ({ type: 'homesRestored', list: onlyHome(homeWith({ name })) })),
  step([pick('a', 'b', undefined), figure], (_, [visit, name]) => ({
    type: 'arrived',
    page: 'home',
    visit,
    opened: onlyHome(homeWith({ name })),
  })),
  ...['undone', 'undone', 'undone', 'noticeClosed', 'linkLeft', 'linkAdopted'].map((type) =>
    step([], () => ({ type }) as StateEvent),
  ),
)

/** Has something for each event to destroy, which a short run from nothing would seldom have. */
const filled = homeWith({
  water: {
    year: '101',
    records: [{ ...typedFor(2026, 'oulu-water', { water: '1.02' }), town: 'oulu' }],
  },
  heat: { year: '103', records: [fileFrom('2025-01', ['104'])] },
  tariffs: { 'helen-home': { own: { prices: { energy: '105' } } } },
  questions: { waterBill: { total: '107' }, heatBill: { total: '108' } },
})
const opening = pick(nothingSaved(TODAY), {
  homes: [filled, { ...homeWith({ name: 'Kept' }), id: 'kept' }],
  current: filled.id,
})

type Check = (before: State, event: StateEvent, after: State, isLast: boolean) => void

/** Calls `check` with the state on either side of each event of many random runs. */
export function atEachStep(check: Check, numRuns = 120): void {
  fc.assert(
    fc.property(opening, fc.array(steps, { minLength: 10, maxLength: 40 }), (saved, run) => {
      run.reduce(
        (before, next, at) => {
          const event = next(before)
          const after = reduce(before, event)
          check(before, event, after, at === run.length - 1)
          return after
        },
        newState(saved, 'fi'),
      )
    }),
    { seed: 10, numRuns },
  )
}
