import { DAY, dayOf } from '../calendar.ts'
import { isMonthEnd } from '../cells/stamps.ts'
import { UNITS, isFileUnit } from '../cells/units.ts'
import * as words from '../cells/words.ts'
import { refusal } from '../error.ts'
import type { MeterOptions, UsageUnit } from '../types.ts'
import { chosenColumn, columnDoubt, prefer } from './columns.ts'
import type { Column } from './columns.ts'
import type { TimeColumns } from './time-columns.ts'

const NEVER_USAGE = [
  words.TEMPERATURE,
  words.RATE,
  words.YEAR,
  words.MONTH,
  words.DAY_OF_MONTH,
  words.WEEK,
]

function usageUnit({ unit }: Column): UsageUnit | undefined {
  return isFileUnit(unit) ? UNITS[unit].usage : undefined
}

function yearIn(text: string): number | undefined {
  const year = /(?<![\d.,])(?:19[89]|20\d)\d(?!\d)/.exec(text)
  return year ? Number(year[0]) : undefined
}

function couldBeUsage(column: Column): boolean {
  const { name } = column
  if (NEVER_USAGE.some((word) => word.test(name)) || words.MONEY.test(name)) return false
  if (usageUnit(column)) return !/tuotanto|produ[ck]tion/.test(name)
  return !words.OTHER_FIGURE.test(name) && !words.IDENTIFIER.test(name)
}

export function namesReadings({ name }: Column): boolean {
  return words.READING.test(name) && !/erotus|differen/.test(name)
}

function namesUsage(column: Column): boolean {
  const { name, unit } = column
  return (
    unit !== undefined ||
    namesReadings(column) ||
    words.CONSUMPTION.test(name) ||
    words.QUANTITY.test(name)
  )
}

/** A meter's number is the same in every row, and a row's number counts up from one. */
function isLabel({ cells }: Column): boolean {
  const same = cells.every((cell) => cell === cells[0]) && /^\d{5,}$/.test(cells[0] ?? '')
  const start = Number(cells[0])
  const counts = start <= 1 && cells.slice(0, 12).every((cell, row) => Number(cell) === start + row)
  return cells.length > 2 && (same || counts)
}

/** Beside a reading taken now and then, consumption looks back, and the reading says how far. */
function readingsAreSurer({ start, end }: TimeColumns): boolean {
  const stamps = start.stamps.filter((stamp) => stamp !== null)
  if (end || stamps.some(({ precision, until }) => until || precision.startsWith('month')))
    return false
  const walls = stamps.map(({ wall }) => wall)
  const sparse = walls.slice(1).filter((wall, row) => Math.abs(wall - (walls[row] ?? 0)) > 2 * DAY)
  return sparse.length > walls.length * 0.6 && !walls.every((wall) => isMonthEnd(dayOf(wall)))
}

function oneUtility(columns: Column[], all: Column[], expect: UsageUnit | undefined): Column[] {
  if (!all.some((column) => usageUnit(column) === 'MWh' && couldBeUsage(column))) return columns
  const heatMeter = all.some(
    ({ name }) => words.RETURN.test(name) || /jaahty|cooling|avkyl/.test(name),
  )
  const left = columns.filter((column) => {
    if (usageUnit(column) === 'MWh') return true
    const tapWater = /kayttove|kylma|cold|kall|\btap|domestic/.test(column.name)
    return !words.HEATING_WATER.test(column.name) && !(heatMeter && !tapWater && usageUnit(column))
  })
  return expect ? prefer(left, (column) => (usageUnit(column) ?? expect) === expect) : left
}

/** One column, or one for each year where the rows are months and the columns years. */
export function findValueColumns(
  columns: Column[],
  time: TimeColumns,
  options: MeterOptions,
): [Column, ...Column[]] {
  const numeric = columns.filter(
    (column) => column.numeric && column !== time.clock && column !== time.endClock,
  )
  if (options.valueColumn !== undefined)
    return [chosenColumn(numeric, 'valueColumn', options.valueColumn)]
  const possible = numeric.filter(couldBeUsage)
  const power = numeric.find(({ unit }) => unit === 'kW' || unit === 'MW')
  let left = possible.length === 0 && power ? [power] : possible
  const yearless = time.start.stamps.some((stamp) => stamp?.precision === 'monthOnly')
  left = prefer(left, ({ name }) => !words.COMPARISON.test(name) && !words.ELECTRICITY.test(name))
  left = prefer(left, (column) => namesUsage(column) || (yearless && !!yearIn(column.name)))
  left = prefer(left, ({ unit }) => unit === undefined || isFileUnit(unit))
  left = prefer(left, (column) => namesUsage(column) || !isLabel(column))
  left = oneUtility(left, columns, options.expect)
  if (new Set(left.map(usageUnit).filter(Boolean)).size <= 1) {
    const readings = readingsAreSurer(time)
    const plainUse = left.some(
      ({ name, unit }) => words.CONSUMPTION.test(name) || unit !== undefined,
    )
    if (readings || plainUse) left = prefer(left, (column) => namesReadings(column) === readings)
  }
  const [first, ...others] = left
  if (!first) throw refusal('noValues')
  const years = new Set(left.map(({ name }) => yearIn(name)))
  const byYear = yearless && years.size === left.length && !years.has(undefined)
  const alike = new Set(left.map(({ name }) => name.replace(/\d{4}/, ''))).size === 1
  if (others.length > 0 && !(byYear && alike)) throw columnDoubt('valueColumn', left)
  return [first, ...others]
}

export function findReturnTemperature(
  columns: Column[],
  options: MeterOptions,
): Column | undefined {
  const chosen = options.returnTemperatureColumn
  if (chosen === null) return undefined
  const numeric = columns.filter((column) => column.numeric)
  if (chosen !== undefined) return chosenColumn(numeric, 'returnTemperatureColumn', chosen)
  const named = numeric.filter(
    ({ name, unit }) =>
      words.RETURN.test(name) &&
      !words.NOT_RETURN.test(name) &&
      !unit &&
      !/paine|pressure|tryck|bar\b|virta|flow/.test(name),
  )
  const left = prefer(named, ({ name }) => words.TEMPERATURE.test(name))
  if (left.length > 1) throw columnDoubt('returnTemperatureColumn', left)
  return left[0]
}
