import { DAY } from '../calendar.ts'
import { filledCells, fold, rowAt } from '../cells/cell.ts'
import { yearsIn } from '../cells/dates.ts'
import { isFigure, mentionsTotal, unitAlone, unitsIn } from '../cells/figures.ts'
import type { RowMapping } from '../mapping.ts'
import type { DatedRows } from '../read/rows.ts'
import type { Column } from './columns.ts'
import type { Clues } from './context.ts'
import type { FoundTime } from './time.ts'
import { findReturnTemperature, type FoundValues } from './values.ts'
import * as words from './words.ts'

function findUnitColumn(columns: Column[], value: Column): Column | undefined {
  const units = columns.filter(({ cells }) => cells.filter(unitAlone).length > cells.length / 2)
  if (units.length === 1 && value.unit === undefined) return units[0]
  return units.find(({ index }) => index === value.index + 1)
}

/** What the header and the first rows say of which cells to read. */
export function draftRows({ time }: FoundTime, found: FoundValues, clues: Clues): RowMapping {
  const { table, columns } = clues
  const { values, valuesAre, readings } = found
  const texts = columns.filter(({ numeric, stamps }) => !numeric && stamps.length === 0)
  const others = columns.filter((column) => !values.includes(column))
  const temperature = findReturnTemperature(others, clues)
  const unit = values.find((each) => each.unit)?.unit
  return {
    firstRow: table.first,
    time,
    values: values.map(({ index, name, unit: own }) => ({
      column: index,
      unit: own ?? unit,
      year: yearsIn(name)[0],
    })),
    valuesAre,
    yearsTurn: /\d{4} ?[-/] ?\d\d/.test(values[0].name),
    temperature: temperature && { column: temperature.index },
    unitColumn: findUnitColumn(texts, values[0])?.index,
    qualityColumns: texts.filter(({ name }) => words.QUALITY.test(name)).map(({ index }) => index),
    readingColumn: readings.includes(values[0])
      ? undefined
      : readings.findLast(({ index }) => index < values[0].index)?.index,
    width:
      table.delimiter === ',' && table.headers.length > 1 && !table.across
        ? table.headers.length
        : undefined,
  }
}

/** A header that differs from the table's own, over other numbers. */
export function findSecondTable(
  { wordRows }: DatedRows,
  value: Column,
  { table }: Clues,
): number | undefined {
  return wordRows.find((at) => {
    const row = rowAt(table.rows, at)
    const name = fold(row[value.index])
    if (name === '' || value.name.includes(name) || row.some(isFigure) || /\d[.,]\d/.test(name))
      return false
    const named = [words.CONSUMPTION, words.READING, words.MONEY, words.TEMPERATURE].some((word) =>
      word.test(name),
    )
    return filledCells(row).length > 1 && (named || unitsIn(name).length > 0) && !mentionsTotal(row)
  })
}

/** A value for each day or month, in a table that has a row for each hour or day. */
export function hasEmptyFiller({ entries, zone }: DatedRows): boolean {
  const walls: number[] = []
  for (let at = 0; at < entries.length && walls.length <= entries.length / 12; at++)
    if (entries.value(at) >= 0 && entries.end(at) === 0)
      walls.push(entries.start(at) + zone(entries.start(at)))
  if (walls.length < 2 || walls.length > entries.length / 12) return false
  const gaps = walls.slice(1).map((wall, at) => (wall - (walls[at] ?? 0)) / DAY)
  const isHourly = entries.start(1) - entries.start(0) < DAY / 2
  return (
    gaps.every(Number.isInteger) &&
    gaps.filter((gap) => (isHourly && gap === 1) || (gap >= 28 && gap <= 31)).length >
      gaps.length / 2
  )
}

/** Rows in the hour that spring skips, where the next hour has rows of its own. */
export function ignoresSummerTime({ entries, skippedRows }: DatedRows): boolean {
  for (let at = 1; at < entries.length && skippedRows.length > 0; at++) {
    if (entries.start(at) !== entries.start(at - 1)) continue
    if (skippedRows.includes(entries.at(at).row) !== skippedRows.includes(entries.at(at - 1).row))
      return true
  }
  return false
}
