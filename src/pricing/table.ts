import { Decimal, ZERO } from '../common/decimal.ts'
import { figure, total, times, type Worked } from './formula/worked.ts'
import type { Row, Table } from './tariff/types.ts'

const ROW_KEYS = ['is', 'upTo', 'below']

export function columnsOf(row: Row): string[] {
  return Object.keys(row).filter((key) => !ROW_KEYS.includes(key))
}

export function optionsOf(row: Row): string[] {
  return row.is === undefined ? [] : [row.is].flat()
}

/** The upper limit of a band; the last band has none. */
export function limitOf(row: Row | undefined): string | undefined {
  return row?.upTo ?? row?.below
}

export function rowForOption(table: Table, option: string): Row | undefined {
  return table.rows.find(({ is }) => is === option || (Array.isArray(is) && is.includes(option)))
}

export function rowForNumber(table: Table, value: Decimal): Row | undefined {
  return table.rows.find(({ upTo, below }) => {
    if (upTo !== undefined) return value.lte(upTo)
    return below === undefined || value.lt(below)
  })
}

/** Prices each band's part of a quantity at that band's own rate. */
export function marginalSteps(
  table: Table,
  quantity: Decimal,
  unit: string | undefined,
  rate: (row: Row) => Worked,
): Worked {
  const steps: Worked[] = []
  let reached = ZERO
  for (const row of table.rows) {
    const top = Decimal.min(quantity, limitOf(row) ?? quantity)
    steps.push(times(figure(top.minus(reached), unit ? { unit } : {}), rate(row)))
    reached = top
    if (reached.gte(quantity)) break
  }
  return total(steps)
}
