import {
  civilDate,
  DAY,
  dayNumber,
  dayOf,
  finnishZone,
  HOUR,
  midnight,
  WINTER_OFFSET,
} from '../calendar.ts'
import type { Zone } from '../calendar.ts'
import { type GridRow, rowAt, type Rows, textOf } from '../cells/cell.ts'
import { ANY_YEAR } from '../cells/dates.ts'
import { hasTotalLabel, isFigure, mentionsTotal, yearHeading } from '../cells/figures.ts'
import type { Stamp } from '../cells/stamps.ts'
import { checkCellCount, refusal } from '../error.ts'
import type { FigureColumn, RowMapping, TimeMapping } from '../mapping.ts'
import { Notices } from '../notices.ts'
import { blank, Entries } from './entries.ts'
import { Figures } from './figures.ts'
import { endOf, isSkipped, startFinder } from './instants.ts'
import { hasOwnYear, timeReader, type TimeReader } from './row-times.ts'

export interface DatedRows extends Pick<Figures, 'units' | 'doubtful'> {
  /** Oldest first. */
  entries: Entries
  zone: Zone
  /** Whether any row has a time of day. */
  timed: boolean
  notices: Notices
  /** Rows with words but neither a date nor a figure, and rows in the hour that spring skips. */
  wordRows: number[]
  skippedRows: number[]
}

const PROGRESS_ROWS = 20_000

export function labelOf(cells: GridRow, columns: number[]): string {
  return columns.map((column) => textOf(cells[column])).join(' ')
}

/** Reads the time of each row in turn, following the year where the dates have none. */
function withYears(read: TimeReader, { years, year: column = -1 }: TimeMapping): TimeReader {
  if (!years) return read
  let [year, previous] = [years.first, NaN]
  return (cells, row) => {
    const stamp = read(cells, row)
    year = Number(/^\d{4}$/.exec(textOf(cells[column]))?.[0] ?? year)
    if (!stamp && years.headings) year = yearHeading(cells) ?? year
    if (!stamp) return null
    const date = civilDate(dayOf((stamp.until ?? stamp).wall))
    const day = dayNumber(ANY_YEAR, date.month, date.day)
    if (hasOwnYear(read, cells, row)) year = date.year
    else if ((day - previous) * years.step < 0) year += years.step
    previous = day
    return read(cells, row, year)
  }
}

/** Under a column's year, a date's own is no more than the one that a spreadsheet gave it. */
function inYear(stamp: Stamp | null, year: number): Stamp | null {
  if (!stamp || stamp.until) return stamp
  const { month, day } = civilDate(dayOf(stamp.wall))
  return { ...stamp, wall: dayNumber(year, month, day) * DAY + (stamp.wall % DAY) }
}

/** The dated figures of a grid. */
export function readRows(
  rows: Rows,
  mapping: RowMapping,
  onProgress?: (fraction: number) => void,
): DatedRows {
  const { firstRow, endRow = rows.length, time, values, valuesAre, series, temperature } = mapping
  const zone = time.summerTime ? finnishZone() : () => WINTER_OFFSET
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
    if (temperature) entry.temperature = figures.number(cells[temperature.column], temperature, row)
    entry.partial = lacking || (end !== 0 && end < start)
    entries.push(entry)
  }

  for (let row = firstRow; row < endRow; row++) {
    if (row % PROGRESS_ROWS === 0) onProgress?.(row / endRow)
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
        if (own)
          add(
            own,
            cells,
            values.filter((each) => each.year === year),
            row,
          )
      }
    }
  }
  entries.sort()
  const { units, doubtful } = figures
  return { entries, zone, timed, notices, wordRows, skippedRows, units, doubtful }
}
