import { DAY, dayOf, finnishZone, HOUR, midnight, WINTER_OFFSET, type Zone } from '../calendar.ts'
import { fold, remembered, rowAt, textOf } from '../cells/cell.ts'
import type { Cell, GridRow, Rows } from '../cells/cell.ts'
import {
  ESTIMATED,
  figureValue,
  hasTotalLabel,
  isFigure,
  isFileUnit,
  mentionsTotal,
  MISSING,
  parseFigure,
  plainNumber,
  unitAlone,
  UNITS,
  withRemark,
} from '../cells/figures.ts'
import type { Stamp } from '../cells/stamps.ts'
import { checkCellCount, refusal } from '../error.ts'
import type { FigureColumn, RowMapping } from '../mapping.ts'
import { Notices } from '../notices.ts'
import type { DecimalMark, MeterOptions } from '../types.ts'
import { blank, Entries, tidy } from './entries.ts'
import { endOf, inYear, isSkipped, startFinder, timeReader, withYears } from './times.ts'

export interface DatedRows {
  /** The grid's rows, and how they were read. */
  rows: Rows
  mapping: RowMapping
  /** Oldest first. */
  entries: Entries
  zone: Zone
  /** Whether any row has a time of day. */
  timed: boolean
  notices: Notices
  /** Rows with words but neither a date nor a figure, and rows in the hour that spring skips. */
  wordRows: number[]
  skippedRows: number[]
  /** The first row of each unit, and of each column's figures such as 1,234 and 1.234. */
  units: Map<string, number>
  doubtful: { column: number; mark: DecimalMark; row: number }[]
}

/** Nothing that a meter measures comes near this, and below it sums stay exact. */
const LARGEST = 1e15
const PROGRESS_ROWS = 20_000

/** Reads the figures of rows, and keeps what it met that the mapping should account for. */
class Figures {
  readonly units: DatedRows['units'] = new Map()
  readonly doubtful: DatedRows['doubtful'] = []
  /** Of the last row: how many columns had a figure, and whether it is marked as an estimate. */
  count = 0
  estimated = false
  private unit: string | undefined
  private readonly decimalCodes: number[] = []
  private readonly folded = remembered(fold)
  private readonly unitOf = remembered((cell?: Cell) => unitAlone(fold(cell)) ?? fold(cell))
  private readonly mapping: RowMapping

  constructor(mapping: RowMapping) {
    this.mapping = mapping
  }

  /** NaN where there is none. */
  number(cells: GridRow, column: number, row: number): number {
    this.unit = undefined
    const plain = plainNumber(cells[column], this.decimalCodes[column] ?? 0)
    if (Math.abs(plain) < LARGEST) return plain
    const figure = parseFigure(cells[column]) ?? withRemark(cells[column])
    if (!figure) return NaN
    const [mark, grouping] = [figure.doubtful, this.mapping.groupings?.get(column)]
    if (mark && !this.doubtful.some((each) => each.column === column && each.mark === mark))
      this.doubtful.push({ column, mark, row })
    if (mark && mark !== grouping) this.decimalCodes[column] = mark.charCodeAt(0)
    this.unit = figure.unit
    this.estimated ||= figure.noted === true
    const value = figureValue(figure, grouping)
    return Math.abs(value) < LARGEST ? value : NaN
  }

  /** The sum of a row's figures in these columns. */
  sum(cells: GridRow, columns: FigureColumn[], row: number): number {
    const { unitColumn, qualityColumns, readingColumn, convertTo } = this.mapping
    const rowUnit = unitColumn === undefined ? undefined : this.unitOf(cells[unitColumn])
    let total = NaN
    this.count = 0
    this.estimated = false
    for (const each of columns) {
      let value = this.number(cells, each.column, row)
      if (Number.isNaN(value)) continue
      const unit = this.unit || rowUnit || each.unit
      if (unit && !this.units.has(unit)) this.units.set(unit, row)
      if (convertTo && isFileUnit(unit))
        value = tidy(value * 10 ** (UNITS[convertTo].shift - UNITS[unit].shift))
      total = this.count++ === 0 ? value : tidy(total + value)
    }
    for (const column of qualityColumns) {
      const quality = this.folded(cells[column])
      if (ESTIMATED.test(quality)) this.estimated = true
      else if (MISSING.test(quality)) return NaN
    }
    const unread = readingColumn !== undefined && total <= 0 && !parseFigure(cells[readingColumn])
    return unread ? NaN : total
  }
}

export function labelOf(cells: GridRow, columns: number[]): string {
  return columns.map((column) => textOf(cells[column])).join(' ')
}

/** The dated figures of a grid. */
export function readRows(rows: Rows, mapping: RowMapping, options?: MeterOptions): DatedRows {
  const { firstRow, endRow = rows.length, time, values, valuesAre, series, temperature } = mapping
  const zone = time.summerTime ? finnishZone : () => WINTER_OFFSET
  const capacity = Math.max(0, endRow - firstRow) * (valuesAre === 'years' ? values.length : 1)
  checkCellCount(capacity)
  const [entries, notices, figures] = [new Entries(capacity), new Notices(), new Figures(mapping)]
  const [wordRows, skippedRows]: [number[], number[]] = [[], []]
  const readTime = withYears(timeReader(rows, time), time)
  const startOf = startFinder(time, zone)
  const mayHaveTotals = !hasTotalLabel(rowAt(rows, firstRow))
  const { width = Infinity } = mapping
  const entry = blank()
  const years = new Set(values.map(({ year = 0 }) => year))
  let [timed, previous, turns] = [false, 0, 0]

  function add(stamp: Stamp, cells: GridRow, columns: FigureColumn[], row: number): void {
    const value = figures.sum(cells, columns, row)
    if (mapping.skipEmpty && Number.isNaN(value)) return
    const skipped = time.offset === null && isSkipped(stamp, zone)
    if (skipped && !(value > 0)) return
    if (skipped) skippedRows.push(row)
    if (Number.isNaN(value)) notices.add('missingValues', row)
    else if (value < 0) notices.add('negativeValues', row)
    else if (figures.estimated) notices.add('estimatedValues', row)
    const start = startOf(stamp)
    const end = endOf(stamp, start, time, zone)
    const day = dayOf(stamp.wall)
    const due = valuesAre === 'hours' ? (midnight(day + 1, zone) - start) / HOUR : columns.length
    const lacking = figures.count > 0 && figures.count < Math.min(due, columns.length)
    if (lacking) notices.add('missingValues', row)
    timed ||= stamp.wall !== day * DAY || stamp.offset !== null
    entry.row = row
    entry.start = start
    entry.end = end > start ? end : 0
    entry.value = value >= 0 ? value : NaN
    if (temperature !== undefined) entry.temperature = figures.number(cells, temperature, row)
    entry.partial = lacking || (end !== 0 && end < start)
    entries.push(entry)
  }

  for (let row = firstRow; row < endRow; row++) {
    if (row % PROGRESS_ROWS === 0) options?.onProgress?.(row / endRow)
    const cells = rows.at(row) ?? []
    if (series && labelOf(cells, series.columns) !== series.label) continue
    const stamp = readTime(cells, row)
    if (!stamp) {
      if (values.some(({ column }) => isFigure(cells[column])))
        notices.add(mentionsTotal(cells) ? 'totalRows' : 'unreadableDates', row)
      else if (entries.length > 0 && cells.length > 1) wordRows.push(row)
      continue
    }
    const mayBeTotal = mayHaveTotals && (stamp.wall === previous || row >= endRow - 2)
    if (mapping.yearsTurn && previous - stamp.wall > 300 * DAY) turns++
    previous = stamp.wall
    if (cells.length > width && /^\d+$/.test(textOf(cells[width])))
      throw refusal('splitDecimals', { row: row + 1 })
    if (mayBeTotal && hasTotalLabel(cells)) notices.add('totalRows', row)
    else if (valuesAre !== 'years') add(stamp, cells, values, row)
    else {
      for (const year of years) {
        const own = inYear(readTime(cells, row, year + turns), year + turns)
        const columns = values.filter((each) => each.year === year)
        if (own) add(own, cells, columns, row)
      }
    }
  }
  entries.sort()
  const { units, doubtful } = figures
  return { rows, mapping, entries, zone, timed, notices, wordRows, skippedRows, units, doubtful }
}
