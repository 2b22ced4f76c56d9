import { DAY, dayOf, isMonthEnd } from '../calendar.ts'
import { yearsIn } from '../cells/dates.ts'
import { isFileUnit, parseFigure, TOTAL, UNITS } from '../cells/figures.ts'
import { clockAlone } from '../cells/stamps.ts'
import { refusal } from '../error.ts'
import { differences, prefer } from '../lists.ts'
import type { RowMapping } from '../mapping.ts'
import type { MeterChoice, UsageUnit } from '../types.ts'
import { asChoice, chosenColumn, type Column } from './columns.ts'
import type { Clues } from './context.ts'
import type { FoundTime } from './time.ts'
import * as words from './words.ts'

export interface FoundValues extends Pick<RowMapping, 'valuesAre'> {
  values: [Column, ...Column[]]
  /** The columns that a header, or the consumption beside them, shows to be readings. */
  readings: Column[]
}

const NEVER_USAGE = [
  words.TEMPERATURE,
  words.RATE,
  words.MONEY,
  words.YEAR,
  words.MONTH,
  words.DAY_OF_MONTH,
  words.WEEK,
  words.WEEKDAY,
]

function usageUnit({ unit }: Column): UsageUnit | undefined {
  return isFileUnit(unit) ? UNITS[unit].usage : undefined
}

function couldBeUsage(column: Column): boolean {
  const { name } = column
  if (NEVER_USAGE.some((word) => word.test(name))) return false
  if (usageUnit(column)) return !/tuotanto|produ[ck]tion/.test(name)
  return !words.OTHER_FIGURE.test(name) && !words.IDENTIFIER.test(name)
}

function namesUsage({ name, unit }: Column): boolean {
  return (
    !!unit || [words.READING, words.CONSUMPTION, words.QUANTITY].some((word) => word.test(name))
  )
}

/** A meter's number is the same in every row, and a row's number counts up from one. */
function isLabel({ cells }: Column): boolean {
  const same = cells.every((cell) => cell === cells[0]) && /^\d{5,}$/.test(cells[0] ?? '')
  const start = Number(cells[0])
  const counts = start <= 1 && cells.slice(0, 12).every((cell, row) => Number(cell) === start + row)
  return cells.length > 2 && (same || counts)
}

/** The column that holds this one's steps, whatever their headers say. */
function stepsOf(column: Column, others: Column[], { table }: Clues): Column | undefined {
  const rows = table.head.slice(table.first, table.first + 8)
  const figures = ({ index }: Column): number[] =>
    rows.map((row) => Number(parseFigure(row[index])?.plain))
  const steps = differences(figures(column)).map(Math.abs)
  const moved = steps.filter(Boolean).length
  const follows = (values: number[]): boolean =>
    steps.filter((step, at) => step && Math.abs(step - (values[at] ?? NaN)) < 1e-6).length >=
    Math.max(2, moved * 0.7)
  return others.find(
    (other) => other !== column && (follows(figures(other)) || follows(figures(other).slice(1))),
  )
}

/** Beside a reading taken now and then, consumption looks back, and the reading says how far. */
function readingsAreSurer({ stamps }: FoundTime): boolean {
  if (stamps.some(({ precision, until }) => until || precision === 'month')) return false
  const walls = stamps.map(({ wall }) => wall)
  const sparse = differences(walls).filter((gap) => Math.abs(gap) > 2 * DAY)
  return (
    sparse.length >= (walls.length - 1) * 0.6 && !walls.every((wall) => isMonthEnd(dayOf(wall)))
  )
}

function oneUtility(left: Column[], { columns, options: { expect } }: Clues): Column[] {
  if (!columns.some((column) => usageUnit(column) === 'MWh' && couldBeUsage(column))) return left
  const heatMeter = columns.some(
    ({ name }) => words.RETURN.test(name) || /jaahty|cooling|avkyl/.test(name),
  )
  const own = left.filter((column) => {
    if (usageUnit(column) === 'MWh') return true
    const tapWater = /kayttove|kylma|cold|kall|\btap|domestic/.test(column.name)
    return !words.HEATING_WATER.test(column.name) && !(heatMeter && !tapWater && usageUnit(column))
  })
  return expect ? prefer(own, (column) => (usageUnit(column) ?? expect) === expect) : own
}

function hourColumns(columns: Column[]): Column[] {
  const hours = columns.filter(
    ({ name }) =>
      /^(?:h|tunti|hour|klo)? ?\d\d?(?!\d)/.test(name) &&
      (clockAlone(/\d[-\d:. ]*/.exec(name)?.[0].trim() ?? '') || /25/.test(name)),
  )
  return hours.length >= 23 ? hours : []
}

/** Whether the columns are the same months in different years. */
function areYears(columns: Column[], { stamps }: FoundTime): boolean {
  const years = new Set(columns.map(({ name }) => yearsIn(name)[0]))
  const walls = stamps.map(({ wall }) => wall)
  const inOneYear = Math.max(...walls) - Math.min(...walls) < 366 * DAY
  return years.size > 1 && !years.has(undefined) && inOneYear
}

function candidates(
  numeric: Column[],
  readings: Column[],
  time: FoundTime,
  clues: Clues,
): Column[] {
  const possible = numeric.filter((column) => couldBeUsage(column) || readings.includes(column))
  const power = numeric.filter(({ unit }) => unit === 'kW' || unit === 'MW').slice(0, 1)
  const isNamed = (column: Column): boolean => namesUsage(column) || readings.includes(column)
  let left = possible.length > 0 ? possible : power
  left = prefer(left, ({ name }) => !words.ELECTRICITY.test(name))
  left = prefer(left, ({ name }) => !words.COMPARISON.test(name))
  left = prefer(left, ({ name }) => !words.PER_DAY.test(name))
  left = prefer(left, (column) => isNamed(column) || yearsIn(column.name).length > 0)
  left = prefer(left, ({ unit }) => unit === undefined || isFileUnit(unit))
  left = oneUtility(
    prefer(left, (column) => isNamed(column) || !isLabel(column)),
    clues,
  )
  if (new Set(left.map(usageUnit).filter(Boolean)).size > 1) return left
  const surer = readingsAreSurer(time)
  const plainUse = left.some(({ name, unit }) => words.CONSUMPTION.test(name) || unit !== undefined)
  return surer || plainUse ? prefer(left, (column) => readings.includes(column) === surer) : left
}

/** Hot and cold water, or day and night, can be added up. */
function sumChoice(columns: Column[]): MeterChoice[] {
  const parts = columns.filter(({ name }) => !TOTAL.test(name))
  if (parts.length < 2 || new Set(parts.map(usageUnit).filter(Boolean)).size > 1) return []
  const label = parts
    .map(({ header }) => header)
    .filter(Boolean)
    .join(' + ')
  return [{ value: parts.map(({ index }) => index), label }]
}

export function findValues(time: FoundTime, clues: Clues): FoundValues {
  const { date, clock, endClock, year, day } = time.time
  const free = clues.columns.filter(
    ({ index }) => ![date, clock, endClock, year, day].includes(index),
  )
  const numeric = free.filter((column) => column.numeric)
  const hours = hourColumns(free)
  const readings = (hours.length > 0 ? [] : numeric.slice(0, 12)).filter((column) => {
    if (words.READING.test(column.name)) return !/erotus|differen/.test(column.name)
    const steps =
      !words.MONEY.test(column.name) && stepsOf(column, numeric.filter(couldBeUsage), clues)
    if (steps) column.unit ??= steps.unit
    return !!steps
  })
  const chosen = clues.options.valueColumn
  const left =
    chosen !== undefined
      ? [chosen]
          .flat()
          .map((index) => chosenColumn(hours.length > 0 ? free : numeric, 'valueColumn', index))
      : hours.length > 0
        ? hours
        : candidates(numeric, readings, time, clues)
  const [first, ...others] = left
  if (!first) throw refusal('noValues')
  const valuesAre =
    hourColumns(left).length > 0 ? 'hours' : areYears(left, time) ? 'years' : 'parts'
  const areAlike = new Set(left.map(({ name }) => name.replace(/\d+/g, ''))).size === 1
  if (
    chosen !== undefined ||
    others.length === 0 ||
    valuesAre === 'hours' ||
    (valuesAre === 'years' && areAlike)
  )
    return { values: [first, ...others], valuesAre, readings }
  clues.ask('valueColumn', [...left.map(asChoice), ...sumChoice(left)])
  return { values: [first], valuesAre: 'parts', readings }
}

export function findReturnTemperature(
  columns: Column[],
  { options, ask }: Clues,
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
  if (left.length > 1) ask('returnTemperatureColumn', [...left.map(asChoice), { value: null }])
  return left[0]
}
