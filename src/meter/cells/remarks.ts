import { filledCells, fold, type GridRow } from './cell.ts'
import { isFigure } from './numbers.ts'

/** What a row says of itself in Finnish, English or Swedish, matched against folded text. */
export const TOTAL =
  /yhteensa|\byht\b|summa|keskiarvo|kaikki|koko vuosi|\bmin(?:imi|imum)?\b|\bma(?:x|ksimi|ximum)\b|total|\bsum\b|average|\bmean\b|sammanlagt|medel/
export const MISSING = /missing|puuttu|saknas|invalid|virhe/
export const ESTIMATED = /arvio|estim|^est$|epavarma|uncertain|uppskatt|beraknad/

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
