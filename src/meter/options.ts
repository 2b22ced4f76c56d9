import { HEAD_ROWS } from './cells/cell.ts'
import { FIRST_YEAR, LAST_YEAR } from './cells/dates.ts'
import { DATE_ORDERS } from './cells/stamps.ts'
import { UNITS } from './cells/units.ts'
import { invalidOption } from './error.ts'
import type { MeterOptions } from './types.ts'

const allowed: { [Option in keyof MeterOptions]: readonly MeterOptions[Option][] | string[] } = {
  unit: Object.keys(UNITS),
  unitOverride: Object.keys(UNITS),
  expect: ['MWh', 'm3'],
  dateOrder: DATE_ORDERS,
  decimalMark: [',', '.'],
  kind: ['consumption', 'readings', 'dailyRate', 'restarting'],
  lastZeros: ['unused', 'unread'],
  timeMarks: ['start', 'end', 'month'],
  duplicates: ['first', 'last', 'sum'],
  headerRow: [null, ...Array.from({ length: HEAD_ROWS }, (_, index) => index + 1)],
  year: Array.from({ length: LAST_YEAR - FIRST_YEAR + 1 }, (_, index) => FIRST_YEAR + index),
}

/** Columns, sheets and series are checked later, against the file. */
export function checkOptions(options: MeterOptions): void {
  for (const option of Object.keys(allowed) as (keyof MeterOptions)[]) {
    const value = options[option]
    if (value !== undefined && !allowed[option]?.some((each) => each === value)) {
      throw invalidOption(option, value)
    }
  }
}
