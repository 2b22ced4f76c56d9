import type { DecimalMark } from '../types.ts'
import { type Cell, filledCells, fold, type GridRow } from './cell.ts'
import { unitAlone, unitsIn } from './units.ts'

export interface Figure {
  /** With a decimal point and no grouping. An ambiguous mark is taken as decimal here. */
  plain: string
  /** The mark of 1,234 or 1.234, which could part decimals or thousands. */
  ambiguous?: DecimalMark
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
    return { plain, unit, [GROUPED.test(body) ? 'ambiguous' : 'proves']: mark }
  }
  const [, whole, group, decimals = '0'] = GROUPED.exec(body) ?? []
  if (whole === undefined) return null
  const plain = `${sign}${whole.replace(/\D/g, '')}.${decimals}`
  return { plain, unit, proves: group === ',' ? '.' : ',', grouped: true }
}

/** "221 guests" is a figure only in a column that is known to hold them. */
export function withRemark(cell: Cell | undefined): Figure | null {
  const [, start, remark = ''] = /^(\d[\d., ]*?) ([a-z]{4,}\D*)$/.exec(fold(cell)) ?? []
  const figure = start && unitsIn(remark).length === 0 ? parseBare(start) : null
  return figure && { ...figure, noted: true }
}

export function parseFigure(cell: Cell | undefined): Figure | null {
  if (typeof cell === 'number') return { plain: String(cell) }
  if (!cell || cell.length > 100) return null
  const text = fold(cell)
  const bare = parseBare(text)
  const noted = bare ? null : parseBare(text.replace(NOTE, ''))
  return noted ? { ...noted, noted: true } : bare
}

export function isFigure(cell: Cell | undefined): boolean {
  return parseFigure(cell) !== null
}

/** `grouping` is the mark that parts thousands in a figure such as 1,234. */
export function figureValue({ plain, ambiguous }: Figure, grouping?: DecimalMark): number {
  return Number(ambiguous && ambiguous === grouping ? plain.replace('.', '') : plain)
}

/** What a row says of itself in Finnish, English or Swedish, matched against folded text. */
export const TOTAL =
  /yhteensa|\byht\b|summa|keskiarvo|kaikki|koko vuosi|\bmin(?:imi|imum)?\b|\bma(?:x|ksimi|ximum)\b|total|\bsum\b|average|\bmean\b|sammanlagt|medel/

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
