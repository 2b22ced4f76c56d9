import { remember } from '../../common/remember.ts'
import { DAY, dayOf, HOUR, inYear, type Zone } from '../calendar.ts'
import { type GridRow, rowAt, type Rows, textOf } from '../cells/cell.ts'
import { hasTotalLabel, isFigure, mentionsTotal } from '../cells/figures.ts'
import type { Stamp } from '../cells/stamps.ts'
import { checkCellCount, refusal } from '../error.ts'
import { MAX_LISTED } from '../limits.ts'
import type { FigureColumn, RowMapping } from '../mapping.ts'
import type { MeterNotice, MeterOptions, NoticeCode } from '../types.ts'
import { blank, Entries } from './entries.ts'
import { Figures } from './figures.ts'
import { endOf, startFinder, timeReader, withYears } from './times.ts'

/** Gathers one notice of each code, with the rows that it concerns, counted from 0. */
export class Notices {
  readonly rows = new Map<NoticeCode, number[]>()

  add(code: NoticeCode, row?: number): void {
    const rows = remember(this.rows, code, () => [])
    if (row !== undefined) rows.push(row)
  }

  list(numberOf: (row: number) => number): MeterNotice[] {
    return [...this.rows].map(([code, rows]) => {
      if (rows.length === 0) return { code }
      const distinct = Int32Array.from(rows, numberOf)
        .sort()
        .filter((row, at, all) => row !== all[at - 1])
      return { code, count: distinct.length, rows: [...distinct.subarray(0, MAX_LISTED)] }
    })
  }
}

export interface DatedRows extends Pick<Figures, 'units' | 'ambiguous'> {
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
}

const PROGRESS_ROWS = 20_000

export function labelOf(cells: GridRow, columns: number[]): string {
  return columns.map((column) => textOf(cells[column])).join(' ')
}

/** The dated figures of a grid. */
export function readRows(rows: Rows, mapping: RowMapping, options?: MeterOptions): DatedRows {
  const { firstRow, endRow = rows.length, time, values, valuesAre, series, temperature } = mapping
  const { zone } = time
  const perRow = valuesAre === 'years' || valuesAre === 'meters' ? values.length : 1
  const capacity = Math.max(0, endRow - firstRow) * perRow
  checkCellCount(capacity)
  const entries = new Entries(capacity)
  const notices = new Notices()
  const figures = new Figures(mapping)
  const wordRows: number[] = []
  const skippedRows: number[] = []
  const readTime = withYears(timeReader(rows, time), time)
  const startOf = startFinder(time)
  const mayHaveTotals = !hasTotalLabel(rowAt(rows, firstRow))
  const entry = blank()
  const years = new Set(values.map(({ year = 0 }) => year))
  let timed = false
  let previous = 0
  let turns = 0

  function add(stamp: Stamp, cells: GridRow, columns: FigureColumn[], row: number): void {
    const value = figures.sum(cells, columns, row)
    if (mapping.skipEmpty && Number.isNaN(value)) return
    // The hour that the clock skips in spring comes back as another.
    const isLocal = stamp.offset === null && time.offset === null
    const skipped = isLocal && zone.wall(zone.instant(stamp.wall)) !== stamp.wall
    if (skipped && !(value > 0)) return
    if (skipped) skippedRows.push(row)
    if (Number.isNaN(value)) notices.add('missingValues', row)
    else if (value < 0) notices.add('negativeValues', row)
    else if (figures.estimated) notices.add('estimatedValues', row)
    const start = startOf(stamp)
    const end = endOf(stamp, start, time)
    const day = dayOf(stamp.wall)
    const due = valuesAre === 'hours' ? (zone.midnight(day + 1) - start) / HOUR : columns.length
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
    if (mapping.width && /^\d+$/.test(textOf(cells[mapping.width])))
      throw refusal('splitDecimals', { row: row + 1 })
    if (mayBeTotal && hasTotalLabel(cells)) notices.add('totalRows', row)
    else if (valuesAre === 'meters') {
      for (const each of values) if (isFigure(cells[each.column])) add(stamp, cells, [each], row)
    } else if (valuesAre !== 'years') add(stamp, cells, values, row)
    else {
      for (const year of years) {
        const own = readTime(cells, row, year + turns)
        // Under a column's year, a date's own is no more than the one that a spreadsheet gave it.
        const moved = own && !own.until ? { ...own, wall: inYear(own.wall, year + turns) } : own
        const columns = values.filter((each) => each.year === year)
        if (moved) add(moved, cells, columns, row)
      }
    }
  }
  entries.sort()
  const { units, ambiguous } = figures
  return { rows, mapping, entries, zone, timed, notices, wordRows, skippedRows, units, ambiguous }
}
