import type { FigureColumn, RowMapping } from '../mapping.ts'
import type { DecimalMark, FileUnit, UsageUnit } from '../types.ts'
import { type Cell, filledCells, fold, type GridRow, remembered } from './cell.ts'

/** `shift` is how many places the decimal point moves on the way to the usage unit. */
export const UNITS: Record<FileUnit, { usage: UsageUnit; shift: number }> = {
  Wh: { usage: 'MWh', shift: 6 },
  kWh: { usage: 'MWh', shift: 3 },
  MWh: { usage: 'MWh', shift: 0 },
  l: { usage: 'm3', shift: 3 },
  m3: { usage: 'm3', shift: 0 },
}

export function isFileUnit(unit: string | null | undefined): unit is FileUnit {
  return typeof unit === 'string' && Object.hasOwn(UNITS, unit)
}

/** Heat or water, where the unit is one that can be read. */
export function usageOf(unit: string | undefined): UsageUnit | undefined {
  return isFileUnit(unit) ? UNITS[unit].usage : undefined
}

const spellings: [unit: string, pattern: string][] = [
  ['MWh', 'm ?w ?h|megawat+(?:itun\\w+|[ -]?hours?|imm\\w+)'],
  ['kWh', 'k ?w ?h|kilowat+(?:itun\\w+|[ -]?hours?|imm\\w+)'],
  ['Wh', 'wh|wat+(?:itun\\w+|[ -]?hours?|imm\\w+)'],
  ['m3', 'm[ ^]?3|kuutio\\w*|cubic met\\w+|kubik\\w*|kbm|cbm'],
  ['l', 'l|ltr|dm3|litra\\w*|lit(?:re|er)s?'],
  ['GWh', 'g ?wh'],
  ['GJ', 'gj'],
  ['MJ', 'mj'],
  ['Gcal', 'gcal'],
  ['gal', 'gal|gallons?'],
  ['kW', 'kw'],
  ['MW', 'mw'],
]
const patterns = spellings.map(([unit, pattern]) => ({
  unit,
  within: new RegExp(`(?<![a-z])(?:${pattern})(?![a-z0-9])`),
  alone: new RegExp(`^[([]?(?:${pattern})[)\\].]?$`),
}))

/** The units that folded text names, the unsupported ones too. */
export function unitsIn(text: string): string[] {
  return patterns.filter(({ within }) => within.test(text)).map(({ unit }) => unit)
}

/** The unit that folded text is, with nothing else in it. */
export function unitAlone(text: string): string | undefined {
  return patterns.find(({ alone }) => alone.test(text))?.unit
}

export interface Figure {
  /** With a decimal point and no grouping. A doubtful mark is taken as decimal here. */
  plain: string
  /** The mark of 1,234 or 1.234, which could part decimals or thousands. */
  doubtful?: DecimalMark
  /** The decimal mark that the figure proves, and whether the other one groups its thousands. */
  proves?: DecimalMark
  grouped?: boolean
  unit?: string
  /** It has a star or a word beside it, as estimates do. */
  noted?: boolean
}

const NOTE =
  /^(?:[~≈*]|n\.|noin|ca\.?|about|approx\.?|arvio\w*|est\.?) ?|(?<=\d\D*) ?(?:[*?]+\)?|[([][^()[\]]*[)\]]|arv(?:io\w*|\.)?|est(?:im\w*|\.)?|uppsk\w*)$/g
const WITH_SUFFIX = /^([+-]?) ?([.,]?\d(?:[\d.,' ’]*\d)?(?:e[+-]?\d{1,2})?)[.,]? ?(\D.*)?$/
const SIMPLE = /^(\d*|\d{1,3}(?:[' ’]\d{3})+)(?:([.,])(\d+))?(e.+)?$/
const GROUPED = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/

function parseBare(text: string): Figure | null {
  const [, sign = '', body, suffix] = WITH_SUFFIX.exec(text) ?? []
  if (body === undefined) return null
  const unit = suffix === undefined ? undefined : unitAlone(suffix)
  if (suffix !== undefined && !unit && !/^° ?c?$/.test(suffix)) return null
  const simple = SIMPLE.exec(body)
  if (simple) {
    const [, whole = '', mark, decimals = '0', exponent = ''] = simple
    const plain = `${sign}${whole.replace(/\D/g, '')}.${decimals}${exponent}`
    return { plain, unit, [GROUPED.test(body) ? 'doubtful' : 'proves']: mark }
  }
  const [, whole, group, decimals = '0'] = GROUPED.exec(body) ?? []
  if (whole === undefined) return null
  const plain = `${sign}${whole.replace(/\D/g, '')}.${decimals}`
  return { plain, unit, proves: group === ',' ? '.' : ',', grouped: true }
}

export function parseFigure(cell: Cell | undefined): Figure | null {
  if (typeof cell === 'number') return { plain: String(cell) }
  if (!cell || cell.length > 100) return null
  const text = fold(cell)
  const bare = parseBare(text)
  const noted = bare ? null : parseBare(text.replace(NOTE, ''))
  return noted ? { ...noted, noted: true } : bare
}

/** "221 guests" is a figure only in a column that is known to hold them. */
function withRemark(cell: Cell | undefined): Figure | null {
  const [, start, remark = ''] = /^(\d[\d., ]*?) ([a-z]{4,}\D*)$/.exec(fold(cell)) ?? []
  const figure = start && unitsIn(remark).length === 0 ? parseBare(start) : null
  return figure && { ...figure, noted: true }
}

export function isFigure(cell: Cell | undefined): boolean {
  return parseFigure(cell) !== null
}

/** `grouping` is the mark that parts thousands in a figure such as 1,234. */
export function figureValue({ plain, doubtful }: Figure, grouping?: DecimalMark): number {
  return Number(doubtful && doubtful === grouping ? plain.replace('.', '') : plain)
}

const SPACE = 32
const COMMA = 44
const POINT = 46
const ZERO = 48
const HARD_SPACE = 160
export const EXACT_DIGITS = 15
export const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`))

/**
 * Nearly every cell is digits with one mark, and is read here without a regular expression.
 * NaN leaves the cell to `parseFigure`. `known` is the decimal mark, once one has been met.
 */
function plainNumber(cell: Cell | undefined, known: DecimalMark | undefined): number {
  if (typeof cell !== 'string') return cell ?? NaN
  const text = cell.trim()
  if (text === '') return NaN
  if (text.length > EXACT_DIGITS) return /^\d+\.\d{4,}$/.test(text) ? Number(text) : NaN
  let digits = 0
  let markAt = -1
  let spaceAt = -1
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + code - ZERO
    else if (markAt >= 0 || at === 0) return NaN
    else if (code === COMMA || code === POINT) markAt = at
    else if ((code === SPACE || code === HARD_SPACE) && spaceAt < 0 && at <= 3) spaceAt = at
    else return NaN
  }
  if (spaceAt >= 0 && (markAt < 0 ? text.length : markAt) - spaceAt !== 4) return NaN
  if (markAt < 0) return digits
  const decimals = text.length - markAt - 1
  const doubtful = decimals === 3 && markAt <= 3 && text[0] !== '0'
  if (doubtful && text[markAt] !== known) return NaN
  return digits / (POWERS_OF_TEN[decimals] as number)
}

/** What a row says of itself in Finnish, English or Swedish, matched against folded text. */
export const TOTAL =
  /yhteensa|\byht\b|summa|keskiarvo|kaikki|koko vuosi|\bmin(?:imi|imum)?\b|\bma(?:x|ksimi|ximum)\b|total|\bsum\b|average|\bmean\b|sammanlagt|medel/
const MISSING = /missing|puuttu|saknas|invalid|virhe/
const ESTIMATED = /arvio|estim|^est$|epavarma|uncertain|uppskatt|beraknad/

export function mentionsTotal(row: GridRow): boolean {
  return row.some((cell) => TOTAL.test(fold(cell)))
}

/** A dated row is a total only by a label of its own, not by a word in a remark. */
export function hasTotalLabel(row: GridRow): boolean {
  return row.some((cell) => fold(cell).search(TOTAL) === 0)
}

/** The year of a row that heads a block of months. */
export function yearHeading(row: GridRow): number | undefined {
  const [first, ...others] = filledCells(row)
  const year = /^(?:[a-z]+ )?(20\d\d)$/.exec(fold(first))?.[1]
  return year && !others.some(isFigure) ? Number(year) : undefined
}

/** Drops the noise of binary arithmetic from a sum or a product of short decimals. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15))
}

/** Nothing that a meter measures comes near this, and below it sums stay exact. */
const LARGEST = 1e15

/** Reads the figures of rows, and keeps what it met that the mapping should account for. */
export class Figures {
  /** The first row of each unit, and of each column's figures such as 1,234 and 1.234. */
  readonly units = new Map<string, number>()
  readonly doubtful: { column: number; mark: DecimalMark; row: number }[] = []
  /** Of the last row: how many columns had a figure, and whether it is marked as an estimate. */
  count = 0
  estimated = false
  private unit: string | undefined
  private readonly decimalMarks: DecimalMark[] = []
  private readonly folded = remembered(fold)
  private readonly unitOf = remembered((cell?: Cell) => unitAlone(fold(cell)) ?? fold(cell))
  private readonly mapping: RowMapping

  constructor(mapping: RowMapping) {
    this.mapping = mapping
  }

  /** NaN where there is none. */
  number(cells: GridRow, column: number, row: number): number {
    this.unit = undefined
    const plain = plainNumber(cells[column], this.decimalMarks[column])
    if (Math.abs(plain) < LARGEST) return plain
    const figure = parseFigure(cells[column]) ?? withRemark(cells[column])
    if (!figure) return NaN
    const [mark, grouping] = [figure.doubtful, this.mapping.groupings?.get(column)]
    if (mark && !this.doubtful.some((each) => each.column === column && each.mark === mark))
      this.doubtful.push({ column, mark, row })
    if (mark && mark !== grouping) this.decimalMarks[column] = mark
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
