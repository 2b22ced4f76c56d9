import Papa from 'papaparse'
import type { GridRow, Rows, Sheet } from '../cells/cell.ts'
import { anyStamp } from '../cells/stamps.ts'
import { refusal } from '../error.ts'
import { MAX_CELLS } from '../limits.ts'
import { lazyRows } from './lazy-rows.ts'

/** The comma is last because it also marks decimals. */
const DELIMITERS = ['\t', ';', '|', ',']
const PROBED_CHARACTERS = 8000
const MAX_MENDED_LENGTH = 5_000_000

function likelyDelimiters(text: string): string[] {
  const lines = text
    .slice(0, PROBED_CHARACTERS)
    .replace(/"[^"\n]*"/g, '0')
    .split('\n')
  const found = DELIMITERS.map((delimiter) => ({
    delimiter,
    count: lines.filter((line) => line.includes(delimiter)).length,
  })).filter(({ count }) => count > 0)
  const half = Math.max(...found.map(({ count }) => count)) / 2
  return [
    ...found.filter(({ count }) => count >= half),
    ...found.filter(({ count }) => count < half),
  ].map(({ delimiter }) => delimiter)
}

function checkCellCount(text: string, delimiter: string): void {
  if (text.length <= MAX_CELLS / 4) return
  let cells = 0
  // A row takes several times the memory of a cell.
  for (const [mark, weight] of [[delimiter, 1] as const, ['\n', 4] as const]) {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      cells += weight
      if (cells > MAX_CELLS) throw refusal('tooManyCells', { limit: MAX_CELLS / 1e6 })
    }
  }
}

function split(text: string, delimiter: string): Rows {
  checkCellCount(text, delimiter)
  const parse = (lines: string): Papa.ParseResult<string[]> =>
    Papa.parse(lines, { delimiter, newline: '\n' })
  // Only without quotes is every line sure to be a row.
  if (!text.includes('"')) return lazyRows(text, (lines) => parse(lines).data)
  const { data, errors } = parse(text)
  if (!errors.some(({ type }) => type === 'Quotes')) return data
  // A stray quote would swallow the rows after it, so each line stands alone.
  return text
    .split('\n')
    .map((line) => (line.includes('"') ? (parse(line).data[0] ?? []) : line.split(delimiter)))
}

/** A line typed or copied from a document: wide gaps part its cells, or else the date's end does. */
function splitAtSpaces(line: string): GridRow {
  const cells = line.trim().split(/ {2,}|: /)
  if (cells.length > 1) return cells
  const words = line.trim().split(' ')
  let count = Math.min(words.length - 1, 6)
  while (count > 1 && !anyStamp(words.slice(0, count).join(' '))) count--
  return [words.slice(0, count).join(' '), words.slice(count).join(' ')]
}

/** The ways in which the text could be a table, the likeliest first. */
export function* textSheets(source: string): Generator<Sheet> {
  const text = source.replace(/\r(?!\r?\n)/g, '\n')
  for (const delimiter of likelyDelimiters(text)) {
    yield { name: null, rows: split(text, delimiter), delimiter }
  }
  if (text.length > MAX_MENDED_LENGTH) return
  // A spreadsheet that took each line for one cell saves it in quotes.
  const unwrapped = text.replace(/^"(.*)"[,;]*\r?$/gm, (_, line: string) =>
    line.replaceAll('""', '"'),
  )
  for (const delimiter of unwrapped === text ? [] : likelyDelimiters(unwrapped)) {
    yield { name: null, rows: split(unwrapped, delimiter), delimiter }
  }
  checkCellCount(text, ' ')
  yield { name: null, rows: text.split('\n').map(splitAtSpaces), delimiter: ' ' }
}
