import { dayOf } from '../calendar.ts'
import { fold, rowsBetween } from '../cells/cell.ts'
import { ANY_YEAR, yearsIn } from '../cells/dates.ts'
import { yearHeading } from '../cells/figures.ts'
import { differences } from '../lists.ts'
import type { TimeMapping } from '../mapping.ts'
import { hasOwnYear, timeReader } from '../read/row-times.ts'
import type { Clues } from './context.ts'

const MOST_ROWS = 100_000

/** The day of printing and a street's number say nothing of the dates' year. */
function yearsNamed(text: string): number[] {
  const undated = fold(text).replace(/(?:tulost|luotu|print|creat|export|utskri|paivit)[^|]*/g, '')
  const dates = undated.match(/\d+[./]\d+[./]\d{4}|\d{4}-\d\d-\d\d/g) ?? []
  return yearsIn(dates.length === 1 ? undated.replace(dates[0], '') : undated)
}

/** Which way days of no year run, and how often they turn to another. In no order, they do not. */
function turnsIn(days: number[]): { step: -1 | 0 | 1; turns: number } {
  const moves = differences(days).filter(Boolean)
  const isBack = (move: number): boolean => (move + 366) % 366 > 186
  const step = moves.filter(isBack).length > moves.length / 2 ? -1 : 1
  const orderly = moves.every((move) => isBack(move) === step < 0)
  if (!orderly && new Set(days).size === moves.length + 1) return { step: 0, turns: 0 }
  return { step, turns: moves.filter((move) => move * step < 0).length }
}

/** How dates with no year get one, and the year of the earliest where that can be corrected. */
export function findYears(
  time: TimeMapping,
  headers: string[],
  { table, options, columns, ask }: Clues,
): { years?: TimeMapping['years']; earliest?: number } {
  const read = timeReader(table.rows, time)
  const top = [...table.head.entries()].filter(
    ([row, cells]) => row >= table.first && row < table.first + 20 && read(cells, row),
  )
  const yearless = top.findIndex(([row, cells]) => !hasOwnYear(read, cells, row))
  if (yearless < 0) return {}
  // A notebook has the year on its first date, and perhaps at each New Year.
  if (yearless > 0) return { years: { first: ANY_YEAR, step: time.newestFirst ? -1 : 1 } }
  const [inColumn] = yearsIn(columns.find(({ index }) => index === time.year)?.cells[0] ?? '')
  if (inColumn) return { years: { first: inColumn, step: 0 } }
  const rows = rowsBetween(table.rows, 0, MOST_ROWS)
  const stamps = rows.map((cells, row) => (row < table.first ? null : read(cells, row)))
  const headings = rows.map((cells, row) => (stamps[row] ? undefined : yearHeading(cells)))
  const heading = headings.slice(0, stamps.findIndex(Boolean)).findLast(Boolean)
  if (heading && headings.slice(table.first).some((year) => year && year !== heading))
    return { years: { first: heading, step: 0, headings: true } }
  const dated = stamps.filter((stamp) => stamp !== null)
  const { step, turns } = turnsIn(dated.map(({ wall, until }) => dayOf(until?.wall ?? wall)))
  const named = [...headers, table.title, table.name ?? '']
    .map(yearsNamed)
    .find((years) => years[0])
  const fits = named && (named.at(-1) ?? 0) - (named[0] ?? 0) === turns
  const earliest = options.year ?? (fits ? named[0] : undefined)
  if (earliest === undefined) ask('year', [])
  return { years: { first: (earliest ?? ANY_YEAR) + (step < 0 ? turns : 0), step }, earliest }
}
