import { Decimal } from '../common/decimal.ts'
import { calendarMonth, type Month } from '../common/month.ts'
import type { Scenario } from '../scenario/scenario.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import type { Priced } from './cost.ts'
import { homeCost } from './home-cost.ts'
import { type Cell, ledgerOf } from './ledger.ts'
import { written } from './total.ts'

/** `difference` is against the first scenario. */
export type Compared = Cell & { difference?: string }

export interface Column {
  scenario: Scenario
  priced: Priced[]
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
    const { priced } = homeCost(scenario, tariffs, today)
    if (priced.length === 0) return { scenario, priced, months: [] }
    const { months, amount, status } = ledgerOf(priced, withVat)
    const ordered = months.toSorted((a, b) => calendarMonth(a.month) - calendarMonth(b.month))
    return { scenario, priced, months: ordered, total: { amount, status } }
  })
  const against = (cell: Cell, base: Cell | undefined): Compared => {
    if (!base) return cell
    const rough = !cell.amount.includes('.') && !base.amount.includes('.')
    return { ...cell, difference: written(Decimal.sub(cell.amount, base.amount), rough) }
  }
  const [first] = columns
  return columns.map((column) => {
    if (column === first || !column.total) return column
    const months = column.months.map((cell, index) => against(cell, first?.months[index]))
    return { ...column, months, total: against(column.total, first?.total) }
  })
}
