import { fold, rowAt, textOf } from '../cells/cell.ts'
import { type Figure, figureValue, parseFigure } from '../cells/figures.ts'
import { isFileUnit, UNITS, unitsIn, usageOf } from '../cells/units.ts'
import { refusal } from '../error.ts'
import type { DatedRows } from '../read/rows.ts'
import type { DecimalMark, MeterLayout } from '../types.ts'
import { type Clues, named, rowNumber, unnamed, type ValueClues } from './clues.ts'
import * as words from './words.ts'

const AFTER_FIGURE = /(?:(?<!\d)\d{1,3}|\d{5,}|[.,]\d+|\/) ?[a-z]+3?/g
const BEFORE_FIGURE = /(?:wh|m3)[)\]: ]+(?!20\d\d\b|\d+[./]\d+[./]|\d+\/)\d/g
const ENOUGH_FIGURES = 50
const OTHER_MARK = { ',': '.', '.': ',' } as const

/** The first of a column's figures that can be read in one way only. */
function plainFigures({ table }: Clues, column: number): Figure[] {
  const figures: Figure[] = []
  for (let row = table.first; row < table.rows.length && figures.length < ENOUGH_FIGURES; row++) {
    const cell = rowAt(table.rows, row)[column]
    const figure = /^[1-9]\d?\d?[.,]\d{3}\s*$/.test(String(cell)) ? null : parseFigure(cell)
    if (figure && !figure.ambiguous && Number(figure.plain) > 0) figures.push(figure)
  }
  return figures
}

/** Whether the mark of a figure like 1,234 parts its decimals; `null` if nothing tells. */
function isDecimal(figure: Figure, column: number, clues: Clues): boolean | null {
  const { table, columns } = clues
  const own = plainFigures(clues, column)
  const beside = columns.flatMap(({ numeric, cells }) => (numeric ? cells.map(parseFigure) : []))
  const evidence = (own.some(({ proves }) => proves) ? own : beside).filter((each) => each?.proves)
  const proven = new Set(evidence.map((each) => each?.proves))
  if (proven.size === 1 && proven.has(figure.ambiguous)) return true
  if (proven.size === 1 && evidence.some((each) => each?.grouped)) return false
  // One point among commas is a slip, if the figure is then of the others' size.
  const isSmall = (each: Figure): boolean => Number(each.plain) < Number(figure.plain) * 30
  if (proven.size > 0) return own.length > 0 && own.every(isSmall) ? true : null
  // 987 beside 1,234 suggests thousands. Otherwise the file's own convention holds.
  if (own.some(({ plain }) => Number(plain) >= 100)) return null
  if (figure.ambiguous === '.') return table.delimiter === ',' || null
  const dates = columns.flatMap(({ stamps, cells }) => (stamps.length > 0 && cells[0]) || [])
  return table.delimiter === ';' || dates.some((date) => /\d\.\d+\.\d|kuu/.test(date)) || null
}

type FoundMarks = Pick<MeterLayout, 'decimalMark'> & { groupings: Map<number, DecimalMark> }

/** What the first figure such as 1,234 is read by, and the columns where its mark parts thousands. */
export function findMarks({ ambiguous }: DatedRows, clues: Clues): FoundMarks {
  const { table, options, ask } = clues
  const found: FoundMarks = { decimalMark: null, groupings: new Map() }
  for (const { column, mark, row } of ambiguous) {
    const cell = rowAt(table.rows, row)[column]
    const figure = parseFigure(cell) as Figure
    const given = options.decimalMark
    const decimal = given ? given === mark : isDecimal(figure, column, clues)
    if (decimal === false) found.groupings.set(column, mark)
    found.decimalMark ??= decimal === false ? OTHER_MARK[mark] : mark
    const choices = ([',', '.'] as const).map((value) => ({
      value,
      sample: String(figureValue(figure, OTHER_MARK[value])),
    }))
    if (decimal === null)
      ask('decimalMark', choices, { sample: textOf(cell), row: rowNumber(table, row, column) })
  }
  return found
}

/** The unit that the text around the column names. That of a total or a price is no guide. */
function unitAround({ table, columns, value, start }: ValueClues): string | undefined {
  // A reading and the consumption beside it are in one unit.
  const twin = words.READING.test(value.name) ? words.CONSUMPTION : words.READING
  const twins = (named(words.READING, words.CONSUMPTION)(value) ? columns : [])
    .filter(named(twin))
    .filter(unnamed(words.HEATING_WATER, words.PER_DAY))
  const sensor = columns.find(named(words.SENSOR))?.sample
  const around = [start.header, table.title, table.name ?? '', sensor]
  for (const text of [...around, ...twins.map(({ header }) => header)]) {
    const plain = fold(text).replace(AFTER_FIGURE, '').replace(BEFORE_FIGURE, '')
    const hasLitres = /lit|[(:[] ?l\b/.test(plain)
    const units = unitsIn(plain).filter((unit) => !/W$/.test(unit) && (unit !== 'l' || hasLitres))
    if (units.length > 0) return units.length === 1 ? units[0] : undefined
  }
}

type FoundUnit = Pick<MeterLayout, 'fileUnit' | 'unitSource'>

export function findUnit({ units }: DatedRows, clues: ValueClues): FoundUnit {
  const { table, options, value, ask } = clues
  if (options.unitOverride) return { fileUnit: options.unitOverride, unitSource: 'option' }
  // "1000 m³" and "10 l" are units of their own.
  const multiple = /(?:^|[^\d])(10+ ?(?:m3|l|[km]?wh))\b/.exec(value.name)?.[1]
  const written = multiple ?? [...units.keys()][0] ?? value.unit ?? unitAround(clues)
  const expected = Object.keys(UNITS).filter((unit) => usageOf(unit) === options.expect)
  if (!written && !options.unit) ask('unit', [...new Set([...expected, ...Object.keys(UNITS)])])
  const fileUnit = written ?? options.unit ?? 'm3'
  if (!isFileUnit(fileUnit)) throw refusal('unsupportedUnit', { unit: fileUnit })
  for (const [unit, row] of units) {
    if (!isFileUnit(unit)) throw refusal('unsupportedUnit', { unit })
    if (usageOf(unit) !== usageOf(fileUnit))
      throw refusal('mixedUnits', { row: rowNumber(table, row, value.index) })
  }
  return { fileUnit, unitSource: written ? 'file' : 'option' }
}

/** Datahub's layout, a column of production, or the word itself. */
export function looksElectric({ columns, table, value }: ValueClues): boolean {
  const has = (word: RegExp): boolean => columns.some(named(word))
  const datahub = has(/mittauspisteen tunnus|metering ?point|matpunkt/) && has(/resol|upplosning/)
  const about = `${value.name} ${fold(table.title)} ${fold(table.name ?? '')}`
  const said = words.ELECTRICITY.test(/lampo(?!til)|heat|varme/.test(about) ? value.name : about)
  return datahub || said || has(/ylijaama|pientuotanto|^tuotanto/)
}
