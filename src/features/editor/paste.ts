import type { Language } from '../../pricing/tariff/types.ts'
import { type Entry, isFigure, readEntry } from '../../home/entry.ts'

export interface PasteSetting {
  language: Language
  /** Whether the paste starts in a column of sizes or bands. */
  startsWithText: boolean
  /** The units of the columns of figures that it can fill. */
  units: string[]
  /** Which to take of a price that is printed both with VAT and without. */
  withVat: boolean
}

/** "47,09 + 682,84 × V" in one cell, as a and b. */
const SUM = /^(?:k ?[×x*·]? ?\()?([\d\s.,]+?)\s*\+\s*([\d\s.,]+?)\s*[×x*·]?\s*[a-z]\)?$/i

function isWithVat(net: Entry | undefined, gross: Entry | undefined): boolean {
  const ratio = Number(gross) / Number(net)
  return [1.24, 1.255].some((factor) => Math.abs(ratio - factor) < 0.002 + 0.011 / Number(net))
}

/** Of each two columns that differ by VAT in every row, leaves one. */
function oneOfEach(rows: Entry[][], withVat: boolean): Entry[][] {
  const columns = (rows[0] ?? []).map((_, at) => at)
  const isPair = (net: number, gross: number): boolean =>
    rows.every((row) => isWithVat(row[net], row[gross]))
  const kept = columns.filter(
    (at) => !columns.some((other) => (withVat ? isPair(at, other) : isPair(other, at))),
  )
  return rows.map((row) => kept.map((at) => row[at] ?? ''))
}

/** The cells of a table copied from a spreadsheet or a page, without its headers. */
export function readPasted(
  text: string,
  { language, startsWithText, units, withVat }: PasteSetting,
): string[][] {
  // A table writes all its decimals one way, which settles 18,473 beside 270,4.
  const marks = new Set(text.match(/(?<=\d)[.,](?=\d{1,2}(?!\d)|\d{4})/g))
  const written = marks.size === 1 ? (marks.has(',') ? 'fi' : 'en') : language
  const entry = (cell: string, at: number): Entry =>
    /^[-–—]$/.test(cell) ? '' : readEntry(cell, written, units[Math.min(at, units.length - 1)])
  const lines = text
    .split(/\r?\n|\r/)
    .map((line) => line.split(/\t|;| {3,}/).map((cell) => cell.trim()))
  const rows = lines
    .map((cells) => {
      const isLed =
        startsWithText ||
        (cells.length > 1 && /\p{L}/u.test(cells[0] ?? '') && !isFigure(entry(cells[0] ?? '', 0)))
      const rest = cells.slice(isLed ? 1 : 0).flatMap((cell) => SUM.exec(cell)?.slice(1) ?? cell)
      return { lead: cells[0] ?? '', figures: rest.map(entry) }
    })
    .filter(
      ({ lead, figures }) =>
        figures.some(isFigure) || (startsWithText && figures.length === 0 && /\d/.test(lead)),
    )
  const all = rows.map(({ figures }) => figures)
  const mayRepeat =
    /alv|vat\b|moms|vero/i.test(text) || all.some((row) => row.length > units.length)
  const figures = mayRepeat ? oneOfEach(all, withVat) : all
  return rows.map(({ lead }, at) => [...(startsWithText ? [lead] : []), ...(figures[at] ?? [])])
}
