import { unitAlone } from '../cells/units.ts'
import * as words from '../cells/words.ts'
import type { DateOrder, MeterOptions } from '../types.ts'
import { describeColumns } from './columns.ts'
import type { Column } from './columns.ts'
import { findDateOrder } from './date-order.ts'
import type { FoundTable } from './find-table.ts'
import { findTimeColumns } from './time-columns.ts'
import type { TimeColumns } from './time-columns.ts'
import { findReturnTemperature, findValueColumns } from './value-columns.ts'

/** What each column of a table is for. */
export interface Plan {
  table: FoundTable
  columns: Column[]
  time: TimeColumns
  dateOrder: DateOrder | null
  values: [Column, ...Column[]]
  temperature: Column | undefined
  /** Columns that give each row's unit, quality, length (such as PT15M) or meter. */
  unit: Column | undefined
  quality: Column[]
  duration: Column | undefined
  meter: Column | undefined
}

export const DURATION = /^p(?:t(\d+)([hm])|1([dm]))$/

function findUnitColumn(columns: Column[], value: Column): Column | undefined {
  const units = columns.filter(({ cells }) => cells.filter(unitAlone).length > cells.length / 2)
  if (units.length === 1 && value.unit === undefined) return units[0]
  return units.find(({ index }) => index === value.index + 1)
}

export function planTable(table: FoundTable, options: MeterOptions): Plan {
  const described = describeColumns(table)
  // A unit in a column of its own belongs to the numbers on its left.
  const columns = described.map((column, at) => {
    const beside = new Set(described[at + 1]?.cells.map(unitAlone))
    const unit = column.numeric && beside.size === 1 ? [...beside][0] : undefined
    return { ...column, unit: column.unit ?? unit }
  })
  const time = findTimeColumns(columns, options)
  const values = findValueColumns(columns, time, options)
  const texts = columns.filter(({ numeric, stamps }) => !numeric && stamps.length === 0)
  const others = columns.filter((column) => !values.includes(column))
  return {
    table,
    columns,
    time,
    values,
    dateOrder: findDateOrder(table, time, options),
    temperature: findReturnTemperature(others, options),
    unit: findUnitColumn(texts, values[0]),
    quality: texts.filter(({ name }) => words.QUALITY.test(name)),
    duration: texts.find(({ cells }) => DURATION.test(cells[0] ?? '')),
    meter: others.find(({ name }) => words.METER.test(name) && words.IDENTIFIER.test(name)),
  }
}
