import { DAY, dayOf, isMonthEnd } from '../calendar.ts'
import { yearsIn } from '../cells/dates.ts'
import { isFigure, parseFigure, TOTAL } from '../cells/figures.ts'
import { clockAlone } from '../cells/stamps.ts'
import { isFileUnit, unitAlone, usageOf } from '../cells/units.ts'
import { refusal } from '../error.ts'
import { differences, prefer } from '../lists.ts'
import type { RowMapping, TimeMapping } from '../mapping.ts'
import type { MeterChoice } from '../types.ts'
import { asChoice, chosenColumn, named, unnamed } from './clues.ts'
import type { Clues, Column, TimeClues, ValueClues } from './clues.ts'
import * as words from './words.ts'

const isCalendar = named(words.YEAR, words.MONTH, words.DAY_OF_MONTH, words.WEEK, words.WEEKDAY)
const isNeverUsage = named(words.TEMPERATURE, words.RATE, words.MONEY)
const namesUsage = named(words.READING, words.CONSUMPTION, words.QUANTITY)

function couldBeUsage(column: Column): boolean {
  if (isCalendar(column) || isNeverUsage(column)) return false
  if (usageOf(column.unit)) return !/tuotanto|produ[ck]tion/.test(column.name)
  return !named(words.OTHER_FIGURE, words.IDENTIFIER)(column)
}

function mixesUtilities(columns: Column[]): boolean {
  return new Set(columns.map(({ unit }) => usageOf(unit)).filter(Boolean)).size > 1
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
  const figure = ({ index }: Column, at: number): number =>
    Number(parseFigure(rows[at]?.[index])?.plain)
  const steps = differences(rows.map((_, at) => figure(column, at))).map(Math.abs)
  const enough = Math.max(2, steps.filter(Boolean).length * 0.7)
  const follows = (other: Column, lag: number): boolean =>
    steps.filter((step, at) => step && Math.abs(step - figure(other, at + lag)) < 1e-6).length >=
    enough
  return others.find((other) => other !== column && (follows(other, 0) || follows(other, 1)))
}

/** Beside a reading taken now and then, consumption looks back, and the reading says how far. */
function readingsAreSurer({ stamps }: TimeClues): boolean {
  if (stamps.some(({ precision, until }) => until || precision === 'month')) return false
  const walls = stamps.map(({ wall }) => wall)
  const sparse = differences(walls).filter((gap) => Math.abs(gap) > 2 * DAY)
  return sparse.length >= (walls.length - 1) * 0.6 && !walls.map(dayOf).every(isMonthEnd)
}

function oneUtility(left: Column[], { columns, options: { expect } }: Clues): Column[] {
  if (!columns.some((column) => usageOf(column.unit) === 'MWh' && couldBeUsage(column))) return left
  const heatMeter = columns.some(named(words.RETURN, /jaahty|cooling|avkyl/))
  const own = left.filter(({ name, unit }) => {
    if (usageOf(unit) === 'MWh') return true
    const tapWater = /kayttove|kylma|cold|kall|\btap|domestic/.test(name)
    return !words.HEATING_WATER.test(name) && !(heatMeter && !tapWater && usageOf(unit))
  })
  return expect ? prefer(own, ({ unit }) => (usageOf(unit) ?? expect) === expect) : own
}

function hourColumns(columns: Column[]): Column[] {
  const hours = columns
    .filter(named(/^(?:h|tunti|hour|klo)? ?\d\d?(?!\d)/))
    .filter(({ name }) => clockAlone(/\d[-\d:. ]*/.exec(name)?.[0]) || /25/.test(name))
  return hours.length >= 23 ? hours : []
}

/** Whether the columns are the same months in different years. */
function areYears(columns: Column[], { stamps }: TimeClues): boolean {
  const years = new Set(columns.map(({ name }) => yearsIn(name)[0]))
  const walls = stamps.map(({ wall }) => wall)
  const inOneYear = Math.max(...walls) - Math.min(...walls) < 366 * DAY
  return years.size > 1 && !years.has(undefined) && inOneYear
}

/** Whether each column ends where the next begins, as an old meter's and a new one's do. */
function followOn(columns: Column[], { table: { head, first } }: Clues): boolean {
  if (!columns[1] || isFigure(head[first]?.[columns[1].index])) return false
  const filled = columns.map(({ index }) => head.slice(first).map((row) => isFigure(row[index])))
  const starts = filled.slice(1).map((rows) => rows.indexOf(true))
  return starts.every((start, at) => start > 0 && !filled[at]?.includes(true, start + 1))
}

function candidates(numeric: Column[], readings: Column[], clues: TimeClues): Column[] {
  const possible = numeric.filter((column) => couldBeUsage(column) || readings.includes(column))
  const power = numeric.filter(({ unit }) => unit === 'kW' || unit === 'MW').slice(0, 1)
  const isNamed = (each: Column): boolean =>
    !!each.unit || namesUsage(each) || readings.includes(each)
  const likely = prefer(
    possible.length > 0 ? possible : power,
    ...[words.ELECTRICITY, words.COMPARISON, words.PER_DAY].map((word) => unnamed(word)),
    (column) => isNamed(column) || yearsIn(column.name).length > 0,
    ({ unit }) => unit === undefined || isFileUnit(unit),
    (column) => isNamed(column) || !isLabel(column),
  )
  const left = oneUtility(likely, clues)
  if (mixesUtilities(left)) return left
  const surer = readingsAreSurer(clues)
  const plainUse = left.some(({ name, unit }) => words.CONSUMPTION.test(name) || unit !== undefined)
  return surer || plainUse ? prefer(left, (column) => readings.includes(column) === surer) : left
}

/** Hot and cold water, or day and night, can be added up. */
function sumChoice(columns: Column[]): MeterChoice[] {
  const parts = columns.filter(unnamed(TOTAL))
  if (parts.length < 2 || mixesUtilities(parts) || parts.some(named(words.END))) return []
  const label = parts.flatMap(({ header }) => header || []).join(' + ')
  return [{ value: parts.map(({ index }) => index), label }]
}

export function findValues(clues: TimeClues): ValueClues {
  const { date, clock, endClock, year, day } = clues.time
  const taken = [date, clock, endClock, year, day]
  const free = clues.columns.filter(({ index }) => !taken.includes(index))
  const numeric = free.filter((column) => column.numeric)
  const hours = hourColumns(free)
  const readings = (hours.length > 0 ? [] : numeric.slice(0, 12)).filter((column) => {
    if (words.READING.test(column.name)) return !/erotus|differen/.test(column.name)
    if (words.MONEY.test(column.name)) return false
    const steps = stepsOf(column, numeric.filter(couldBeUsage), clues)
    column.unit ??= steps?.unit
    return steps !== undefined
  })
  const { valueColumn } = clues.options
  const pick = (at: number): Column => chosenColumn(hours[0] ? free : numeric, 'valueColumn', at)
  const chosen = valueColumn === undefined ? undefined : [valueColumn].flat().map(pick)
  const likely = chosen ?? (hours[0] ? hours : candidates(numeric, readings, clues))
  const others = chosen
    ? []
    : numeric.filter((each) => !likely.includes(each) && couldBeUsage(each))
  const values = [...likely, ...others.filter((each) => followOn([...likely, each], clues))]
  const [value] = values
  if (!value) throw refusal('noValues')
  const parts = followOn(values, clues) ? 'meters' : 'parts'
  const valuesAre = hourColumns(values)[0] ? 'hours' : areYears(values, clues) ? 'years' : parts
  const areAlike = new Set(values.map(({ name }) => name.replace(/\d+/g, ''))).size === 1
  if (chosen || values.length === 1 || valuesAre === 'hours' || (valuesAre === 'years' && areAlike))
    return { ...clues, value, values, valuesAre, readings }
  clues.ask('valueColumn', [...values.map(asChoice), ...sumChoice(values)])
  return { ...clues, value, values: [value], valuesAre: 'parts', readings }
}

/** A column of figures whose header says nothing known may be another meter or building. */
export function hasUnknownFigures({ columns, values, readings, clock }: ValueClues): boolean {
  const isKnown = named(words.COMPARISON, words.ELECTRICITY, words.RETURN, TOTAL, /\d{4}|^$/)
  return columns
    .filter((each) => each.numeric && !each.unit && ![...values, ...readings, clock].includes(each))
    .some((each) => couldBeUsage(each) && !isKnown(each) && !namesUsage(each) && !isLabel(each))
}

function findReturnTemperature({ columns, values, options, ask }: ValueClues): Column | undefined {
  const chosen = options.returnTemperatureColumn
  if (chosen === null) return undefined
  const numeric = columns.filter((column) => column.numeric && !values.includes(column))
  if (chosen !== undefined) return chosenColumn(numeric, 'returnTemperatureColumn', chosen)
  const possible = numeric
    .filter(({ name, unit }) => words.RETURN.test(name) && !unit)
    .filter(unnamed(words.NOT_RETURN, /paine|pressure|tryck|bar\b|virta|flow/))
  const left = prefer(possible, named(words.TEMPERATURE))
  if (left.length > 1) ask('returnTemperatureColumn', [...left.map(asChoice), { value: null }])
  return left[0]
}

/** What the header and the first rows say of which cells to read. */
export function draftRows(clues: ValueClues, years: TimeMapping['years']): RowMapping {
  const { table, columns, value, values, readings } = clues
  const texts = columns.filter(({ numeric, stamps }) => !numeric && stamps.length === 0)
  const units = texts.filter(({ cells }) => cells.filter(unitAlone).length > cells.length / 2)
  const isOnlyUnit = units.length === 1 && value.unit === undefined
  const shared = values.find(({ unit }) => unit)?.unit
  const before = readings.includes(value) ? [] : readings.filter(({ index }) => index < value.index)
  const commas = table.delimiter === ',' && table.headers.length > 1 && !table.across
  return {
    firstRow: table.first,
    time: { ...clues.time, years },
    values: values.map(({ index, name, unit = shared }) => ({
      column: index,
      unit,
      year: yearsIn(name)[0],
    })),
    valuesAre: clues.valuesAre,
    yearsTurn: /\d{4} ?[-/] ?\d\d/.test(value.name),
    temperature: findReturnTemperature(clues)?.index,
    unitColumn: units.find(({ index }) => isOnlyUnit || index === value.index + 1)?.index,
    qualityColumns: texts.filter(named(words.QUALITY)).map(({ index }) => index),
    readingColumn: before.at(-1)?.index,
    width: commas ? table.headers.length : undefined,
  }
}
