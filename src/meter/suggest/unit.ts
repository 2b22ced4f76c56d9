import { fold } from '../cells/cell.ts'
import { isFileUnit, UNITS, unitsIn } from '../cells/figures.ts'
import { refusal } from '../error.ts'
import type { DatedRows } from '../read/rows.ts'
import type { FileUnit, MeterLayout } from '../types.ts'
import type { Column } from './columns.ts'
import { type Clues, rowNumber } from './context.ts'
import * as words from './words.ts'

const AFTER_FIGURE = /(?:(?<!\d)\d{1,3}|\d{5,}|[.,]\d+|\/) ?[a-z]+3?/g
const BEFORE_FIGURE = /(?:wh|m3)[)\]: ]+(?!20\d\d\b|\d+[./]\d+[./]|\d+\/)\d/g

/** The unit that the text around the column names. That of a total or a price is no guide. */
function unitAround(value: Column, time: Column, { table, columns }: Clues): string | undefined {
  // A reading and the consumption beside it are in one unit.
  const twin = words.READING.test(value.name)
    ? words.CONSUMPTION
    : words.CONSUMPTION.test(value.name) && words.READING
  const twins = columns.filter(
    ({ name }) =>
      twin && twin.test(name) && !words.HEATING_WATER.test(name) && !words.PER_DAY.test(name),
  )
  const sensor = columns.find(({ name }) => words.SENSOR.test(name))?.sample
  for (const text of [
    time.header,
    table.title,
    table.name,
    sensor,
    ...twins.map(({ header }) => header),
  ]) {
    const plain = fold(text ?? '')
      .replace(AFTER_FIGURE, '')
      .replace(BEFORE_FIGURE, '')
    const units = unitsIn(plain).filter(
      (unit) => !/W$/.test(unit) && (unit !== 'l' || /lit|[(:[] ?l\b/.test(plain)),
    )
    if (units.length > 0) return units.length === 1 ? units[0] : undefined
  }
  return undefined
}

function supported(unit: string): FileUnit {
  if (!isFileUnit(unit)) throw refusal('unsupportedUnit', { unit })
  return unit
}

export function findUnit(
  { units }: DatedRows,
  value: Column,
  time: Column,
  clues: Clues,
): Pick<MeterLayout, 'fileUnit' | 'unitSource'> {
  const { table, options, ask } = clues
  if (options.unitOverride) return { fileUnit: options.unitOverride, unitSource: 'option' }
  // "1000 m³" and "10 l" are units of their own.
  const multiple = /(?:^|[^\d])(10+ ?(?:m3|l|[km]?wh))\b/.exec(value.name)?.[1]
  const named = multiple ?? [...units.keys()][0] ?? value.unit ?? unitAround(value, time, clues)
  const isExpected = (unit: string): number =>
    Number(UNITS[supported(unit)].usage === options.expect)
  const choices = Object.keys(UNITS).sort((one, other) => isExpected(other) - isExpected(one))
  if (!named && !options.unit) ask('unit', choices)
  const fileUnit = supported(named ?? options.unit ?? 'm3')
  for (const [unit, row] of units) {
    if (UNITS[supported(unit)].usage !== UNITS[fileUnit].usage)
      throw refusal('mixedUnits', { row: rowNumber(table, row, value.index) })
  }
  return { fileUnit, unitSource: named ? 'file' : 'option' }
}

/** Datahub's layout, a column of production, or the word itself. */
export function looksElectric(value: Column, { columns, table }: Clues): boolean {
  const has = (word: RegExp): boolean => columns.some(({ name }) => word.test(name))
  const datahub = has(/mittauspisteen tunnus|metering ?point|matpunkt/) && has(/resol|upplosning/)
  const about = `${value.name} ${fold(table.title)} ${fold(table.name ?? '')}`
  const named = words.ELECTRICITY.test(about) && !/lampo(?!til)|heat|varme/.test(about)
  return (
    datahub || named || words.ELECTRICITY.test(value.name) || has(/ylijaama|pientuotanto|^tuotanto/)
  )
}
