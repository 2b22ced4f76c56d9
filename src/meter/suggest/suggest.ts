import { fold } from '../cells/cell.ts'
import { UNITS, unitsIn } from '../cells/figures.ts'
import { refusal } from '../error.ts'
import type { FigureColumn, Mapping, RowMapping } from '../mapping.ts'
import { Notices } from '../notices.ts'
import { type DatedRows, readRows } from '../read/rows.ts'
import { measureSpacing, type Spacing } from '../read/spacing.ts'
import type { MeterLayout } from '../types.ts'
import { type Clues, rowNumber } from './context.ts'
import { findKind, findRestart } from './kind.ts'
import { findMarks } from './marks.ts'
import { draftRows, findSecondTable, hasEmptyFiller, ignoresSummerTime } from './rows.ts'
import { findSeries, repeatsIn } from './series.ts'
import { findTime } from './time.ts'
import { findTimeMarks, findUnread } from './timing.ts'
import { findUnit, looksElectric } from './unit.ts'
import { findValues } from './values.ts'
import * as words from './words.ts'
import { findYears } from './years.ts'

export interface Suggestion {
  mapping: Mapping
  /** The rows as the mapping reads them, since its guesses were tried on them. */
  dated: DatedRows
  spacing: Spacing
  notices: Notices
  layout: Pick<MeterLayout, 'unitSource' | 'dateOrder' | 'decimalMark' | 'year' | 'seriesChoices'>
}

/** Proposes how to read a table: first from its header and first rows, then from what that reads. */
export function suggest(clues: Clues, read: (rows: RowMapping) => DatedRows): Suggestion {
  const { table, columns, options, ask } = clues
  const time = findTime(clues)
  const found = findValues(time, clues)
  const [value] = found.values
  const headers = [value.header, time.start.header]
  const { years, earliest } =
    found.valuesAre === 'years' ? {} : findYears(time.time, headers, clues)
  let rows = draftRows({ ...time, time: { ...time.time, years } }, found, clues)
  let dated = read(rows)
  function revise(changes: Partial<RowMapping>): void {
    rows = { ...rows, ...changes }
    dated = read(rows)
  }

  const endRow = findSecondTable(dated, value, clues)
  if (endRow !== undefined) revise({ endRow })
  if (dated.entries.length === 0) throw refusal('noDates')
  const { groupings, decimalMark } = findMarks(dated, clues)
  const grouped = (each: FigureColumn): FigureColumn => ({
    ...each,
    grouping: groupings.get(each.column),
  })
  if (groupings.size > 0)
    revise({
      values: rows.values.map(grouped),
      temperature: rows.temperature && grouped(rows.temperature),
    })
  const { series, choices } = findSeries(dated.entries, rows, clues)
  if (series && options.series !== null) {
    const [unit] = unitsIn(fold(series.label))
    revise({ series, values: rows.values.map((each) => ({ ...each, unit: each.unit ?? unit })) })
  }
  const { fileUnit, unitSource } = findUnit(dated, value, time.start, clues)
  if (dated.units.size > 1 && !options.unitOverride) revise({ convertTo: fileUnit })
  if (hasEmptyFiller(dated)) revise({ skipEmpty: true })
  const winterRows = ignoresSummerTime(dated) ? dated.skippedRows : []
  if (winterRows.length > 0) revise({ time: { ...rows.time, summerTime: false } })

  const notices = new Notices(dated.notices)
  if (endRow !== undefined) notices.add('secondTable', endRow)
  for (const row of winterRows) notices.add('noClockChange', row)
  const spacing = measureSpacing(dated)
  // Of several meters that are added up, one shows what kind their values are.
  const one = series && !rows.series ? readRows(table.rows, { ...rows, series }) : dated
  const kind = options.kind ?? findKind(one, spacing, found, clues, notices)
  const timeMarks = findTimeMarks(dated, spacing, kind, time, value, clues, notices)
  const duplicates = options.series === null ? 'sum' : options.duplicates
  const { conflicts } = repeatsIn(dated.entries)
  // A meter change, or a counter's restart, is two values at one time.
  const [least, share] = kind === 'readings' ? [2, 5] : [1, kind === 'restarting' ? 2 : 20]
  if (!duplicates && conflicts.length > Math.max(least, dated.entries.length / share))
    ask('duplicates', ['first', 'last', 'sum'], {
      row: rowNumber(table, conflicts[0] ?? 0, value.index),
    })
  const { usage } = UNITS[fileUnit]
  if (usage === 'MWh' && looksElectric(value, clues)) notices.add('electricity')
  if (options.expect && options.expect !== usage) notices.add('otherUtility')
  const meter = columns.find(
    (column) =>
      words.METER.test(column.name) &&
      words.IDENTIFIER.test(column.name) &&
      !found.readings.includes(column) &&
      column !== value,
  )
  const mapping: Mapping = {
    rows,
    unit: fileUnit,
    kind,
    restart:
      (kind === 'restarting' && findRestart(dated)) ||
      (spacing.pattern === 'clock' ? 'day' : spacing.pattern === 'day' ? 'month' : 'year'),
    timeMarks,
    duplicates,
    unreadFrom: findUnread(dated, kind, value.index, clues),
    meterColumn: duplicates === 'sum' ? undefined : meter?.index,
  }
  const dateOrder = time.isLoose ? rows.time.order : null
  const layout = {
    unitSource,
    dateOrder,
    decimalMark,
    year: earliest ?? null,
    seriesChoices: choices,
  }
  return { mapping, dated, spacing, notices, layout }
}
