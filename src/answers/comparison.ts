import { Decimal, sum } from '../common/decimal.ts'
import { calendarMonth, type Month } from '../common/month.ts'
import type { Scenario } from '../scenario/scenario.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import { type HomeCost, homeCost } from './home-cost.ts'
import { type Cell, ledgerOf, roundInTurn } from './ledger.ts'
import { written } from './total.ts'

/** `difference` is against the first scenario. */
export type Compared = Cell & { difference?: string }

export interface Column extends HomeCost {
  scenario: Scenario
  /** By calendar month, January first, so that different periods line up. Empty with no total. */
  months: Compared[]
  total?: Compared
}

export function compare(
  scenarios: readonly Scenario[],
  tariffs: Tariffs,
  today: Month,
  withVat: boolean,
): Column[] {
  const columns = scenarios.map((scenario): Column => {
    const { costs, priced } = homeCost(scenario, tariffs, today)
    if (priced.length === 0) return { scenario, costs, priced, months: [] }
    const { months, amount, status } = ledgerOf(priced, withVat)
    const ordered = months.toSorted((a, b) => calendarMonth(a.month) - calendarMonth(b.month))
    return { scenario, costs, priced, months: ordered, total: { amount, status } }
  })
  const [first] = columns
  return columns.map((column) => (column === first ? column : against(column, first)))
}

/** A difference is no more exact than the rougher of its two sides. */
function against(column: Column, base: Column | undefined): Column {
  if (!column.total || !base?.total) return column
  const rough = [...column.priced, ...base.priced].some(({ range }) => range)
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
