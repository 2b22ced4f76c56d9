import { Decimal, sum } from '../common/decimal.ts'
import { calendarMonth } from '../common/month.ts'
import type { Service } from '../pricing/tariff/types.ts'
import type { Market } from '../scenario/choose-tariff.ts'
import { type Scenario, SERVICES } from '../scenario/scenario.ts'
import { type HomeCost, homeCost } from './home-cost.ts'
import { type Cell, ledgerOf, roundInTurn } from './ledger.ts'
import { written } from './total.ts'

/** `difference` is against the first scenario. */
export type Compared = Cell & { difference?: string }

export interface Column extends HomeCost {
  scenario: Scenario
  /** Of the shared services, January first, so that different periods line up. May be empty. */
  months: Compared[]
  /** Of the shared services. */
  total?: Compared & { rough: boolean }
}

export interface Comparison {
  columns: Column[]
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

  const columns = homes.map((home): Column => {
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

/** A difference is no more exact than the rougher of its two sides. */
function against(column: Column, base: Column | undefined): Column {
  if (!column.total || !base?.total) return column
  const rough = column.total.rough || base.total.rough
  const exact = column.months.map(({ amount }, index) =>
    Decimal.sub(amount, base.months[index]?.amount ?? 0).toFixed(),
  )
  const differences = roundInTurn(exact, rough)
  return {
    ...column,
    months: column.months.map((cell, index) => ({ ...cell, difference: differences[index] })),
    total: { ...column.total, difference: written(sum(differences), rough) },
  }
}
