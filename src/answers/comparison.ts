import { Decimal } from '../common/decimal.ts'
import { calendarMonth } from '../common/month.ts'
import type { Service } from '../pricing/tariff/types.ts'
import type { Market } from '../scenario/choose-tariff.ts'
import { isCopy, type Scenario, SERVICES } from '../scenario/scenario.ts'
import { isTypical } from '../tariffs/catalogue.ts'
import { type HomeCost, homeCost } from './home-cost.ts'
import { type LedgerAmount, ledgerOf } from './ledger.ts'
import { rounded, written } from './total.ts'

/** `difference` is against the first scenario. */
export type Compared = LedgerAmount & { difference?: string }

export interface ComparedScenario extends HomeCost {
  scenario: Scenario
  /** Of the shared services, January first, so that different periods line up. May be empty. */
  months: Compared[]
  /** Of the shared services. */
  total?: Compared & { rough: boolean }
  /** The total's difference, rounded as a headline figure is. */
  apart?: string
  /** Set when the difference is smaller than the doubt about prices that the two do not share. */
  isTooClose?: boolean
  /** It was just kept, and nothing has been changed since. */
  isCopy?: boolean
}

export interface Comparison {
  columns: ComparedScenario[]
  /** The services that every total has. Only these are set side by side. */
  shared: Service[]
  /** The services that some totals have and others lack. */
  leftOut: Service[]
}

export function compare(
  scenarios: readonly Scenario[],
  market: Market,
  withVat: boolean,
): Comparison {
  const homes = scenarios.map((scenario) => ({ scenario, ...homeCost(scenario, market) }))
  const having = (service: Service): boolean[] =>
    homes
      .filter(({ priced }) => priced.length > 0)
      .map(({ priced }) => priced.some(({ tariff }) => tariff.service === service))
  const shared = SERVICES.filter((service) => having(service).every(Boolean))
  const leftOut = SERVICES.filter((each) => !shared.includes(each) && having(each).some(Boolean))

  const columns = homes.map((home): ComparedScenario => {
    const alike = home.priced.filter(({ tariff }) => shared.includes(tariff.service))
    if (alike.length === 0) return { ...home, months: [] }
    const { months, amount, status, rough } = ledgerOf(alike, withVat)
    const ordered = months.toSorted((a, b) => calendarMonth(a.month) - calendarMonth(b.month))
    return { ...home, months: ordered, total: { amount, status, rough } }
  })
  const [first] = columns
  const compared = columns.map((column) => (column === first ? column : against(column, first)))
  return { columns: compared, shared, leftOut }
}

/** Two homes on the same list err alike, so only the services priced by different lists count. */
function unsharedDoubt(column: ComparedScenario, base: ComparedScenario): number {
  const inSameTown = column.scenario.home.town === base.scenario.home.town
  const doubts = column.priced.flatMap((part) => {
    const other = base.priced.find(({ tariff }) => tariff.service === part.tariff.service)
    const isSame = other?.key === part.key && (!isTypical(part.key) || inSameTown)
    return other && !isSame ? [part, other].map(({ doubt }) => doubt.gross.price.under) : []
  })
  return Math.hypot(...doubts)
}

/** A difference is no more exact than the rougher of its two sides. */
function against(column: ComparedScenario, base: ComparedScenario | undefined): ComparedScenario {
  if (!column.total || !base?.total) return column
  const rough = column.total.rough || base.total.rough
  const differences = column.months.map(({ amount }, index) =>
    written(Decimal.sub(amount, base.months[index]?.amount ?? 0), rough),
  )
  const whole = Decimal.sub(column.total.amount, base.total.amount)
  return {
    ...column,
    isCopy: isCopy(column.scenario, base.scenario),
    apart: rough ? rounded(whole) : written(whole, false),
    isTooClose: whole.abs().lt(unsharedDoubt(column, base)),
    months: column.months.map((cell, index) => ({ ...cell, difference: differences[index] })),
    total: { ...column.total, difference: written(whole, rough), rough },
  }
}
