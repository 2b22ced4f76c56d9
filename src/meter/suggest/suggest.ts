import { WINTER_TIME } from '../calendar.ts'
import { fold } from '../cells/cell.ts'
import { unitsIn, usageOf } from '../cells/units.ts'
import { invalidOption, MeterError, refusal } from '../error.ts'
import { prefer } from '../lists.ts'
import type { Mapping, RowMapping } from '../mapping.ts'
import type { OpenedFile } from '../open/open.ts'
import { type DatedRows, readRows } from '../read/rows.ts'
import type { MeterLayout, MeterOptions } from '../types.ts'
import { type Ask, describeColumns } from './clues.ts'
import { findMarks, findUnit, looksElectric } from './figures.ts'
import { gridsOf } from './grids.ts'
import { findMeaning, measureSpacing } from './meaning.ts'
import { findSecondTable, findSeries, hasEmptyFiller, ignoresSummerTime } from './rows.ts'
import { findTable, type FoundTable } from './table.ts'
import { findTime, findYears } from './time.ts'
import { draftRows, findValues, hasUnknownFigures } from './values.ts'

export interface Suggestion {
  mapping: Mapping
  /** The rows as the mapping reads them, since its guesses were tried on them. */
  dated: DatedRows
  layout: Omit<MeterLayout, 'format' | 'sheets' | 'resolution' | 'firstDate' | 'lastDate'>
}

/**
 * Proposes how to read a table: first from its header and first rows, then from what that reads.
 * `tried` keeps the last way of reading rows, to be shown even if the table is refused.
 */
export function suggest(
  table: FoundTable,
  options: MeterOptions,
  ask: Ask,
  tried: { rows?: RowMapping } = {},
): Suggestion {
  const clues = findValues(findTime({ table, columns: describeColumns(table), options, ask }))
  const { years, earliest } = findYears(clues)
  const read = (rows: RowMapping): DatedRows => readRows(table.rows, (tried.rows = rows), options)
  let dated = read(draftRows(clues, years))
  const revised = (changes: Partial<RowMapping>): DatedRows =>
    read({ ...dated.mapping, ...changes })

  const endRow = findSecondTable(dated, clues.value)
  if (endRow !== undefined) dated = revised({ endRow })
  if (dated.entries.length === 0) throw refusal('noDates')
  const { groupings, decimalMark } = findMarks(dated, clues)
  if (groupings.size > 0) dated = revised({ groupings })
  const series = findSeries(dated, clues)
  if (series && options.series !== null) {
    const [unit] = unitsIn(fold(series.label))
    const values = dated.mapping.values.map((each) => ({ ...each, unit: each.unit ?? unit }))
    dated = revised({ series, values })
  }
  const { fileUnit, unitSource } = findUnit(dated, clues)
  if (dated.units.size > 1 && !options.unitOverride) dated = revised({ convertTo: fileUnit })
  if (hasEmptyFiller(dated)) dated = revised({ skipEmpty: true })
  const winterRows = ignoresSummerTime(dated) ? dated.skippedRows : []
  if (winterRows.length > 0) dated = revised({ time: { ...dated.mapping.time, zone: WINTER_TIME } })

  const { notices, entries } = dated
  if (endRow !== undefined) notices.add('secondTable', endRow)
  for (const row of winterRows) notices.add('noClockChange', row)
  const mapping = findMeaning({ ...clues, dated, spacing: measureSpacing(dated), fileUnit, series })
  if (options.valueColumn === undefined && hasUnknownFigures(clues)) notices.add('otherColumns')
  if (usageOf(fileUnit) === 'MWh' && looksElectric(clues)) notices.add('electricity')
  if (options.expect && options.expect !== usageOf(fileUnit)) notices.add('otherUtility')
  const layout: Suggestion['layout'] = {
    sheet: table.name,
    orientation: table.across ? 'across' : 'down',
    columns: clues.columns.map(({ name, cells, stamps, unit, ...shown }) => shown),
    timeColumn: clues.start.index,
    valueColumn: clues.value.index,
    valueColumns: clues.values.map(({ index }) => index),
    returnTemperatureColumn: dated.mapping.temperature ?? null,
    fileUnit,
    unitSource,
    kind: mapping.kind,
    timeMarks: mapping.timeMarks,
    dateOrder: clues.dateOrder,
    decimalMark,
    year: earliest ?? null,
    series: dated.mapping.series?.label ?? null,
    seriesChoices: series?.choices ?? [],
    rowCount: entries.length,
  }
  return { mapping, dated, layout }
}

/** How well a sheet suits: holding usage counts first, and then that it is the expected kind. */
function suitability(table: FoundTable, { expect }: MeterOptions): number {
  let unsure = false
  const ask: Ask = (option) => (unsure ||= option === 'unit' || option === 'valueColumn')
  try {
    const { mapping, dated } = suggest(table, { expect }, ask)
    const holdsUsage = !unsure || dated.entries.length > 1
    const fits = unsure || !expect || usageOf(mapping.fileUnit) === expect
    return 2 * Number(holdsUsage) + Number(fits && !dated.notices.rows.has('electricity'))
  } catch (error) {
    if (!(error instanceof MeterError)) throw error
    return 2 * Number(error.code !== 'noDates' && error.code !== 'noValues') + 1
  }
}

/** Cover sheets, price lists and the other utility's sheet give way to the one with usage. */
export function chooseTable(file: OpenedFile, options: MeterOptions, ask: Ask): FoundTable {
  const { sheet } = options
  const grids = gridsOf(file).filter(({ name }) => name === null || name === (sheet ?? name))
  if (grids.length === 0) throw invalidOption('sheet', sheet)
  const tables: FoundTable[] = []
  for (const grid of grids) {
    const table = findTable(grid, options)
    if (table && file.format === 'text') return table
    if (table) tables.push(table)
  }
  const scores = tables.map((table) => (tables.length > 1 ? suitability(table, options) : 0))
  const suited = tables.filter((_, at) => scores[at] === Math.max(...scores))
  const best = prefer(suited, ({ hidden }) => !hidden)
  if (!best[0]) throw refusal('noDates')
  const choices = best.map(({ name }) => ({ value: name, label: name ?? '' }))
  if (best.length > 1) ask('sheet', choices)
  return best[0]
}
